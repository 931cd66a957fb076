"""The rows of the editor's forms."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pygame import FRect

from game.ui.paint import theme
from game.ui.studio.layout.context import Context
from game.ui.widgets.blocks import Block
from game.ui.widgets.buttons import button
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage

PAD, HEIGHT, LABEL = 16, 34, 22


class Push(NamedTuple):
    id: str
    label: str
    click: Action | None
    tip: str = ""


def pushes(stage: Stage, row: Sequence[Push], width: float) -> Block:
    pitch = (width + 8) / len(row)

    def paint(x: float, y: float) -> None:
        for index, push in enumerate(row):
            place = FRect(x + index * pitch, y, pitch - 8, HEIGHT)
            button(stage, push.id, place, push.label, push.click, style=theme.SMALL_BOLD, tip=push.tip)

    return Block(HEIGHT + 8, paint, interactive=True)


def labelled(stage: Stage, label: str, width: float, control: Callable[[FRect], None]) -> Block:
    def paint(x: float, y: float) -> None:
        stage.canvas.text(label, (x, y + 9), theme.SMALL, theme.MUTED, room=width)
        control(FRect(x, y + LABEL, width, HEIGHT))

    return Block(LABEL + HEIGHT + 10, paint, interactive=True)


def choices(
    stage: Stage,
    name: str,
    label: str,
    options: Sequence[Option],
    value: str | None,
    pick: Callable[[str], None],
    width: float,
    prompt: str = "",
) -> Block:
    return labelled(stage, label, width, lambda rect: select(stage, name, rect, options, value, pick, prompt))


@dataclass
class _Typing:
    name: str
    value: str
    entry: Entry
    commit: Callable[[str], object]


class Fields:
    """What is typed takes effect on Enter, or on leaving the field: half a kilometre figure means nothing."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._typing: _Typing | None = None

    def text(self, name: str, label: str, value: str, commit: Callable[[str], object], width: float) -> Block:
        stage, entry = self._context.stage, Entry(value, limit=60, caret=len(value), selected=True)
        if stage.focus == name:
            if self._typing is None or (self._typing.name, self._typing.value) != (name, value):
                self._typing = _Typing(name, value, entry, commit)
            entry = self._typing.entry
        return labelled(stage, label, width, lambda rect: field(stage, name, rect, entry, self.settle))

    def follow_focus(self) -> None:
        if self._typing and self._typing.name != self._context.stage.focus:
            self.settle()

    def settle(self) -> None:
        typing, self._typing = self._typing, None
        if typing and (text := typing.entry.text.strip()) != typing.value:
            self._context.attempt(lambda: typing.commit(text))

    def abandon(self) -> None:
        self._typing = None
