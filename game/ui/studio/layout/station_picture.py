"""A station's drawing as shapes, and what lies under a point of it."""

import math
from collections.abc import Iterable, Iterator, Sequence

from pygame import Vector2

from game.base.text import msg, verbatim
from game.railway.drawn.circuits import circuit_name
from game.railway.drawn.grid import LETTERS, ROWS, Drawing, Node, Post, Rail, runs
from game.railway.drawn.pieces import points_numbers
from game.railway.drawn.survey import ALONE, survey
from game.railway.layout import Direction, Route
from game.rules.view import Disc, Label, Lamp, Point, Polygon, Scene, Shape, Stroke, Tone
from game.school.authoring.layout.parts import Buffer, Joint, Part, Track, parts_of
from game.school.authoring.layout.usage import rails_of

COLUMN, ROW, SIDE, TOP = 54, 52, 104, 44
REACH = 15
"""How near a part the pointer has to be."""


def extent(drawing: Drawing) -> Scene:
    return Scene(verbatim(""), 2 * SIDE + drawing.width * COLUMN, TOP + (len(ROWS) - 1) * ROW + 34)


def point(at: Point) -> Point:
    return SIDE + at[0] * COLUMN, TOP + (at[1] - ROWS[0]) * ROW


def on_grid(at: Point) -> Point:
    return (at[0] - SIDE) / COLUMN, (at[1] - TOP) / ROW + ROWS[0]


def part_at(drawing: Drawing, at: Point) -> Part | None:
    """`at` is in columns and rows. Whatever stands on the rails comes before the rails."""
    where = Vector2(point(at))

    def distance(part: Part) -> float:
        if not isinstance(part, Rail):
            return where.distance_to(_middle(drawing, part))
        low, high = (Vector2(point(end)) for end in part)
        along = (where - low).dot(high - low) / (high - low).length_squared()
        return where.distance_to(low.lerp(high, min(0.9, max(0.1, along))))

    near = [part for part in parts_of(drawing) if distance(part) <= REACH]
    return min(near, key=lambda part: (isinstance(part, Rail), distance(part)), default=None)


def grid(drawing: Drawing) -> Iterator[Shape]:
    for x in range(drawing.width + 1):
        yield Label((point((x, 0))[0], 10), str(x), Tone.GREY, 13)
        yield from (Disc(point((x, y)), 1.5, Tone.GREY) for y in ROWS if drawing.holds(Node(x, y)))
    for letter, y in zip(LETTERS, ROWS, strict=True):
        yield Label((14, point((0, y))[1]), letter, Tone.GREY, 13)


def station(drawing: Drawing, neighbours: Sequence[str], route: Route | None) -> Iterator[Shape]:
    pieces = list(survey(drawing).pieces)
    yield from _lines(drawing, neighbours)
    yield from _rails(drawing.rails, Tone.GREY, 6)
    yield from _rails((rail for piece in pieces if piece.track for rail in piece.rails), Tone.MUTED, 6)
    if route is not None:
        zone = (rail for piece in pieces if circuit_name(ALONE, piece) in route.zone for rail in piece.rails)
        yield from _rails(zone, Tone.WHITE, 4, dashed=True)
        yield from _rails(rails_of(drawing, route), Tone.WHITE, 9)
    for node in sorted({end for piece in pieces for end in (piece.low, piece.high)}):
        if [rail.level for side in Direction for rail in drawing.leaving(node, side)] == [True, True]:
            yield _bar(node, 5, Tone.DARK, 3)
    labelled = set()
    for piece, number in points_numbers(pieces, drawing).items():
        if piece.leg and number not in labelled:
            labelled.add(number)
            x, y = point((piece.toe.x + 0.25 * piece.opens, piece.toe.y))
            yield Label((x, y - 15 * (piece.leg.end(piece.opens).y - piece.toe.y)), f"{number:02}", Tone.MUTED, 13)
    for part in parts_of(drawing):
        if not isinstance(part, Rail):
            yield from _symbol(drawing, part, None)


def picked(drawing: Drawing, parts: Sequence[Part], tone: Tone, ghost: bool = False) -> Iterator[Shape]:
    """What is selected has a frame. A `ghost` is what the tool in hand would add or take away."""
    yield from _rails((part for part in parts if isinstance(part, Rail)), tone, 4 if ghost else 10, dashed=ghost)
    for part in parts:
        if isinstance(part, Rail):
            continue
        if ghost:
            yield from _symbol(drawing, part, tone)
        else:
            (x, y), w, h = _middle(drawing, part), 14 if isinstance(part, Buffer | Joint) else 24, 15
            corners = ((x - w, y - h), (x + w, y - h), (x + w, y + h), (x - w, y + h))
            yield Stroke((*corners, *corners[:2]), tone, 2)


