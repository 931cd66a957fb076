"""The stations' interlocking: it sets, locks, cancels and releases routes, and works points and station signals."""

from dataclasses import dataclass, field

from game.base.text import Text, msg
from game.railway.layout import Lie, Route, SignalKind
from game.railway.state import Aspect, TrackState

# Illustrative timings, in seconds.
POINTS_TIME = 4
APPROACH_RELEASE = 90
ZONE_RELEASE = 45


@dataclass
class LockedRoute:
    route: Route
    circuits: list[str]
    """What is still locked of the route itself, in running order."""
    zone: list[str]
    zone_points: list[Lie] = field(default_factory=list)
    opened: bool = False
    """Its signal has been clear, so a driver may be counting on it whatever it shows now."""
    entered: bool = False
    cancelled: bool = False
    release_at: int | None = None

    @property
    def lies(self) -> list[Lie]:
        return [lie for lie in self.route.points + self.route.flank if lie.circuit in self.circuits] + self.zone_points


def points_name(machine: str) -> str:
    return machine.rpartition(":")[2]


class Interlocking:
    def __init__(self, state: TrackState) -> None:
        self._state = state
        self.locked: dict[str, dict[str, LockedRoute]] = {name: {} for name in state.layout.stations}
        self._signals: dict[str, list[str]] = {name: [] for name in state.layout.stations}
        for signal in state.layout.signals.values():
            if signal.kind is not SignalKind.BLOCK and signal.station:
                self._signals[signal.station].append(signal.id)
                state.show(signal.id, Aspect.STOP)

    def refuse_route(self, route: Route) -> Text | None:
        state, locked = self._state, self.locked[route.station]
        if route.id in locked:
            return msg("Route {route} is already locked.", route=route.name)
        if route.arrival and state.shows_occupied(route.circuits[-1]):
            return msg("Track {track} is occupied.", track=route.track)
        if not route.arrival and route.line in state.out_of_service:
            return msg("The line track is out of service.")
        if not route.arrival and state.direction[route.line] is not route.direction:
            return msg("The block is not set for departures on that track.")
        lies = [*route.points, *route.flank, *self._zone_points(route)]
        for other in locked.values():
            if _clash(route, lies, other):
                return msg("It conflicts with route {route}.", route=other.route.name)
        if any(state.shows_occupied(circuit) for circuit in route.circuits):
            return msg("A track circuit of the route is occupied.")
        moves = (lie.machine for lie in lies if state.reverse[lie.machine] != lie.reverse)
        return next(filter(None, map(self._under_a_train, moves)), None)

    def set_route(self, route: Route) -> None:
        locked = LockedRoute(route, list(route.circuits), list(route.zone), self._zone_points(route))
        for other in self.locked[route.station].values():
            if route.continues(other.route):
                other.zone_points = _swung(other.zone_points, locked.lies)
        self.locked[route.station][route.id] = locked
        self._state.tell(route.station, "route.set", route=route.id)
        for lie in locked.lies:
            self._throw(route.station, lie.machine, lie.reverse)
        self.update_signals(route.station)

    def refuse_cancel(self, route: Route) -> Text | None:
        locked = self.locked[route.station].get(route.id)
        if locked is None or locked.cancelled:
            return msg("Route {route} is not set.", route=route.name)
        return msg("A train is on route {route}.", route=route.name) if locked.entered else None

    def cancel_route(self, route: Route, approached: bool) -> None:
        """With a train approaching, the signal returns to danger at once but the route stays locked for a time."""
        locked = self.locked[route.station][route.id]
        locked.cancelled = True
        self._state.tell(route.station, "route.cancelled", route=route.id)
        if approached and locked.opened:
            self._release_later(locked, APPROACH_RELEASE)
        else:
            self._release(locked)
        self.update_signals(route.station)

    def refuse_points(self, station: str, machine: str) -> Text | None:
        for locked in self.locked[station].values():
            if any(lie.machine == machine for lie in locked.lies):
                return msg(
                    "Points {points} are locked by route {route}.", points=points_name(machine), route=locked.route.name
                )
        return self._under_a_train(machine)

    def move_points(self, station: str, machine: str) -> None:
        self._throw(station, machine, not self._state.reverse[machine])

    def departures_to(self, station: str, line: str) -> bool:
        return any(not r.route.arrival and r.route.line == line for r in self.locked[station].values())

    def train_passes(self, station: str, signal: str) -> Route | None:
        """The route that a train takes from this signal, if one is locked."""
        routes = list(self.locked[station].values())
        for locked in routes:
            if locked.route.signal == signal and not locked.entered:
                locked.entered, locked.release_at = True, None
                for arrival in routes:
                    if arrival.entered and locked.route.continues(arrival.route):
                        arrival.zone, arrival.zone_points = [], []
                        self._release_behind(arrival)
                return locked.route
        return None

    def train_clears(self, station: str, circuit: str) -> None:
        """Sectional release: each circuit is freed as the tail leaves it."""
        for locked in list(self.locked[station].values()):
            if locked.entered and locked.circuits[:1] == [circuit]:
                del locked.circuits[0]
                self._release_behind(locked)

    def timer(self, station: str, route: str | None) -> None:
        now, moving = self._state.timeline.now, self._state.moving
        for machine in [machine for machine, time in moving.items() if time <= now]:
            del moving[machine]
            self._state.timeline.emit("points.locked", machine=machine)
        locked = self.locked[station].get(route or "")
        if locked is not None and locked.release_at == now:
            self._release(locked)
        self.update_signals(station)

    def update_signals(self, station: str) -> None:
        clear = []
        for locked in self.locked[station].values():
            if self._may_clear(locked):
                locked.opened = True
                clear.append(locked.route.signal)
        for signal in self._signals[station]:
            self._state.show(signal, Aspect.CLEAR if signal in clear else Aspect.STOP)

    def _may_clear(self, locked: LockedRoute) -> bool:
        state, route = self._state, locked.route
        if locked.entered or locked.cancelled:
            return False
        if any(map(state.shows_occupied, locked.circuits + locked.zone)):
            return False
        # Points that a departure swings within the exit zone do not put an open home signal back to danger.
        open_already = state.aspects[route.signal] is Aspect.CLEAR
        if any(lie.machine in state.moving for lie in (route.points + route.flank if open_already else locked.lies)):
            return False
        if route.arrival:
            return True
        first = state.layout.lines[route.line].in_order(route.direction)[0]
        in_use = state.direction[route.line] is route.direction and route.line not in state.out_of_service
        return in_use and not state.shows_occupied(first)

    def _zone_points(self, route: Route) -> list[Lie]:
        lies = list(route.zone_points)
        for other in self.locked[route.station].values():
            if other.route.continues(route):
                lies = _swung(lies, other.lies)
        return lies

    def _under_a_train(self, machine: str) -> Text | None:
        if any(map(self._state.shows_occupied, self._state.layout.machines[machine])):
            return msg("The track circuit of points {points} is occupied.", points=points_name(machine))
        return None

    def _throw(self, station: str, machine: str, reverse: bool) -> None:
        state = self._state
        if state.reverse[machine] != reverse:
            state.reverse[machine] = reverse
            state.moving[machine] = state.timeline.now + POINTS_TIME
            state.timeline.emit("points.moved", machine=machine, reverse=reverse)
            state.later(state.moving[machine], "interlocking", station, None)

    def _release_behind(self, locked: LockedRoute) -> None:
        if locked.route.arrival and len(locked.circuits) == 1:
            locked.circuits.clear()
        if not locked.circuits:
            if locked.zone:
                self._release_later(locked, ZONE_RELEASE)
            else:
                self._release(locked)

    def _release_later(self, locked: LockedRoute, seconds: int) -> None:
        locked.release_at = self._state.timeline.now + seconds
        self._state.later(locked.release_at, "interlocking", locked.route.station, locked.route.id)

    def _release(self, locked: LockedRoute) -> None:
        del self.locked[locked.route.station][locked.route.id]
        self._state.tell(locked.route.station, "route.released", route=locked.route.id)


def _swung(zone: list[Lie], departure: list[Lie]) -> list[Lie]:
    """An exit zone's points follow the departure route that carries on over them."""
    needs = {lie.machine: lie.reverse for lie in departure}
    return [Lie(lie.machine, needs.get(lie.machine, lie.reverse), lie.circuit) for lie in zone]


def _clash(route: Route, lies: list[Lie], other: LockedRoute) -> bool:
    takes_over = route.continues(other.route)
    mine = route.circuits if other.route.continues(route) else route.circuits + route.zone
    if not set(mine).isdisjoint(other.circuits if takes_over else other.circuits + other.zone):
        return True
    held = {lie.machine: lie.reverse for lie in other.lies if not (takes_over and lie in other.zone_points)}
    return any(held.get(lie.machine, lie.reverse) != lie.reverse for lie in lies)
