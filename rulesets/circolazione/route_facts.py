"""Facts about trains and routes at the post's own station."""

from game.railway import Route
from game.rules import Knowledge
from rulesets.circolazione import routing
from rulesets.circolazione.movements import Movements, Visit

_SET_AHEAD = 60
_EXPECTED_WITHIN = 360
_BRAKING = 0.5
"""The deceleration, in m/s², on which a station master may count. Ours."""


def _visit(known: Knowledge, train: str) -> Visit:
    return known.recall(Movements).visits.get(train) or Visit()


def _route(known: Knowledge, route: str | None) -> Route | None:
    return known.layout.routes.get(route or "")


def arrival_route(known: Knowledge, train: str) -> str | None:
    """The route by which to receive it."""
    route = routing.wanted_arrival(known, train)
    return route.id if route else None


def departure_route(known: Knowledge, train: str) -> str | None:
    """The route by which to send it on."""
    route = routing.wanted_departure(known, train)
    return route.id if route else None


def route_name(known: Knowledge, route: str | None) -> str | None:
    """A route as the panel names it: `1-II`."""
    found = _route(known, route)
    return found.name if found else None


def line_of(known: Knowledge, route: str | None) -> str | None:
    """The line track at which a route starts or ends."""
    found = _route(known, route)
    return found.line if found else None


def route_track(known: Knowledge, route: str | None) -> str | None:
    """The station track at which a route starts or ends."""
    found = _route(known, route)
    return found.track if found else None


def coming_by(known: Knowledge, train: str) -> str | None:
    """The line track by which it comes, or came."""
    return _visit(known, train).line


def track_of(known: Knowledge, train: str) -> str | None:
    """The station track that it stands on or is routed to."""
    return routing.track_of(known, train)


def way_of(known: Knowledge, train: str) -> int:
    """Its direction: 1 with rising kilometres, -1 against them."""
    return int(known.timetable[train].direction)


def runs_on(known: Knowledge, train: str) -> bool:
    """The timetable has it go on from this station."""
    return train in known.timetable and known.timetable[train].destination != known.post.station


def has_entered(known: Knowledge, train: str) -> bool:
    """It has passed the home signal."""
    return _visit(known, train).track is not None


def has_gone(known: Knowledge, train: str) -> bool:
    """It has left, or ended its run here."""
    return _visit(known, train).gone is not None


def departure_set(known: Knowledge, train: str) -> bool:
    """It has a departure route, or has left."""
    waiting = known.recall(Movements).waiting.values()
    return has_gone(known, train) or any(not r.arrival and routing.train_for(known, r) == train for r in waiting)


def is_locked(known: Knowledge, route: str | None) -> bool:
    """This very route is still locked, so keying it again can do nothing."""
    return route in known.recall(Movements).locked


def too_late_to_cancel(known: Knowledge, route: str | None) -> bool:
    """A train that has no stop to make first is, at line speed, within braking distance of this route's signal."""
    found = known.recall(Movements).waiting.get(route or "")
    train = routing.train_for(known, found) if found else None
    if found is None or train is None:
        return False
    visit, call = _visit(known, train), routing.call_of(known, train)
    if not found.arrival:
        return call is not None and not call.stops and visit.entered is not None and visit.stopped is None
    speed = min(known.layout.speed, known.timetable[train].speed) / 3.6
    approach = known.layout.circuits[known.layout.lines[found.line].in_order(found.direction)[-1]]
    seconds = int(approach.length / speed - speed / (2 * _BRAKING))
    return visit.held is None and visit.announced is not None and known.reached(visit.announced + seconds)


def can_set(known: Knowledge, route: str | None) -> bool:
    """The panel shows nothing in the way of this route."""
    found, moves = _route(known, route), known.recall(Movements)
    if found is None or found.id in moves.locked or not known.layout.conflicts[found.id].isdisjoint(moves.locked):
        return False
    if not found.arrival:
        return found.line not in moves.out_of_service and moves.sender[found.line] == found.station
    leaving = any(r.track == found.track and not r.arrival and r.id not in moves.waiting for r in moves.locked.values())
    return track_free(known, found.track) and not leaving


