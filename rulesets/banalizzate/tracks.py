"""Finding the line track that a message names."""

from collections.abc import Mapping
from typing import Any

from game.railway import Layout, LineTrack
from game.rules import fold


def by_side(layout: Layout, origin: str, destination: str, side: str) -> LineTrack | None:
    """Left and right are as the train from `origin` sees them."""
    left = layout.left_track(origin, destination)
    return left if left is None or side == "SINISTRA" else layout.lines[left.other]


def by_parity(layout: Layout, slots: Mapping[str, Any]) -> LineTrack | None:
    """The track named by the slots `binario`, `da` and `a`, whichever station comes first."""
    ends = {fold(slots["da"]), fold(slots["a"])}
    for line in layout.lines.values():
        if line.parity.upper() == slots["binario"] and {fold(line.low), fold(line.high)} == ends:
            return line
    return None


def side_of(line: LineTrack, origin: str) -> str:
    return "SINISTRA" if line.origin(line.left) == origin else "DESTRA"
