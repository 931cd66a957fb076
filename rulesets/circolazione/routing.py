"""Which routes a train needs at this station, as its station master would reason."""

from game.railway import Call, Route
from game.rules import Knowledge
from rulesets.circolazione.movements import Movements

OVERDUE = 300
"""Seconds after which a train that has not shown up loses its turn. Ours."""


def call_of(known: Knowledge, train: str) -> Call | None:
    service = known.timetable.get(train)
    return None if service is None else service.call(known.post.station)


def track_of(known: Knowledge, train: str) -> str | None:
    """The track that it stands on, or that its arrival route leads to."""
    moves = known.recall(Movements)
    visit = moves.visits[train]
    return visit.track or next((r.track for r in moves.waiting.values() if r.arrival and r.line == visit.line), None)


def occupant(known: Knowledge, track: str) -> str | None:
    return next((number for number, visit in known.recall(Movements).present.items() if visit.track == track), None)


def wanted_arrival(known: Knowledge, train: str) -> Route | None:
    """To the booked track, or to another (RCT 5/2) if whatever stands there is not going to leave first."""
    call, line = call_of(known, train), known.recall(Movements).visits[train].line
    if call is None or line is None:
        return None
    station = known.layout.stations[call.station]
    shield, goes_on = station.shield_of(line), known.timetable[train].destination != station.name
    for track in dict.fromkeys((call.track, station.running[shield.side.opposite], *station.tracks)):
        route = known.layout.route(station.name, shield.number, track)
        if route is None or not known.layout.serves(station.name, track, route.direction, leaving=goes_on):
            continue
        there = occupant(known, track)
        booked = None if there is None else call_of(known, there)
        same_way = there in known.timetable and known.timetable[there].direction is shield.side.opposite
        if there is None or (
            track == call.track and booked is not None and same_way and booked.departs <= call.departs
        ):
            return route
    return None


def wanted_departure(known: Knowledge, train: str) -> Route | None:
    """To the booked track, or to the other while that is out of service."""
    call, track = call_of(known, train), track_of(known, train)
    if call is None or track is None:
        return None
    way, lines = known.timetable[train].direction, known.layout.lines
    station = known.layout.stations[call.station]
    left = next(s.line for s in station.shields.values() if s.side is way and lines[s.line].left is way)
    booked = lines[left].other if known.timetable[train].right_hand and lines[left].reversible else left
    line = lines[booked].other if booked in known.recall(Movements).out_of_service else booked
    return known.layout.route(station.name, track, station.shield_of(line).number)


def train_for(known: Knowledge, route: Route) -> str | None:
    """The train, announced or in the station, that would take this route."""
    for number, visit in known.recall(Movements).present.items():
        if route.arrival and visit.line == route.line and visit.track is None:
            return number
        service = known.timetable.get(number)
        leaves = service is not None and service.direction is route.direction and service.destination != route.station
        if not route.arrival and leaves and track_of(known, number) == route.track:
            return number
    return None


def still_to_leave(known: Knowledge) -> list[tuple[str, Call]]:
    """The timetable's trains that have not yet left this station, or ended their run in it."""
    visits = known.recall(Movements).visits
    calls = ((number, service.call(known.post.station)) for number, service in known.timetable.items())
    return [(number, call) for number, call in calls if call and (number not in visits or visits[number].gone is None)]


def goes_first(known: Knowledge, other: str, call: Call) -> bool:
    """Whether a train booked to leave earlier is still worth waiting for."""
    visit = known.recall(Movements).present.get(other)
    if visit is None:
        return not known.reached(call.arrives + OVERDUE)
    return track_of(known, other) is not None or wanted_arrival(known, other) is not None
