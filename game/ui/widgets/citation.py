"""An article of the regulation, with the mark of what is a stand-in of ours."""

from game.play.debrief import ILLUSTRATIVE
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, paragraph


def citation(canvas: Canvas, source: str, illustrative: bool, width: float) -> Block:
    if not illustrative:
        return paragraph(canvas, source, width, theme.SMALL, theme.BLUE)
    mark = str(ILLUSTRATIVE)
    room = width - canvas.measure(mark, theme.CAPTION) - 26
    words = paragraph(canvas, source, room, theme.SMALL, theme.BLUE)
    offset = min(room, canvas.measure(source, theme.SMALL)) + 10 if source else 0

    def paint(x: float, y: float) -> None:
        words.paint(x, y + 1)
        canvas.chip(mark, (x + offset, y + 10), theme.AMBER)

    return Block(max(words.height + 2, 21), paint)
