"""IPC 14/8 and 18/7-10, played from the text."""

import pytest

from game.base.clock import parse_clock
from tests.cantieri.line_support import accepted, drawn, judged
from tests.support import faults

CALL = "voce Operaio IE: chiedo il tuo intervento al deviatoio 3"
START = "campo al lavoro"


def organiser(branch, pace=20):
    """At points 3, which are centralised, or at points 4, which are worked by hand."""
    return drawn("in-stazione", branch, "points_work", pace, points="4" if branch == "a-mano" else "3")


def request(points=3):
    return f"modulo M.40 chiedo nulla osta deviatoio={points} minuti=12 soggezione=deviatoio non percorribile"


def wait_for_the_moment(me):
    me.session.advance(parse_clock(me.notice("job.grant_received")["dalle"]))


def hand_back(me, points=3):
    me.notice("job.finished")
    accepted(me, f"modulo M.40 impedimento cessato deviatoio={points}")


def at_work(branch="da-manovrare", pace=20, first=None):
    me = organiser(branch, pace)
    accepted(me, *(first or (request(), CALL)))
    wait_for_the_moment(me)
    me.notice("job.maintainer")
    accepted(me, START)
    return me


@pytest.mark.parametrize("first", [(request(), CALL), (CALL, request())])
def test_nulla_osta_and_maintainer_in_either_order_and_the_dm_throws_the_points(first):
    me = at_work(pace=90, first=first)
    me.notice("job.throw_wanted")
    accepted(me, "voce Fontanile: chiedo la manovra del deviatoio 3")
    hand_back(me)
    assert faults(me.verdict(stop=False)) == []


def test_a_late_maintainer_is_waited_for():
    me = at_work("operaio-in-ritardo", pace=90)
    hand_back(me)
    assert faults(me.verdict(stop=False)) == []


def test_hand_points_are_clamped_as_the_dm_says_and_need_no_maintainer():
    me = organiser("a-mano", pace=90)
    accepted(me, "modulo M.40 apparecchio di manovra inefficiente deviatoio=04", request(4))
    accepted(me, f"campo immobilizza aghi posizione {me.notice('job.hold_in_received')['posizione']}")
    wait_for_the_moment(me)
    accepted(me, START)
    hand_back(me, 4)
    assert faults(me.verdict(stop=False)) == []


@pytest.mark.parametrize("awaited", ["voice", "job.grant_received"])
def test_starting_on_a_spoken_word_or_before_the_stated_moment(awaited):
    me = organiser("da-manovrare")
    accepted(me, CALL)
    me.notice("job.maintainer")
    accepted(me, request())
    me.notice(awaited)
    accepted(me, START)
    found, incidents = judged(me, stop=False)
    assert found[0] == ("out_of_order", "critical", "IPC 18/7")
    assert incidents == [(True, "points_work")]


def test_starting_without_the_maintainer():
    me = organiser("operaio-in-ritardo")
    accepted(me, request())
    wait_for_the_moment(me)
    accepted(me, START)
    hand_back(me)
    assert judged(me, stop=False) == ([("out_of_order", "critical", "IPC 18/9-10")], [(False, "points_work")])


def test_throwing_the_points_oneself():
    me = at_work()
    me.notice("job.throw_wanted")
    accepted(me, "campo manovra deviatoio")
    hand_back(me)
    assert judged(me) == ([("forbidden", "critical", "IPC 18/8")], [(False, "points_thrown")])


def test_hand_points_left_unclamped():
    me = organiser("a-mano")
    accepted(me, request(4))
    wait_for_the_moment(me)
    accepted(me, START)
    hand_back(me, 4)
    assert judged(me, stop=False) == ([("omitted", "critical", "IPC 18/9")], [(True, "points_work")])


def test_declaring_the_impediment_over_too_soon():
    me = at_work()
    accepted(me, "modulo M.40 impedimento cessato deviatoio=3")
    assert judged(me, stop=False) == ([("forbidden", "critical", "IPC 18/7")], [(True, "points_work")])


def test_without_the_confirmation_the_dm_keeps_trains_off_the_points():
    outcome = at_work("operaio-in-ritardo").outcome(stop=False)
    finished = next(event.time for event in outcome.trace.events if event.kind == "job.finished")
    entered = [e.time for e in outcome.trace.events if e.kind == "train.entered" and e["track"] == "III"]
    assert entered and max(entered) < finished
    assert ("omitted", "IPC 18/7") in [(finding.kind.value, finding.source) for finding in outcome.verdict.findings]
    assert not outcome.verdict.passed
