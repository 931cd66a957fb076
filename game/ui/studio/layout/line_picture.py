"""The line as a strip along its kilometres."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from game.base.text import msg
from game.railway.builder import APPROACH
from game.railway.plan import STATION_LENGTH, LayoutPlan, metres
from game.railway.terrain import FeatureKind
from game.rules.view import Disc, Label, Lamp, Point, Polygon, Shape, Stroke, Tone
from game.school.authoring.layout.line import Kind, Mark, marks, places
from game.ui.studio.layout.words import FEATURES, km

HEIGHT = 330
_NAME, _SIGNAL, _TRACKS, _CROSSING, _GROUND, _LANDMARK, _RULER = 50, 88, (114, 138), 172, 212, 250, 300
_HALF = STATION_LENGTH // 2
_FARTHEST = 2_100_000
_LETTER = 7.5
"""About the width of one, to tell whether a name has room."""


@dataclass(frozen=True)
class Window:
    """The part of the line in sight: `span` metres from `start`, over `width` units."""

    start: float
    span: float
    width: float

    def x(self, at: float) -> float:
        return (at - self.start) * self.width / self.span

    def at(self, x: float) -> float:
        return self.start + x * self.span / self.width


def reach(plan: LayoutPlan) -> tuple[int, int]:
    ends = [metres(plan.stations[0].km) - _HALF - APPROACH, metres(plan.stations[-1].km) + _HALF + APPROACH]
    ends += [metres(end) for feature in plan.terrain for end in feature.km]
    low, high = max(min(ends), -_FARTHEST), min(max(ends), _FARTHEST)
    margin = (high - low) // 30
    return low - margin, high + margin


def bounds(plan: LayoutPlan, mark: Mark, window: Window) -> tuple[float, float, float, float]:
    """Left, top, right and bottom."""
    x = window.x(mark.at)
    match mark.kind:
        case Kind.STATION:
            return window.x(mark.at - _HALF) - 5, _TRACKS[0] - 20, window.x(mark.at + _HALF) + 5, _TRACKS[1] + 20
        case Kind.STRETCH:
            low, high = (metres(station.km) for station in plan.stations[mark.index : mark.index + 2])
            return window.x(low + _HALF), _TRACKS[0] - 9, window.x(high - _HALF), _TRACKS[1] + 9
        case Kind.BOUNDARY:
            return x - 11, _SIGNAL - 12, x + 11, _TRACKS[1] + 9
        case Kind.CROSSING:
            return x - 13, _TRACKS[0] - 12, x + 13, _CROSSING + 14
    feature = plan.terrain[mark.index]
    if feature.kind is FeatureKind.LANDMARK:
        return x - 8, _LANDMARK - 11, x + 8, _LANDMARK + 11
    return x - 4, _GROUND - 11, window.x(metres(feature.km[1])) + 4, _GROUND + 11


def mark_at(plan: LayoutPlan, window: Window, at: Point) -> Mark | None:
    """The smallest of those under the point."""
    boxes = ((bounds(plan, mark, window), mark) for mark in marks(plan))
    under = [(box[2] - box[0], mark) for box, mark in boxes if box[0] <= at[0] <= box[2] and box[1] <= at[1] <= box[3]]
    return min(under, key=lambda pair: pair[0])[1] if under else None


def line(plan: LayoutPlan, window: Window, faulty: set[int]) -> Iterator[Shape]:
    """`faulty` are the stations whose drawings have problems."""
    yield from _ruler(window)
    first, last = metres(plan.stations[0].km) - _HALF - APPROACH, metres(plan.stations[-1].km) + _HALF + APPROACH
    left, right = max(window.x(first), -10), min(window.x(last), window.width + 10)
    yield from (Stroke(((left, y), (right, y)), Tone.GREY, 5) for y in _TRACKS)
    yield Label((14, 14), msg("towards {place}", place=plan.ends[0]), Tone.MUTED, 14, "left")
    yield Label((window.width - 14, 14), msg("towards {place}", place=plan.ends[1]), Tone.MUTED, 14, "right")
    free: dict[object, float] = {}

    def label(lane: object, x: float, y: float, text: str, tone: Tone, size: float, bold: bool = False) -> list[Shape]:
        half = len(text) * _LETTER * size / 26
        if x - half < free.get(lane, -1e9):
            return []
        free[lane] = x + half + 6
        return [Label((x, y), text, tone, size, bold=bold)]

    for mark in marks(plan):
        low, top, high, bottom = bounds(plan, mark, window)
        x = window.x(mark.at)
        if high < 0 or low > window.width:
            continue
        if mark.kind is Kind.STATION:
            yield Polygon(_corners((low + 5, top + 5, high - 5, bottom - 5)), Tone.WHITE, lit=False)
            yield from (Stroke(((low + 5, y), (high - 5, y)), Tone.MUTED, 5) for y in _TRACKS)
            yield from label(_NAME, x, _NAME, plan.stations[mark.index].name.upper(), Tone.WHITE, 16, bold=True)
            yield from label(_NAME + 1, x, _NAME + 24, f"km {km(mark.at)}", Tone.MUTED, 13)
            if mark.index in faulty:
                yield Lamp((x, _CROSSING), (24, 20), "!", Tone.AMBER)
        elif mark.kind is Kind.STRETCH:
            edges = [low, *map(window.x, places(plan, Kind.BOUNDARY, mark.index)), high]
            for number, (start, end) in enumerate(pairwise(edges), 1):
                if end - start > 24:
                    yield Label(((start + end) / 2, _SIGNAL + 4), str(number), Tone.GREY, 13)
        elif mark.kind is Kind.BOUNDARY:
            yield Stroke(((x, _TRACKS[0] - 4), (x, _TRACKS[1] + 4)), Tone.DARK, 4)
            yield Stroke(((x, _SIGNAL), (x, _TRACKS[0] - 7)), Tone.MUTED, 2)
            yield Disc((x, _SIGNAL), 7, Tone.GREEN)
        elif mark.kind is Kind.CROSSING:
            yield from (Stroke(((x + d, top + 4), (x + d, _CROSSING - 16)), Tone.AMBER, 1.5) for d in (-3, 3))
            yield from (Stroke(((x - 8, _CROSSING - d), (x + 8, _CROSSING + d)), Tone.AMBER, 3) for d in (-7, 7))
        elif (feature := plan.terrain[mark.index]).kind is FeatureKind.LANDMARK:
            yield Polygon(((x, _LANDMARK - 7), (x + 5, _LANDMARK + 6), (x - 5, _LANDMARK + 6)), Tone.MUTED)
            yield from label(_LANDMARK, x, _LANDMARK + 21, feature.name or "", Tone.MUTED, 12)
        else:
            ends = (max(low + 4, -10), _GROUND), (min(high - 4, window.width + 10), _GROUND)
            yield Stroke(
                ends, Tone.MUTED, 3 if feature.kind is FeatureKind.CURVE else 9, feature.kind is FeatureKind.CUTTING
            )
            yield from label(_GROUND, (low + high) / 2, _GROUND + 18, str(FEATURES[feature.kind]), Tone.MUTED, 12)


def frame(plan: LayoutPlan, mark: Mark, window: Window) -> Shape:
    corners = _corners(bounds(plan, mark, window))
    return Stroke((*corners, *corners[:2]), Tone.BLUE, 2)


def cursor(x: float) -> Shape:
    return Stroke(((x, _NAME + 36), (x, _RULER)), Tone.BLUE, 1.5, dashed=True)


def _corners(box: tuple[float, float, float, float]) -> tuple[Point, ...]:
    left, top, right, bottom = box
    return (left, top), (right, top), (right, bottom), (left, bottom)


def _ruler(window: Window) -> Iterator[Shape]:
    steps = (factor * 10**power for power in range(2, 12) for factor in (1, 2, 5))
    step = next((step for step in steps if step * window.width / window.span >= 40), 10**12)
    yield Stroke(((0, _RULER), (window.width, _RULER)), Tone.GREY, 1)
    for at in range(max(0, int(window.start // step + 1) * step), int(window.start + window.span), step):
        x = window.x(at)
        yield Stroke(((x, _RULER), (x, _RULER + 6)), Tone.GREY, 1)
        yield Label((x, _RULER + 18), km(at) if step < 1000 else str(at // 1000), Tone.MUTED, 12)
