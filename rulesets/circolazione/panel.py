"""The station's illuminated diagram (quadro luminoso). Its symbols are ours, except for the signal plates."""

from functools import lru_cache
from typing import NamedTuple

from game.railway import Aspect, Circuit, Direction, Layout, Shield, Signal, SignalKind, Station, points_name
from game.rules import Disc, Knowledge, Label, Lamp, Polygon, Scene, Spot, Stroke, Tone, World, both
from rulesets.circolazione.movements import Movements
from rulesets.circolazione.panel_words import station_words

WIDTH, HEIGHT = 1060, 420
MARGIN = 185
"""Room on each side for the line's own lamps."""
_WIDEST_ROW, _GAP = 124, 1.5
_TITLE = both("Quadro luminoso", "Illuminated diagram")
_NARROWEST_COLUMN, _ROW, _CLOSE_ROW, _ABOVE, _BELOW = 43, 82, 56, 95, 50

Point = tuple[float, float]


class _Grid(NamedTuple):
    """From a station's own columns and rows to the scene. Row 0 is the upper running line."""

    size: Point
    column: float
    first_row: float
    between: float
    """From one running line to the other."""
    beside: float
    """From each further track to the next."""

    def point(self, at: Point) -> Point:
        within = min(max(at[1], 0), 1)
        return MARGIN + at[0] * self.column, self.first_row + within * self.between + (at[1] - within) * self.beside


def _grid(station: Station) -> _Grid:
    """The tracks share the height. With more than one on a side they close up, and the scene grows if it must."""
    low, high = min(0, station.rows[0]), max(1, station.rows[1])
    if low >= -1 and high <= 2:
        top, bottom = 105 if low < 0 else 150, 370 if high > 1 else 340
        between = beside = min(_WIDEST_ROW, (bottom - top) / (high - low))
        first = (top + bottom - (high + low) * between) / 2
    else:
        first, between, beside = max(195, _ABOVE - low * _CLOSE_ROW), _ROW, _CLOSE_ROW
    height = max(HEIGHT, first + between + (high - 1) * beside + _BELOW)
    width = max(WIDTH * height / HEIGHT, 2 * MARGIN + _NARROWEST_COLUMN * station.width)
    return _Grid((width, height), (width - 2 * MARGIN) / station.width, first, between, beside)


def line_end(world: World, station: str, shield: Shield) -> Point:
    """Where a line track meets the station's drawing. Its lamps go from here outwards, for `MARGIN` units."""
    layout = world.railway.layout
    return _line_end(layout, _grid(layout.stations[station]), shield)


def _line_end(layout: Layout, grid: _Grid, shield: Shield) -> Point:
    return grid.point(layout.circuits[shield.circuit].straight[-1 if shield.side is Direction.UP else 0])


def station_scene(world: World, known: Knowledge) -> Scene:
    """Each part is kept for each of its few states, since little changes from one desk to the next."""
    railway = world.railway
    layout, station = railway.layout, railway.layout.stations[known.post.id]
    grid = _grid(station)
    routes = railway.locked_routes(station.name)
    locked = {circuit for route in routes for circuit in route.circuits}
    zone = {circuit for route in routes for circuit in route.zone}
    parts = []
    for name in station.circuits:
        circuit = layout.circuits[name]
        lie = railway.points(circuit.machine) if circuit.machine else False
        named = bool(circuit.machine) and layout.machines[circuit.machine or ""][0] == name
        parts.append(_circuit(grid, circuit, lie, named, railway.shows_occupied(name), name in locked, name in zone))
    for signal in layout.signals.values():
        if signal.station == station.name:
            circuit = layout.circuits[signal.ahead if signal.kind is SignalKind.HOME else signal.behind]
            parts.append(_signal(grid, signal, circuit, railway.aspect(signal.id) is Aspect.CLEAR))
    for shield in station.shields.values():
        line, end = layout.lines[shield.line], _line_end(layout, grid, shield)
        parts.append(_shield(shield, end, shield.number % 2 == 1, line.parity, line.neighbour(station.name)))
    scene = Scene(_TITLE, *grid.size, words=station_words(world, known))
    scene.shapes += [shape for part in reversed(parts) for shape in part.beneath]
    scene.shapes.append(Label((scene.width / 2, 24), station.name.upper(), Tone.WHITE, 23, bold=True))
    for part in parts:
        scene.shapes += part.shapes
        scene.spots += part.spots
    _trains(scene, layout, grid, known, station)
    return scene


class _Part(NamedTuple):
    beneath: list[Stroke]
    shapes: list[Stroke | Polygon | Disc | Label]
    spots: list[Spot]


