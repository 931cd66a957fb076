"""A dialog with fields, which stays open until what is typed is accepted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from dataclasses import field as attribute

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import Text, msg
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, gap, marked
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, Dialog
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.scroll import position
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage

ROW, DIGITS = 72, "0123456789"
Cell = Callable[[float], Block]
"""Takes its width."""


@dataclass
class Secret(Entry):
    """Its `text` is one dot for each character, so nothing that draws a field ever sees the password."""

    value: str = attribute(default="", repr=False)

    def set(self, text: str) -> None:
        self.value = text
        super().set("•" * len(text))

    def write(self, typed: str) -> None:
        if self.selected:
            self.set("")
        self._splice(self.caret, self.caret, typed.strip("\r\n")[: self.limit - len(self.value)])

    def erase(self, forward: bool = False) -> None:
        if self.selected:
            self.set("")
        else:
            self._splice(self.caret if forward else max(0, self.caret - 1), self.caret + forward, "")

    def _splice(self, start: int, end: int, typed: str) -> None:
        self.set(self.value[:start] + typed + self.value[end:])
        self.caret = start + len(typed)


def entry_of(text: object, limit: int = 200, alphabet: str = "") -> Entry:
    entry = Entry(limit=limit, alphabet=alphabet)
    entry.set("" if text is None else str(text))
    entry.selected = bool(entry.text)
    return entry


class Form(Dialog):
    """A subclass gives `rows`, and `accept`, which raises `InputError` to refuse or returns what to do once closed."""

    def __init__(self, stage: Stage, title: str, verb: str, width: float = 560) -> None:
        super().__init__(title, self._blocks, (Answer("cancel", _("Cancel")), Answer("confirm", verb)), width)
        self.stage = stage
        self.error: Text | None = None

    def rows(self, width: float) -> list[Block]:
        raise NotImplementedError

    def accept(self) -> Action | None:
        raise NotImplementedError

    def open(self, focus: str) -> None:
        position(self.stage, "dialog").offset = 0
        self.stage.open(self, focus)

    def submit(self) -> None:
        try:
            then = self.accept()
        except InputError as error:
            self.error, position(self.stage, "dialog").offset = error.cause, 0
            return
        self.stage.close()
        if then is not None:
            then()

    def line(self, width: float, *cells: Cell) -> Block:
        each = (width - 14 * (len(cells) - 1)) / len(cells)
        return beside(*((index * (each + 14), cell(each)) for index, cell in enumerate(cells)))._replace(
            interactive=True
        )

    def text(self, name: str, label: str, entry: Entry, prompt: str = "") -> Cell:
        return self._cell(label, lambda rect: field(self.stage, name, rect, entry, self.submit, prompt))

    def pick(self, name: str, label: str, options: Sequence[Option], value: str, pick: Callable[[str], None]) -> Cell:
        return self._cell(label, lambda rect: select(self.stage, name, rect, options, value, pick, _("Choose…")))

    def _cell(self, label: str, control: Callable[[FRect], None]) -> Cell:
        def cell(width: float) -> Block:
            def paint(x: float, y: float) -> None:
                self.stage.canvas.text(label, (x, y + 11), theme.SMALL, theme.MUTED, room=width)
                control(FRect(x, y + 24, width, 38))

            return Block(ROW, paint, interactive=True)

        return cell

    def _blocks(self, canvas: Canvas, width: float) -> list[Block]:
        if self.error is None:
            return self.rows(width)
        return [marked(canvas, "warning", theme.ROSE, self.error, width, colour=theme.ROSE), gap(10), *self.rows(width)]

    def _give(self, stage: Stage, answer: Answer) -> None:
        if answer.id == "confirm":
            self.submit()
        else:
            stage.close()


def required(entry: Entry, label: str) -> str:
    if not entry.text.strip():
        raise InputError(msg("{field}: {cause}", field=label, cause=msg("this field is required")))
    return entry.text.strip()
