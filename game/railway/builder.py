"""From an author's plan to the whole layout."""

from dataclasses import replace
from itertools import pairwise

from game.railway.drawn.circuits import drawn_yard
from game.railway.layout import Circuit, Crossing, Direction, Layout, LineTrack, Shield, Signal, SignalKind, Station
from game.railway.plan import STATION_LENGTH, LayoutPlan, StationPlan, metres
from game.railway.routes import derive_conflicts, derive_routes
from game.railway.yard import DOWN_ROW, UP_ROW, Yard, build_yard

APPROACH = 2000
"""Metres of line between an outer station and the end of the layout."""
_ROWS = {Direction.UP: UP_ROW, Direction.DOWN: DOWN_ROW}


def build_layout(plan: LayoutPlan) -> Layout:
    """Its drawn stations must have no problems: see `drawn.survey`."""
    odd = Direction.UP if plan.odd_trains == "up" else Direction.DOWN
    yards = {station.name: _yard(station, odd) for station in plan.stations}
    circuits = {name: circuit for yard in yards.values() for name, circuit in yard.circuits.items()}
    reach = STATION_LENGTH // 2 + APPROACH
    places = {
        plan.ends[0]: metres(plan.stations[0].km) - reach,
        **{station.name: metres(station.km) for station in plan.stations},
        plan.ends[1]: metres(plan.stations[-1].km) + reach,
    }
    cuts = {low.name: plan.stretch(low, high).cuts(low, high) for low, high in pairwise(plan.stations)}
    lines: dict[str, LineTrack] = {}
    for low, high in pairwise(places):
        for left in Direction:
            line = _lay_line(low, high, left, odd, cuts.get(low, []), places, yards, circuits)
            lines[line.id] = line
    stations = {name: _station(name, places[name], yard, circuits) for name, yard in yards.items()}
    signals = _signals(stations, yards, lines, circuits)
    machines: dict[str, tuple[str, ...]] = {}
    for circuit in circuits.values():
        if circuit.machine:
            machines[circuit.machine] = (*machines.get(circuit.machine, ()), circuit.id)
    signal_after = {(signal.behind, signal.direction): signal for signal in signals}
    routes = derive_routes(stations, circuits, signal_after)
    crossings = tuple(
        Crossing(f"{km:.3f}", metres(km), tuple(n for n, t in lines.items() if {t.low, t.high} == set(stretch.between)))
        for stretch in plan.stretches
        for km in sorted(set(stretch.crossings))
    )
    return Layout(
        name=plan.name.text(),
        apparatus=plan.apparatus,
        speed=plan.speed,
        speed_a=min(plan.speed, plan.speed_a or plan.speed),
        block=plan.block,
        working=plan.working,
        terrain=tuple(feature.feature() for feature in plan.terrain),
        odd=odd,
        places=places,
        stations=stations,
        circuits=circuits,
        signals={signal.id: signal for signal in signals},
        signal_after=signal_after,
        lines=lines,
        crossings=crossings,
        machines=machines,
        routes=routes,
        conflicts=derive_conflicts(routes),
    )


def _yard(plan: StationPlan, odd: Direction) -> Yard:
    return drawn_yard(plan.name, plan.km, plan.drawing.drawing()) if plan.drawing else build_yard(plan, odd)


def _lay_line(
    low: str,
    high: str,
    left: Direction,
    odd: Direction,
    cuts: list[int],
    places: dict[str, int],
    yards: dict[str, Yard],
    circuits: dict[str, Circuit],
) -> LineTrack:
    parity, other = ("dispari", "pari") if left is odd else ("pari", "dispari")
    line = f"{low}:{high}:{parity}"
    first = places[low] + (STATION_LENGTH // 2 if low in yards else 0)
    last = places[high] - (STATION_LENGTH // 2 if high in yards else 0)
    names = [f"{line}:{number}" for number in range(1, len(cuts) + 2)]
    below = (yards[low].entries[Direction.UP, _ROWS[left]],) if low in yards else ()
    above = (yards[high].entries[Direction.DOWN, _ROWS[left]],) if high in yards else ()
    chain = [below, *((name,) for name in names), above]
    edges = [first, *cuts, last]
    for index, name in enumerate(names):
        length = edges[index + 1] - edges[index]
        circuits[name] = Circuit(name, length, edges[index], up=chain[index + 2], down=chain[index], line=line)
    for entry in below:
        circuits[entry] = replace(circuits[entry], up=(names[0],))
    for entry in above:
        circuits[entry] = replace(circuits[entry], down=(names[-1],))
    return LineTrack(
        line, low, high, left, parity, tuple(names), f"{low}:{high}:{other}", last - first, bool(below and above)
    )


def _station(name: str, at: int, yard: Yard, circuits: dict[str, Circuit]) -> Station:
    shields = {}
    for number, (side, row) in enumerate(sorted(yard.entries), 1):
        entry = circuits[yard.entries[side, row]]
        shields[number] = Shield(number, circuits[entry.beyond(side)[0]].line or "", side, entry.id)
    names = {circuits[circuit].straight[0][1]: track for track, circuit in yard.tracks.items()}
    running = {direction: names[row] for direction, row in _ROWS.items()}
    rows = [y for circuit in yard.circuits.values() for _, y in circuit.straight + circuit.diverging]
    return Station(name, at, yard.tracks, running, shields, tuple(yard.circuits), yard.width, (min(rows), max(rows)))


def _signals(
    stations: dict[str, Station], yards: dict[str, Yard], lines: dict[str, LineTrack], circuits: dict[str, Circuit]
) -> list[Signal]:
    signals = []
    for station in stations.values():
        for shield in station.shields.values():
            way, outside = shield.side.opposite, circuits[shield.circuit].beyond(shield.side)[0]
            name, right = f"{station.name}:home{shield.number}", lines[shield.line].left is not way
            signals.append(Signal(name, SignalKind.HOME, way, outside, shield.circuit, station.name, right))
        for track, circuit in station.tracks.items():
            for way in Direction:
                if (track, way) not in yards[station.name].departures or not circuits[circuit].beyond(way):
                    continue
                name, ahead = f"{station.name}:{track}{way.name.lower()}", circuits[circuit].beyond(way)[0]
                right = track == station.running[way.opposite]
                signals.append(Signal(name, SignalKind.DEPARTURE, way, circuit, ahead, station.name, right))
    for line in lines.values():
        for way in Direction:
            for behind, ahead in pairwise(line.in_order(way)):
                name = f"{ahead}{way.name.lower()}"
                signals.append(Signal(name, SignalKind.BLOCK, way, behind, ahead, None, line.left is not way))
    return signals
