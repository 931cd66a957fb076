"""The instructor's comments, faults and looks at the true state, which are part of the attempt."""

import io
import sys

import pytest

from game.base.errors import InputError
from game.cli.debrief import show_report
from game.cli.terminal.desk import TextDesk
from game.cli.terminal.prompt import Prompt
from game.content.transcript import write_transcript
from game.play.debrief import Lane, timeline
from game.play.session import Mode
from tests.studio.fixtures import school, shared_school
from tests.studio.scenario_driver import Author

__all__ = ["school", "shared_school"]

LEVEL = "circolazione/itinerari"


@pytest.fixture
def exercise(school):
    return school.exercise(school.catalogue.level(LEVEL), 1)


def lane(outcome, which):
    return [str(entry.text) for entry in timeline(outcome.trace, outcome.verdict) if entry.lane is which]


def test_the_panel_works_by_mouse_and_everything_replays_with_the_attempt(school, exercise):
    user = Author(school, start=(school.catalogue.level(LEVEL), 1, None, Mode.PRACTICE))
    user.enter()
    user.click("instructor")
    user.type("guasto? a=b")
    before = user.session.now
    user.wait(2)
    assert user.session.now == before
    user.enter()
    user.ctrl("i")
    user.click("side:fault")
    user.choose("fault:", to="Roccalta", section="3", minutes="2")
    user.click("confirm", "instructor", "side:truth", "side:comment", "side:truth", "close")
    assert user.lines == [
        "istruttore commento guasto? a=b",
        "istruttore guasto da=Valdora a=Roccalta sezione=3 minuti=2",
        "istruttore stato",
    ]
    assert [str(entry.text) for entry in user.state.log] == ["Istruttore: guasto? a=b"]
    user.play(user.state.send, user.state.next_event)
    user.click("finish", "confirm")
    outcome = user.stage.screen.outcome
    assert outcome.verdict.score == 100 and len(lane(outcome, Lane.INSTRUCTOR)) == 3
    assert not any("istruttore" in line for line in lane(outcome, Lane.DONE))
    assert exercise.grade(exercise.read(write_transcript(outcome.actions))).trace.events == outcome.trace.events
    assert lane(school.outcome(school.attempts(None)[0].id), Lane.INSTRUCTOR) == lane(outcome, Lane.INSTRUCTOR)


def test_the_true_state_tells_a_failed_circuit_from_a_train(exercise):
    session = exercise.session(Mode.PRACTICE)
    session.submit("istruttore guasto da=valdora a=Sant'Elmo sezione=1 destra=sì minuti=1")
    words = list(map(str, session.truth().words))
    assert "C.d.b. guasto: sezione 3 da Sant’Elmo verso Valdora." in words
    assert any(line.startswith(f"Treno {exercise.setting.services[0].number}: sezione") for line in words)
    session.advance(session.now + 60)
    assert session.truth().failed == ()


@pytest.mark.parametrize("index", [1, 2], ids=["from a station", "from the end of the layout"])
def test_a_delay_is_exactly_as_long_as_asked(exercise, index):
    number = exercise.setting.services[index].number

    def leaves(lines):
        events = exercise.simulate(exercise.read(lines)).events
        return [e.time for e in events if e.kind == "circuit.entered" and e["train"] == number][1]

    assert leaves(f"07:00 istruttore ritardo treno={number} minuti=9") - leaves("") == 540


@pytest.mark.parametrize(("verb", "kind"), [("arresto minuti=2", "train.stalled"), ("spezzamento", "train.divided")])
def test_a_fault_waits_for_a_train_that_has_yet_to_come(exercise, verb, kind):
    number = exercise.setting.services[1].number
    line = f"07:00 istruttore {verb} treno={number} da=Sant’Elmo a=Valdora sezione=2"
    assert [e["train"] for e in exercise.simulate(exercise.read(line)).events if e.kind == kind] == [number]


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("", "Scrivi un commento"),
        ("commento", "Scrivi un commento"),
        ("gusto da=Valdora", "guasto"),
        ("ritardo {moving} 5", "istruttore ritardo treno=… minuti=5"),
        ("ritardo treno=1 minuti=5", "treno: "),
        ("ritardo treno=x minuti=5", "treno: "),
        ("ritardo treno={moving}", "minuti: questo campo è obbligatorio"),
        ("ritardo treno={moving} minuti=-1", "minuti: "),
        ("ritardo treno={moving} minuti=5 minuti=6", "minuti"),
        ("ritardo treno={moving} minuti=5", "in marcia"),
        ("guasto da=Valdora a=Marina sezione=1", "a: "),
        ("guasto da=Valdora a=Roccalta sezione=9", "sezione: "),
        ("guasto da=Valdora a=Roccalta sezion=1", "sezione"),
        ("guasto da=Valdora a=Roccalta sezione=1 destra=forse", "destra: "),
        ("spezzamento treno={moving} da=Altavilla a=Roccalta sezione=1", "percorso"),
    ],
)
def test_a_bad_line_is_refused_changes_nothing_and_costs_nothing(exercise, line, reason):
    session = exercise.session(Mode.PRACTICE)
    refusal = session.submit(f"istruttore {line.format(moving=exercise.setting.services[0].number)}")
    assert reason in str(refusal) and session.notices() == []
    assert session.finish().verdict.findings == exercise.session(Mode.PRACTICE).finish().verdict.findings


def test_in_the_terminal_the_lines_work_and_show_in_the_report(exercise, capsys, monkeypatch):
    typed = "istruttore guasto da=Valdora a=Roccalta sezione=2\nistruttore stato\nistruttore ritardo\nfine\n"
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode()), "utf-8"))
    session = exercise.session(Mode.PRACTICE)
    TextDesk(session, Prompt()).play()
    assert "C.d.b. guasto: sezione 2 da Valdora verso Roccalta." in (out := capsys.readouterr().out)
    assert "Si scrive così" in out
    show_report(session.finish(), exercise.kit.ruleset.edition)
    assert "L’istruttore ha guardato lo stato reale." in capsys.readouterr().out


def test_an_exam_has_no_instructor(exercise):
    session = exercise.session(Mode.EXAM)
    for attempt in (session.truth, lambda: session.submit("istruttore guasto da=Valdora a=Roccalta sezione=1")):
        with pytest.raises(InputError):
            attempt()
    assert session.actions == []
