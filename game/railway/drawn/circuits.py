"""The yard of a drawn station. The drawing is a diagram, so lengths are not to its scale."""

from game.railway.drawn.grid import NUMERALS, THROUGH_ROWS, Drawing, Post
from game.railway.drawn.pieces import Piece, cut, points_numbers
from game.railway.layout import Circuit, Direction, Point
from game.railway.plan import STATION_LENGTH, THROAT_LENGTH, TRACK_LENGTH, metres
from game.railway.routes import EXIT_ZONE
from game.railway.yard import POINTS_LENGTH, SPUR_WIDTH, STUB_LENGTH, Yard


def drawn_yard(station: str, km: float, drawing: Drawing) -> Yard:
    pieces = cut(drawing)
    rows = {row: [p for p in pieces if p.rails and p.low.y == p.high.y == row] for row in THROUGH_ROWS}
    lengths, numbers = _lengths(pieces, rows), points_numbers(pieces, drawing)
    names = {piece: circuit_name(station, piece) for piece in pieces}
    origin = metres(km) - STATION_LENGTH // 2
    circuits = {
        names[piece]: Circuit(
            names[piece],
            lengths[piece],
            origin + _distance(piece.low.x, rows[min(max(piece.low.y, 0), 1)], lengths),
            up=tuple(names[other] for other in piece.beyond[Direction.UP]),
            down=tuple(names[other] for other in piece.beyond[Direction.DOWN]),
            station=station,
            track=piece.track,
            machine=f"{station}:{numbers[piece]:02}" if piece.leg else None,
            straight=_straight(piece),
            diverging=_diverging(piece),
        )
        for piece in pieces
    }
    tracks = {piece.track: piece for piece in pieces if piece.track}
    return Yard(
        circuits,
        {name: names[tracks[name]] for name in NUMERALS if name in tracks},
        {(side, row): names[rows[row][-1 if side is Direction.UP else 0]] for side in Direction for row in rows},
        drawing.width,
        frozenset((n, way) for n, p in tracks.items() for way in Direction if Post(p.end(way), way) in drawing.signals),
    )


def circuit_name(station: str, piece: Piece) -> str:
    return f"{station}:{piece.name}"


def _lengths(pieces: list[Piece], rows: dict[int, list[Piece]]) -> dict[Piece, int]:
    """The entry circuits take up what is left of each throat. A throat too long for that shrinks to fit."""
    with_points = {piece.low.x for piece in pieces if piece.leg}
    drawn = {
        piece: sum(POINTS_LENGTH if rail.low.x in with_points else STUB_LENGTH for rail in piece.rails) or STUB_LENGTH
        for piece in pieces
    }
    throats = []
    for row in rows.values():
        middle = next(index for index, piece in enumerate(row) if piece.track)
        throats += [row[:middle], row[:middle:-1]]
    room = THROAT_LENGTH - EXIT_ZONE
    longest = max(room, *(sum(drawn[piece] for piece in throat[1:]) for throat in throats))
    lengths = {piece: TRACK_LENGTH if piece.track else length * room // longest for piece, length in drawn.items()}
    for entry, *rest in throats:
        lengths[entry] = THROAT_LENGTH - sum(lengths[piece] for piece in rest)
    return lengths


def _distance(x: int, row: list[Piece], lengths: dict[Piece, int]) -> int:
    """Metres along a through track to a column."""
    return sum(lengths[p] * min(max(x - p.low.x, 0), len(p.rails)) // len(p.rails) for p in row)


def _straight(piece: Piece) -> tuple[Point, ...]:
    (left, top), (right, bottom) = piece.low, piece.high
    if piece.rails:
        return (left, top), (right, bottom)
    return tuple(sorted(((left, top), (left + SPUR_WIDTH * piece.opens, top))))


def _diverging(piece: Piece) -> tuple[Point, ...]:
    if piece.leg is None:
        return ()
    (x, y), (far_x, far_y) = piece.toe, piece.leg.end(piece.opens)
    return tuple((x + (far_x - x) * part, y + (far_y - y) * part) for part in (0, 0.25, 0.5 if piece.partner else 1))
