"""Local versions and passwords through real pygame events."""

import pygame
import pytest

from game.content.local import LocalVersion
from game.play.session import Mode
from game.school.local.binder import Binder, as_yaml
from game.school.staff import Staff
from game.ui.studio.procedures.graph import arrows
from tests.studio.scenario_driver import Author
from tests.ui.driver import Driver

EXAMINER, INSTRUCTOR = "segnale à via libera", " deviatoio rovescio"
ROUTES = "circolazione/itinerari"


@pytest.fixture
def user(school):
    school.sign_in("Anna", "it")
    driver = Driver(school)
    driver.app.show_scenarios()
    driver.frame()
    driver.click("studio")
    yield driver
    driver.app.close()


def fill(user, name, text):
    user.click(name)
    user.press(pygame.K_a, pygame.KMOD_CTRL)
    user.type(text)


def play(user, level, actions):
    user.app.begin(level, 1, level.roles[0], Mode.PRACTICE)
    attempt = user.app.attempt
    for action in actions:
        attempt.session.advance(action.time)
        attempt.session.submit(f"{action.channel} {action.content}")
    attempt.session.advance(attempt.session.setting.end)
    return attempt.finish()


def test_a_step_added_by_mouse_changes_the_verdict_only_where_it_is_chosen(user, school, home):
    original = school.catalogue.level(ROUTES)
    shipped = school.exercise(original, 1)
    habit = shipped.solve()
    earlier = play(user, original, habit)
    user.app.show_studio()
    user.frame()
    user.click("tool:procedures", "open:circolazione/arrivo", "derive", "add", "confirm")
    assert str(user.stage.top.error) == "Scegli il canale e l’azione."
    user.click("channel", "option:voce", "deed", "option:voce/sollecito")
    user.click("value:to", "option:fixed text")
    user.type("Roccalta")
    fill(user, "source", "OdS 12/2026")
    fill(user, "text:it", "Chiama <b>Roccalta</b> per il {train}")
    fill(user, "why:it", "Lo chiede l’ordine di servizio.")
    user.click("confirm", "weights")
    fill(user, "weight:major", "31")
    user.click("confirm", "publish")
    fill(user, "name", "ods-12")
    fill(user, "order", "OdS 12/2026")
    user.click("confirm")
    user.type(EXAMINER)
    fill(user, "again", EXAMINER)
    assert school.local.all() == {}
    user.click("confirm", "noted", "close")
    assert user.stage.screen.name == "ods-12"

    path = home / "levels/scenarios/circolazione/nostro.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(original.path.read_text("utf-8") + "local: ods-12\n", "utf-8")
    ours = school.catalogue.level("circolazione/nostro")
    verdict = play(user, ours, habit).verdict
    assert not verdict.passed and verdict.score == 100 - 31 * len(verdict.findings)
    assert {(finding.kind, finding.source) for finding in verdict.findings} == {("omitted", "OdS 12/2026")}
    assert "Chiama <b>Roccalta</b> per il 2" in str(verdict.findings[0].message)
    exercise = school.exercise(ours, 1)
    assert exercise.grade(exercise.solve()).verdict.score == 100

    newest, oldest = school.attempts(None)
    assert "versione locale: ods-12 (OdS 12/2026)" in str(newest.edition)
    assert "locale" not in str(oldest.edition)
    assert school.outcome(oldest.id).verdict == earlier.verdict and earlier.verdict.score == 100
    assert school.exercise(original, 1).rulebook == shipped.rulebook


