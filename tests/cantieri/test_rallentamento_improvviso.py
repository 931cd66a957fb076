"""IPC 5/1 and 18/5, played from the text."""

import pytest

from tests.cantieri.line_support import accepted, drawn, judged
from tests.support import faults

NOTICE = "rallentamento a 30 km/h binario dispari dal km 16 per km 2 crescenti segnali non posati"


def agent(branch="piena-linea", pace=20):
    """Fit for 30 km/h, on the track from Borgo Pace: from km 16.860 to 17.080, or inside Fontanile's home signal."""
    km = ["16.86", "17.08"] if branch == "piena-linea" else ["17.34", "17.50"]
    return drawn("rallentamento-improvviso", branch, "slowdown", pace, km=km)


def protect(ferri, km="15.600"):
    accepted(ferri, f"campo vai al km {km}")
    ferri.notice("spot.arrived")
    accepted(ferri, "campo esponi arresto")


def pass_train(ferri, order="velocità 30 dal km 16.8 al km 17.6"):
    accepted(ferri, f"campo prescrivi treno {ferri.notice('spot.train_stopped')['train']} {order}")


def test_protect_notify_both_and_stay_until_both_confirm():
    ferri = agent(pace=75)
    protect(ferri)
    ferri.send("Fontanile", NOTICE)
    ferri.take("Fontanile")
    pass_train(ferri)
    ferri.send("Borgo Pace", NOTICE)
    pass_train(ferri)
    pass_train(ferri)
    ferri.take("Borgo Pace")
    accepted(ferri, "campo togli protezione")
    assert faults(ferri.verdict(stop=False)) == []


def test_within_a_station_its_own_dm_is_enough_and_may_be_told_first():
    ferri = agent("entro-i-segnali")
    ferri.send("Fontanile", "rallentamento a 20 km/h binario dispari dal km 18 per km 1 decrescenti segnali non posati")
    protect(ferri, "16.100")
    pass_train(ferri)
    ferri.take("Fontanile")
    accepted(ferri, "campo togli protezione")
    assert faults(ferri.verdict(stop=False)) == []


def test_leaving_on_one_written_confirmation_and_one_spoken_word():
    ferri = agent()
    ferri.send("Borgo Pace", NOTICE)
    ferri.send("Fontanile", NOTICE)
    ferri.take("Fontanile")
    ferri.notice("voice", sender="Borgo Pace")
    protect(ferri)
    accepted(ferri, "campo togli protezione")
    assert judged(ferri, stop=False) == ([("out_of_order", "critical", "IPC 5/1")], [(True, "overspeed")])


def test_notifying_without_stopping_the_trains():
    ferri = agent()
    ferri.send("Borgo Pace", NOTICE)
    ferri.send("Fontanile", NOTICE)
    ferri.take("Fontanile")
    found, incidents = judged(ferri, stop=False)
    assert ("omitted", "critical", "IPC 5/1") in found
    assert incidents == [(True, "overspeed")]


@pytest.mark.parametrize(
    ("right", "wrong", "finding"),
    [
        ("dal km 16 per km 2", "dal km 16.860 per km 0.220", ("wrong_value", "major", "IPC 5/1")),
        ("per km 2", "per km 1", ("wrong_value", "critical", "IPC 5/1")),
        ("dispari", "pari", ("wrong_value", "critical", "IPC 5/1")),
        ("a 30", "a 60", ("wrong_value", "critical", "IPC 5/1")),
        ("non posati", "posati", ("wrong_value", "major", "IPC 5/1")),
        ("dispaccio", "voce", ("wrong_channel", "major", "IPC 5/1")),
    ],
)
def test_a_faulty_notice(right, wrong, finding):
    ferri = agent(pace=5)
    accepted(ferri, f"dispaccio Borgo Pace: {NOTICE}".replace(right, wrong))
    assert judged(ferri)[0] == [finding]


def test_the_driver_does_what_a_wrong_order_says():
    ferri = agent()
    protect(ferri)
    pass_train(ferri, "velocità 50 dal km 16.860 al km 17.080")
    ferri.wait(120)
    found, incidents = judged(ferri)
    assert found[0] == ("wrong_value", "critical", "IPC 5/1")
    assert incidents == [(False, "overspeed")]
