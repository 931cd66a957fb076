import os
import subprocess
import sys

import pygame
import pytest

from game.base.errors import InputError
from game.base.i18n import language, set_language
from game.play.session import Mode
from game.rules.registry import Registry
from game.school import School
from game.ui import run_window, save_screenshot
from game.ui.screens.scenarios import best
from tests.ui.conftest import INVERSION
from tests.ui.driver import Driver


def test_a_blank_name_is_refused_and_a_mouse_alone_can_give_one(school):
    user = Driver(school)
    user.click("enter")
    assert (school.people(), user.has("name")) == ([], True)
    user.click("name/keys", "letter:N", "letter:O", "letter:X", "letter:erase", "letter:È", "letter:done", "enter")
    assert [person.name for person in school.people()] == ["NOÈ"]


def test_a_profile_remembers_its_language_unless_one_is_forced(school):
    user = Driver(school)
    user.type("Ann")
    user.click("language:en", "enter")
    school.sign_in("Bruno", "it")
    user = Driver(school)
    assert language() == "it"
    user.click("person:Ann")
    assert language() == "en"
    set_language("it")
    Driver(school, language_forced=True).click("person:Ann")
    assert language() == "it"


def test_a_failed_plugin_and_an_unreadable_level_are_named(home):
    class Broken:
        pass

    level = home / "levels" / "scenarios" / "circolazione" / "rotto.yaml"
    level.parent.mkdir(parents=True)
    level.write_text("title: [", "utf-8")
    school = School(Registry([Broken()]))
    user = Driver(school)
    plugin, file = map(str, user.app.problems)
    assert "Broken" in plugin and "rotto.yaml" in file and user.has("problems")
    school.close()


def test_a_level_that_breaks_when_drawn_says_where_and_the_window_goes_on(school, home):
    level = home / "levels" / "scenarios" / "circolazione" / "rotto.yaml"
    level.parent.mkdir(parents=True)
    level.write_text(school.catalogue.level("circolazione/itinerari").path.read_text("utf-8") + "\nboh: 1\n", "utf-8")
    user = Driver(school)
    user.type("Ada")
    user.enter()
    user.click("level:circolazione/rotto", "close", "level:circolazione/itinerari")
    assert user.has("begin")


def test_the_chosen_role_and_mode_are_played(school):
    level = school.catalogue.level(INVERSION)
    user = Driver(school, start=(level, 7, None, Mode.PRACTICE))
    user.click(f"role:{level.roles[1]}", "mode:guided", "begin")
    assert (user.session.setting.role, user.session.setting.seed, user.session.mode) == (level.roles[1], 7, Mode.GUIDED)


def test_a_demonstration_is_nobodys_best_result(desk, school):
    user = desk("circolazione/itinerari", Mode.DEMONSTRATION)
    user.click("finish", "confirm", "retry", "begin", "finish", "confirm")
    guided, demonstration = school.attempts(None)
    assert (best([demonstration]), best([guided, demonstration])) == (None, guided)


def test_closing_the_window_stores_the_attempt(school):
    pygame.event.post(pygame.Event(pygame.KEYDOWN, key=pygame.K_RETURN, mod=0))
    pygame.event.post(pygame.Event(pygame.QUIT))
    run_window(school, False, (school.catalogue.level(INVERSION), 1, None, Mode.PRACTICE))
    (attempt,) = school.attempts(None)
    assert (attempt.interrupted, attempt.passed) == (False, False)


def test_a_screenshot_has_the_size_asked_for_or_says_why_not(school, tmp_path):
    session = school.exercise(school.catalogue.level(INVERSION), 1).session(Mode.DEMONSTRATION)
    save_screenshot(session, tmp_path / "desk.png", (1400, 800))
    assert pygame.image.load(tmp_path / "desk.png").get_size() == (1400, 800)
    with pytest.raises(InputError, match="nowhere"):
        save_screenshot(session, tmp_path / "nowhere" / "desk.png", (1400, 800))


@pytest.mark.parametrize(("driver", "answer"), [("dummy", b"True"), ("offscreen", b"False"), ("none-such", b"False")])
def test_has_display_tells_the_truth_and_prints_nothing(driver, answer):
    environment = {name: value for name, value in os.environ.items() if name != "PYGAME_HIDE_SUPPORT_PROMPT"}
    command = [sys.executable, "-c", "import game.ui; print(game.ui.has_display())"]
    result = subprocess.run(command, env=environment | {"SDL_VIDEODRIVER": driver}, capture_output=True)
    assert result.stdout.strip() == answer
