"""The things that can be picked on a station's drawing, and the changes to it. Each gives a new drawing."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace

from game.base.errors import InputError
from game.base.text import msg
from game.railway.drawn.grid import NARROWEST, NUMERALS, WIDEST, Drawing, Node, Post, Rail, level_rail, rails_between
from game.railway.drawn.pieces import Piece
from game.railway.drawn.survey import survey
from game.railway.layout import Direction


@dataclass(frozen=True)
class Buffer:
    at: Node


@dataclass(frozen=True)
class Joint:
    at: Node


@dataclass(frozen=True)
class Track:
    name: str
    at: Node


Part = Post | Buffer | Joint | Track | Rail


def parts_of(drawing: Drawing) -> list[Part]:
    return [
        *sorted(drawing.signals),
        *map(Buffer, sorted(drawing.buffers)),
        *map(Joint, sorted(drawing.joints)),
        *(Track(*track) for track in sorted(drawing.tracks)),
        *sorted(drawing.rails, key=lambda rail: (rail.level, rail)),
    ]


def node_of(part: Part) -> Node:
    return part.low if isinstance(part, Rail) else part.at


def piece_at(drawing: Drawing, rail: Rail) -> Piece | None:
    return next((piece for piece in survey(drawing).pieces if rail in piece.rails or rail == piece.leg), None)


def added(drawing: Drawing, parts: Collection[Part]) -> Drawing:
    """A buffer stop gives way to track that is laid on from it."""
    for part in parts:
        nodes = part if isinstance(part, Rail) else level_rail(part.at) if isinstance(part, Track) else [part.at]
        if not all(map(drawing.holds, nodes)):
            raise InputError(msg("That is outside the drawing. Insert a column to make room."))
    new = _of(drawing.width, [*parts_of(drawing), *parts])
    return replace(new, buffers=frozenset(n for n in new.buffers if new.is_end(n) or not drawing.is_end(n)))


def removed(drawing: Drawing, parts: Collection[Part]) -> Drawing:
    """Whatever stood on the rails that go, goes with them."""
    rest = _of(drawing.width, [part for part in parts_of(drawing) if part not in parts])

    def stranded(part: Part) -> bool:
        if isinstance(part, Track):
            return level_rail(part.at) in parts
        return not isinstance(part, Rail) and part.at in drawing.nodes and part.at not in rest.nodes

    return _of(drawing.width, [part for part in parts_of(rest) if not stranded(part)])


def swapped(drawing: Drawing, old: Part, new: Part) -> Drawing:
    return added(_of(drawing.width, [part for part in parts_of(drawing) if part != old]), [new])


def shifted(part: Part, across: int, down: int) -> Part:
    return _mapped(part, lambda node: Node(node.x + across, node.y + down))


def flipped(part: Part) -> Part | None:
    if isinstance(part, Post):
        return Post(part.at, part.way.opposite)
    if isinstance(part, Rail) and not part.level:
        return Rail(Node(part.low.x, part.high.y), Node(part.high.x, part.low.y))
    return None


def path(drawing: Drawing, start: Node, end: Node) -> list[Rail]:
    """It slants away from a track that it starts on; otherwise it runs level first. Empty if it is too steep."""
    across, down = end.x - start.x, abs(end.y - start.y)
    if down > abs(across):
        return []
    way = Direction.UP if across > 0 else Direction.DOWN
    branches = any(rail.level for rail in drawing.leaving(start, way))
    bend = Node(start.x + down * way, end.y) if branches else Node(end.x - down * way, start.y)
    return [*rails_between(start, bend), *rails_between(bend, end)]


def signal_for(drawing: Drawing, node: Node) -> Post:
    """Facing into the station at an entry, and elsewhere away from the nearest receiving track on its row."""
    marks = [at.x for _name, at in drawing.tracks if at.y == node.y] or [drawing.width // 2]
    middle = min(marks, key=lambda x: abs(x - node.x))
    return Post(node, drawing.entries.get(node, Direction.UP if node.x > middle else Direction.DOWN))


def buffer_for(drawing: Drawing, node: Node) -> list[Part]:
    """On a bend it comes with a square of track, which makes trap points."""
    for side in Direction:
        ahead, behind = drawing.leaving(node, side), drawing.leaving(node, side.opposite)
        if len(ahead) == 1 and not ahead[0].level and behind and behind[0].level:
            end = Node(node.x + side, node.y)
            return [Buffer(end), *rails_between(node, end)]
    return [Buffer(node)]


def track_for(drawing: Drawing, node: Node) -> list[Part]:
    """The first free numeral, with a departure signal at each end that leads somewhere."""
    piece, taken = piece_at(drawing, level_rail(node)), dict(drawing.tracks)
    if level_rail(node) not in drawing.rails or (piece and piece.leg):
        raise InputError(msg("Pick a level stretch of track, clear of points."))
    if piece and piece.track:
        return [Track(piece.track, taken[piece.track])]
    name = next((name for name in NUMERALS if name not in taken), None)
    if name is None:
        raise InputError(msg("A station has at most {limit} receiving tracks.", limit=len(NUMERALS)))
    return [Track(name, node), *(Post(piece.end(way), way) for way in Direction if piece and piece.beyond[way])]


def renamed(drawing: Drawing, old: str, new: str) -> Drawing:
    """A track that has the new numeral takes the old one."""
    names = {old: new, new: old}
    return replace(drawing, tracks=frozenset((names.get(name, name), at) for name, at in drawing.tracks))


def renumbered(drawing: Drawing) -> Drawing:
    places = sorted((at for _name, at in drawing.tracks), key=lambda at: (at.y, at.x))
    return replace(drawing, tracks=frozenset(zip(NUMERALS, places, strict=False)))


def widened(drawing: Drawing, x: int) -> Drawing:
    """A new column to the right of the line `x`. Tracks that cross that line are carried over it."""
    if drawing.width == WIDEST:
        raise InputError(msg("A drawing has from {least} to {most} columns.", least=NARROWEST, most=WIDEST))
    x = min(x, drawing.width - 1)

    def goes_right(part: Part) -> bool:
        if isinstance(part, Post) and part.at.x == x:
            return part.way is Direction.DOWN and x > 0
        if isinstance(part, Buffer) and part.at.x == x:
            return bool(drawing.leaving(part.at, Direction.UP))
        return node_of(part).x >= x + isinstance(part, Joint)

    crossing = [n for n in drawing.nodes if n.x == x and drawing.leaving(n, Direction.UP) and not drawing.is_end(n)]
    parts = [shifted(part, goes_right(part), 0) for part in parts_of(drawing)]
    return _of(drawing.width + 1, [*parts, *map(level_rail, crossing)])


def narrowed(drawing: Drawing, x: int) -> Drawing:
    """Without the column to the right of the line `x`."""
    if drawing.width == NARROWEST:
        raise InputError(msg("A drawing has from {least} to {most} columns.", least=NARROWEST, most=WIDEST))
    x = min(x, drawing.width - 1)
    if any(rail.low.x == x and not rail.level for rail in drawing.rails):
        raise InputError(msg("Only a column of level track can be removed."))
    kept = (part for part in parts_of(drawing) if not (isinstance(part, Rail) and part.low.x == x))
    return _of(drawing.width - 1, [_mapped(part, lambda node: Node(node.x - (node.x > x), node.y)) for part in kept])


def _mapped(part: Part, move: Callable[[Node], Node]) -> Part:
    if isinstance(part, Rail):
        return Rail(move(part.low), move(part.high))
    return Post(move(part.at), part.way) if isinstance(part, Post) else replace(part, at=move(part.at))


def _of(width: int, parts: Iterable[Part]) -> Drawing:
    parts = list(parts)
    return Drawing(
        width,
        frozenset(part for part in parts if isinstance(part, Rail)),
        frozenset(part for part in parts if isinstance(part, Post)),
        frozenset(part.at for part in parts if isinstance(part, Buffer)),
        frozenset(part.at for part in parts if isinstance(part, Joint)),
        frozenset((part.name, part.at) for part in parts if isinstance(part, Track)),
    )
