"""The circuits of a station on double track, with their drawing."""

from dataclasses import dataclass, replace

from game.railway.drawn.grid import NUMERALS
from game.railway.layout import Circuit, Direction
from game.railway.plan import STATION_LENGTH, THROAT_LENGTH, TRACK_LENGTH, StationPlan, metres

UP_ROW, DOWN_ROW = 0, 1
POINTS_LENGTH, STUB_LENGTH = 60, 50
SPUR_WIDTH = 0.3


@dataclass(frozen=True)
class _Column:
    name: str
    length: int
    width: float
    joins: tuple[tuple[int, int], ...] = ()
    """Pairs of rows joined by points: from the first at the column's lower end to the second at its upper end."""


@dataclass(frozen=True)
class Yard:
    circuits: dict[str, Circuit]
    tracks: dict[str, str]
    """Each receiving track's circuit, by its numeral."""
    entries: dict[tuple[Direction, int], str]
    """The outermost circuit on each side, in each running row."""
    width: float
    departures: frozenset[tuple[str, Direction]]
    """The tracks that have a departure signal, each with the way it faces."""


def loop_rows(plan: StationPlan, odd: Direction) -> list[tuple[int, int]]:
    """Each loop's row with the running row beside it, from the top."""
    up_parity = "dispari" if odd is Direction.UP else "pari"
    return sorted({(-1, UP_ROW) if side == up_parity else (2, DOWN_ROW) for side in plan.loops})


def build_yard(plan: StationPlan, odd: Direction) -> Yard:
    """Two running tracks, a pair of crossovers at each end, and loops that end in trap points."""
    loops = loop_rows(plan, odd)
    rows = sorted([UP_ROW, DOWN_ROW, *(row for row, _ in loops)])
    columns = _columns(loops)
    circuits: dict[str, Circuit] = {}
    by_row: dict[int, list[str]] = {row: [] for row in rows}
    start, x = metres(plan.km) - STATION_LENGTH // 2, 0.0
    for column in columns:
        for row in rows:
            if row in (UP_ROW, DOWN_ROW) or column.name in ("loop-", "stub-", "track", "stub+", "loop+"):
                name = _id(plan, column, row)
                track = NUMERALS[rows.index(row)] if column.name == "track" else None
                straight = ((x, row), (x + column.width, row))
                circuits[name] = Circuit(name, column.length, start, (), (), plan.name, track, straight=straight)
                by_row[row].append(name)
        start, x = start + column.length, x + column.width
    for row, names in by_row.items():
        if row not in (UP_ROW, DOWN_ROW):
            names[:] = [_spur(circuits, names[0], Direction.DOWN), *names, _spur(circuits, names[-1], Direction.UP)]
        for index, name in enumerate(names):
            down = (names[index - 1],) if index else ()
            circuits[name] = replace(circuits[name], down=down, up=tuple(names[index + 1 : index + 2]))
    _lay_points(plan, columns, circuits)
    tracks = {circuit.track: name for name, circuit in circuits.items() if circuit.track}
    return Yard(
        circuits,
        tracks,
        {(side, row): by_row[row][-1 if side is Direction.UP else 0] for side in Direction for row in (0, 1)},
        x,
        frozenset((track, way) for track in tracks for way in Direction),
    )


def _columns(loops: list[tuple[int, int]]) -> list[_Column]:
    lower = [
        _Column("cross1-", POINTS_LENGTH, 1, ((DOWN_ROW, UP_ROW),)),
        _Column("cross2-", POINTS_LENGTH, 1, ((UP_ROW, DOWN_ROW),)),
    ]
    upper = [
        _Column("cross1+", POINTS_LENGTH, 1, ((UP_ROW, DOWN_ROW),)),
        _Column("cross2+", POINTS_LENGTH, 1, ((DOWN_ROW, UP_ROW),)),
    ]
    if loops:
        lower.append(_Column("loop-", POINTS_LENGTH, 1, tuple((main, loop) for loop, main in loops)))
        upper.insert(0, _Column("loop+", POINTS_LENGTH, 1, tuple(loops)))
    entry = THROAT_LENGTH - STUB_LENGTH - POINTS_LENGTH * len(lower)
    return [
        _Column("entry-", entry, 0.8),
        *lower,
        _Column("stub-", STUB_LENGTH, 0.25),
        _Column("track", TRACK_LENGTH, 3.3 if loops else 5.3),
        _Column("stub+", STUB_LENGTH, 0.25),
        *upper,
        _Column("entry+", entry, 0.8),
    ]


def _id(plan: StationPlan, column: _Column, row: int) -> str:
    return f"{plan.name}:{column.name}{row}"


def _spur(circuits: dict[str, Circuit], trap: str, side: Direction) -> str:
    """The short dead end beyond a loop's trap points."""
    points = circuits[trap]
    x, y = points.straight[-1 if side is Direction.UP else 0]
    straight = tuple(sorted(((x, y), (x + SPUR_WIDTH * side, y))))
    start = points.start + (points.length if side is Direction.UP else -STUB_LENGTH)
    circuits[f"{trap}spur"] = Circuit(f"{trap}spur", STUB_LENGTH, start, (), (), points.station, straight=straight)
    return f"{trap}spur"


def _lay_points(plan: StationPlan, columns: list[_Column], circuits: dict[str, Circuit]) -> None:
    number = 0
    for column in columns:
        for low_row, high_row in column.joins:
            low, high = circuits[_id(plan, column, low_row)], circuits[_id(plan, column, high_row)]
            # A crossover's two ends move together. Trap points have a machine of their own.
            first, number = number + 1, number + (2 if column.name.startswith("loop") else 1)
            (left, _), (right, _) = low.straight
            middle = ((left + right) / 2, (low_row + high_row) / 2)
            circuits[low.id] = replace(
                low,
                up=(*low.up, high.id),
                machine=f"{plan.name}:{first:02}",
                diverging=((left, low_row), (left + 0.16, low_row), middle),
            )
            circuits[high.id] = replace(
                high,
                down=(*high.down, low.id),
                machine=f"{plan.name}:{number:02}",
                diverging=((right, high_row), (right - 0.16, high_row), middle),
            )
