"""Trains appear, move from circuit to circuit, stop and leave."""

from bisect import insort
from collections.abc import Iterable
from math import ceil, inf

from game.base.text import msg
from game.railway import perils
from game.railway.block import STRIKE_IN, Block
from game.railway.driver import SHORT_OF_SIGNAL, drive, next_circuit, stretch_after
from game.railway.interlocking import Interlocking
from game.railway.layout import Circuit, Direction, Signal, SignalKind
from game.railway.motion import NEAR, Phase, Run, standing
from game.railway.state import Aspect, TrackState
from game.railway.timetable import DWELL, Fault, FaultKind, Service
from game.railway.train import Mark, Stretch, Train

# Illustrative times, in seconds.
AT_PLATFORM_BEFORE = 120
PUT_AWAY_AFTER = 60
PERMISSIVE_WAIT = 60
_LOOK_AGAIN = 10
_VEHICLES = 40


class Traffic:
    def __init__(
        self,
        state: TrackState,
        interlocking: Interlocking,
        block: Block,
        services: Iterable[Service],
        faults: Iterable[Fault],
    ) -> None:
        self._state, self._interlocking, self._block = state, interlocking, block
        self._services = {service.number: service for service in services}
        self._stalls = {(f.train, f.circuit): f.seconds for f in faults if f.kind is FaultKind.STALL}
        self._divides = {(f.train, f.circuit) for f in faults if f.kind is FaultKind.DIVIDE}
        self._delays = {f.train: f.seconds for f in faults if f.kind is FaultKind.DELAY}
        self.trains: dict[str, Train] = {}
        self.divided: set[str] = set()
        for index, fault in enumerate(f for f in faults if f.kind is FaultKind.STABLED):
            circuit = state.layout.circuits[fault.circuit]
            self._place(Train(f"M{index + 1}", Direction.UP, 200, None, standing(0, 300), []), circuit)
        for service in self._services.values():
            early = AT_PLATFORM_BEFORE if service.origin in state.layout.stations else 0
            state.later(self._starts(service) - early, "appear", service.number)

    def appear(self, number: str) -> None:
        state, service = self._state, self._services[number]
        now, layout, way = state.timeline.now, state.layout, service.direction
        first = service.calls[0]
        if first.station == service.origin:
            circuit = layout.circuits[layout.stations[first.station].tracks[first.track]]
            run = standing(now, circuit.length - SHORT_OF_SIGNAL)
            locked = any(circuit.id in r.circuits for r in self._interlocking.locked[first.station].values())
        else:
            line = layout.left_track(service.origin, first.station)
            assert line is not None
            circuit, locked = layout.circuits[line.sections[0]], False
            run = Run((Phase(now, service.length, min(service.speed, layout.speed, 120) / 3.6, 0),))
        if locked or state.occupants[circuit.id]:
            state.later(now + _LOOK_AGAIN, "appear", number)
            return
        train = Train(number, way, service.length, service, run, [], done={circuit.id})
        train.waits_until = self._starts(service)
        self._place(train, circuit)
        self._drive(train)

    def wake(self, number: str) -> None:
        train = self.trains.get(number)
        if train is not None and train.wake_at == self._state.timeline.now:
            self.move(train, False)

    def follow_signals(self) -> None:
        """Let drivers react to the signals that changed, until nothing more does."""
        changed = self._state.changed_signals
        while changed:
            signals, changed[:] = set(changed), []
            for train in list(self.trains.values()):
                if not signals.isdisjoint(train.watching):
                    self.move(train, True)

    def move(self, train: Train, look: bool) -> None:
        """Bring the train up to now. It gets a new run if `look`, or if something it passes calls for one."""
        state = self._state
        now = state.timeline.now
        position = train.run.at(now)[0] + NEAR
        while (point := self._next_point(train)) <= position:
            if train.marks and train.marks[0].position == point:
                self._pass_mark(train, train.marks.pop(0))
            elif train.under[-1].end == point:
                look |= self._cross(train)
                if train.number not in self.trains or train.service is None:
                    return
            else:
                self._vacate(train)
        shared = len(state.occupants[train.under[-1].circuit]) > 1
        if shared and perils.collides(state, train, self.trains):
            self._wreck(train)
            return
        at_rest = now >= train.run.rest.time - NEAR
        if at_rest and not train.halted:
            train.halted = True
            self._come_to_rest(train)
        if at_rest and train.number not in self.trains:
            return
        if look or shared or at_rest:
            self._drive(train)
        else:
            self._set_alarm(train)

    def remove(self, number: str) -> None:
        train = self.trains[number]
        station = self._state.layout.circuits[train.under[-1].circuit].station
        while train.under:
            self._vacate(train)
        del self.trains[number]
        if station:
            self._state.tell(station, "train.put_away", train=number)

    def pass_on_sight(self, number: str, signal: Signal) -> None:
        """After a wait, a driver passes a permissive block signal at danger and runs on sight to the next."""
        train = self.trains.get(number)
        if train and train.halted and train.halt.target == signal.id:
            if self._state.aspects[signal.id] is Aspect.STOP:
                train.may_pass.add(signal.id)
                train.on_sight.add(signal.ahead)
                self.move(train, True)
            else:
                self._state.later(self._state.timeline.now + PERMISSIVE_WAIT, "permissive", number, signal)

    def _starts(self, service: Service) -> int:
        return service.departs + self._delays.get(service.number, 0)

    def _place(self, train: Train, circuit: Circuit) -> None:
        self.trains[train.number] = train
        self._occupy(train, Stretch(circuit.id, 0, circuit.length, False))
        if circuit.station:
            text = msg("Train {train} is ready on track {track}.", train=train.number, track=circuit.track)
            notice = text if train.service else None
            self._state.tell(circuit.station, "train.standing", notice, train=train.number, track=circuit.track)

    def _drive(self, train: Train) -> None:
        drive(self._state, train, self.trains, self._stalls)
        self._set_alarm(train)

    def _set_alarm(self, train: Train) -> None:
        state = self._state
        now = state.timeline.now
        times = [train.run.reaches(self._next_point(train))]
        if not train.halted:
            times.append(train.run.rest.time)
        if train.waits_until > now:
            times.append(train.waits_until)
        if train.halt.reason == "obstacle" or len(state.occupants[train.under[-1].circuit]) > 1:
            times.append(now + (_LOOK_AGAIN if train.halted else 1))
        time = None if min(times) == inf else max(now + 1, ceil(min(times) - NEAR))
        if time is not None and time != train.wake_at:
            state.later(time, "train", train.number)
        train.wake_at = time

    @staticmethod
    def _next_point(train: Train) -> float:
        tail = train.under[0].end + train.length
        return min(train.under[-1].end, tail, train.marks[0].position if train.marks else inf)

    def _cross(self, train: Train) -> bool:
        """The head leaves its circuit. True if the driver should look ahead again."""
        state, before = self._state, train.under[-1]
        here = state.layout.circuits[before.circuit]
        ahead = next_circuit(state, here, train.direction)
        if ahead is None:
            if here.line:
                self.remove(train.number)
            else:
                perils.at_buffer(state, train)
                self._wreck(train)
            return False
        signal = state.layout.signal_after.get((here.id, train.direction))
        if signal is not None:
            self._pass_signal(train, signal)
        perils.at_points(state, train, here.id, ahead)
        stretch = stretch_after(state, before, ahead)
        if ahead.line and not here.line:
            perils.entering_line(state, train, ahead.line, self.trains)
            self._block.train_enters(train.number, ahead.line)
            self._mark_crossings(train, ahead, stretch.start)
        if ahead.line:
            insort(train.marks, Mark((stretch.start + stretch.end) / 2, "middle", ahead.id))
        self._occupy(train, stretch)
        return signal is not None or ahead.id in train.on_sight

    def _pass_signal(self, train: Train, signal: Signal) -> None:
        state, number = self._state, train.number
        perils.at_signal(state, train, signal)
        train.may_pass.discard(signal.id)
        route = self._interlocking.train_passes(signal.station, signal.id) if signal.station else None
        if route is not None and route.arrival:
            state.tell(route.station, "train.entered", train=number, route=route.id, track=route.track)
        elif route is not None:
            toward = state.layout.lines[route.line].neighbour(route.station)
            text = msg("Train {train} has left for {place}.", train=number, place=toward)
            state.tell(route.station, "train.departed", text, train=number, route=route.id, line=route.line)

    def _occupy(self, train: Train, stretch: Stretch) -> None:
        state, circuit = self._state, self._state.layout.circuits[stretch.circuit]
        train.under.append(stretch)
        state.occupants[circuit.id].append(train.number)
        state.timeline.emit("circuit.entered", circuit=circuit.id, train=train.number)
        signal = state.layout.signal_after.get((circuit.id, train.direction))
        if signal and signal.kind is SignalKind.HOME and signal.station and circuit.line and train.service:
            origin = state.layout.lines[circuit.line].neighbour(signal.station)
            text = msg("Train {train} is approaching from {place}.", train=train.number, place=origin)
            state.tell(signal.station, "train.announced", text, train=train.number, line=circuit.line)
        self.update_signals(circuit)

    def _vacate(self, train: Train) -> None:
        state = self._state
        circuit = state.layout.circuits[train.under.pop(0).circuit]
        state.occupants[circuit.id].remove(train.number)
        state.timeline.emit("circuit.left", circuit=circuit.id, train=train.number)
        station = state.layout.circuits[train.under[0].circuit].station if train.under else None
        if circuit.line and station:
            text = msg("Train {train} has arrived.", train=train.number)
            state.tell(station, "train.arrived", text, train=train.number, line=circuit.line)
        if circuit.station:
            self._interlocking.train_clears(circuit.station, circuit.id)
        self.update_signals(circuit)

    def update_signals(self, circuit: Circuit) -> None:
        """Work out again every signal that depends on this circuit."""
        stations = [circuit.station]
        if circuit.line:
            self._block.update_signals(circuit.line)
            line = self._state.layout.lines[circuit.line]
            stations = [line.low, line.high]
        for station in stations:
            if self._interlocking.locked.get(station or ""):
                self._interlocking.update_signals(station or "")

    def _mark_crossings(self, train: Train, first: Circuit, start: float) -> None:
        edge = first.start if train.direction is Direction.UP else first.start + first.length
        for crossing in self._state.layout.crossings:
            if first.line in crossing.lines:
                at = start + abs(crossing.at - edge)
                insort(train.marks, Mark(max(start, at - STRIKE_IN), "strike_in", crossing.id))
                insort(train.marks, Mark(at, "crossing", crossing.id))
                insort(train.marks, Mark(at + train.length, "crossed", crossing.id))

    def _pass_mark(self, train: Train, mark: Mark) -> None:
        state, stretch = self._state, train.under[-1]
        if mark.kind == "strike_in":
            self._block.strike_in(train.number, state.layout.circuits[stretch.circuit].line or "", mark.target)
        elif mark.kind == "crossed":
            self._block.release(train.number, mark.target)
        elif mark.kind == "crossing" and not self._block.is_closed(mark.target):
            perils.at_open_crossing(state, train, mark.target)
        elif mark.kind == "middle":
            if mark.target in state.people:
                perils.at_people(state, train)
            if (train.number, mark.target) in self._divides:
                self._divide(train, mark)

    def _divide(self, train: Train, mark: Mark) -> None:
        state, name = self._state, f"{train.number}-coda"
        self.divided.add(train.number)
        behind = standing(state.timeline.now, mark.position - train.length - 1)
        self.trains[name] = Train(name, train.direction, _VEHICLES, None, behind, [])
        self._occupy(self.trains[name], train.under[-1])
        text = msg("Train {train} lost its last vehicles on the line.", train=train.number)
        state.timeline.emit("train.divided", (), text, train=train.number)

    def _come_to_rest(self, train: Train) -> None:
        state, halt, number = self._state, train.halt, train.number
        now = state.timeline.now
        here = state.layout.circuits[train.under[-1].circuit]
        call = train.service.call(here.station) if train.service else None
        if here.track and here.station and (halt.reason == "call" or here.id not in train.done):
            text = msg("Train {train} has stopped on track {track}.", train=number, track=here.track)
            state.tell(here.station, "train.stopped", text, train=number, track=here.track)
            train.done.add(here.id)
        if halt.reason == "call" and call and train.service:
            train.waits_until = max(now + DWELL, call.departs)
            if call.station == train.service.destination:
                train.held = True
                state.later(now + PUT_AWAY_AFTER, "remove", number)
        elif halt.reason == "stall":
            train.done.add(halt.target)
            train.waits_until = now + self._stalls[number, halt.target]
            state.timeline.emit(
                "train.stalled", (), msg("Train {train} broke down on the line.", train=number), train=number
            )
        elif halt.reason == "signal":
            signal = state.layout.signals[halt.target]
            if signal.kind is SignalKind.BLOCK:
                state.later(now + PERMISSIVE_WAIT, "permissive", number, signal)
            elif signal.kind is SignalKind.HOME and signal.station:
                text = msg("Train {train} is waiting at the home signal.", train=number)
                state.tell(signal.station, "train.held", text, train=number)

    def _wreck(self, train: Train) -> None:
        now = self._state.timeline.now
        train.run = standing(now, min(train.run.at(now)[0], train.under[-1].end - 1))
        train.service, train.watching, train.wake_at = None, [], None
