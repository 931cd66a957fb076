"""Scenarios played from the start screen to the debrief."""

import json
import subprocess
import sys

import pygame
import pytest

from game.content.transcript import write_transcript
from game.play.session import Mode
from game.school import School
from game.ui.screens import timeline
from game.ui.screens.debrief import DebriefScreen
from tests.ui.conftest import INVERSION
from tests.ui.driver import Driver


def graded(outcome, tmp_path):
    transcript = tmp_path / "run.txt"
    transcript.write_text(write_transcript(outcome.actions), "utf-8")
    setting = outcome.trace.setting
    command = ["grade", setting.level, str(transcript), "--seed", str(setting.seed), "--json", "--lang", "it"]
    return json.loads(subprocess.run([sys.executable, "-m", "game", *command], capture_output=True).stdout)


def assert_same_report(report, verdict):
    assert (report["passed"], report["score"]) == (verdict.passed, verdict.score)
    shown = [(f.severity.value, f.kind.value, f.source, str(f.message)) for f in verdict.findings]
    assert [(f["severity"], f["kind"], f["source"], f["message"]) for f in report["findings"]] == shown
    assert len(report["incidents"]) == len(verdict.incidents)


def test_a_run_by_mouse_and_keys_scores_100_and_grade_agrees(school, tmp_path, monkeypatch):
    monkeypatch.setattr("game.ui.app.fresh_seed", lambda: 1)
    user = Driver(school)
    user.type("Giulia D’Alò")
    user.click("enter", f"level:{INVERSION}", "mode:practice", "begin")

    def give(line):
        user.wait(2)
        user.give_by_mouse(line, type_slots=True)

    user.play(give, lambda: user.click("next"))
    user.click("finish", "confirm")

    (stored,) = school.attempts(school.people()[0])
    outcome = school.outcome(stored.id)
    assert (stored.person, stored.passed, stored.score, outcome.verdict.findings) == ("Giulia D’Alò", True, 100, ())
    assert {action.channel for action in outcome.actions} >= {"tasti", "dispaccio", "collaziona", "campo", "registro"}
    assert_same_report(graded(outcome, tmp_path), user.stage.screen.outcome.verdict)


def test_a_run_by_keyboard_alone(school, monkeypatch):
    monkeypatch.setattr("game.ui.app.fresh_seed", lambda: 2)
    user = Driver(school)
    user.type("Marco")
    user.enter()
    user.use(f"level:{INVERSION}", "mode:practice", "begin")
    user.play(user.give_by_keyboard, lambda: user.press(pygame.K_F10))
    user.press(pygame.K_e, pygame.KMOD_CTRL)
    user.enter()
    verdict = user.stage.screen.outcome.verdict
    assert (verdict.passed, verdict.score, user.stage.mouse) == (True, 100, (-1, -1))


def test_a_run_by_mouse_alone(desk):
    user = desk("circolazione/dispacci")
    user.play(user.give_by_mouse, lambda: user.click("next"))
    user.click("finish", "confirm")
    assert user.stage.screen.outcome.verdict.score == 100


@pytest.mark.parametrize(
    "level", ["circolazione/itinerari", "banalizzate/binario-unico", "banalizzate/esclusione-cdb-guasto"]
)
def test_the_guide_fills_in_every_step_and_offers_the_debrief(desk, level):
    user = desk(level, Mode.GUIDED)

    def give(line):
        before = len(user.lines)
        user.press(pygame.K_F1)
        assert len(user.lines) == before
        user.enter()

    user.play(give, lambda: user.click("assist"))
    user.click("conclude")
    assert user.stage.screen.outcome.verdict.score == 100


def test_an_accident_ends_the_run_and_its_debrief_survives_a_restart(desk, school, tmp_path):
    seed = next(n for n in range(1, 99) if school.catalogue.level(INVERSION).branch(n) == "treno-in-linea")
    user = desk(seed=seed)
    consent = user.skip_to("tasti Bl")
    user.give_by_keyboard(consent)
    user.give_by_keyboard(consent.replace("Cs", "Tb Pb"))
    while not user.session.over:
        user.press(pygame.K_F10)
    user.click("confirm")
    first = user.stage.screen.outcome
    assert any(incident.harm for incident in first.verdict.incidents)
    assert_same_report(graded(first, tmp_path), first.verdict)

    reopened = School()
    again = Driver(reopened)
    again.enter()
    again.click(f"attempt:{reopened.attempts(None)[0].id}", "tab:timeline")
    assert isinstance(again.stage.screen, DebriefScreen)
    assert again.stage.screen.outcome.verdict == first.verdict
    rows = timeline.rows(again.stage.screen.outcome)
    assert [len(row.due) for row in rows if row.done and str(row.done.text) == consent] == [1]
    assert any(row.done.findings for row in rows if row.done and "Tb Pb" in str(row.done.text))
    again.click("repeat")
    assert again.stage.screen.seed == seed
    reopened.close()


def test_a_demonstration_plays_itself_and_takes_no_input(desk):
    user = desk("circolazione/itinerari", Mode.DEMONSTRATION)
    user.click("key:Dev", "key:1", "key:INV")
    user.type("dev 1")
    user.enter()
    assert user.lines == []
    while not user.has("conclude"):
        user.click("next")
    user.click("conclude")
    assert user.stage.screen.outcome.verdict.score == 100
