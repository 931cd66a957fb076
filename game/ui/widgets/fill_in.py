"""A few fields above a dimmed screen. It stays open, with the reason, until what was typed is accepted."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, gap, marked, paragraph
from game.ui.widgets.buttons import choice
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, Dialog
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.stage import Stage

Values = dict[str, str]
DIGITS = "0123456789"


class Ask(NamedTuple):
    id: str
    label: str
    value: str = ""
    masked: bool = False
    alphabet: str = ""
    limit: int = 200
    switch: bool = False
    """On or off. Its value is empty when off."""


def labelled(stage: Stage, name: str, label: str, entry: Entry, enter: Action, width: float) -> Block:
    def paint(x: float, y: float) -> None:
        stage.canvas.text(label, (x, y + 12), theme.SMALL, theme.MUTED, room=width)
        field(stage, name, FRect(x, y + 26, width, 40), entry, enter)

    return Block(74, paint, interactive=True)


class Form(Dialog):
    def __init__(
        self, stage: Stage, title: str, text: str, asks: Sequence[Ask], verb: str, then: Callable[[Values], object]
    ) -> None:
        super().__init__(title, self._blocks, (Answer("cancel", _("Cancel")), Answer("accept", verb)), 620)
        self._stage, self._text, self._asks, self._then = stage, text, asks, then
        self._entries = {
            ask.id: Entry(ask.value, ask.limit, ask.alphabet, len(ask.value), True, ask.masked, ask.masked)
            for ask in asks
        }
        self.complaint = ""

    def _blocks(self, canvas: Canvas, width: float) -> list[Block]:
        blocks = [paragraph(canvas, self._text, width, colour=theme.MUTED), gap(8)]
        for index, ask in enumerate(self._asks):
            entry, onward = self._entries[ask.id], partial(self._onward, index)
            if ask.switch:
                blocks.append(Block(52, partial(self._switch, ask, width), interactive=True))
            else:
                blocks.append(labelled(self._stage, ask.id, ask.label, entry, onward, width))
        if self.complaint:
            blocks.append(marked(canvas, "warning", theme.ROSE, self.complaint, width, colour=theme.ROSE))
        return blocks

    def _switch(self, ask: Ask, width: float, x: float, y: float) -> None:
        entry = self._entries[ask.id]
        canvas, on, mark = self._stage.canvas, bool(entry.text), FRect(x + 12, y + 14, 20, 20)
        choice(self._stage, ask.id, FRect(x, y + 4, width, 40), on, partial(entry.set, "" if on else "on"))
        canvas.box(mark, theme.BLUE if on else None, theme.BLUE if on else theme.MUTED, 4)
        if on:
            canvas.icon("tick", mark.center, theme.BLACK, 14)
        canvas.text(ask.label, (x + 44, mark.centery), room=width - 56)

    def _onward(self, index: int) -> None:
        if not all(ask.switch for ask in self._asks[index + 1 :]):
            self._stage.focus = next(ask.id for ask in self._asks[index + 1 :] if not ask.switch)
        else:
            self._give(self._stage, self._answers[-1])

    def _give(self, stage: Stage, answer: Answer) -> None:
        stage.close()
        stage.screen_keys = False
        if answer is not self._answers[-1]:
            return
        try:
            self._then({name: entry.text for name, entry in self._entries.items()})
        except InputError as error:
            self.complaint = str(error)
            for entry in self._entries.values():
                entry.selected = entry.masked
            first = min(self._asks, key=lambda ask: (not ask.masked, ask.switch, bool(self._entries[ask.id].text)))
            stage.open(self, first.id)


def fill_in(
    stage: Stage, title: str, text: str, asks: Sequence[Ask], verb: str, then: Callable[[Values], object]
) -> None:
    """`then` refuses the values by raising `InputError`."""
    stage.open(Form(stage, title, text, asks, verb, then), next(ask.id for ask in asks if not ask.switch))
