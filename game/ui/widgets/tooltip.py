"""A few words beside whatever is pointed at."""

from collections.abc import Callable

from pygame import FRect

from game.ui.paint import theme
from game.ui.paint.canvas import Canvas


def tooltip(canvas: Canvas, text: str, anchor: FRect, cover: Callable[[FRect], None]) -> None:
    style = theme.SMALL
    lines = canvas.wrap(text, style, 340)
    rect = FRect(0, 0, max(canvas.measure(line, style) for line in lines) + 22, len(lines) * style.leading + 14)
    rect.midbottom = anchor.centerx, anchor.top - 8
    if rect.top < 4:
        rect.top = anchor.bottom + 8
    rect.clamp_ip(canvas.area.inflate(-12, -12))
    cover(rect)
    canvas.box(rect, theme.EDGE, theme.FAINT)
    for index, line in enumerate(lines):
        canvas.text(line, (rect.x + 11, rect.y + 7 + (index + 0.5) * style.leading), style)
