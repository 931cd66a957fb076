"""The function keyboard."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.rules.view import Key, Keypad, Tone
from game.ui.desk.state import DeskState
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, paragraph, spaced
from game.ui.widgets.buttons import PLAIN, QUIET, button, toned, width_for
from game.ui.widgets.dialog import ask
from game.ui.widgets.stage import Stage

PAD, GAP, HEADER = 16, 8, 44


def columns(keypad: Keypad) -> float:
    return max((key.column + key.span for key in keypad.keys), default=1)


def draw_keypad(stage: Stage, rect: FRect, state: DeskState, keypad: Keypad) -> None:
    canvas = stage.canvas
    canvas.card(rect)
    canvas.caption(str(keypad.title), (rect.x + PAD, rect.y + 22), rect.w - 170)
    if keypad.help:
        label = _("Key sequences")
        width = width_for(stage, label, theme.SMALL_BOLD)
        place, look = FRect(rect.right - width - 8, rect.y + 9, width, 26), QUIET._replace(ink=theme.BLUE)
        show = partial(show_sequences, stage, keypad)
        button(stage, "sequences", place, label, show, look, style=theme.SMALL_BOLD, tip="Ctrl+K")
    across = (rect.w - 2 * PAD + GAP) / columns(keypad)
    down = min(72, (rect.h - HEADER - PAD + GAP) / (max((key.row for key in keypad.keys), default=0) + 1))

    def press(label: str) -> None:
        if not stage.by_keyboard:
            stage.focus = "echo"
        state.press(label)

    for index, key in enumerate(keypad.keys):
        place = FRect(
            rect.x + PAD + key.column * across, rect.y + HEADER + key.row * down, key.span * across - GAP, down - GAP
        )
        look = PLAIN if key.tone in (Tone.GREY, Tone.DARK) else toned(theme.TONES[key.tone])
        style = theme.LEAD if canvas.measure(key.label, theme.LEAD) < place.w - 12 else theme.SMALL_BOLD
        click = partial(press, key.label)
        button(
            stage, f"key:{key.label}", place, key.label, click, look, style=style, tip=str(key.tip), tab_stop=not index
        )
        if key.note is not None:
            note = paragraph(canvas, key.note, _room_beside(keypad, key) * across - 12, theme.SMALL, theme.MUTED)
            note.paint(place.right + 12, place.centery - note.height / 2)


def show_sequences(stage: Stage, keypad: Keypad) -> None:
    def row(canvas: Canvas, line: str, width: float) -> Block:
        keys, found, meaning = line.partition(keypad.enter)
        if not found or not meaning.strip() or canvas.measure(keys + found, theme.CODE) > 220:
            return paragraph(canvas, line, width)
        sequence = paragraph(canvas, keys + found, 230, theme.CODE, theme.AMBER)
        return beside((0, sequence), (230, paragraph(canvas, meaning.lstrip(" :–—-·"), width - 230)))

    def content(canvas: Canvas, width: float) -> list[Block]:
        return spaced([row(canvas, str(line), width) for line in keypad.help], 9)

    ask(stage, _("Key sequences"), content, width=820)


def _room_beside(keypad: Keypad, key: Key) -> float:
    following = (other.column for other in keypad.keys if other.row == key.row and other.column > key.column)
    return max(1, min(following, default=columns(keypad)) - key.column - key.span)
