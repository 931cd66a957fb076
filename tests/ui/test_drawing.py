import random
from dataclasses import replace

import pygame
import pytest

from game.base.i18n import set_language
from game.base.text import verbatim
from game.play.session import TRAINING_MODES, Mode, Session
from game.rules.view import Desk, Disc, Lamp, Polygon, Scene, Spot, Stroke, Tone
from game.ui.desk.film import Film
from game.ui.paint import lettering, theme

KEYS = [pygame.K_TAB, pygame.K_UP, pygame.K_DOWN, pygame.K_LEFT, pygame.K_RIGHT, pygame.K_PAGEUP, pygame.K_ESCAPE]
KEYS += [pygame.K_BACKSPACE, pygame.K_F1, pygame.K_F2, pygame.K_F3, pygame.K_F6, pygame.K_F9, pygame.K_F10]


def pixels(surface):
    return pygame.image.tobytes(surface, "RGB")


@pytest.mark.parametrize("mode", TRAINING_MODES)
def test_drawing_only_what_changed_gives_the_same_picture_as_drawing_everything(desk, mode):
    user, chance = desk(mode=mode), random.Random(mode.value)
    for step in range(120):
        controls = [c for c in user.stage.controls if c.visible and c.id not in ("finish", "confirm", "conclude")]
        target = chance.choice(controls[-24:] if chance.random() < 0.5 else controls)
        at = user.pixel(target.visible.center)
        match chance.randrange(7):
            case 0 | 1 | 2:
                user.post(pygame.MOUSEBUTTONDOWN, pos=at, button=1)
                user.post(pygame.MOUSEBUTTONUP, pos=at, button=1)
            case 3:
                user.post(pygame.MOUSEMOTION, pos=at)
                user.post(pygame.MOUSEWHEEL, y=chance.choice((-1, 0, 1)))
            case 4 | 5:
                user.press(chance.choice(KEYS))
            case 6:
                user.type(chance.choice("12bli"))
        user.frame(chance.choice((0, 0.25, 0.5)))
        user.frame()
        mended = pixels(user.stage.canvas.surface)
        user.stage.wipe()
        user.frame()
        assert mended == pixels(user.stage.canvas.surface), (step, target.id)


def test_the_desk_is_built_only_when_the_session_changes(desk, monkeypatch):
    user, built = desk(), []
    user.press(pygame.K_F9)
    monkeypatch.setattr(Session, "desk", lambda session: built.append(session))
    user.click("tab:orario", "page:words", "key:1")
    user.wait(1)
    assert (built, user.frame(0.25)) == ([], False)


@pytest.mark.parametrize("language", ["it", "en"])
@pytest.mark.parametrize("size", [(1280, 720), (1280, 1024), (2560, 1080), (3840, 2160)])
def test_no_control_is_cut_off_or_overlaps_another(desk, size, language):
    set_language(language)
    user = desk(size=size, mode=Mode.GUIDED)
    user.skip_to("dispaccio")
    user.press(pygame.K_F1)
    buttons = [c for c in user.stage.controls if c.click and c.focusable]
    assert [c.id for c in buttons if c.visible.w < c.rect.w - 1 or c.visible.h < c.rect.h - 1] == []
    assert [
        (a.id, b.id) for a in buttons for b in buttons if a.id < b.id and a.rect.inflate(-1, -1).colliderect(b.rect)
    ] == []


@pytest.mark.parametrize(
    "shape",
    [
        Stroke(((20, 40), (60, 40)), Tone.WHITE, 6),
        Polygon(((30, 30), (50, 40), (30, 50)), Tone.WHITE),
        Disc((40, 40), 8, Tone.RED),
        Lamp((40, 40), (40, 20), "Rc", Tone.WHITE),
    ],
    ids=lambda shape: type(shape).__name__,
)
def test_flashing_shows_in_a_still_picture_of_either_phase(shape):
    film = Film((80, 80), pygame.Surface((1, 1), depth=32))

    def extent(drawn, bright):
        film.expose([drawn], 1, (0, 0), bright, False)
        dark = pygame.mask.from_threshold(film.surface, theme.BLACK, (20, 20, 20))
        dark.invert()
        first, *others = dark.get_bounding_rects()
        return first.unionall(others).h

    steady = extent(shape, True)
    assert all(extent(replace(shape, flashing=True), bright) >= steady + 4 for bright in (True, False))


def test_a_desk_may_have_nothing_on_it(desk, monkeypatch):
    monkeypatch.setattr(Session, "desk", lambda session: Desk())
    user = desk(mode=Mode.GUIDED)
    line = user.skip_to("tasti")
    user.type("bl")
    user.click("assist")
    assert (user.lines, user.has("echo"), user.has("tab:@rules")) == ([line], False, True)


def test_a_spot_that_sends_a_line_works_by_mouse_and_by_keyboard(desk, monkeypatch):
    spot = Spot((50, 50), (20, 20), verbatim("Look"), line="campo guarda")
    monkeypatch.setattr(Session, "desk", lambda session: Desk(Scene(verbatim("Site"), 100, 100, spots=[spot])))
    user = desk()
    user.click("spot:0")
    user.press(pygame.K_d, pygame.KMOD_CTRL)
    user.use("deed:0")
    assert user.lines == ["campo guarda"] * 2


def test_wrapping_loses_nothing_and_breaks_a_word_that_cannot_fit():
    text = "perché " + "W" * 90 + " fine"
    lines = lettering.wrapped(text, theme.REGULAR, 15, 120)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(lettering.width(line, theme.REGULAR, 15) for line in lines) <= 120
