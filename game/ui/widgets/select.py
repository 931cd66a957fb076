"""Picking one of a list."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import pygame
from pygame import Event, FRect

from game.base.text import fold
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, paragraph, stack
from game.ui.widgets.control import Control, Layer, is_enter
from game.ui.widgets.floating import floating
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage


class Option(NamedTuple):
    value: str
    label: str
    detail: str = ""


def select(
    stage: Stage,
    name: str,
    rect: FRect,
    options: Sequence[Option],
    value: str | None,
    pick: Callable[[str], None] | None,
    prompt: str = "",
    clear_of: FRect | None = None,
) -> None:
    """With no `pick` it only shows its value."""
    canvas = stage.canvas
    label = next((option.label for option in options if option.value == value), None)
    canvas.box(rect, theme.WELL, theme.FAINT if pick and stage.hovered(name) else theme.EDGE)
    style = theme.BODY if canvas.measure(label or "", theme.BODY) <= rect.w - 38 else theme.SMALL
    canvas.text(
        label or prompt, (rect.x + 11, rect.centery), style, theme.TEXT if label else theme.FAINT, 0, rect.w - 38
    )
    canvas.icon("down", (rect.right - 16, rect.centery), theme.MUTED if pick else theme.EDGE)
    stage.ring(name, rect)
    if pick is None or not options:
        return

    def unfold(typed: str = "") -> None:
        menu = Menu(rect, options, value, pick, clear_of)
        stage.open(menu, "menu")
        menu.write(stage, typed)

    tip = label if label and canvas.measure(label, style) > rect.w - 38 else ""
    stage.add(Control(name, rect, unfold, write=unfold, tip=tip))


class Menu(Layer):
    """The open list. Typing moves to the first option that starts with, or else holds, those letters."""

    def __init__(
        self,
        anchor: FRect,
        options: Sequence[Option],
        value: str | None,
        pick: Callable[[str], None],
        clear_of: FRect | None,
    ) -> None:
        self._anchor, self._options, self._value, self._pick, self._clear_of = anchor, options, value, pick, clear_of
        self._index = next((index for index, option in enumerate(options) if option.value == value), 0)
        self._moved = True
        self._typed = ""

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        stage.add(Control("outside", canvas.area, stage.close, focusable=False))
        widest = max(canvas.measure(option.label, theme.BODY) for option in self._options) + 64
        width = 640 if any(option.detail for option in self._options) else min(640, max(self._anchor.w, widest))
        rows = [self._row(stage, index, width - 24) for index in range(len(self._options))]
        height = min(sum(row.height for row in rows) + 13, 640 if self._clear_of else 330)
        rect = floating(stage, self._anchor, (width, height), self._clear_of)
        scroll(stage, "options", rect.inflate(0, -4), rows, show=self._index if self._moved else None, pad=12, margin=4)
        stage.add(Control("menu", FRect(), key=partial(self._key, stage)))
        self._moved, stage.focus = False, "menu"

    def write(self, stage: Stage, text: str) -> None:
        labels = [fold(option.label) for option in self._options]
        for typed in filter(None, (self._typed + fold(text), fold(text))):
            found = [index for index, label in enumerate(labels) if label.startswith(typed)]
            found += [index for index, label in enumerate(labels) if typed in label]
            if found:
                self._index, self._typed, self._moved = found[0], typed, True
                return

    def _key(self, stage: Stage, event: Event) -> bool:
        count = len(self._options)
        steps = {pygame.K_UP: -1, pygame.K_DOWN: 1, pygame.K_PAGEUP: -8, pygame.K_PAGEDOWN: 8}
        steps |= {pygame.K_HOME: -count, pygame.K_END: count}
        if event.key in steps:
            self._index, self._typed, self._moved = max(0, min(count - 1, self._index + steps[event.key])), "", True
        elif event.key == pygame.K_ESCAPE:
            stage.close()
        elif is_enter(event) or event.key == pygame.K_TAB:
            self._choose(stage, self._index)
        return True

    def _choose(self, stage: Stage, index: int) -> None:
        stage.close()
        self._pick(self._options[index].value)

    def _row(self, stage: Stage, index: int, width: float) -> Block:
        canvas, option = stage.canvas, self._options[index]
        name = f"option:{option.value}"
        detail = paragraph(canvas, option.detail, width - 36, theme.SMALL, theme.MUTED)
        words = stack([paragraph(canvas, option.label, width - 36), detail])

        def paint(x: float, y: float) -> None:
            rect = FRect(x - 6, y, width + 4, words.height + 12)
            if index == self._index and stage.by_keyboard:
                canvas.box(rect, theme.tint(theme.BLUE), theme.BLUE)
            elif stage.hovered(name):
                canvas.box(rect, theme.RAISED)
            if option.value == self._value:
                canvas.icon("tick", (rect.right - 16, y + 17), theme.BLUE, 14)
            words.paint(x + 4, y + 6)
            stage.add(Control(name, rect, partial(self._choose, stage, index), focusable=False))

        return Block(words.height + 12, paint)
