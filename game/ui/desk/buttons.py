"""A desk's own buttons: large, because some are pressed against the clock."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.rules.view import Button, Desk, Tone
from game.ui.desk.state import DeskState
from game.ui.paint import theme
from game.ui.widgets.buttons import PLAIN, button, toned
from game.ui.widgets.stage import Stage

PAD, GAP, HEADER, BADGE = 16, 8, 42, 24
DIGITS = "123456789"


def shortcuts(desk: Desk) -> str:
    """The key of each button in turn. Where there is a keypad, the digits are its own."""
    return "" if desk.keypad is not None else DIGITS[: len(desk.buttons)]


def pointed_at(state: DeskState) -> int | None:
    """The button that the guide or the last hint asks for."""
    return state.button_for(state.guidance.line) if state.guidance and state.guidance.line else None


def draw_buttons(stage: Stage, rect: FRect, state: DeskState) -> None:
    stage.canvas.card(rect)
    stage.canvas.caption(_("Quick actions"), (rect.x + PAD, rect.y + 22), rect.w - 2 * PAD)
    buttons, keys, wanted = state.desk.buttons, shortcuts(state.desk), pointed_at(state)
    columns = 1 if len(buttons) < 3 or rect.w < 300 else 2
    # With an odd number the first, which is the one most used, has a row to itself.
    spare = -len(buttons) % columns
    across = (rect.w - 2 * PAD + GAP) / columns
    down = (rect.h - HEADER - PAD + GAP) / ((len(buttons) + spare) // columns)
    for index, own in enumerate(buttons):
        row, column = divmod(index + spare if index else 0, columns)
        width = across * (1 if index else 1 + spare)
        place = FRect(rect.x + PAD + column * across, rect.y + HEADER + row * down, width - GAP, down - GAP)
        _button(stage, f"button:{index}", place, state, own, keys[index : index + 1], index == wanted)


def _button(stage: Stage, name: str, rect: FRect, state: DeskState, own: Button, key: str, wanted: bool) -> None:
    canvas = stage.canvas
    look = PLAIN if own.tone in (Tone.GREY, Tone.DARK) else toned(theme.TONES[own.tone])
    ink = theme.ROSE if own.tone is Tone.RED else look.ink
    button(stage, name, rect, "", partial(state.push, own), look)
    if wanted:
        canvas.box(rect.inflate(4, 4), None, theme.BLUE, 8, weight=3)
        canvas.icon("back", (rect.right - 13, rect.centery), theme.BLUE, 22)
    if key:
        badge = FRect(rect.x + 9, rect.centery - BADGE / 2, BADGE, BADGE)
        canvas.box(badge, theme.WELL, theme.FAINT, 4)
        canvas.text(key, badge.center, theme.SMALL_BOLD, theme.TEXT, 0.5)
    left = rect.x + 18 + BADGE * bool(key)
    room = rect.right - 22 - left
    for style in (theme.HEADING, theme.LEAD, theme.STRONG, theme.SMALL_BOLD)[rect.w < 300 :]:
        lines, pitch = canvas.wrap(str(own.label), style, room), style.size + 3
        if len(lines) <= 2 and len(lines) * pitch <= rect.h - 6:
            break
    for index, line in enumerate(lines):
        canvas.text(line, (left, rect.centery + (index - (len(lines) - 1) / 2) * pitch), style, ink)