def track_free(known: Knowledge, track: str) -> bool:
    """No train or vehicle is on this station track."""
    return routing.occupant(known, track) is None


def its_turn(known: Knowledge, train: str) -> bool:
    """No train that is booked to leave the same way before it is still to be waited for."""
    mine, way = routing.call_of(known, train), known.timetable[train].direction
    return mine is not None and not any(
        call.departs < mine.departs
        and known.timetable[other].direction is way
        and runs_on(known, other)
        and routing.goes_first(known, other, call)
        for other, call in routing.still_to_leave(known)
    )


def about_to_leave(known: Knowledge, train: str) -> bool:
    """It is not booked to stop, or it has stopped and its departure is at most a minute away."""
    call = routing.call_of(known, train)
    if call is None or not call.stops:
        return call is not None
    return _visit(known, train).stopped is not None and known.reached(call.departs - _SET_AHEAD)


def on_through_track(known: Knowledge, train: str) -> bool:
    """It is received from the line on the through track for its direction (binario di corsa)."""
    running = known.layout.stations[known.post.id].running[known.timetable[train].direction]
    return _visit(known, train).line is not None and track_of(known, train) == running


def held_since(known: Knowledge, train: str) -> int | None:
    """When it had to stop at the home signal."""
    return _visit(known, train).held


def stopped_since(known: Knowledge, train: str) -> int | None:
    """When it came to a stand in the station."""
    return _visit(known, train).stopped


def delayed_from(known: Knowledge, train: str) -> int | None:
    """From when it stands waiting only for its departure signal."""
    call, stopped = routing.call_of(known, train), stopped_since(known, train)
    if call is None or stopped is None:
        return None
    return max(call.departs, stopped) + _SET_AHEAD if call.stops else stopped


def has_a_train(known: Knowledge, route: str | None) -> bool:
    """Some train of the timetable is still to run this way."""
    found = _route(known, route)
    return found is not None and any(
        known.timetable[number].direction is found.direction for number, _ in routing.still_to_leave(known)
    )


def stray_routes(known: Knowledge) -> list[str]:
    """Routes set for no train at hand, which are in another's way or have no train due soon."""
    moves = known.recall(Movements)
    idle = [route for route in moves.waiting.values() if routing.train_for(known, route) is None]
    if not idle:
        return []
    wanted = [
        departure_route(known, train) if track_of(known, train) else arrival_route(known, train)
        for train in moves.present
    ]
    return [r.id for r in idle if not known.layout.conflicts[r.id].isdisjoint(wanted) or not _expected(known, r)]


def _expected(known: Knowledge, route: Route) -> bool:
    return any(
        known.timetable[number].direction is route.direction
        and known.reached(call.arrives - _EXPECTED_WITHIN)
        and not known.reached(call.arrives + routing.OVERDUE)
        for number, call in routing.still_to_leave(known)
    )


def is_stray(known: Knowledge, route: str) -> bool:
    """It is one of the stray routes."""
    return route in stray_routes(known)


def tail_checked(known: Knowledge, train: str) -> bool:
    """I have looked at its tail since it arrived."""
    return _visit(known, train).complete is not None


def is_complete(known: Knowledge, train: str) -> bool:
    """I have seen that it arrived complete."""
    return _visit(known, train).complete is True


def arrived_at(known: Knowledge, train: str, line: str | None) -> int | None:
    """When it arrived here by that line track."""
    visit = _visit(known, train)
    return visit.arrived if visit.line == line else None


def out_of_service(known: Knowledge, line: str | None) -> bool:
    """This line track is out of service."""
    return line in known.recall(Movements).out_of_service
