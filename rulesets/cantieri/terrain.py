"""How far one sees and hears along the line. Every figure here is illustrative."""

from game.railway import Direction, Feature, FeatureKind, Layout

CLEAR_DAY = 1500
HORN = 800
"""Metres at which a horn is heard. Beside noisy machines it is half that."""
_SIGHT_WITHIN = {FeatureKind.CURVE: 600, FeatureKind.CUTTING: 300, FeatureKind.TUNNEL: 50}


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
