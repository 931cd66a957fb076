"""A station as marks on a grid. It may be unfinished or wrong: `problems` says."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from game.railway.layout import Direction

LETTERS = "ABCDEFGH"
ROWS = range(-3, 5)
"""Rows 0 and 1, lettered D and E, are the through tracks."""
THROUGH_ROWS = (0, 1)
NARROWEST, WIDEST = 8, 24
NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")


class Node(NamedTuple):
    """A crossing of the grid's lines, written as its row's letter and its column: `D7`."""

    x: int
    y: int

    def __str__(self) -> str:
        return f"{LETTERS[self.y - ROWS[0]]}{self.x}"


class Rail(NamedTuple):
    """One square of track, level or slanting. `high` is one column to the right of `low`."""

    low: Node
    high: Node

    @property
    def level(self) -> bool:
        return self.low.y == self.high.y

    def end(self, side: Direction) -> Node:
        return self.high if side is Direction.UP else self.low


class Post(NamedTuple):
    """A signal, for trains that run `way`."""

    at: Node
    way: Direction


@dataclass(frozen=True)
class Drawing:
    width: int
    rails: frozenset[Rail] = frozenset()
    signals: frozenset[Post] = frozenset()
    buffers: frozenset[Node] = frozenset()
    joints: frozenset[Node] = frozenset()
    """Boundaries between track circuits, besides those that points, signals and bends imply."""
    tracks: frozenset[tuple[str, Node]] = frozenset()
    """Each receiving track's numeral, with the left end of any one of its squares."""

    def leaving(self, node: Node, side: Direction) -> tuple[Rail, ...]:
        """The rails on one side of a node, the level one first."""
        return self._sides.get((node, side), ())

    def is_end(self, node: Node) -> bool:
        """The rails stop here, short of the line."""
        return sum(bool(self.leaving(node, side)) for side in Direction) == 1 and node not in self.entries

    def holds(self, node: Node) -> bool:
        """Only the through tracks reach the edges."""
        return node.y in ROWS and (0 < node.x < self.width or node in self.entries)

    @cached_property
    def nodes(self) -> list[Node]:
        return sorted({node for rail in self.rails for node in rail})

    @cached_property
    def entries(self) -> dict[Node, Direction]:
        """Where the line comes in, in the order of the shields, each with the way that leads into the station."""
        ends = ((0, Direction.UP), (self.width, Direction.DOWN))
        return {Node(x, y): way for x, way in ends for y in THROUGH_ROWS}

    @cached_property
    def _sides(self) -> dict[tuple[Node, Direction], tuple[Rail, ...]]:
        sides: defaultdict[tuple[Node, Direction], tuple[Rail, ...]] = defaultdict(tuple)
        for rail in sorted(self.rails, key=lambda rail: (not rail.level, rail)):
            sides[rail.low, Direction.UP] += (rail,)
            sides[rail.high, Direction.DOWN] += (rail,)
        return dict(sides)


def read_node(text: str) -> Node | None:
    found = re.fullmatch(rf"([{LETTERS}])([0-9]{{1,2}})", text.strip().upper())
    return Node(int(found[2]), ROWS[LETTERS.index(found[1])]) if found else None


def level_rail(low: Node) -> Rail:
    return Rail(low, Node(low.x + 1, low.y))


def rails_between(one: Node, other: Node) -> list[Rail]:
    """From left to right. Empty unless the two lie on one row or on one diagonal."""
    low, high = sorted((one, other))
    across, down = high.x - low.x, high.y - low.y
    if abs(down) not in (0, across):
        return []
    step = (down > 0) - (down < 0)
    return [Rail(Node(low.x + n, low.y + n * step), Node(low.x + n + 1, low.y + (n + 1) * step)) for n in range(across)]


def runs(rails: Iterable[Rail]) -> list[tuple[Node, Node]]:
    """The same rails as the fewest straight lines: level ones from the top, then slanting ones from the left."""
    starts: dict[tuple[Node, int], Node] = {}
    for low, high in sorted(rails):
        starts[high, high.y - low.y] = starts.pop((low, high.y - low.y), low)
    found = [(start, end) for (end, _slope), start in starts.items()]
    return sorted(found, key=lambda run: (0, run[0].y, run) if run[0].y == run[1].y else (1, 0, run))
