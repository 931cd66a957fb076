"""The signs of the plan, drawn the same on the line and in its legend."""

from collections.abc import Callable, Iterable

from game.railway import Direction, FeatureKind
from game.rules import Disc, Label, Lamp, Polygon, Stroke, Text, Tone
from rulesets.cantieri.view.frame import HEIGHT, text_width

Shape = Stroke | Polygon | Disc | Lamp | Label
Sign = Callable[[float, float], Iterable[Shape]]
"""Draws itself about a point."""
_LEGEND_Y, _LEGEND_SIZE = HEIGHT - 12, 12


def _outline(x: float, y: float, tone: Tone, *corners: tuple[float, float]) -> Polygon:
    return Polygon(tuple((x + dx, y + dy) for dx, dy in corners), tone)


def diamond(x: float, y: float, tone: Tone = Tone.MUTED, size: float = 6) -> list[Shape]:
    return [_outline(x, y, tone, (0, -size), (size - 1, 0), (0, size), (1 - size, 0))]


def worker(x: float, y: float, tone: Tone) -> list[Shape]:
    body = ((-4, -2), (4, -2), (4, 3), (3, 3), (3, 8), (0.6, 8), (0, 4), (-0.6, 8), (-3, 8), (-3, 3), (-4, 3))
    return [Disc((x, y - 5.5), 2.7, tone), _outline(x, y, tone, *body)]


def machine(x: float, y: float, tone: Tone) -> list[Shape]:
    body = _outline(x, y, tone, (-9, 3), (-9, -2), (0, -2), (2, -8), (9, -8), (9, 3))
    return [body, Disc((x - 5, y + 6), 2.6, tone), Disc((x + 5, y + 6), 2.6, tone)]


def person(x: float, y: float, letter: str, tone: Tone, radius: float = 11) -> list[Shape]:
    return [Disc((x, y), radius, tone), Label((x, y), letter, Tone.DARK, radius + 2, bold=True)]


def train(head: float, y: float, length: float, way: Direction) -> list[Shape]:
    back, nose = -length * way, -7 * way
    body = _outline(head, y, Tone.RED, (back, -7), (nose, -7), (0, 0), (nose, 7), (back, 7))
    return [body, Stroke(((head + back + 3 * way, y), (head + nose - way, y)), Tone.WHITE, 2)]


def crossing(x: float, y: float, reach: float) -> list[Shape]:
    return [Stroke(((x + dx, y - reach), (x + dx, y + reach)), Tone.MUTED, 1.5) for dx in (-3, 3)]


def ground(kind: FeatureKind, left: float, right: float, top: float, bottom: float) -> list[Shape]:
    """A curve is a pair of bows, a cutting two toothed banks, and a tunnel a solid hill between its portals."""
    width, depth = right - left, min(9, (bottom - top) / 3)
    if kind is FeatureKind.TUNNEL:
        hill = Polygon(((left, top), (right, top), (right, bottom), (left, bottom)), Tone.GREY)
        return [hill, *(Stroke(((x, top - 2), (x, bottom + 2)), Tone.WHITE, 2) for x in (left, right))]
    if kind is FeatureKind.CURVE:
        bow = [(left + width * n / 16, depth * ((n / 8 - 1) ** 2 - 0.4)) for n in range(17)]
        return [Stroke(tuple((x, y + dy) for x, dy in bow), Tone.MUTED, 2) for y in (top, bottom)]
    steps = 2 * max(2, round(width / 8))
    bank = [(left + width * n / steps, depth * (n % 2)) for n in range(steps + 1)]
    return [
        Polygon(
            (*((x, y + dy * inwards) for x, dy in bank), (right, y - 2 * inwards), (left, y - 2 * inwards)), Tone.MUTED
        )
        for y, inwards in ((top, 1), (bottom, -1))
    ]


def legend(x: float, items: Iterable[tuple[Sign, Text]]) -> tuple[Shape, ...]:
    """A row of signs along the foot of the plan, from `x` on, spaced for the longer language."""
    shapes: list[Shape] = []
    for sign, name in items:
        shapes += [*sign(x + 9, _LEGEND_Y), Label((x + 23, _LEGEND_Y), name, Tone.MUTED, _LEGEND_SIZE, "left")]
        x += 38 + max(text_width(word, _LEGEND_SIZE) for word in (name.en, name.it or ""))
    return tuple(shapes)
