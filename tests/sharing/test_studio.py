"""The check and the packs, through the window's own events."""

import pygame
import pytest

from tests.school.fixtures import edit
from tests.sharing.test_packs import FILES, LAYOUT, SCENARIO, held, put
from tests.ui.driver import Driver


@pytest.fixture
def studio(start, home, monkeypatch):
    monkeypatch.setattr("game.ui.studio.choosing.FileChooser.last_folder", home.parent)
    # One piece of work a frame, however fast the computer is.
    monkeypatch.setattr("game.ui.studio.checking.SLICE", -1)
    put(home, FILES)
    user = Driver(start())
    pygame.event.clear()
    user.app.show_studio()
    user.frame()
    return user


def finished(user):
    shares = []
    while not user.has("close"):
        shares.append(user.stage.screen.share)
        user.frame()
    return shares, user.stage.screen.check.result


def test_the_check_advances_frame_by_frame_and_reports(studio):
    studio.click("own:circolazione/mio", "check")
    shares, result = finished(studio)
    assert len(set(shares)) > 3 and shares == sorted(shares) and result.problems == ()
    studio.click("thorough")
    assert studio.has("cancel") and studio.stage.screen.check.depth.exhaustive


def test_the_check_can_be_cancelled(studio):
    studio.click("own:circolazione/mio", "check")
    check = studio.stage.screen.check
    studio.click("cancel")
    studio.wait(5)
    assert studio.has("new") and check.result is None


def test_an_unfair_scenario_shows_its_run(studio, home):
    edit(home / SCENARIO, "end: 8:25", "end: 8:08")
    studio.click("own:circolazione/mio", "check")
    assert {problem.flaw for problem in finished(studio)[1].problems} == {"unsolved"}
    studio.click("run:0")
    assert studio.has("dialog")


def test_a_pack_is_exported_and_imported(studio, home, tmp_path):
    studio.click("own:circolazione/mio", "tool:export")
    studio.type(str(tmp_path / "classe"))
    studio.click("confirm", "close")
    (home / SCENARIO).unlink()
    (home / LAYOUT).write_text("# mine")
    studio.click("tool:import", "entry:classe.vlpack")
    studio.enter()
    assert SCENARIO not in held(home) and held(home)[LAYOUT] == "# mine"
    studio.click("tool:import", "entry:classe.vlpack", "confirm", "close")
    assert held(home) == {**FILES, f"replaced/{LAYOUT}": "# mine"} and studio.has("own:circolazione/mio")
