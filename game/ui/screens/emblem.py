"""The start screen's picture: a train with its route set and its signal at clear."""

from pygame import FRect

from game.rules.view import Disc, Lamp, Shape, Stroke, Tone
from game.ui.desk.sprites import sprites
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas

WIDTH = 660


def _signal(x: float, y: float, way: int, tone: Tone) -> list[Shape]:
    mast = Stroke(((x, y - 8), (x, y + 8)), Tone.MUTED), Stroke(((x, y), (x + 14 * way, y)), Tone.MUTED)
    return [*mast, Disc((x + 21 * way, y), 8, tone)]


_SHAPES: list[Shape] = [
    Stroke(((24, 112), (196, 112)), Tone.GREY, 6),
    Stroke(((150, 112), (196, 56), (420, 56), (466, 112)), Tone.GREY, 6),
    Stroke(((24, 168), (636, 168)), Tone.GREY, 6),
    Stroke(((70, 168), (116, 112)), Tone.GREY, 6),
    Stroke(((510, 112), (556, 168)), Tone.GREY, 6),
    Stroke(((200, 112), (416, 112)), Tone.RED, 6),
    Stroke(((420, 112), (636, 112)), Tone.WHITE, 6),
    Lamp((300, 112), (66, 26), "2419", Tone.RED, plate=True),
    *_signal(380, 90, 1, Tone.GREEN),
    *_signal(380, 34, 1, Tone.RED),
    *_signal(236, 190, -1, Tone.RED),
]


def emblem(canvas: Canvas, rect: FRect) -> None:
    canvas.card(rect, theme.BLACK)
    area = canvas.pixels(rect)
    for shape in _SHAPES:
        for image, (x, y) in sprites(shape, area.w / WIDTH, True, None):
            canvas.surface.blit(image, (area.x + x, area.y + y))
