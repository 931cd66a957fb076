"""The desk as a whole: where its parts go, its clock and its keys."""

from functools import partial

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.play.session import Session
from game.ui.desk.board import Board, Page
from game.ui.desk.buttons import draw_buttons, pointed_at, shortcuts
from game.ui.desk.echo import keypad_key
from game.ui.desk.guide import assist, draw_guide
from game.ui.desk.instructor import open_panel
from game.ui.desk.keypad import columns, draw_keypad, show_sequences
from game.ui.desk.pace import SPEEDS
from game.ui.desk.shortcuts import show_shortcuts
from game.ui.desk.side import FUNCTION_KEYS, draw_side
from game.ui.desk.state import DeskState
from game.ui.desk.topbar import CLOCK, draw_clock, draw_topbar
from game.ui.desk.viewport import LEVELS
from game.ui.paint import theme
from game.ui.screens.briefing_text import briefing_text
from game.ui.sound import Sounds
from game.ui.widgets.control import Action, Layer, is_shortcut
from game.ui.widgets.dialog import Answer, Dialog, ask
from game.ui.widgets.stage import Stage

BAR, GAP = 56, 14
KEYPAD_ROW = 28
"""The height that the scene gains where there is no keypad."""
FLASH_PERIOD, FLASH_ON = 1.0, 0.6


