"""A desk with buttons, an axis and a live scene."""

import re
from itertools import combinations

import pygame
import pytest

from game.base.i18n import set_language
from game.base.text import fold, verbatim
from game.play.attention import URGENT_SECONDS
from game.play.session import Mode
from game.rules.formula import Formula, Slot, SlotKind
from game.rules.view import Desk, Form, Label
from game.ui.desk.buttons import pointed_at
from game.ui.desk.composition import Composition
from game.ui.desk.sprites import sprites
from game.ui.sound import Sounds
from tests.ui.test_drawing import pixels
from tests.ui.test_whole_runs import assert_same_report, graded

SITE = "cantieri/avvistamento"


def agent(user, name):
    return user.spot(lambda spot: spot.drag and name in spot.drag)


def lookout_before_a_train(desk, mode=Mode.PRACTICE):
    user = desk(SITE, mode, 3, "vedetta")
    while "Senti un treno" not in str(user.state.status and user.state.status.text):
        user.press(pygame.K_F10)
    return user


def test_a_site_is_protected_by_mouse_with_dragging_and_grade_agrees(desk, tmp_path):
    user = desk(SITE, seed=3)
    while not user.session.complete:
        assert not user.session.over and len(user.lines) < 30
        line = user.session.guidance().line
        if line is None and user.state.attention.urgent:
            user.wait(1)
        elif line is None:
            user.click("next")
        elif posting := re.match(r"campo posta (\w+) .* km ([\d.]+)", line):
            place = user.on_axis(float(posting[2]))
            user.carry(agent(user, posting[1]), place)
            user.let_go(place)
            assert user.lines[-1] == f"campo posta {posting[1]} al km {posting[2]}"
        elif "punto di avvistamento" in line:
            user.click(user.spot(lambda spot, line=line: spot.line == line))
        elif (index := user.state.button_for(line)) is not None:
            user.click(f"button:{index}")
        else:
            user.give_by_mouse(line, type_slots=True)
    user.click("finish", "confirm")
    outcome = user.stage.screen.outcome
    assert (outcome.verdict.passed, outcome.verdict.score) == (True, 100)
    assert_same_report(graded(outcome, tmp_path), outcome.verdict)
    told = [str(event.text) for event in outcome.trace.events if event.kind == "site.margin"]
    assert told and [str(c.tip) for c in user.stage.controls if c.id.startswith("margin:") and c.visible] == told


def test_a_lookout_needs_only_the_keyboard(desk):
    user = desk(SITE, seed=3, role="vedetta")

    def give(line):
        user.wait(2)
        user.type(str(user.state.button_for(line) + 1))

    user.play(give, lambda: user.wait(1) if user.state.attention.urgent else user.press(pygame.K_F10))
    user.press(pygame.K_e, pygame.KMOD_CTRL)
    user.enter()
    verdict = user.stage.screen.outcome.verdict
    assert (verdict.passed, verdict.score, user.stage.mouse) == (True, 100, (-1, -1))


def test_next_event_stops_at_an_urgent_notice_until_it_is_answered(desk, monkeypatch):
    user, heard = lookout_before_a_train(desk, Mode.GUIDED), []
    monkeypatch.setattr(Sounds, "play", lambda sounds, name: heard.append(name))
    user.press(pygame.K_F10)
    moment = user.session.now
    user.press(pygame.K_F10)
    user.click("next")
    assert (user.session.now, pointed_at(user.state)) == (moment, 0)
    user.press(pygame.K_F1)
    user.enter()
    user.click("button:0")
    assert (user.lines, "horn" in heard) == (["campo segnala treno"], True)
    user.press(pygame.K_F10)
    assert user.session.now > moment


def test_a_fast_clock_stops_on_the_very_second_of_an_urgent_notice(desk):
    user = lookout_before_a_train(desk)
    user.press(pygame.K_3, pygame.KMOD_CTRL)
    while user.state.pace.speed > 1:
        user.frame(0.25)
    assert (user.state.attention.urgent, user.state.status.time) == (True, user.session.now)
    user.wait(URGENT_SECONDS)
    assert not user.state.attention.urgent


def test_a_drag_shows_its_value_never_pans_and_can_be_given_up(desk):
    user = desk(SITE, seed=3)
    board, bare = user.stage.screen.board, pixels(user.stage.canvas.surface)
    place = user.on_axis(7.5)
    user.carry(agent(user, "Rossi"), place)
    assert (board.pointer.value(user.stage), pixels(user.stage.canvas.surface) != bare) == ("7.500", True)
    user.press(pygame.K_ESCAPE)
    user.let_go(place)
    user.carry(agent(user, "Rossi"), (5, 5))
    user.let_go((5, 5))
    assert (user.lines, pixels(user.stage.canvas.surface) == bare) == ([], True)

    user.click("zoom:plus")
    origin, place = board.viewport.origin, user.on_axis(7.5)
    user.carry(agent(user, "Rossi"), place)
    user.let_go(place)
    assert (user.lines, board.viewport.origin) == (["campo posta Rossi al km 7.500"], origin)
    user.carry("scene", (place[0] + 40, place[1]))
    assert board.viewport.origin != origin


@pytest.mark.parametrize(
    ("typed", "sent"),
    [
        *((typed, "12.400") for typed in ("12.400", "12,400", "12+400", "12,4")),
        ("12", "12.000"),
        *((typed, None) for typed in ("12+4", "12400", "12.4.0", "+")),
    ],
)
def test_a_kilometre_is_taken_as_railway_staff_write_it(typed, sent):
    slot, composition = Slot("km", verbatim("km"), SlotKind.KILOMETRE), Composition()
    composition.entry(slot).write(typed)
    assert composition.value(slot) == sent


def test_a_filled_form_keeps_accents_and_punctuation():
    name, line = verbatim("Giunto"), "voce giunto a Sant’Elmo di Forlì ora"
    form = Form("tab", "voce", name, name, (Formula("giunto", name, "giunto a {dove} ora", (Slot("dove", name),)),))
    composition = Composition()
    composition.fill([form], Desk(forms=[form]).draft(line), line)
    assert composition.line(form) == line


@pytest.mark.parametrize("language", ["it", "en"])
def test_in_the_widest_window_no_labels_collide_and_the_tabs_share_a_row(desk, language):
    set_language(language)
    user = desk("cantieri/avvistamento-telefonico", seed=3)
    user.skip_to("campo al lavoro")
    scale = user.stage.screen.board.viewport.scale * user.stage.canvas.scale
    labels = [shape for shape in user.state.desk.scene.shapes if isinstance(shape, Label)]
    drawn = [(fold(str(label.text)), *sprites(label, scale, True, None)[0]) for label in labels]
    boxes = [(text, image.get_bounding_rect().move(at)) for text, image, at in drawn]
    assert [(one, other) for (one, a), (other, b) in combinations(boxes, 2) if a.colliderect(b)] == []
    assert len({control.rect.y for control in user.stage.controls if control.id.startswith("tab:")}) == 1
