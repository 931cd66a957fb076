"""What lies along the line, and how far one sees and hears there. Every figure here is illustrative."""

from game.railway import Circuit, Direction, Feature, FeatureKind, Layout

CLEAR_DAY = 1500
HORN = 800
"""Metres at which a horn is heard. Beside noisy machines it is half that."""
_SIGHT_WITHIN = {FeatureKind.CURVE: 600, FeatureKind.CUTTING: 300, FeatureKind.TUNNEL: 50}
_RUNNING_ROWS = {0, 1}
"""Where the running tracks lie in every station's drawing."""


def reach(layout: Layout, at: int, way: Direction, visibility: int = CLEAR_DAY) -> int:
    """Metres of line in view from `at`. Each curve, cutting and tunnel on the way uses up its share of the view."""
    spans = []
    for feature in layout.terrain:
        if feature.kind in _SIGHT_WITHIN:
            near, far = sorted(((feature.start - at) * way, (feature.end - at) * way))
            if far > 0 and near < visibility:
                spans.append((max(0, near), far, 1 / _SIGHT_WITHIN[feature.kind]))
    left, edges = 1.0, sorted({edge for span in spans for edge in span[:2]})
    for index, near in enumerate(edges[:-1]):
        far = edges[index + 1]
        rate = max((rate for start, end, rate in spans if start <= near < end), default=0)
        if rate * (far - near) > left + 1e-9:
            return min(visibility, int(near + left / rate + 1e-6))
        left -= rate * (far - near)
    return visibility


def sees(layout: Layout, at: int, target: float, visibility: int = CLEAR_DAY) -> bool:
    return abs(target - at) <= reach(layout, at, Direction.UP if target > at else Direction.DOWN, visibility)


def landmarks(layout: Layout) -> list[Feature]:
    return [feature for feature in layout.terrain if feature.kind is FeatureKind.LANDMARK]


def crossovers(layout: Layout) -> list[Circuit]:
    """One end of each crossover between the two running tracks. A station may have others, to a loop or a siding."""
    machines = ([layout.circuits[name] for name in ends] for ends in layout.machines.values())
    return [ends[0] for ends in machines if {end.straight[0][1] for end in ends} == _RUNNING_ROWS]