class DeskScreen(Layer):
    def __init__(self, session: Session, sounds: Sounds, finish: Action, state: DeskState | None = None) -> None:
        self.state = state or DeskState(session, sounds)
        self.board = Board(self.state)
        self._finish = finish
        self._phase = 0.0
        self._undrawn = False
        self._end_told = False
        self._cards = self._lower_cards()

    def draw(self, stage: Stage) -> None:
        state, desk, area = self.state, self.state.desk, stage.canvas.area
        if self._cards != self._lower_cards():
            self._cards = self._lower_cards()
            stage.wipe()
            stage.canvas.fill(area, theme.BACKGROUND)
        bar, clock = FRect(0, 0, area.w - CLOCK, BAR), FRect(area.w - CLOCK, 0, CLOCK, BAR)
        side = FRect(0, BAR + GAP, min(600, max(470, area.w * 0.305)), area.h - BAR - 2 * GAP)
        side.right = area.w - GAP
        guide = FRect(GAP, 0, side.x - 2 * GAP, min(340, max(256, area.h * 0.5 - 156)))
        guide.h -= KEYPAD_ROW if desk.keypad is None else 0
        guide.bottom = side.bottom
        board = FRect(GAP, side.y, guide.w, guide.y - GAP - side.y)
        over, urgent = state.session.over, state.attention.urgent

        actions = partial(self._briefing, stage), partial(show_shortcuts, stage, state), partial(self._confirm, stage)
        pace = state.pace.speed, state.pace.paused, state.sounds.muted, over, urgent
        stage.region("bar", bar, pace, lambda: self._topbar(stage, bar, *actions))
        stage.region("clock", clock, (state.session.now, pace), lambda: draw_clock(stage, clock, state))
        self.board.draw(stage, board, self._phase < FLASH_ON or not state.flashing)
        if (keypad := desk.keypad) is not None:
            keys = FRect(guide.topleft, (min(guide.w * 0.45, max(300, 68 * columns(keypad) + 24)), guide.h))
            guide = FRect(keys.right + GAP, guide.y, guide.w - keys.w - GAP, guide.h)
            stage.region("keypad", keys, keypad, lambda: draw_keypad(stage, keys, state, keypad))
        if desk.buttons:
            card = FRect(guide.topleft, (guide.w * 0.48, guide.h))
            guide = FRect(card.right + GAP, guide.y, guide.w - card.w - GAP, guide.h)
            stage.region("buttons", card, (desk.buttons, pointed_at(state)), lambda: draw_buttons(stage, card, state))
        told = state.guidance, state.complete, over, urgent, state.guidance is None and len(state.log)
        stage.region("guide", guide, told, lambda: self._guide(stage, guide))
        # A page that is not open can change at no cost.
        leaves = [(tab.id, tab.title, tab.waiting) for tab in state.tabs]
        opened = leaves, state.open_page, state.forms, state.composition.snapshot(), over
        stage.region("side", side, opened, lambda: draw_side(stage, side, state))

    def tick(self, stage: Stage, seconds: float) -> None:
        state = self.state
        # A dialog hides the desk, so time waits for it. An open list does not.
        halted = any(isinstance(layer, Dialog) for layer, _focus in stage.layers)
        state.sounds.bell(state.desk.bell and not (halted or state.pace.paused or state.session.over))
        if halted:
            return
        bright, self._phase = self._phase < FLASH_ON, (self._phase + seconds) % FLASH_PERIOD
        revision, undrawn = state.revision, self._undrawn
        changed = state.run(seconds) or (bright != (self._phase < FLASH_ON) and state.flashing)
        # Building a desk and drawing it each take most of a frame's budget, so they take one frame each.
        self._undrawn = state.revision != revision and not undrawn
        stage.dirty |= undrawn or (changed and not self._undrawn)
        if state.session.over and not self._end_told:
            self._end_told = True
            self._announce_end(stage)

    def key(self, stage: Stage, event: Event) -> None:
        state = self.state
        tab = event.key - pygame.K_F2
        if 0 <= tab < min(len(state.tabs), FUNCTION_KEYS):
            state.open_tab(state.tabs[tab].id)
            stage.focus = f"tab:{state.tab}"
        elif (action := self._bindings(stage, is_shortcut(event)).get(event.key)) is not None:
            action()
        elif event.key == pygame.K_ESCAPE:
            stage.focus = "echo"
        elif stage.find(stage.focus) is None or event.key == pygame.K_BACKSPACE:
            keypad_key(state, event)

    def write(self, stage: Stage, text: str) -> None:
        keypad = self.state.desk.keypad
        if keypad is not None and self.state.hands_on and (text.strip() or stage.focus == "echo"):
            stage.focus = "echo"
            self.state.keying.write(keypad, text)
        elif len(text) == 1 and text in (keys := shortcuts(self.state.desk)):
            self.state.push(self.state.desk.buttons[keys.index(text)])

    def _topbar(self, stage: Stage, rect: FRect, *actions: Action) -> None:
        draw_topbar(stage, rect, self.state, *actions)

    def _guide(self, stage: Stage, rect: FRect) -> None:
        draw_guide(stage, rect, self.state, self._finish)

    def _lower_cards(self) -> tuple[bool, bool]:
        return self.state.desk.keypad is not None, bool(self.state.desk.buttons)

    def _bindings(self, stage: Stage, with_control: bool) -> dict[int, Action]:
        state, zoom, keypad = self.state, self.board.viewport.zoom, self.state.desk.keypad
        if not with_control:
            return {
                pygame.K_F1: partial(assist, stage, state),
                pygame.K_F9: state.pace.toggle,
                pygame.K_PAUSE: state.pace.toggle,
                pygame.K_F10: state.next_event,
                pygame.K_F12: partial(show_shortcuts, stage, state),
            }
        return {
            **{pygame.K_1 + index: partial(state.pace.run, speed) for index, speed in enumerate(SPEEDS)},
            **dict.fromkeys((pygame.K_PLUS, pygame.K_EQUALS, pygame.K_KP_PLUS), partial(zoom, 1)),
            **dict.fromkeys((pygame.K_MINUS, pygame.K_KP_MINUS), partial(zoom, -1)),
            **({pygame.K_k: partial(show_sequences, stage, keypad)} if keypad and keypad.help else {}),
            pygame.K_0: partial(zoom, -LEVELS),
            pygame.K_b: partial(self._briefing, stage),
            pygame.K_d: partial(self.board.turn_to, Page.WORDS),
            pygame.K_e: partial(self._confirm, stage),
            pygame.K_i: partial(open_panel, stage, state),
            pygame.K_l: partial(self.board.turn_to, Page.LOG),
            pygame.K_m: state.sounds.toggle,
        }

    def _briefing(self, stage: Stage) -> None:
        session = self.state.session
        text = partial(briefing_text, session.setting, session.kit.ruleset)
        ask(stage, str(session.setting.title), text, width=820)

    def _confirm(self, stage: Stage) -> None:
        if self.state.complete or self.state.session.over:
            self._finish()
            return
        text = _("The run stops here, and is judged on what was due until now.")
        ask(
            stage,
            _("Finish the run?"),
            text,
            Answer("stay", _("Keep playing")),
            Answer("confirm", _("Finish"), self._finish),
        )

    def _announce_end(self, stage: Stage) -> None:
        session = self.state.session
        while stage.layers:
            stage.close()
        if session.now >= session.setting.end:
            text = _("The time of the scenario has run out.")
        else:
            text = _("There has been an accident, and the run stops here. The debrief shows how it came about.")
        answers = Answer("stay", _("Look at the desk")), Answer("confirm", _("See the debrief"), self._finish)
        ask(stage, _("The run is over"), text, *answers)
