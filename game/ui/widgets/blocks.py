"""Content measured before it is drawn, so that a long list draws only the rows that show."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from pygame import FRect

from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.paint.theme import Colour, Style


class Block(NamedTuple):
    height: float
    paint: Callable[[float, float], object]
    """Takes its top left corner."""
    interactive: bool = False
    """It holds controls, which the keyboard must reach even when they are out of sight."""


def gap(height: float) -> Block:
    return Block(height, lambda x, y: None)


def paragraph(
    canvas: Canvas, text: object, width: float, style: Style = theme.BODY, colour: Colour = theme.TEXT
) -> Block:
    lines = canvas.wrap(str(text), style, width) if str(text) else ()

    def paint(x: float, y: float) -> None:
        for index, line in enumerate(lines):
            canvas.text(line, (x, y + (index + 0.5) * style.leading), style, colour)

    return Block(len(lines) * style.leading, paint)


def caption(canvas: Canvas, text: object, width: float, above: float = 0) -> Block:
    return Block(above + 26, lambda x, y: canvas.caption(str(text), (x, y + above + 10), width))


def marked(
    canvas: Canvas,
    icon: str,
    ink: Colour,
    text: object,
    width: float,
    style: Style = theme.BODY,
    colour: Colour = theme.TEXT,
) -> Block:
    """A paragraph with an icon before its first line."""
    words = paragraph(canvas, text, width - 28, style, colour)

    def paint(x: float, y: float) -> None:
        canvas.icon(icon, (x + 9, y + style.leading / 2), ink)
        words.paint(x + 28, y)

    return Block(words.height, paint)


def stack(blocks: Sequence[Block], spacing: float = 0) -> Block:
    shown = [block for block in blocks if block.height]

    def paint(x: float, y: float) -> None:
        for block in shown:
            block.paint(x, y)
            y += block.height + spacing

    height = sum(block.height for block in shown) + spacing * max(len(shown) - 1, 0)
    return Block(height, paint, any(block.interactive for block in shown))


def beside(*columns: tuple[float, Block]) -> Block:
    """Blocks side by side, each at its distance from the left."""

    def paint(x: float, y: float) -> None:
        for offset, block in columns:
            block.paint(x + offset, y)

    return Block(max((block.height for _offset, block in columns), default=0), paint)


def boxed(
    canvas: Canvas, inner: Block, width: float, fill: Colour, edge: Colour | None = None, pad: float = 14
) -> Block:
    """`inner` must have been made `2 * pad` narrower."""
    height = inner.height + 1.5 * pad

    def paint(x: float, y: float) -> None:
        canvas.box(FRect(x, y, width, height), fill, edge)
        inner.paint(x + pad, y + 0.75 * pad)

    return Block(height, paint, inner.interactive)


def spaced(blocks: Sequence[Block], spacing: float) -> list[Block]:
    return [block._replace(height=block.height + spacing) for block in blocks]
