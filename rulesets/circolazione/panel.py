"""The station's illuminated diagram (quadro luminoso). Its symbols are ours, except for the signal plates."""

from game.railway import Aspect, Circuit, Direction, Shield, Signal, SignalKind, Station, points_name
from game.rules import Disc, Knowledge, Label, Lamp, Polygon, Scene, Spot, Stroke, Tone, World, both
from rulesets.circolazione.movements import Movements
from rulesets.circolazione.panel_words import station_words

WIDTH, HEIGHT = 1060, 420
MARGIN = 185
"""Room on each side for the line's own lamps."""
_ROW, _FIRST_ROW, _GAP = 82, 195, 1.5
_NARROWEST_COLUMN, _CLOSE_ROW, _ABOVE, _BELOW = 43, 56, 95, 50

Point = tuple[float, float]


def line_end(world: World, station: str, shield: Shield) -> Point:
    """Where a line track meets the station's drawing. Its lamps go from here outwards, for `MARGIN` units."""
    layout = world.railway.layout
    ends = layout.circuits[shield.circuit].straight
    return _point(layout.stations[station], ends[-1 if shield.side is Direction.UP else 0])


def station_scene(world: World, known: Knowledge) -> Scene:
    railway = world.railway
    layout, station = railway.layout, railway.layout.stations[known.post.id]
    width, height = _size(station)
    scene = Scene(both("Quadro luminoso", "Illuminated diagram"), width, height, words=station_words(world, known))
    scene.shapes.append(Label((width / 2, 24), station.name.upper(), Tone.WHITE, 23, bold=True))
    routes = railway.locked_routes(station.name)
    locked = {circuit for route in routes for circuit in route.circuits}
    zone = {circuit for route in routes for circuit in route.zone}
    for name in station.circuits:
        _circuit(scene, world, station, layout.circuits[name], name in locked, name in zone)
    for signal in layout.signals.values():
        if signal.station == station.name:
            _signal(scene, world, station, signal)
    for shield in station.shields.values():
        _shield(scene, world, station, shield)
    _trains(scene, world, known, station)
    return scene


def _size(station: Station) -> Point:
    height = max(HEIGHT, _level(station, station.rows[1]) + _BELOW)
    return max(WIDTH * height / HEIGHT, 2 * MARGIN + _NARROWEST_COLUMN * station.width), height


def _level(station: Station, row: float) -> float:
    """With more than one track on a side, those beside the through tracks close up."""
    top, bottom = station.rows
    pitch, between = _ROW if top >= -1 and bottom <= 2 else _CLOSE_ROW, min(max(row, 0), 1)
    return max(_FIRST_ROW, _ABOVE - top * pitch) + between * _ROW + (row - between) * pitch


def _point(station: Station, at: Point) -> Point:
    return MARGIN + at[0] * (_size(station)[0] - 2 * MARGIN) / station.width, _level(station, at[1])


def _circuit(scene: Scene, world: World, station: Station, circuit: Circuit, locked: bool, zone: bool) -> None:
    railway = world.railway
    ends = tuple(_point(station, at) for at in circuit.straight)
    (left, y), (right, _) = ends
    straight = ((left + _GAP, y), (right - _GAP, y)) if circuit.track else ends
    lie = railway.points(circuit.machine) if circuit.machine else False
    used = straight
    if circuit.machine:
        diverging = tuple(_point(station, at) for at in circuit.diverging)
        used, unused = (diverging, straight) if lie else (straight, diverging)
        scene.shapes.insert(0, Stroke(unused, Tone.GREY, 2))
        _points_label(scene, world, circuit, diverging)
    if railway.shows_occupied(circuit.id):
        scene.shapes.append(Stroke(used, Tone.RED, 9))
    elif locked or zone:
        scene.shapes.append(Stroke(used, Tone.WHITE, 7 if locked else 4, dashed=not locked, flashing=lie is None))
    else:
        scene.shapes.insert(0, Stroke(used, Tone.GREY, 6, flashing=lie is None))
    if not (circuit.up and circuit.down):
        x, level = ends[bool(circuit.down)]
        scene.shapes.append(Stroke(((x, level - 8), (x, level + 8)), Tone.GREY, 3))
    if circuit.track:
        at = ((left + right) / 2, y - 27)
        scene.shapes.append(Label(at, circuit.track, Tone.MUTED, 17, bold=True))
        tip = both("Binario {track}", "Track {track}", track=circuit.track)
        scene.spots.append(Spot((at[0], y - 12), (right - left - 70, 50), tip, key=circuit.track))


