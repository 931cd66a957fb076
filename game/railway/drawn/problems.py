"""What keeps a drawing from being a station that the railway can run and the panel can show."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from game.base.text import Text, msg
from game.railway.drawn.grid import THROUGH_ROWS, Drawing, Node, Post, Rail, level_rail
from game.railway.drawn.pieces import Piece, dead_end, reach
from game.railway.layout import Direction, Route

MOST_POINTS = 32
"""It keeps the search for routes instant, and their numbers legible on the panel."""
SHORTEST_TRACK = 3
"""Squares: room on the panel for two signals and a train's number."""
LONGEST_SPUR = 1
"""Squares. A longer dead end is a siding, where vehicles may stand."""


class Flaw(StrEnum):
    LOOSE_END = "loose_end"
    JOIN = "join"
    THROUGH = "through"
    TRACK = "track"
    MISSING_SIGNAL = "missing_signal"
    MISPLACED_SIGNAL = "misplaced_signal"
    BUFFER = "buffer"
    JOINT = "joint"
    UNPROTECTED = "unprotected"
    UNREACHED = "unreached"
    ROUTES = "routes"


@dataclass(frozen=True)
class Problem:
    flaw: Flaw
    at: Node
    text: Text


def joins(drawing: Drawing) -> Iterator[Problem]:
    """While there is any of these, the drawing cannot be cut into circuits."""
    points = []
    for node in drawing.nodes:
        if not drawing.holds(node):
            yield Problem(Flaw.JOIN, node, msg("Only the two through tracks reach the edge of the drawing."))
        for side in Direction:
            legs = drawing.leaving(node, side)
            if len(legs) < 2:
                continue
            points.append(node)
            if len(legs) > 2 or not legs[0].level:
                yield Problem(Flaw.JOIN, node, msg("Points have two legs: one level and one slanting."))
            elif node.x in (0, drawing.width) or legs[0].end(side) in drawing.entries:
                yield Problem(Flaw.JOIN, node, msg("Leave one square of plain track between the line and any points."))
            elif not drawing.leaving(node, side.opposite):
                yield Problem(Flaw.JOIN, node, msg("These points have no track at their toe."))
            elif side is Direction.UP and len(drawing.leaving(legs[0].high, Direction.DOWN)) > 1:
                yield Problem(Flaw.JOIN, node, msg("Two sets of points share one square: move one of them."))
    for low, high in sorted(drawing.rails):
        if high.y > low.y and Rail(Node(low.x, high.y), Node(high.x, low.y)) in drawing.rails:
            yield Problem(Flaw.JOIN, low, msg("Tracks cannot cross: use two crossovers, one after the other."))
    if len(points) > MOST_POINTS:
        yield Problem(Flaw.JOIN, points[-1], msg("A station has at most {limit} sets of points.", limit=MOST_POINTS))


def ends(drawing: Drawing) -> Iterator[Problem]:
    for node in drawing.nodes:
        if drawing.is_end(node) and node not in drawing.buffers:
            yield Problem(Flaw.LOOSE_END, node, msg("Loose end: join it to a track, or give it a buffer stop."))
    for node in sorted(drawing.buffers):
        if not drawing.is_end(node):
            yield Problem(Flaw.BUFFER, node, msg("A buffer stop stands where a track ends."))
    for node in sorted(drawing.joints):
        if not all(drawing.leaving(node, side) for side in Direction):
            yield Problem(Flaw.JOINT, node, msg("A joint stands between two squares of track."))
    for node, way in drawing.entries.items():
        if Post(node, way) not in drawing.signals:
            yield Problem(Flaw.MISSING_SIGNAL, node, msg("This entry needs a home signal, facing the station."))


def gaps(drawing: Drawing) -> Iterator[Problem]:
    for row in THROUGH_ROWS:
        missing = [Node(x, row) for x in range(drawing.width) if level_rail(Node(x, row)) not in drawing.rails]
        if missing:
            yield Problem(Flaw.THROUGH, missing[0], msg("The through track is broken: it runs from line to line."))


