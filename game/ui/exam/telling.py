"""Dialogs that only tell: a code, or how something went."""

from collections.abc import Sequence

from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, boxed, gap, marked, paragraph, spaced
from game.ui.widgets.dialog import ask
from game.ui.widgets.stage import Stage

Line = tuple[bool, object]
"""Whether it is good news, and the words."""


def tell_code(stage: Stage, title: str, code: str, text: str) -> None:
    def content(canvas: Canvas, width: float) -> list[Block]:
        shown = paragraph(canvas, code, width - 40, theme.READOUT, theme.AMBER)
        return [boxed(canvas, shown, width, theme.WELL, theme.EDGE, 20), gap(14), paragraph(canvas, text, width)]

    ask(stage, title, content, width=640)


def tell(stage: Stage, title: str, lines: Sequence[Line]) -> None:
    def content(canvas: Canvas, width: float) -> list[Block]:
        marks = {True: ("tick", theme.GREEN), False: ("warning", theme.AMBER)}
        return spaced([marked(canvas, *marks[good], text, width) for good, text in lines], 6)

    ask(
        stage,
        title,
        lambda canvas, width: stage.kept("told", (lines, canvas), lambda: content(canvas, width)),
        width=800,
    )
