"""The names of the landmarks, set in tiers above the line so that none is written over another."""

from collections.abc import Sequence

from game.railway import Feature
from game.rules import Label, Spot, Stroke, Text, Tone, both
from rulesets.cantieri.view.frame import WIDTH, Window, text_width
from rulesets.cantieri.view.symbols import Shape, diamond
from rulesets.cantieri.worded import km

MARK_Y = 132
_TIERS = (102, 70, 38)
"""From the line upwards."""
_SIZES = (14, 13, 12)
_OVERLAP, _CROSSED, _CROWDED = 10_000, 100, 4
_NEIGHBOURS = 3

_Span = tuple[float, float, float]
"""Where a name's stem stands, and the name's left and right ends."""


def landmark_words(mark: Feature) -> Text:
    return both("{name}, km {km}.", "{name}, km {km}.", name=mark.name, km=km(mark.start))


def signposts(marks: Sequence[Feature], window: Window, choose: str | None) -> tuple[list[Shape], list[Spot]]:
    """`marks` are in the order of their kilometres. The lettering is the largest that collides least."""
    trials = [(size, [_span(mark, window, size) for mark in marks]) for size in _SIZES]
    (_, tiers), size, spans = min(
        ((_tiers(spans), size, spans) for size, spans in trials), key=lambda trial: trial[0][0] // _CROSSED
    )
    shapes: list[Shape] = []
    spots = []
    for mark, tier, (x, left, right) in zip(marks, tiers, spans, strict=True):
        y, middle = _TIERS[tier], (left + right) / 2
        for level in range(tier + 1):
            # A stem that cannot avoid a name passes behind it.
            hidden = level < tier and any(t == level and s[1] < x < s[2] for t, s in zip(tiers, spans, strict=True))
            top = _TIERS[level] + (23 if hidden or level == tier else -9)
            shapes.append(Stroke(((x, top), (x, _TIERS[level - 1] - 9 if level else MARK_Y)), Tone.GREY, 1))
        shapes += [
            *diamond(x, MARK_Y),
            Label((middle, y), mark.name, Tone.WHITE, size),
            Label((x, y + 15.5), km(mark.start), Tone.MUTED, 12),
        ]
        line = None if choose is None else f"{choose} {mark.name}"
        areas = (((middle, y + 6), (right - left, 30)), ((x, MARK_Y), (18, 18)))
        spots += [Spot(at, extent, landmark_words(mark), line=line) for at, extent in areas]
    return shapes, spots


def _span(mark: Feature, window: Window, size: float) -> _Span:
    x, half = window.x(mark.start), max(text_width(mark.name, size), text_width(km(mark.start), 12)) / 2 + 2
    middle = min(max(x, half), WIDTH - half)
    return x, middle - half, middle + half


def _tiers(spans: Sequence[_Span]) -> tuple[int, tuple[int, ...]]:
    """The cheapest arrangement and its cost. Only the last few names bear on where the next can go."""
    best: dict[tuple[int, ...], tuple[int, tuple[int, ...]]] = {(): (0, ())}
    for index, span in enumerate(spans):
        options = []
        for cost, tiers in best.values():
            near = range(max(0, index - _NEIGHBOURS), index)
            for tier in range(len(_TIERS)):
                clashes = sum(_clash(spans[other], tiers[other], span, tier) for other in near)
                options.append((cost + tier + clashes, (*tiers, tier)))
        best = {option[1][-_NEIGHBOURS:]: option for option in sorted(options, reverse=True)}
    return min(best.values())


def _clash(before: _Span, its_tier: int, span: _Span, tier: int) -> int:
    if its_tier == tier:
        gap = span[1] - before[2]
        return _OVERLAP if gap < 2 else _CROWDED * (gap < 14)
    return _CROSSED * (before[0] > span[1] if its_tier > tier else span[0] < before[2])