def tracks(drawing: Drawing, pieces: list[Piece]) -> Iterator[Problem]:
    """While there is any of these, no route can be derived."""
    named = {piece.track: piece for piece in pieces if piece.track}
    for name, node in sorted(drawing.tracks):
        piece = named.get(name)
        if piece is None:
            text = msg("Track {track} needs a level stretch of its own, clear of points.", track=name)
        elif len(piece.rails) < SHORTEST_TRACK:
            text = msg("Track {track} is too short: it needs {count} squares.", track=name, count=SHORTEST_TRACK)
        elif piece.low in drawing.entries or piece.high in drawing.entries:
            text = msg("Track {track} reaches the line: end it with a departure signal.", track=name)
        elif other := next((ahead.track for ahead in reach(piece, Direction.UP) if ahead.track), None):
            text = msg("Track {track} leads to track {other}, and not to the line.", track=name, other=other)
        else:
            continue
        yield Problem(Flaw.TRACK, node, text)
    entries = {
        way: [piece for piece in pieces if piece.end(way.opposite) in drawing.entries and not piece.track]
        for way in Direction
    }
    inward = {way: {piece for entry in entries[way] for piece in (entry, *reach(entry, way))} for way in Direction}
    unguarded = [piece for piece in pieces if not piece.track and all(piece in inward[way] for way in Direction)]
    if unguarded:
        longest = max(unguarded, key=lambda piece: len(piece.rails))
        text = msg("Unprotected track: a train could cross the station here. Make it a receiving track.")
        yield Problem(Flaw.UNPROTECTED, longest.rails[len(longest.rails) // 2].low, text)


def signals(drawing: Drawing, pieces: list[Piece]) -> Iterator[Problem]:
    allowed = {Post(*entry) for entry in drawing.entries.items()}
    for piece in (piece for piece in pieces if piece.track):
        own = [Post(piece.end(way), way) for way in Direction if piece.beyond[way]]
        allowed.update(own)
        missing = [post for post in own if post not in drawing.signals]
        if piece.low.y in THROUGH_ROWS:
            text = msg("Through track {track} needs a departure signal at this end too.", track=piece.track)
            yield from (Problem(Flaw.MISSING_SIGNAL, post.at, text) for post in missing)
        elif own and missing == own:
            text = msg("Track {track} needs a departure signal, facing outwards.", track=piece.track)
            yield Problem(Flaw.MISSING_SIGNAL, own[0].at, text)
    for post in sorted(drawing.signals - allowed):
        text = msg("Misplaced signal: it belongs at the end of a receiving track, facing outwards.")
        yield Problem(Flaw.MISPLACED_SIGNAL, post.at, text)


def sidings(drawing: Drawing, pieces: list[Piece]) -> Iterator[Problem]:
    joined: set[Piece] = set()
    for first in sorted(pieces, key=lambda piece: piece.low not in drawing.entries):
        if first in joined:
            continue
        group = [first]
        for piece in group:
            group += [other for way in Direction for other in piece.beyond[way] if other not in group]
        joined.update(group)
        if not any(piece.low in drawing.entries or piece.high in drawing.entries for piece in group):
            yield Problem(Flaw.UNREACHED, first.low, msg("This track is not joined to the rest of the station."))
    for piece in pieces:
        if piece.leg:
            straight, aside = (dead_end(leg, piece.opens, drawing) for leg in piece.beyond[piece.opens])
            if straight is None and (aside or 0) > LONGEST_SPUR:
                text = msg("Unprotected siding: put a buffer stop on its bend, to make trap points.")
                yield Problem(Flaw.UNPROTECTED, piece.leg.end(piece.opens), text)


def routing(drawing: Drawing, pieces: list[Piece], routes: list[Route]) -> Iterator[Problem]:
    marks, names = dict(drawing.tracks), {route.name for route in routes}
    for piece in pieces:
        if piece.track is None:
            continue
        own = [route for route in routes if route.track == piece.track]
        if not any(route.arrival for route in own):
            text = msg("No arrival route reaches track {track}.", track=piece.track)
            yield Problem(Flaw.UNREACHED, marks[piece.track], text)
        for shield, inwards in enumerate(drawing.entries.values(), 1):
            post = Post(piece.end(inwards.opposite), inwards.opposite)
            if post in drawing.signals and f"{piece.track}-{shield}" not in names:
                text = msg(
                    "No route leads from track {track} to shield {shield}: a crossover is missing beyond this signal.",
                    track=piece.track,
                    shield=shield,
                )
                yield Problem(Flaw.ROUTES, post.at, text)
        if torn := next((route for route in own if _torn(route, own)), None):
            text = msg("Route {route} would need the same points both normal and reverse.", route=torn.name)
            yield Problem(Flaw.ROUTES, marks[piece.track], text)


def _torn(route: Route, others: list[Route]) -> bool:
    """It contradicts its own exit zone, or a departure that a train passing through needs at the same time."""
    needs = {lie.machine: lie.reverse for lie in route.points + route.flank}
    onward = [lie for other in others if other.continues(route) for lie in other.points + other.flank]
    return any(needs.get(lie.machine, lie.reverse) != lie.reverse for lie in (*route.zone_points, *onward))
