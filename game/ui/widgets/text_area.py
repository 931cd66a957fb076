"""A field for a paragraph."""

import re

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block
from game.ui.widgets.buttons import QUIET, button
from game.ui.widgets.control import Control, is_enter
from game.ui.widgets.entry import Entry
from game.ui.widgets.screen_keys import screen_keys
from game.ui.widgets.stage import Stage

STYLE, PAD = theme.BODY, 8


def text_area(stage: Stage, name: str, entry: Entry, width: float, prompt: str = "", least: int = 1) -> Block:
    """It grows with its text, from `least` lines."""
    canvas, room = stage.canvas, width - 44
    spans = stage.kept(f"lines/{name}", (entry.text, room, canvas), lambda: _spans(canvas, entry.text, room))
    height = max(least, len(spans)) * STYLE.leading + 2 * PAD
    row = max(index for index, (start, _end) in enumerate(spans) if start <= entry.caret)
    across = canvas.measure(entry.text[spans[row][0] : entry.caret], STYLE)

    def go(line: int, reach: float) -> None:
        start, end = spans[line]
        places = range(start, end + (line == len(spans) - 1))
        entry.caret = min(places, key=lambda n: abs(canvas.measure(entry.text[start:n], STYLE) - reach))
        entry.selected = False

    def key(event: Event) -> bool:
        line = row + {pygame.K_UP: -1, pygame.K_DOWN: 1}.get(event.key, 0)
        if line != row and 0 <= line < len(spans):
            go(line, across)
            return True
        return is_enter(event) or entry.key(event)

    def paint(x: float, y: float) -> None:
        rect, focused = FRect(x, y, width, height), stage.focus == name
        canvas.box(rect, theme.WELL, theme.BLUE if focused else theme.EDGE, weight=2 if focused else 1)
        for index, (start, end) in enumerate(spans):
            top, words = y + PAD + index * STYLE.leading, entry.text[start:end]
            if focused and entry.selected:
                span = FRect(x + 11, top, canvas.measure(words, STYLE), STYLE.leading)
                canvas.fill(span, theme.mix(theme.WELL, theme.BLUE, 0.45))
            canvas.text(words, (x + 11, top + STYLE.leading / 2), STYLE)
        if not entry.text:
            canvas.text(prompt, (x + 11, y + PAD + STYLE.leading / 2), STYLE, theme.FAINT, room=room)
        if focused:
            canvas.fill(FRect(x + 10.5 + across, y + PAD + row * STYLE.leading + 1, 1.5, 20), theme.TEXT)

        def click() -> None:
            line = int((stage.mouse[1] - y - PAD) // STYLE.leading)
            go(max(0, min(len(spans) - 1, line)), stage.mouse[0] - x - 11)

        def toggle_keys() -> None:
            stage.screen_keys, stage.focus = not (stage.screen_keys and focused), name

        def keys() -> None:
            screen_keys(stage, entry, rect, None)

        stage.add(Control(name, rect, click, key, entry.write, popover=keys if stage.screen_keys else None))
        corner, tip = FRect(rect.right - 30, y + 6, 26, 26), _("On-screen keyboard")
        button(stage, f"{name}/keys", corner, "", toggle_keys, QUIET, icon="keyboard", tip=tip, focusable=False)

    return Block(height, paint, interactive=True)


def _spans(canvas: Canvas, text: str, room: float) -> list[tuple[int, int]]:
    """Where each line starts and ends. Unlike wrapping for display, it drops no character."""
    starts = [0]
    for word in re.finditer(r"\S{1,30}", text):
        overflows = canvas.measure(text[starts[-1] : word.end()], STYLE) > room
        if word.start() > starts[-1] and (overflows or text[word.start() - 1] == "\n"):
            starts.append(word.start())
    return list(zip(starts, [*starts[1:], len(text)], strict=True))