@lru_cache(maxsize=512)
def _circuit(
    grid: _Grid, circuit: Circuit, lie: bool | None, named: bool, occupied: bool, locked: bool, zone: bool
) -> _Part:
    part = _Part([], [], [])
    ends = tuple(map(grid.point, circuit.straight))
    (left, y), (right, _) = ends
    straight: tuple[Point, ...] = ((left + _GAP, y), (right - _GAP, y)) if circuit.track else ends
    used = straight
    if circuit.machine:
        diverging = tuple(map(grid.point, circuit.diverging))
        used, unused = (diverging, straight) if lie else (straight, diverging)
        part.beneath.append(Stroke(unused, Tone.GREY, 2))
        if named:
            _points_label(part, circuit.machine, diverging)
    if occupied:
        part.shapes.append(Stroke(used, Tone.RED, 9))
    elif locked or zone:
        part.shapes.append(Stroke(used, Tone.WHITE, 7 if locked else 4, dashed=not locked, flashing=lie is None))
    else:
        part.beneath.insert(0, Stroke(used, Tone.GREY, 6, flashing=lie is None))
    if not (circuit.up and circuit.down):
        x, level = ends[bool(circuit.down)]
        part.shapes.append(Stroke(((x, level - 8), (x, level + 8)), Tone.GREY, 3))
    if circuit.track:
        at = ((left + right) / 2, y - 27)
        part.shapes.append(Label(at, circuit.track, Tone.MUTED, 17, bold=True))
        tip = both("Binario {track}", "Track {track}", track=circuit.track)
        part.spots.append(Spot((at[0], y - 12), (right - left - 70, 50), tip, key=circuit.track))
    return part


def _points_label(part: _Part, machine: str, diverging: tuple[Point, ...]) -> None:
    (_, y), (x, _), (_, towards) = diverging
    at = (x, y + (17 if towards < y else -17))
    part.shapes.append(Label(at, points_name(machine), Tone.MUTED, 12))
    part.spots.append(Spot(at, (26, 20), both("Deviatoio {n}", "Points {n}", n=points_name(machine))))


@lru_cache(maxsize=128)
def _signal(grid: _Grid, signal: Signal, circuit: Circuit, clear: bool) -> _Part:
    """DELB 1/7: the plate is round to the left of its track, and square to the right."""
    part, home, way = _Part([], [], []), signal.kind is SignalKind.HOME, signal.direction
    x, y = grid.point(circuit.straight[-1 if (way is Direction.UP) != home else 0])
    above = circuit.straight[0][1] <= 0
    x, y = x + (4 if home else -34) * way, y + (-25 if above else 25)
    tone, head = Tone.GREEN if clear else Tone.RED, x + 21 * way
    part.shapes.extend([Stroke(((x, y - 7), (x, y + 7)), Tone.MUTED, 2), Stroke(((x, y), (head, y)), Tone.MUTED, 2)])
    if above == (way is Direction.UP):
        part.shapes.append(Disc((head, y), 8.5, tone))
    else:
        part.shapes.append(
            Polygon(tuple((head + dx * 8, y + dy * 8) for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1))), tone)
        )
    if clear:
        part.shapes.append(Polygon(((head - 3 * way, y - 5), (head + 5 * way, y), (head - 3 * way, y + 5)), Tone.DARK))
    kind = both("Segnale di protezione", "Home signal") if home else both("Segnale di partenza", "Departure signal")
    aspect = both("a via libera", "clear") if clear else both("a via impedita", "at danger")
    part.spots.append(
        Spot((x + 14 * way, y), (36, 22), both("{kind} {aspect}", "{kind} {aspect}", kind=kind, aspect=aspect))
    )
    return part


@lru_cache(maxsize=32)
def _shield(shield: Shield, end: Point, top: bool, parity: str, neighbour: str) -> _Part:
    part, (edge, y), side = _Part([], [], []), end, shield.side
    x, far = edge - 17 * side, edge + (MARGIN - 4) * side
    align = "right" if side is Direction.UP else "left"
    part.beneath.append(Stroke(((edge + 3 * side, y), (far, y)), Tone.GREY, 6))
    part.shapes.extend(
        [
            Polygon(((x - 12, y - 12), (x + 12, y - 12), (x + 12, y + 6), (x, y + 14), (x - 12, y + 6)), Tone.BLUE),
            Label((x, y - 1), str(shield.number), Tone.DARK, 14, bold=True),
            Label((far, y + (24 if top else -24)), parity, Tone.MUTED, 13, align),
        ]
    )
    if top:
        part.shapes.append(
            Label((far, 62), both("verso {place}", "towards {place}", place=neighbour), Tone.MUTED, 15, align)
        )
    tip = both(
        "Scudetto {n}: binario {parity}, lato {place}",
        "Shield {n}: {parity} track, {place} side",
        n=shield.number,
        parity=parity,
        place=neighbour,
    )
    part.spots.append(Spot((x, y), (28, 28), tip, key=str(shield.number)))
    return part


def _trains(scene: Scene, layout: Layout, grid: _Grid, known: Knowledge, station: Station) -> None:
    for number, visit in known.recall(Movements).present.items():
        service = known.timetable.get(number)
        label = number if service is None else (f"{number} >" if service.direction is Direction.UP else f"< {number}")
        if visit.track:
            (left, y), (right, _) = map(grid.point, layout.circuits[station.tracks[visit.track]].straight)
            at, tone = ((left + right) / 2, y), Tone.RED
            tip = both("Treno {n}", "Train {n}", n=number) if service else both("Rotabili in sosta", "Stabled vehicles")
        else:
            shield = station.shield_of(visit.line or "")
            edge, y = _line_end(layout, grid, shield)
            at, tone = (edge + 48 * shield.side, y + (26 if shield.number % 2 else -26)), Tone.AMBER
            tip = both("Treno {n} annunciato", "Train {n} announced", n=number)
        scene.shapes.append(Lamp(at, (80, 24), label, tone, plate=True))
        scene.spots.append(Spot(at, (80, 24), tip, key=visit.track))
