"""The scenario editor, worked by mouse and keyboard."""

from typing import Literal

import pygame
import pytest

from game.base.paths import bundled
from game.play.session import Mode
from game.rules import LevelFields, Model, TimeOfDay
from game.rules.registry import Registry
from game.school.authoring.scenario.fields import Shape, fields_of
from game.school.authoring.scenario.outline import Outline
from game.ui.studio.home import StudioScreen
from tests.studio.fixtures import school, shared_school
from tests.studio.scenario_driver import Author

__all__ = ["school", "shared_school"]

SHIPPED = sorted((bundled("levels") / "scenarios").glob("*/*.yaml"))
INVERSION = "banalizzate/inversione-cdb-guasto"


@pytest.fixture
def user(school):
    return Author(school)


@pytest.fixture
def fresh(user):
    """A new scenario with one train."""
    user.to_studio().new_scenario("Prova").click("page:trains", "add:trains")
    return user


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_shipped_scenario_shows_on_every_page_and_saves_unchanged(user, path):
    studio = StudioScreen(user.app)
    studio.edit(studio.shelf.open(path))
    for _page in user.editor.pages:
        user.press(pygame.K_PAGEDOWN, pygame.KMOD_LCTRL)
    assert user.problems == {}
    user.ctrl("s")
    assert user.editor.manuscript.path.read_bytes() == path.read_bytes()


def test_each_error_shows_at_its_field_and_stops_the_trial(fresh):
    fresh.fill("trains.0.time", "25:99")
    fresh.fill("trains.0.length", "9000")
    assert fresh.problems.keys() == {"trains.0.time", "trains.0.length"} and "350" in fresh.problems["trains.0.length"]
    fresh.click("page:general")
    fresh.ctrl("p")
    assert (fresh.editor.page.id, fresh.stage.focus) == ("trains", "trains.0.time")
    fresh.type("8.05")
    fresh.fill("trains.0.length", "")
    assert fresh.problems == {} and fresh.data["trains"][0]["time"] == "8.05"


def test_typing_replaces_the_number_of_a_train_just_added_by_mouse(fresh):
    fresh.type("77")
    assert fresh.data["trains"][0]["number"] == "77"


def test_an_error_in_a_branch_is_placed_in_that_branch(user):
    user.open_copy(INVERSION).click("page:faults", "row:branches.treno-in-linea.faults.1")
    user.fill("branches.treno-in-linea.faults.1.minutes", "")
    assert user.problems == {"branches.treno-in-linea.faults.1.minutes": "questo campo è obbligatorio"}


def test_a_field_that_the_editor_does_not_know_can_be_removed(user, home):
    path = home / "levels/scenarios/circolazione/mio.yaml"
    path.parent.mkdir(parents=True)
    written = (bundled("levels") / "scenarios/circolazione/itinerari.yaml").read_text("utf-8")
    path.write_text(written + "pass_mrak: 80\n", "utf-8")
    user.to_studio().click("own:circolazione/mio", "open")
    assert "pass_mark" in user.problems["pass_mrak"]
    user.click("problem", "save")
    assert path.read_text("utf-8") == written


def test_a_fault_moves_on_the_timeline_by_drag_and_by_key(fresh):
    fresh.click("page:faults", "add:faults")
    assert fresh.data["faults"][0]["at"] == "08:05"
    fresh.drag("bar:faults.0", 100)
    dragged = fresh.data["faults"][0]["at"]
    assert "08:10" < dragged < "08:20"
    fresh.tab_to("bar:faults.0")
    fresh.press(pygame.K_RIGHT)
    assert int(fresh.data["faults"][0]["at"][3:]) == int(dragged[3:]) + 1
    fresh.ctrl("z")
    assert fresh.data["faults"][0]["at"] == "08:05"


def test_every_kind_of_fault_and_trigger_starts_out_valid(fresh):
    fresh.click("page:faults", "add:faults")
    for event in ("leaves", "arrives", "enters"):
        fresh.choose("faults.0.when.", event=event)
        assert fresh.problems == {} and "at" not in fresh.data["faults"][0]
    for kind in ("stall", "divide", "delay", "stabled", "circuit"):
        fresh.choose("faults.0.", kind=kind)
        assert fresh.problems == {}
    fresh.choose("faults.0.", from_="Marina")
    assert fresh.data["faults"][0]["to"] == "Sant’Elmo"


def test_a_fault_and_a_slip_go_into_one_branch_and_the_trial_plays_that_one(fresh, school):
    fresh.click("page:vary", "add:branches")
    fresh.fill("name:branches.1", "guasto: no")
    fresh.click("branch:guasto: no", "add:branches.guasto: no.faults", "page:slips", "add:branches.guasto: no.slips")
    fresh.choose("branches.guasto: no.slips.0.", post="Roccalta", step="collaziona")
    fresh.click("play")
    setting = fresh.session.setting
    assert (setting.branch, len(setting.faults), setting.slips[0].post) == ("guasto: no", 1, "Roccalta")
    fresh.ctrl("p")
    assert fresh.data["branches"]["regolare"] == {}
    fresh.ctrl("p")
    fresh.click("finish", "confirm", "back")
    assert fresh.editor.page.id == "slips" and school.attempts(None) == []


