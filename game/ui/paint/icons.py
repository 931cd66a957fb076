"""Line icons on a grid of 24, since the fonts have no such signs."""

import math
from functools import lru_cache

from pygame import Rect, Surface

from game.rules.view import Point
from game.ui.paint.smooth import Sketch
from game.ui.paint.theme import Colour

Path = tuple[Point, ...]


def _arc(x: float, y: float, radius: float, start: int = 0, end: int = 360) -> Path:
    angles = (math.radians(degrees) for degrees in range(start, end + 1, 10))
    return tuple((x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles)


def _dot(x: float, y: float) -> Path:
    return ((x, y),)


_SPEAKER: Path = ((3, 9), (7, 9), (12, 4), (12, 20), (7, 15), (3, 15))
_LINES: dict[str, tuple[Path, ...]] = {
    "tick": (((4, 13), (9, 19), (20, 5)),),
    "cross": (((6, 6), (18, 18)), ((18, 6), (6, 18))),
    "ring": (_arc(12, 12, 6),),
    "plus": (((5, 12), (19, 12)), ((12, 5), (12, 19))),
    "minus": (((5, 12), (19, 12)),),
    "back": (((15, 5), (8, 12), (15, 19)),),
    "closed": (((9, 6), (15, 12), (9, 18)),),
    "open": (((6, 9), (12, 15), (18, 9)),),
    "follows": (((6, 4), (6, 15), (19, 15)), ((15, 11), (19, 15), (15, 19))),
    "undo": (((9, 4), (4, 9), (9, 14)), ((4, 9), *_arc(14, 14.5, 5.5, 270, 450), (9, 20))),
    "redo": (((15, 4), (20, 9), (15, 14)), ((15, 20), *_arc(10, 14.5, 5.5, 90, 270), (20, 9))),
    "flag": (((6, 21), (6, 4), (19, 4), (16, 9), (19, 14), (6, 14)),),
    "fit": (
        ((4, 9), (4, 4), (9, 4)),
        ((15, 4), (20, 4), (20, 9)),
        ((20, 15), (20, 20), (15, 20)),
        ((9, 20), (4, 20), (4, 15)),
    ),
    "sound": (_arc(12, 12, 5, -40, 40), _arc(12, 12, 9.5, -50, 50)),
    "mute": (((16, 9), (22, 15)), ((22, 9), (16, 15))),
    "warning": (((12, 3), (22, 20), (2, 20), (12, 3)), ((12, 10), (12, 13)), _dot(12, 16.6)),
    "help": ((*_arc(12, 8, 4.5, 190, 410), (12, 14), (12, 15)), _dot(12, 20)),
    "hidden": (_arc(12, 17, 11, 210, 330), _arc(12, 6, 11, 30, 150), ((5, 20), (19, 3))),
    "bell": (((4, 17), (6, 14), *_arc(12, 10, 6, 180, 360), (18, 14), (20, 17), (4, 17)), ((11, 21), (13, 21))),
    "keyboard": (
        ((2, 6), (22, 6), (22, 19), (2, 19), (2, 6)),
        ((8, 15), (16, 15)),
        *(_dot(x, 10.5) for x in (6, 10, 14, 18)),
    ),
    "erase": (((2, 12), (8, 5), (22, 5), (22, 19), (8, 19), (2, 12)), ((12, 9), (18, 15)), ((18, 9), (12, 15))),
}
_FILLS: dict[str, tuple[Path, ...]] = {
    "dot": (_arc(12, 12, 7),),
    "down": (((5, 8), (19, 8), (12, 17)),),
    "sound": (_SPEAKER,),
    "mute": (_SPEAKER,),
}


@lru_cache(maxsize=200)
def icon(name: str, size: int, colour: Colour) -> Surface:
    unit = size / 24
    sketch = Sketch(Rect(0, 0, size, size), colour)
    for path in _FILLS.get(name, ()):
        sketch.polygon([(x * unit, y * unit) for x, y in path], colour)
    for path in _LINES.get(name, ()):
        weight = 3 if name in ("tick", "cross") else 2.1
        sketch.line([(x * unit, y * unit) for x, y in path], weight * unit, colour, round_ends=True)
    return sketch.finished()


@lru_cache(maxsize=4)
def gauge(size: int, share: float, colour: Colour, track: Colour) -> Surface:
    """A ring filled clockwise from the top."""
    sketch, middle, width = Sketch(Rect(0, 0, size, size), track), size / 2, size / 13
    sketch.disc((middle, middle), middle, track)
    sketch.disc((middle, middle), middle - width, None)
    if share > 0:
        angles = (math.tau * share * step / 90 for step in range(91))
        reach = middle - width / 2
        points = [(middle + reach * math.sin(angle), middle - reach * math.cos(angle)) for angle in angles]
        sketch.line(points, width, colour, round_ends=True)
    return sketch.finished()
