"""A drawing cut into its track circuits. Its rails must be properly joined."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from game.railway.drawn.grid import Drawing, Node, Rail
from game.railway.layout import Direction


@dataclass(eq=False)
class Piece:
    """A straight length of plain track; or points, which are one level square and the slanting `leg` beside it."""

    low: Node
    high: Node
    rails: list[Rail]
    """Empty for the few metres between points and a buffer stop drawn right at the end of their leg."""
    leg: Rail | None = None
    opens: Direction = Direction.UP
    """The side on which points have their two legs, or on which a piece with no rails ends."""
    track: str | None = None
    beyond: dict[Direction, list["Piece"]] = field(default_factory=lambda: {way: [] for way in Direction}, repr=False)
    """Normal first, then reverse."""

    @property
    def name(self) -> str:
        return f"{self.low}-{self.high}"

    @property
    def toe(self) -> Node:
        return self.end(self.opens.opposite)

    @property
    def partner(self) -> "Piece | None":
        """The points at the other end of the same slanting square."""
        other = self.beyond[self.opens][1] if self.leg else None
        return other if other and other.leg == self.leg else None

    def end(self, side: Direction) -> Node:
        return self.high if side is Direction.UP else self.low


def cut(drawing: Drawing) -> list[Piece]:
    """From left to right."""
    points = {
        (node, side): Piece(*legs[0], [legs[0]], legs[1], side)
        for node in drawing.nodes
        for side in Direction
        if len(legs := drawing.leaving(node, side)) == 2
    }
    owner = {rail: piece for piece in points.values() for rail in (*piece.rails, piece.leg) if rail}
    plain = _plain(drawing, owner)
    owner |= {rail: piece for piece in plain for rail in piece.rails}
    spurs = []

    def following(rail: Rail, side: Direction, piece: Piece) -> Piece | None:
        node = rail.end(side)
        if (other := points.get((node, side.opposite))) not in (None, piece):
            return other
        if ahead := drawing.leaving(node, side):
            return points.get((node, side)) or owner[ahead[0]]
        if piece.leg is None:
            return None
        spurs.append(Piece(node, node, [], opens=side))
        spurs[-1].beyond[side.opposite].append(piece)
        return spurs[-1]

    for piece in (*points.values(), *plain):
        for side in Direction:
            last = piece.rails[-1 if side is Direction.UP else 0]
            ways = (last, piece.leg) if piece.leg and side is piece.opens else (last,)
            piece.beyond[side] = [ahead for rail in ways if (ahead := following(rail, side, piece))]
    return sorted((*points.values(), *plain, *spurs), key=lambda piece: (piece.low.x, -piece.opens, piece.low.y))


def _plain(drawing: Drawing, taken: dict[Rail, Piece]) -> list[Piece]:
    cuts = drawing.joints | {post.at for post in drawing.signals}
    marks = {node: name for name, node in sorted(drawing.tracks)}
    pieces: list[Piece] = []
    ending: dict[tuple[Node, int], Piece] = {}
    for rail in sorted(drawing.rails - taken.keys()):
        slope = rail.high.y - rail.low.y
        piece = None if rail.low in cuts else ending.pop((rail.low, slope), None)
        if piece is None:
            pieces.append(piece := Piece(*rail, []))
        piece.rails.append(rail)
        piece.high, ending[rail.high, slope] = rail.high, piece
        if rail.level and rail.low in marks:
            piece.track = marks[rail.low]
    return pieces


def reach(start: Piece, way: Direction) -> Iterator[Piece]:
    """Every piece that a train can run onto from `start`, as far as a receiving track."""
    seen, queue = set(), list(start.beyond[way])
    for piece in queue:
        if piece not in seen:
            seen.add(piece)
            yield piece
            queue += [] if piece.track else piece.beyond[way]


def dead_end(piece: Piece, way: Direction, drawing: Drawing) -> int | None:
    """The squares of plain track from the start of `piece` to a buffer stop, if that is all there is."""
    squares = 0
    while not (piece.leg or piece.track):
        squares += len(piece.rails)
        if not piece.beyond[way]:
            return None if piece.end(way) in drawing.entries else squares
        piece = piece.beyond[way][0]
    return None


def points_numbers(pieces: list[Piece], drawing: Drawing) -> dict[Piece, int]:
    """From the left. A crossover's two ends move together, and trap points have a machine of their own."""
    legs = {piece: piece.leg for piece in pieces if piece.leg}
    numbers: dict[Piece, int] = {}

    def is_trap(piece: Piece) -> bool:
        return dead_end(piece.beyond[piece.opens][0], piece.opens, drawing) is not None

    for piece in sorted(legs, key=lambda p: (p.low.x, min(node.y for node in legs[p]), -p.opens)):
        other = piece.partner
        if other in numbers and other and not (is_trap(piece) or is_trap(other)):
            numbers[piece] = numbers[other]
        else:
            numbers[piece] = max(numbers.values(), default=0) + 1
    return numbers