def problems(drawing: Drawing, first: int) -> Iterator[Shape]:
    """A ring with the numbers that they have in the list."""
    numbers: dict[Node, list[str]] = {}
    for number, problem in enumerate(survey(drawing).problems, first):
        numbers.setdefault(problem.at, []).append(str(number))
    taken = [Vector2(_middle(drawing, post)) for post in drawing.signals]
    for node, own in numbers.items():
        (x, y), label, outwards = point(node), f"! {','.join(own)}", -25 if node.y <= 0 else 25
        places = ((x, y + outwards), (x, y - outwards), (x - 30, y + outwards), (x + 30, y + outwards))
        at = next((at for at in places if all(other.distance_to(at) > 30 for other in taken)), places[1])
        taken.append(Vector2(at))
        yield _ring(node, 13, Tone.AMBER)
        yield Lamp(at, (12 + 7 * len(label), 20), label, Tone.AMBER)


def cursor(node: Node) -> Iterator[Shape]:
    x, y = point(node)
    for across, down in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        corner = x + 10 * across, y + 10 * down
        yield Stroke(((corner[0] - 6 * across, corner[1]), corner, (corner[0], corner[1] - 6 * down)), Tone.WHITE, 2)


def _lines(drawing: Drawing, neighbours: Sequence[str]) -> Iterator[Shape]:
    for number, (node, inwards) in enumerate(drawing.entries.items(), 1):
        edge, y = point(node)
        x = edge - 34 * inwards
        yield Stroke(((edge - 4 * inwards, y), (edge - 72 * inwards, y)), Tone.GREY, 6, dashed=True)
        yield Polygon(((x - 12, y - 12), (x + 12, y - 12), (x + 12, y + 6), (x, y + 14), (x - 12, y + 6)), Tone.BLUE)
        yield Label((x, y - 1), str(number), Tone.DARK, 14, bold=True)
        if node.y == 0:
            name, left = neighbours[number > 2], inwards is Direction.UP
            words = msg("towards {place}", place=name if len(name) < 13 else f"{name[:11]}…")
            yield Label((edge - 72 * inwards, y - 1.5 * ROW), words, Tone.MUTED, 14, "left" if left else "right")


def _rails(rails: Iterable[Rail], tone: Tone, width: float, dashed: bool = False) -> Iterator[Shape]:
    lines = runs(set(rails))
    yield from (Stroke((point(low), point(high)), tone, width, dashed) for low, high in lines)
    if not dashed:
        bends = sorted({end for low, high in lines if low.y != high.y for end in (low, high)})
        yield from (Disc(point(end), width / 2, tone) for end in bends)


def _middle(drawing: Drawing, part: Post | Buffer | Joint | Track) -> Point:
    x, y = point(part.at)
    if isinstance(part, Post):
        return x + (16 if part.at in drawing.entries else -16) * part.way, y + (-21 if part.at.y <= 0 else 21)
    return (x + COLUMN / 2, y) if isinstance(part, Track) else (x, y)


def _symbol(drawing: Drawing, part: Post | Buffer | Joint | Track, tone: Tone | None) -> Iterator[Shape]:
    x, y = _middle(drawing, part)
    if isinstance(part, Track):
        yield Lamp((x, y), (40, 23), part.name, tone or Tone.WHITE)
    elif isinstance(part, Joint):
        yield _bar(part.at, 9, Tone.DARK, 7)
        yield _bar(part.at, 9, tone or Tone.WHITE, 2)
    elif isinstance(part, Buffer):
        back = 6 if drawing.leaving(part.at, Direction.DOWN) else -6
        yield Stroke(((x + back, y - 9), (x, y - 9), (x, y + 9), (x + back, y + 9)), tone or Tone.MUTED, 3)
    else:
        foot, head = x - 14 * part.way, x + 8 * part.way
        yield Stroke(((foot, y - 7), (foot, y + 7)), tone or Tone.MUTED, 2)
        yield Stroke(((foot, y), (head, y)), tone or Tone.MUTED, 2)
        if (part.at.y <= 0) == (part.way is Direction.UP):
            yield Disc((head, y), 8, tone or Tone.RED)
        else:
            yield Polygon(
                ((head - 7, y - 7), (head + 7, y - 7), (head + 7, y + 7), (head - 7, y + 7)), tone or Tone.RED
            )


def _bar(node: Node, half: float, tone: Tone, width: float) -> Stroke:
    x, y = point(node)
    return Stroke(((x, y - half), (x, y + half)), tone, width)


def _ring(node: Node, radius: float, tone: Tone) -> Stroke:
    x, y = point(node)
    angles = (math.tau * step / 24 for step in range(26))
    return Stroke(tuple((x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles), tone, 2.5)
