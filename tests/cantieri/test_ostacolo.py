"""IPC 3/2-6 and 2/22, played from the text."""

import pytest

from tests.cantieri.line_support import accepted, drawn, judged
from tests.support import faults

HELP = "OCCORRONO PERSONALE E MEZZI"


def agent(branch, pace=20):
    """The first train comes from Borgo Pace. The obstacle is at km 9.280, or at 14.380 when that train has left."""
    km = ["9.28", "9.32"] if branch in ("treni-in-stazione", "senza-telefono") else ["14.38", "14.41"]
    return drawn("ostacolo", branch, "obstacle", pace, km=km)


def alarm(ferri, station):
    accepted(ferri, f"voce {station}: Cantiere km 9.280 urgente, cantoniere Ferri: fermate i treni")
    return ferri.notice("voice", sender=station)


def blockage(km="9.280", track="entrambi", cause="frana"):
    return f"interrotto binario {track} al km {km} per metri 40 causa {cause} durata presumibile minuti 15 {HELP}"


def report_and_resume(ferri, nearer, farther, km="9.280", track="entrambi", cause="frana"):
    ferri.send(nearer, blockage(km, track, cause))
    accepted(ferri, f"voce {farther}: ostacolo al km {km} binario {track} {HELP}")
    ferri.notice("spot.removed")
    accepted(ferri, "campo togli protezione", f"voce {farther}: ostacolo rimosso, si riprende con servizio normale")
    ferri.send(nearer, "ostacolo rimosso autorizzo ripresa circolazione con servizio normale")


def signal_at(ferri, km):
    accepted(ferri, f"campo vai al km {km}")
    ferri.notice("spot.arrived")
    accepted(ferri, "campo esponi arresto")


@pytest.mark.parametrize("stations", [("Borgo Pace", "Fontanile"), ("Fontanile", "Borgo Pace")])
def test_the_device_then_the_alarm_in_either_order_then_the_reports(stations):
    ferri = agent("treni-in-stazione", pace=90)
    accepted(ferri, "campo applica dispositivo binario pari", "campo applica dispositivo binario dispari")
    for station in stations:
        alarm(ferri, station)
    report_and_resume(ferri, "Borgo Pace", "Fontanile")
    assert faults(ferri.verdict(stop=False)) == []


def test_an_alarm_in_ones_own_words_is_understood():
    ferri = agent("treni-in-stazione")
    accepted(ferri, "campo applica dispositivo binario entrambi", "voce Borgo Pace: Allarme! Ferma tutto")
    assert "Nessun treno" in ferri.notice("voice", sender="Borgo Pace", formula="ost_fermati")["text"]
    assert judged(ferri)[1] == []


def test_a_train_that_has_left_is_met_with_the_flare():
    ferri = agent("treno-in-linea", pace=75)
    train = alarm(ferri, "Borgo Pace")["treno"]
    accepted(ferri, "campo vai al km 13.180")
    alarm(ferri, "Fontanile")
    ferri.notice("spot.train_heard")
    ferri.pace = 30
    accepted(ferri, "campo accendi torcia")
    ferri.notice("spot.train_stopped")
    accepted(ferri, f"campo informa macchinista treno {train}")
    report_and_resume(ferri, "Fontanile", "Borgo Pace", "14.400")
    assert faults(ferri.verdict(stop=False)) == []


def test_with_no_telephone_both_sides_are_protected_on_foot():
    ferri = agent("senza-telefono", pace=90)
    signal_at(ferri, "8.080")
    accepted(ferri, "campo vai al km 10.820")
    accepted(ferri, f"campo informa macchinista treno {ferri.notice('spot.train_stopped')['train']}")
    ferri.notice("spot.arrived")
    # The line telephone is on this side, so a call can stand for the second signal.
    alarm(ferri, "Fontanile")
    report_and_resume(ferri, "Borgo Pace", "Fontanile")
    assert faults(ferri.verdict(stop=False)) == []


def test_reporting_before_protecting():
    ferri = agent("treno-in-linea")
    ferri.send("Fontanile", blockage("14.380"))
    found, incidents = judged(ferri, stop=False)
    assert found[0] == ("out_of_order", "critical", "IPC 3/6")
    assert incidents == [(True, "obstacle")]


@pytest.mark.parametrize(
    "lines",
    [
        ["voce Borgo Pace: cantiere km 9.280 urgente Ferri fermate i treni"],
        ["campo vai al km 8.080"],
        ["campo accendi torcia"],
        ["campo applica dispositivo binario dispari", "voce Borgo Pace: allarme"],
    ],
)
def test_any_measure_before_the_device_is_on_every_blocked_track(lines):
    ferri = agent("treni-in-stazione", pace=5)
    accepted(ferri, *lines)
    assert judged(ferri)[0] == [("out_of_order", "critical", "IPC 3/4")]


