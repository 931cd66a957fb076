"""The commission's decisions, regrading and the papers."""

import pytest
from pypdf import PdfReader

from game.base.clock import parse_clock
from game.base.errors import InputError
from game.school.exams import Failure, grading
from tests.exams.room import EXAM, UNFILLED, dump


def test_a_critical_finding_fails_the_exam_until_the_commission_clears_it(room, stricter):
    room.school.publish(stricter)
    room.set(EXAM.replace("draw: 4", "draw: 4, weight: 9"))
    result = room.take(lines=UNFILLED)
    assert (result.score, result.passed, result.failure) == (95, False, Failure.UNSAFE)
    room.sitting.override(room.candidate(), "pratica", 90, "Riesame")
    assert (room.result().score, room.result().passed) == (99, False)
    room.sitting.override(room.candidate(), "pratica", 90, "Serbatoio già pieno", clears=True)
    assert room.result().passed
    room.sitting.restore(room.candidate(), "pratica", "Errore")
    assert room.result() == result
    assert all(reason in room.record() for reason in ("Riesame", "Serbatoio già pieno", "Errore"))


def test_a_question_voided_for_all_is_void_also_for_who_finishes_later(room):
    room.set(EXAM.replace("domande.yaml, draw: 4", "domande.yaml"))
    room.take(0, right=9)
    (wrong,) = [mark.id for mark in room.sitting.marks(room.candidate()) if not mark.passed]
    room.sitting.void(None, wrong, "Domanda ambigua")
    assert room.result().written == 100
    room.take(1)
    assert [mark.id for mark in room.sitting.marks(room.candidate(1)) if mark.voided] == [wrong]


def test_with_everything_void_there_is_no_result(room):
    room.take()
    for part in ("scritto", "pratica"):
        room.sitting.void(room.candidate(), part, "Irregolarità")
    assert (room.result().score, room.result().passed) == (None, None)


def test_a_refused_decision_leaves_nothing(room):
    room.take()
    one, before = room.candidate(), dump()
    for cause, decide in {
        "reason is needed": lambda: room.sitting.void(one, "pratica", " \n"),
        "did you mean": lambda: room.sitting.void(one, "practica", "x"),
        "between 0 and 100": lambda: room.sitting.override(one, "pratica", 101, "x"),
        "has not finished": lambda: room.sitting.void(room.candidate(1), "pratica", "x"),
        "no oral part": lambda: room.sitting.oral(one, 80),
        "already finished": lambda: room.sitting.grant_time(one, 5, "x"),
    }.items():
        with pytest.raises(InputError, match=cause):
            decide()
    assert dump() == before


def test_the_result_waits_for_the_oral_mark_which_has_a_minimum(room):
    room.set(EXAM + "oral: {weight: 2, minimum: 60}\n")
    assert room.take().passed is None
    room.sitting.oral(room.candidate(), 59)
    assert (room.result().score, room.result().failure) == (80, Failure.MINIMUM)
    with pytest.raises(InputError, match="reason is needed"):
        room.sitting.oral(room.candidate(), 69)
    room.sitting.oral(room.candidate(), 69, "Errore di battitura")
    assert (room.result().score, room.result().passed) == (85, True)
    assert "Oral mark: 59." in room.record()


def test_only_a_regrade_changes_a_result_and_the_earlier_verdict_is_kept(room, stricter, monkeypatch):
    first = room.take(lines=UNFILLED)
    room.take(1)
    room.school.publish(stricter)
    room.restart()
    monkeypatch.delattr(grading, "Simulation")
    before = dump()
    assert [one.changed for one in room.sitting.regrade("", trial=True)] == [True, False]
    assert (room.result(), dump()) == (first, before)
    steps = []
    room.sitting.regrade("Faro 2/1 corretto", progress=lambda *step: steps.append(step))
    assert (room.result().passed, room.result(1).passed, steps) == (False, True, [(1, 2), (2, 2)])
    assert "from 95 to 50 (with a critical finding or an accident). Reason: Faro 2/1 corretto" in room.record()
    assert room.exams.verify(room.sitting.id).sound


def test_a_stored_run_replays_forwards_and_backwards(room):
    room.take()
    replay = room.sitting.review(room.candidate())[-1].replay
    times = ("18:01:15", "18:09", "18:00:30")
    assert [len(replay.at(parse_clock(time)).actions) for time in times] == [1, 2, 0]
    assert replay.faithful


def test_the_papers_carry_the_seal_and_the_record(room, tmp_path):
    room.take(1, right=3, lines=UNFILLED)
    room.sitting.override(room.candidate(1), "pratica", 80, "<i>Riesame</i>")
    minutes, *_tables, report = room.sitting.write_papers(tmp_path / "atti")
    for path, words in ((minutes, ["Absent", "D'Alò"]), (report, ["Faro 2/1", "test ed.", "campo accendi"])):
        text = "".join("".join(page.extract_text() for page in PdfReader(path).pages).split())
        for word in (room.sitting.seal(), "=Rossi <b>Mario</b>", "<i>Riesame</i>", "Ing. Neri", *words):
            assert word.replace(" ", "") in text
