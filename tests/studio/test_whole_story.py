"""An instructor builds a station and an anomaly on it, and a trainee is graded on them."""

import pygame

from game.play.session import Mode
from game.school import School
from tests.studio.layout_driver import build_station
from tests.studio.scenario_driver import Author

LEVEL = "circolazione/ritardo-a-borgo"


def build(school):
    user = Author(school).to_studio()
    user.new_scenario("Ritardo a Borgo", layout=build_station(user, "Borgo"), post="Borgo")
    pygame.scrap.put_text("Treno\tDa\tA\tOra\tFermate\n2419\tPonente\tMontagna\t8.03\tBorgo I\n")
    user.click("page:trains", "paste", "add:trains", "page:faults", "add:faults")
    user.choose("faults.0.", kind="delay", train="2402")
    user.choose("faults.0.when.", event="leaves", train="2419", station="Ponente")
    user.click("page:briefing")
    user.fill("briefing.en", "Receive 2419 on the loop.")
    user.click("save", "back", "open")
    assert user.problems == {} and user.data["faults"][0]["when"]["station"] == "Ponente"


def test_a_station_and_a_scenario_are_built_saved_reopened_played_and_graded():
    pygame.display.init()
    pygame.event.clear()
    build(first := School())
    first.close()

    school = School()
    trainee = Author(school)
    trainee.app.show_scenarios()
    trainee.frame()
    trainee.click(f"level:{LEVEL}", f"mode:{Mode.PRACTICE}", "begin")
    trainee.play(trainee.give_by_keyboard, lambda: trainee.press(pygame.K_F10))
    trainee.click("finish", "confirm")
    outcome = trainee.stage.screen.outcome
    assert "tasti It 1 I INV" in [f"{action.channel} {action.content}" for action in outcome.actions]
    assert "train.delayed" in [event.kind for event in outcome.trace.events]
    assert [(attempt.level, attempt.passed, attempt.score) for attempt in school.attempts(None)] == [(LEVEL, True, 100)]
    assert not school.exercise(school.catalogue.level(LEVEL), 1).grade([]).verdict.passed
    school.close()
