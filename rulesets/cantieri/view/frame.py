"""The coordinates of the plan of the line."""

from dataclasses import dataclass

from game.railway import Direction

WIDTH, HEIGHT = 1060, 440
TRACK_Y = {Direction.UP: 186, Direction.DOWN: 222}
"""Each track's height, by the direction in which trains keep left on it."""
RULER_Y = 338
EDGE = 30


@dataclass(frozen=True)
class Window:
    """The stretch of line that is drawn, in metres."""

    low: int
    high: int

    def x(self, position: float) -> float:
        inside = min(max(position, self.low), self.high)
        return EDGE + (inside - self.low) * (WIDTH - 2 * EDGE) / (self.high - self.low)

    def __contains__(self, position: float) -> bool:
        return self.low <= position <= self.high


def text_width(text: str, size: float) -> float:
    """Near enough to keep labels apart. A view has no fonts to measure with."""
    return size * sum(0.29 if c in "iljtrf .’'" else 0.9 if c in "mwMW" else 0.61 for c in text)
