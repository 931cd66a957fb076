"""Under the scene: the sequence being keyed, and the latest refusal or notice."""

import pygame
from pygame import Event, FRect

from game.base.clock import hhmmss
from game.base.i18n import _
from game.rules.view import Keypad
from game.ui.desk.log import MARKS
from game.ui.desk.state import DeskState
from game.ui.paint import theme
from game.ui.widgets.control import Control, is_enter
from game.ui.widgets.stage import Stage


def echo(stage: Stage, rect: FRect, state: DeskState) -> None:
    keypad = state.desk.keypad
    if keypad is not None:
        keyed = FRect(rect.topleft, (max(330, rect.w * 0.35), rect.h))
        _sequence(stage, keyed, state, keypad)
        rect = FRect(keyed.right + 8, rect.y, rect.w - keyed.w - 8, rect.h)
    _status(stage, rect, state)


def keypad_key(state: DeskState, event: Event) -> bool:
    keypad = state.desk.keypad
    if keypad is None or not state.hands_on:
        return False
    if is_enter(event):
        state.press(keypad.enter)
    elif event.key == pygame.K_BACKSPACE:
        state.keying.erase()
    elif event.key in (pygame.K_ESCAPE, pygame.K_DELETE):
        state.keying.clear()
    else:
        return False
    return True


def _sequence(stage: Stage, rect: FRect, state: DeskState, keypad: Keypad) -> None:
    canvas, keying, focused = stage.canvas, state.keying, stage.focus == "echo" and state.hands_on
    canvas.box(rect, theme.WELL, theme.BLUE if focused else theme.EDGE)
    start = rect.x + 28 + canvas.caption(_("Echo"), (rect.x + 14, rect.centery))
    keyed, typed = keying.text + " " * bool(keying.keys), keying.typed + "_"
    overflow = max(0, start + canvas.measure(keyed + typed, theme.READOUT) - rect.right + 10)
    with canvas.clipped(FRect(start, rect.y, rect.right - start - 4, rect.h)):
        x = start - overflow
        x += canvas.text(keyed, (x, rect.centery), theme.READOUT, theme.AMBER)
        colour = theme.ROSE if keying.is_stuck(keypad) else theme.AMBER if focused else theme.FAINT
        canvas.text(typed, (x, rect.centery), theme.READOUT, colour)
    if state.hands_on:
        stage.add(Control("echo", rect, key=lambda event: keypad_key(state, event)))


def _status(stage: Stage, rect: FRect, state: DeskState) -> None:
    canvas, entry = stage.canvas, state.status
    if entry is None:
        canvas.box(rect, theme.WELL, theme.EDGE)
        canvas.text(_("No notices"), (rect.x + 14, rect.centery), theme.SMALL, theme.FAINT)
        return
    icon, ink, colour = MARKS[entry.kind]
    canvas.box(rect, theme.WELL, ink if ink == theme.ROSE else theme.EDGE)
    canvas.icon(icon, (rect.x + 20, rect.centery), ink)
    clock = canvas.text(hhmmss(entry.time), (rect.right - 12, rect.centery), theme.SMALL_CODE, theme.FAINT, 1)
    text, room = str(entry.text), rect.w - 60 - clock
    style = theme.BODY if canvas.measure(text, theme.BODY) <= room else theme.SMALL
    first, *others = canvas.wrap(text, style, room)
    canvas.text(first, (rect.x + 38, rect.centery - 9 * bool(others)), style, colour)
    canvas.text(" ".join(others), (rect.x + 38, rect.centery + 9), style, colour, room=room)
    stage.add(Control("status", rect, tip=text if len(others) > 1 else "", focusable=False))