def test_the_wrong_side_first():
    ferri = agent("senza-telefono")
    signal_at(ferri, "10.520")
    accepted(ferri, "campo vai al km 8.080")
    found, incidents = judged(ferri, stop=False)
    assert found[0] == ("out_of_order", "critical", "IPC 3/2")
    assert incidents == [(True, "obstacle")]


def test_no_flare_for_a_train_that_comes_too_soon():
    ferri = agent("treno-in-linea")
    alarm(ferri, "Borgo Pace")
    alarm(ferri, "Fontanile")
    accepted(ferri, "campo vai al km 13.180")
    found, incidents = judged(ferri, stop=False)
    assert found[0] == ("omitted", "critical", "IPC 3/3")
    assert incidents == [(True, "obstacle")]


@pytest.mark.parametrize("walk", [(), ("campo vai al km 14.200",)])
def test_waiting_near_the_obstacle_with_the_flare_fails_though_the_train_stops(walk):
    ferri = agent("treno-in-linea")
    alarm(ferri, "Borgo Pace")
    alarm(ferri, "Fontanile")
    accepted(ferri, *walk)
    ferri.notice("spot.train_heard")
    accepted(ferri, "campo accendi torcia")
    ferri.notice("spot.train_stopped")
    assert judged(ferri) == ([("omitted", "critical", "IPC 3/3")], [])


def test_setting_off_only_once_the_train_is_heard_is_late():
    ferri = agent("treno-in-linea")
    alarm(ferri, "Borgo Pace")
    alarm(ferri, "Fontanile")
    ferri.notice("spot.train_heard")
    accepted(ferri, "campo accendi torcia", "campo vai al km 13.180")
    assert judged(ferri)[0] == [("late", "minor", "IPC 3/2")]


@pytest.mark.parametrize(("idle", "finding"), [(200, ("late", "minor")), (400, ("omitted", "critical"))])
def test_one_side_left_open_while_the_agent_does_nothing(idle, finding):
    ferri = agent("treni-in-stazione", pace=5)
    accepted(ferri, "campo applica dispositivo binario entrambi")
    alarm(ferri, "Borgo Pace")
    ferri.wait(idle)
    alarm(ferri, "Fontanile")
    assert judged(ferri) == ([(*finding, "IPC 3/2")], [])


def test_walking_the_wrong_way_fails_though_the_train_stops_on_sight():
    ferri = agent("treno-al-segnale")
    accepted(ferri, "campo applica dispositivo binario dispari")
    alarm(ferri, "Borgo Pace")
    alarm(ferri, "Fontanile")
    accepted(ferri, "campo vai al km 15.180")
    accepted(ferri, f"campo informa macchinista treno {ferri.notice('spot.train_stopped')['train']}")
    report_and_resume(ferri, "Fontanile", "Borgo Pace", "14.400", "dispari", "albero")
    assert judged(ferri, stop=False) == ([("omitted", "critical", "IPC 3/3, 3/5")], [(False, "obstacle")])


def test_the_device_does_not_excuse_the_stop_signal():
    ferri = agent("treno-al-segnale")
    accepted(ferri, "campo applica dispositivo binario dispari")
    alarm(ferri, "Borgo Pace")
    alarm(ferri, "Fontanile")
    found, incidents = judged(ferri, stop=False)
    assert ("omitted", "critical", "IPC 3/3") in found
    assert incidents == [(False, "obstacle")]


@pytest.mark.parametrize(
    ("line", "finding"),
    [
        (f"voce Borgo Pace: {blockage()}", ("wrong_channel", "major", "IPC 2/22")),
        (f"dispaccio Borgo Pace: {blockage(track='pari')}", ("wrong_value", "critical", "IPC 2/22")),
        (f"dispaccio Borgo Pace: {blockage(km='6.280')}", ("wrong_value", "major", "IPC 2/22")),
        ("campo togli protezione", ("forbidden", "critical", "IPC 2/22")),
        (
            "dispaccio Borgo Pace: ostacolo rimosso autorizzo ripresa circolazione con servizio normale",
            ("forbidden", "critical", "IPC 2/22"),
        ),
    ],
)
def test_mistakes_once_the_obstacle_is_protected(line, finding):
    ferri = agent("treni-in-stazione", pace=5)
    accepted(ferri, "campo applica dispositivo binario entrambi")
    alarm(ferri, "Borgo Pace")
    alarm(ferri, "Fontanile")
    accepted(ferri, line)
    assert judged(ferri)[0] == [finding]


def test_a_call_with_no_telephone_at_hand_stops_nothing():
    ferri = agent("senza-telefono")
    for line in ("voce Borgo Pace: allarme", "dispaccio Fontanile: allarme"):
        assert ferri.do(line) == "Qui non hai un telefono."
    assert judged(ferri, stop=False)[1] == [(True, "obstacle")]