def test_a_briefing_in_one_language_or_both_stays_the_text_that_was_typed(fresh):
    fresh.click("page:briefing")
    fresh.fill("briefing.it", "no: #1 <img> {x} 'a'")
    assert fresh.data["briefing"] == "no: #1 <img> {x} 'a'"
    fresh.fill("briefing.en", "010")
    assert fresh.data["briefing"] == {"it": "no: #1 <img> {x} 'a'", "en": "010"}
    assert list(fresh.data).index("briefing") < list(fresh.data).index("objective")


def test_a_worksite_is_built_from_the_plugins_own_fields(user):
    user.to_studio().new_scenario("Traverse", "cantieri", "fontanile", "Fontanile")
    user.click("page:rules:cantieri", "add:site")
    for name, text in (("site.km", "9,30; 9,36"), ("site.work.it", "Traverse"), ("site.minutes", "10")):
        user.fill(name, text)
    user.choose("site.", plant="hand")
    user.click("site.prepared:boards", "site.noisy", "page:roles")
    user.choose("roles.dm.", post="Organizzatore")
    user.ctrl("p")
    assert user.session.setting.document["scenario"]["site"]["km"] == ["9,30", "9,36"]
    assert user.session.setting.trainee.id == "Organizzatore"


def test_a_scenario_is_made_by_keyboard_alone(user):
    user.app.show_scenarios()
    user.frame()
    user.use("studio", "new")
    user.type("Tasti")
    user.enter()
    user.use("page:trains", "add:trains")
    user.type("77")
    user.ctrl("s")
    assert [level.document["trains"][0]["number"] for level in user.app.levels if level.path.stem == "tasti"] == ["77"]


def test_a_timetable_is_pasted_and_a_file_updates_it(fresh, tmp_path):
    pygame.scrap.put_text("10\tRoccalta\tMarina\t8.10\tValdora\r\n12\tAltavilla\tsant'elmo\t8:20\t\r\n")
    fresh.click("paste", "replace")
    (tmp_path / "orario.csv").write_bytes(
        "Treno;Da;A;Ora;Velocità\r\n12;Altavilla;Valdorra;8,3;80\r\n".encode("cp1252")
    )
    fresh.click("import")
    fresh.fill("path", str(tmp_path))
    fresh.click("confirm", "entry:orario.csv")
    assert fresh.has("path") and len(fresh.data["trains"]) == 2
    (tmp_path / "orario.csv").write_bytes("Treno;Da;A;Ora;Velocità\r\n12;Altavilla;Valdora;8,3;80\r\n".encode("cp1252"))
    fresh.click("entry:orario.csv", "merge")
    assert [(t["number"], t["to"], t["time"]) for t in fresh.data["trains"]] == [
        ("10", "Marina", "08:10"),
        ("12", "Valdora", "08:30"),
    ]


def test_work_lost_in_a_crash_is_offered_at_the_next_start(fresh, school):
    text = fresh.editor.manuscript.text
    again = Author(school)
    again.click("recover")
    assert again.editor.manuscript.text == text
    again.click("back", "discard")
    assert not Author(school).has("recover")


def test_saving_over_a_change_made_elsewhere_asks_first(fresh):
    fresh.click("save")
    path = fresh.editor.manuscript.path
    path.write_text("# by hand\n" + path.read_text("utf-8"), "utf-8")
    fresh.click("add:trains", "save", "cancel")
    assert path.read_text("utf-8").startswith("# by hand")


def test_a_trial_can_be_a_demonstration(fresh):
    fresh.choose(mode=Mode.DEMONSTRATION)
    fresh.ctrl("p")
    assert fresh.session.mode is Mode.DEMONSTRATION and not fresh.has("instructor")


def _unlabelled(fields, path=""):
    for field in fields:
        texts = [field.label, *field.choices.values()]
        yield from [f"{path}{field.name}"] * any("value" in text.params for text in texts)
        group = field if field.shape is Shape.GROUP else field.part(0)
        inner = group.parts if group and group.shape is Shape.GROUP else ()
        yield from _unlabelled(inner, f"{path}{field.name}.")


def test_the_fields_that_every_scenario_has_are_labelled_and_on_a_page(fresh):
    outline = Outline(Registry(), Registry().kit("banalizzate"))
    assert list(_unlabelled(outline.fields.values())) == ["format", "ruleset"]
    on_pages = {name for page in fresh.editor.pages for name in page.fields}
    assert fresh.editor.outline.fields.keys() - on_pages == {"format", "ruleset"}


def test_fields_with_no_labels_get_readable_ones():
    class Visit(Model):
        first_bell: TimeOfDay
        mood: Literal["very_calm", "cross"] = "cross"

    class Fields(LevelFields):
        surprise_visits: tuple[Visit, ...] = ()

    (visits,) = fields_of(Fields, {})
    bell, mood = visits.parts[0].parts
    assert (str(visits.label), bell.shape, bell.required) == ("Surprise visits", Shape.TIME, True)
    assert (str(mood.choices["very_calm"]), mood.default) == ("Very calm", "cross")
