"""The running railway, as an apparatus commands and reads it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from game.base.events import Timeline
from game.base.text import Text
from game.railway.block import Block
from game.railway.depot import Depot
from game.railway.detection import Detection
from game.railway.interlocking import Interlocking, LockedRoute
from game.railway.layout import Direction, Layout, Route
from game.railway.lineside import Lineside
from game.railway.state import Aspect, TrackState
from game.railway.stops import pass_permissive
from game.railway.timetable import Fault, FaultKind, Service
from game.railway.traffic import Traffic
from game.railway.train import Order, OrderKind, Running, Train


class Railway:
    """Each `refuse_…` says why its command is not possible now. The command itself must not be given then."""

    def __init__(
        self, layout: Layout, timeline: Timeline, services: Iterable[Service] = (), faults: Iterable[Fault] = ()
    ) -> None:
        faults = tuple(faults)
        self.layout = layout
        self._state = state = TrackState(layout, timeline)
        self._interlocking = Interlocking(state)
        self._block = Block(state)
        self._detection = Detection(state, self._interlocking, self._block)
        self._depot = Depot(state, self._interlocking, self._detection, services, faults)
        lineside = Lineside(state, self._block, self._detection)
        self._traffic = Traffic(state, self._interlocking, self._detection, lineside)
        self._failures: Counter[str] = Counter()
        self._postponed: Counter[str] = Counter()
        for fault in faults:
            if fault.kind is FaultKind.CIRCUIT:
                start = fault.time or timeline.now
                state.later(start, "circuit", fault.circuit, 1)
                if fault.seconds:
                    state.later(start + fault.seconds, "circuit", fault.circuit, -1)

    # What a panel can show.

    def shows_occupied(self, circuit: str) -> bool:
        return self._state.shows_occupied(circuit)

    def shows_clear(self, line: str) -> bool:
        return not any(map(self._state.shows_occupied, self.layout.lines[line].sections))

    def aspect(self, signal: str) -> Aspect:
        return self._state.aspects[signal]

    def points(self, machine: str) -> bool | None:
        """True if reverse, False if normal, None while moving."""
        return None if machine in self._state.moving else self._state.reverse[machine]

    def locked_routes(self, station: str) -> list[LockedRoute]:
        return list(self._interlocking.locked[station].values())

    def departures_to(self, station: str, line: str) -> bool:
        return self._interlocking.departures_to(station, line)

    def direction(self, line: str) -> Direction | None:
        return self._state.direction[line]

    def out_of_service(self, line: str) -> bool:
        return line in self._state.out_of_service

    @property
    def line_changes(self) -> int:
        """A count that grows whenever anything on the open line changes."""
        return self._state.line_changes

    # What only someone on the spot can tell.

    @property
    def trains(self) -> Mapping[str, Train]:
        return self._state.trains

    def running(self) -> list[Running]:
        """Where every train is at this moment."""
        found, now = [], self._state.timeline.now
        for train in self.trains.values():
            stretch, (position, speed) = train.under[-1], train.run.at(now)
            circuit, into = self.layout.circuits[stretch.circuit], position - stretch.start
            head = circuit.start + (into if train.direction is Direction.UP else circuit.length - into)
            found.append(Running(train.number, train.direction, head, train.length, speed, circuit.line))
        return found

    def trains_in(self, circuit: str) -> list[str]:
        return list(self._state.occupants[circuit])

    def is_complete(self, train: str) -> bool:
        return train not in self._state.divided

    def crossing_closed(self, crossing: str) -> bool:
        return self._block.is_closed(crossing)

    # Commands.

    def refuse_route(self, route: Route) -> Text | None:
        return self._interlocking.refuse_route(route)

    def set_route(self, route: Route) -> None:
        self._interlocking.set_route(route)
        self._traffic.follow_signals()

    def refuse_cancel(self, route: Route) -> Text | None:
        return self._interlocking.refuse_cancel(route)

    def cancel_route(self, route: Route) -> None:
        now = self._state.timeline.now
        approached = any(route.signal in train.watching and train.run.at(now)[1] > 0 for train in self.trains.values())
        self._interlocking.cancel_route(route, approached)
        self._traffic.follow_signals()

    def refuse_points(self, station: str, machine: str) -> Text | None:
        return self._interlocking.refuse_points(station, machine)

    def move_points(self, station: str, machine: str) -> None:
        self._interlocking.move_points(station, machine)

    def orient(self, line: str, direction: Direction | None) -> None:
        """Give the block a direction, or none while it is being reversed."""
        self._block.orient(self.layout.lines[line], direction)
        self._line_changed(line)

    def set_out_of_service(self, line: str, out: bool) -> None:
        self._block.set_service(self.layout.lines[line], out)
        self._line_changed(line)

    def restrict(self, circuit: str, speed: int | None) -> None:
        """Lay or lift a speed restriction, in km/h."""
        if speed is None:
            self._state.restrictions.pop(circuit, None)
        else:
            self._state.restrictions[circuit] = speed
        for train in list(self.trains.values()):
            self._redrive(train)

    def set_people(self, circuit: str, present: bool) -> None:
        """People start or stop working in the middle of a block section."""
        (self._state.people.add if present else self._state.people.discard)(circuit)
        self._state.timeline.emit("people", circuit=circuit, present=present)

    def give_order(self, number: str, order: Order) -> None:
        """The train must be one of `trains`: an order cannot reach one that has yet to appear, or has gone."""
        train = self.trains[number]
        match order.kind:
            case OrderKind.PASS_SIGNAL:
                train.may_pass.add(order.target)
            case OrderKind.SPEED_CAP:
                train.caps[order.target] = order.speed
            case OrderKind.ON_SIGHT:
                train.on_sight.add(order.target)
            case OrderKind.HOLD | OrderKind.RELEASE:
                train.held = order.kind is OrderKind.HOLD
        self._redrive(train)

    def fail_circuit(self, circuit: str, failed: bool) -> None:
        self._detection.fail(circuit, failed)
        self._traffic.follow_signals()

    def shunt(self, circuit: str, applied: bool) -> None:
        """Make a circuit show occupied on purpose, as a shorting device does."""
        self._detection.fail(circuit, applied, on_purpose=True)
        self._traffic.follow_signals()

    def lay_fault(self, fault: Fault) -> None:
        """A fault strikes now. Its train must be one of `trains`, and for a delay must be standing."""
        now = self._state.timeline.now
        if fault.kind is FaultKind.CIRCUIT:
            self.wake("circuit", fault.circuit, 1)
            if fault.seconds:
                self._state.later(now + fault.seconds, "circuit", fault.circuit, -1)
            return
        train = self.trains[fault.train]
        if fault.kind is FaultKind.STALL:
            train.stalls[fault.circuit] = fault.seconds
        elif fault.kind is FaultKind.DIVIDE:
            train.divides.add(fault.circuit)
        else:
            train.waits_until = max(now, train.waits_until) + fault.seconds
        self._redrive(train)

    def postpone(self, number: str, seconds: int) -> None:
        """A train that has yet to come onto the layout comes that much later."""
        self._postponed[number] += seconds

    def wake(self, kind: str, *args: Any) -> None:
        """Run one of the railway's own timers."""
        match kind:
            case "train":
                self._traffic.wake(*args)
            case "appear" if args[0] in self._postponed:
                self._state.later(self._state.timeline.now + self._postponed.pop(args[0]), "appear", *args)
            case "appear":
                if (train := self._depot.appear(*args)) is not None:
                    self._traffic.start(train)
            case "put_away":
                self._depot.put_away(*args)
            case "permissive":
                self._waited_at(*args)
            case "interlocking":
                self._interlocking.timer(*args)
            case "circuit":
                self._count_failure(*args)
        self._traffic.follow_signals()

    def _waited_at(self, number: str, signal: str) -> None:
        train = self.trains.get(number)
        if train is not None and pass_permissive(self._state, train, self.layout.signals[signal]):
            self._redrive(train)

    def _count_failure(self, circuit: str, change: int) -> None:
        """Faults on one circuit may overlap: it works again when the last is over."""
        self._failures[circuit] += change
        if (failed := self._failures[circuit] > 0) != (circuit in self._state.failed):
            self._detection.fail(circuit, failed)

    def _line_changed(self, line: str) -> None:
        self._detection.update_signals(self.layout.circuits[self.layout.lines[line].sections[0]])
        self._traffic.follow_signals()

    def _redrive(self, train: Train) -> None:
        self._traffic.move(train, look=True)
        self._traffic.follow_signals()