def _points_label(scene: Scene, world: World, circuit: Circuit, diverging: tuple[Point, ...]) -> None:
    machine = circuit.machine or ""
    if world.railway.layout.machines[machine][0] == circuit.id:
        (_, y), (x, _), (_, towards) = diverging
        at = (x, y + (17 if towards < y else -17))
        scene.shapes.append(Label(at, points_name(machine), Tone.MUTED, 12))
        scene.spots.append(Spot(at, (26, 20), both("Deviatoio {n}", "Points {n}", n=points_name(machine))))


def _signal(scene: Scene, world: World, station: Station, signal: Signal) -> None:
    """DELB 1/7: the plate is round to the left of its track, and square to the right."""
    home, way = signal.kind is SignalKind.HOME, signal.direction
    circuit = world.railway.layout.circuits[signal.ahead if home else signal.behind]
    x, y = _point(station, circuit.straight[-1 if (way is Direction.UP) != home else 0])
    above = circuit.straight[0][1] <= 0
    x, y = x + (4 if home else -34) * way, y + (-25 if above else 25)
    clear = world.railway.aspect(signal.id) is Aspect.CLEAR
    tone, head = Tone.GREEN if clear else Tone.RED, x + 21 * way
    scene.shapes += [Stroke(((x, y - 7), (x, y + 7)), Tone.MUTED, 2), Stroke(((x, y), (head, y)), Tone.MUTED, 2)]
    if above == (way is Direction.UP):
        scene.shapes.append(Disc((head, y), 8.5, tone))
    else:
        scene.shapes.append(
            Polygon(tuple((head + dx * 8, y + dy * 8) for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1))), tone)
        )
    if clear:
        scene.shapes.append(Polygon(((head - 3 * way, y - 5), (head + 5 * way, y), (head - 3 * way, y + 5)), Tone.DARK))
    kind = both("Segnale di protezione", "Home signal") if home else both("Segnale di partenza", "Departure signal")
    aspect = both("a via libera", "clear") if clear else both("a via impedita", "at danger")
    scene.spots.append(
        Spot((x + 14 * way, y), (36, 22), both("{kind} {aspect}", "{kind} {aspect}", kind=kind, aspect=aspect))
    )


def _shield(scene: Scene, world: World, station: Station, shield: Shield) -> None:
    line, side = world.railway.layout.lines[shield.line], shield.side
    edge, y = line_end(world, station.name, shield)
    x, far = edge - 17 * side, edge + (MARGIN - 4) * side
    top = shield.number % 2
    align = "right" if side is Direction.UP else "left"
    scene.shapes.insert(0, Stroke(((edge + 3 * side, y), (far, y)), Tone.GREY, 6))
    scene.shapes += [
        Polygon(((x - 12, y - 12), (x + 12, y - 12), (x + 12, y + 6), (x, y + 14), (x - 12, y + 6)), Tone.BLUE),
        Label((x, y - 1), str(shield.number), Tone.DARK, 14, bold=True),
        Label((far, y + (24 if top else -24)), line.parity, Tone.MUTED, 13, align),
    ]
    neighbour = line.neighbour(station.name)
    if top:
        scene.shapes.append(
            Label((far, 62), both("verso {place}", "towards {place}", place=neighbour), Tone.MUTED, 15, align)
        )
    tip = both(
        "Scudetto {n}: binario {parity}, lato {place}",
        "Shield {n}: {parity} track, {place} side",
        n=shield.number,
        parity=line.parity,
        place=neighbour,
    )
    scene.spots.append(Spot((x, y), (28, 28), tip, key=str(shield.number)))


def _trains(scene: Scene, world: World, known: Knowledge, station: Station) -> None:
    layout = world.railway.layout
    for number, visit in known.recall(Movements).present.items():
        service = known.timetable.get(number)
        label = number if service is None else (f"{number} >" if service.direction is Direction.UP else f"< {number}")
        if visit.track:
            (left, y), (right, _) = (
                _point(station, at) for at in layout.circuits[station.tracks[visit.track]].straight
            )
            at, tone = ((left + right) / 2, y), Tone.RED
            tip = both("Treno {n}", "Train {n}", n=number) if service else both("Rotabili in sosta", "Stabled vehicles")
        else:
            shield = station.shield_of(visit.line or "")
            edge, y = line_end(world, station.name, shield)
            at, tone = (edge + 48 * shield.side, y + (26 if shield.number % 2 else -26)), Tone.AMBER
            tip = both("Treno {n} annunciato", "Train {n} announced", n=number)
        scene.shapes.append(Lamp(at, (80, 24), label, tone, plate=True))
        scene.spots.append(Spot(at, (80, 24), tip, key=visit.track))