def test_by_keyboard_loosening_needs_consent_and_then_the_right_password(user, school):
    Staff(school).set_first_password(EXAMINER)
    user.use("tool:procedures")
    for _ in range(2):
        user.press(pygame.K_DOWN)
    user.enter()
    user.use("derive", "rule:ripetizione_esatta", "change", "severity")
    user.press(pygame.K_HOME)
    user.enter()
    user.use("confirm", "publish", "confirm")
    assert "allentarla" in str(user.stage.top.error)
    user.use("loosen", "confirm")
    user.type("una password errata")
    user.enter()
    assert user.stage.top.error.en == "The password is wrong." and school.local.all() == {}
    user.type(EXAMINER + "x")
    user.press(pygame.K_BACKSPACE)
    user.enter()
    (local,) = school.local.all().values()
    assert local.procedure.rules[0].severity == "minor"
    user.use("close", "withdraw", "confirm")
    user.type(EXAMINER)
    user.enter()
    assert school.local.all() == {}


def test_undo_and_removal_give_back_the_original_and_leaving_asks_first(user):
    user.click("tool:procedures", "derive")
    editor = user.stage.screen
    original = editor.local
    user.click(
        "add", "channel", "option:campo", "deed", "option:campo/train.check_tail", "value:train", "option:=train"
    )
    user.click("after", "option:", "before", "option:itinerario")
    for name in ("source", "text:it", "why:en"):
        fill(user, name, "{treno}")
    user.click("confirm")
    assert "train" in str(user.stage.top.error)
    for name in ("text:it", "why:en"):
        fill(user, name, "Coda")
    user.click("confirm")
    assert arrows(editor.local.procedure) == [(0, 1)] and editor.local.procedure.steps[0].id == "locale"
    user.click("remove")
    assert editor.local == original
    user.press(pygame.K_z, pygame.KMOD_CTRL)
    user.press(pygame.K_ESCAPE)
    user.enter()
    assert user.stage.screen is editor and len(editor.local.procedure.steps) == 2


def test_every_step_and_rule_of_every_procedure_is_in_its_graph(user, school):
    user.click("tool:procedures")
    for name, procedure in Binder(school).active().items():
        user.stage.find(f"open:{name}").click()
        user.stage.wipe()
        user.frame()
        assert all(user.has(f"step:{step.id}") for step in procedure.steps)
        assert all(user.has(f"rule:{rule.id}") for rule in procedure.rules)


def test_a_file_left_by_a_pack_is_published_from_the_list(user, school, home):
    Staff(school).set_first_password(EXAMINER)
    (home / "procedures").mkdir()
    text = as_yaml(Binder(school).find("circolazione/arrivo")).replace("within: 100", "within: 90")
    (home / "procedures/svelto.yaml").write_text(text, "utf-8")
    user.click("tool:procedures")
    user.press(pygame.K_UP)
    user.enter()
    user.click("confirm")
    user.type(EXAMINER)
    user.enter()
    assert school.local.all()["svelto"].procedure.steps[0].within == 90


def test_an_instructor_sees_everybodys_results_but_appoints_nobody(user, school):
    Staff(school).set_first_password(EXAMINER)
    attempt = school.begin(school.sign_in("Bruno", "it"), school.catalogue.level(ROUTES), 1, None, Mode.PRACTICE)
    attempt.finish()
    user.click("tool:instructors")
    user.type(EXAMINER)
    user.enter()
    user.click("appoint:Anna")
    user.type(INSTRUCTOR)
    fill(user, "again", INSTRUCTOR)
    user.click("confirm", "back", "tool:instructors")
    user.type(INSTRUCTOR)
    user.enter()
    assert user.stage.top.error.en == "The password is wrong."
    user.click("cancel", "tool:results", "confirm")
    assert not user.has(f"attempt:{attempt.id}")
    user.type(INSTRUCTOR)
    user.enter()
    user.click(f"attempt:{attempt.id}")
    assert user.stage.screen.outcome.verdict == attempt.finish().verdict


def test_the_scenario_editor_offers_the_published_versions(school):
    school.local.publish(LocalVersion(name="ods-1", procedure=Binder(school).find("circolazione/arrivo")))
    author = Author(school)
    author.to_studio().new_scenario("Prova").click("page:general", "local:ods-1")
    assert author.editor.manuscript.get(("local",)) == ["ods-1"]
