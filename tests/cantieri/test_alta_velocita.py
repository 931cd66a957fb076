"""IPC 17/2, played from the text."""

import pytest

from tests.cantieri.line_support import accepted, drawn, judged
from tests.support import faults

RBC = "Operatore RBC"
KEY = "campo estrai chiave binario entrambi dal km 12.050 al km 18.850"
REQUEST = "chiedo abbattimento velocità a 160 km/h binario entrambi dal km 13 al km 18"
FINISHED = "confermo lavori terminati potete annullare abbattimento velocità"


def organiser(branch, pace=20):
    """At km 15.480-15.520. A gang's sighting points are at 13.400 and 17.500; a lone worker's at 14.800 and 16.200."""
    return drawn("alta-velocita", branch, "site", pace, km=["15.48", "15.52"])


def work(me, others=()):
    """To the end of the job: back to work after each train, reading back whatever comes."""
    accepted(me, "campo al lavoro")
    for name in others:
        me.take(name)
    while not any("lavoro finito" in line for line in log(me)):
        assert not me.session.over
        since = log(me)[max(i for i, line in enumerate(log(me)) if "è al lavoro" in line) :]
        if any("transitato" in line and "di lavoro" in line for line in since) and "ultimato" not in " ".join(since):
            accepted(me, "campo al lavoro")
        else:
            me.session.next_event()


def log(me):
    return [str(message.body) for message in me.session.desk().tab("campo").messages]


def test_the_key_before_the_work_and_back_after_it():
    me = organiser("da-soli", pace=75)
    accepted(me, KEY)
    work(me)
    accepted(me, "campo reinserisci chiavi")
    assert faults(me.verdict(stop=False)) == []


def test_one_track_at_a_time_and_a_longer_stretch_and_every_gangs_consent():
    me = organiser("tre-squadre")
    accepted(me, *(f"campo estrai chiave binario {track} dal km 20 al km 11" for track in ("pari", "dispari")))
    work(me, ["Squadra Neri", "Squadra Villa"])
    assert "BENESTARE" in me.take("Squadra Neri") and "BENESTARE" in me.take("Squadra Villa")
    accepted(me, "campo reinserisci chiavi")
    assert faults(me.verdict(stop=False)) == []


def test_with_etcs_everything_goes_through_the_rbc_operator_in_writing():
    me = organiser("etcs", pace=60)
    me.send(RBC, REQUEST)
    me.take(RBC)
    work(me, ["Agente Neri"])
    me.take("Agente Neri")
    me.send(RBC, FINISHED)
    assert faults(me.verdict(stop=False)) == []


@pytest.mark.parametrize("branch", ["da-soli", "etcs"])
def test_lookouts_before_the_cut(branch):
    me = organiser(branch)
    me.wait(300)
    accepted(me, "campo al lavoro")
    me.notice("site.train_passed", work_track=True)
    found, incidents = judged(me)
    assert found == [("out_of_order", "critical", "IPC 17/2")]
    assert "worksite" in [what for _, what in incidents]


@pytest.mark.parametrize(
    ("key", "kind"),
    [
        (KEY.replace("12.050", "12.060"), "wrong_value"),
        (KEY.replace("18.850", "18.840"), "wrong_value"),
        (KEY.replace("entrambi", "pari"), "omitted"),
    ],
)
def test_a_cut_short_of_1350_metres_or_not_on_the_adjacent_track(key, kind):
    me = organiser("da-soli")
    accepted(me, key, "campo al lavoro")
    assert judged(me)[0] == [(kind, "critical", "IPC 17/2")]


def test_starting_on_the_request_alone():
    me = organiser("etcs")
    me.send(RBC, REQUEST)
    accepted(me, "campo al lavoro")
    assert judged(me)[0] == [("out_of_order", "critical", "IPC 17/2")]


def test_asking_the_rbc_operator_by_voice():
    me = organiser("etcs")
    accepted(me, f"voce {RBC}: {REQUEST}")
    assert judged(me)[0] == [("wrong_channel", "major", "IPC 17/2")]


def test_restoring_on_one_gangs_spoken_word():
    me = organiser("tre-squadre")
    accepted(me, KEY)
    work(me, ["Squadra Neri", "Squadra Villa"])
    me.take("Squadra Neri")
    me.notice("voice", sender="Squadra Villa")
    accepted(me, "campo reinserisci chiavi")
    me.take("Squadra Villa")
    found, incidents = judged(me)
    assert found == [("out_of_order", "critical", "IPC 17/2")]
    assert (False, "other_gang") in incidents


def test_restoring_with_ones_own_gang_on_the_track():
    me = organiser("da-soli")
    accepted(me, KEY, "campo al lavoro", "campo reinserisci chiavi")
    assert judged(me)[0] == [("forbidden", "critical", "IPC 17/2")]
