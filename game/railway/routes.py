"""Routes, flank protection, exit zones and conflicts, derived from the graph alone."""

from collections.abc import Iterator
from itertools import combinations, groupby

from game.railway.layout import Circuit, Direction, Lie, Route, Signal, SignalKind, Station

EXIT_ZONE = 100
"""Metres beyond the departure signal. Illustrative: the length is set by rules outside our sources."""

Circuits = dict[str, Circuit]


def derive_routes(
    stations: dict[str, Station], circuits: Circuits, signal_after: dict[tuple[str, Direction], Signal]
) -> dict[str, Route]:
    routes: dict[str, Route] = {}
    for signal in signal_after.values():
        if signal.station is None:
            continue
        candidates = [
            _route(stations[signal.station], signal, path, circuits)
            for path in _paths([signal.behind, signal.ahead], signal.direction, circuits)
            if _can_stop(circuits[path[-1]], signal.direction, signal_after)
        ]
        # Where two paths join the same ends, the straighter is the route.
        for route in sorted(candidates, key=lambda route: sum(lie.reverse for lie in route.points)):
            routes.setdefault(route.id, route)
    return routes


def _can_stop(end: Circuit, way: Direction, signal_after: dict[tuple[str, Direction], Signal]) -> bool:
    """A track receives trains only towards a departure signal or a buffer stop."""
    return not end.track or (end.id, way) in signal_after or not end.beyond(way)


def _paths(path: list[str], way: Direction, circuits: Circuits) -> Iterator[list[str]]:
    """Every path that ends on a receiving track or on the open line. The first circuit is the one behind the signal."""
    here = circuits[path[-1]]
    if here.track or here.line:
        yield path
        return
    for ahead in here.beyond(way):
        yield from _paths([*path, ahead], way, circuits)


def _route(station: Station, signal: Signal, path: list[str], circuits: Circuits) -> Route:
    arrival, way = signal.kind is SignalKind.HOME, signal.direction
    inner, outer = (path[-1], path[0]) if arrival else (path[0], path[-1])
    track, shield = circuits[inner].track or "", station.shield_of(circuits[outer].line or "")
    points = _lies(path, way, circuits)
    zone = _exit_zone(inner, way, circuits) if arrival else []
    name = f"{shield.number}-{track}" if arrival else f"{track}-{shield.number}"
    return Route(
        id=f"{station.name}:{name}",
        station=station.name,
        arrival=arrival,
        direction=way,
        signal=signal.id,
        track=track,
        shield=shield.number,
        line=shield.line,
        circuits=tuple(path[1:] if arrival else path[1:-1]),
        points=points,
        flank=_flank(path, {lie.machine for lie in points}, circuits),
        zone=tuple(zone[1:-1]),
        zone_points=_lies(zone, way, circuits),
    )


def _lies(path: list[str], way: Direction, circuits: Circuits) -> tuple[Lie, ...]:
    lies = []
    for before, name, after in zip(path, path[1:], path[2:], strict=False):
        circuit = circuits[name]
        if circuit.machine:
            reverse = before in circuit.beyond(way.opposite)[1:] or after in circuit.beyond(way)[1:]
            lies.append(Lie(circuit.machine, reverse, name))
    return tuple(lies)


def _exit_zone(track: str, way: Direction, circuits: Circuits) -> list[str]:
    """The track, its exit zone (RCT 4/3) along the normal legs, and the circuit after that."""
    path, length = [track], 0
    while ahead := circuits[path[-1]].beyond(way):
        path.append(ahead[0])
        if length >= EXIT_ZONE:
            return path
        length += circuits[ahead[0]].length
    return [*path, ""]


def _flank(path: list[str], own: set[str], circuits: Circuits) -> tuple[Lie, ...]:
    """RCT 4/6: along each unused leg, the first points that can turn a movement away are set to do so."""
    lies: dict[str, Lie] = {}

    def follow(before: str, name: str, way: Direction, protected: str) -> None:
        circuit = circuits[name]
        if circuit.track or circuit.line or name in path:
            return
        legs = circuit.beyond(way.opposite)
        if circuit.machine and len(legs) == 2:
            if circuit.machine not in own:
                lies[circuit.machine] = Lie(circuit.machine, legs[0] == before, protected)
            return
        for ahead in circuit.beyond(way):
            follow(name, ahead, way, protected)

    for name in path[1:-1]:
        for way in Direction:
            for leg in circuits[name].beyond(way):
                follow(name, leg, way, name)
    return tuple(lies.values())


def derive_conflicts(routes: dict[str, Route]) -> dict[str, frozenset[str]]:
    found: dict[str, set[str]] = {name: set() for name in routes}
    for _, local in groupby(sorted(routes.values(), key=lambda route: route.id), key=lambda route: route.station):
        for one, other in combinations(local, 2):
            if _conflict(one, other):
                found[one.id].add(other.id)
                found[other.id].add(one.id)
    return {name: frozenset(others) for name, others in found.items()}


def _conflict(one: Route, other: Route) -> bool:
    if one.continues(other) or other.continues(one):
        return False
    if set(one.circuits + one.zone) & set(other.circuits + other.zone):
        return True
    needs = {lie.machine: lie.reverse for lie in one.points + one.flank + one.zone_points}
    return any(
        needs.get(lie.machine, lie.reverse) != lie.reverse for lie in other.points + other.flank + other.zone_points
    )
