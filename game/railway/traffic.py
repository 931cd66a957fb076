"""Moving the trains: each is woken when its head or tail next reaches something, and brought up to the present."""

from math import ceil, inf

from game.base.text import msg
from game.railway import perils
from game.railway.detection import Detection
from game.railway.driver import drive, next_circuit, stretch_after, up_to_next_signal
from game.railway.interlocking import Interlocking
from game.railway.layout import Signal
from game.railway.lineside import Lineside, mark_middle
from game.railway.motion import NEAR
from game.railway.state import TrackState
from game.railway.stops import come_to_rest
from game.railway.train import Reason, Train

_LOOK_AGAIN = 10
"""Seconds between the looks of a driver who stands near other vehicles. One who moves looks every second."""


class Traffic:
    def __init__(self, state: TrackState, interlocking: Interlocking, detection: Detection, lineside: Lineside) -> None:
        self._state, self._interlocking, self._detection, self._lineside = state, interlocking, detection, lineside

    def start(self, train: Train) -> None:
        """Give the train a new run from where it is."""
        drive(self._state, train)
        self._set_alarm(train)

    def wake(self, number: str) -> None:
        train = self._state.trains.get(number)
        if train is not None and train.wake_at == self._state.timeline.now:
            self.move(train, look=False)

    def follow_signals(self) -> None:
        """Let drivers react to the signals that changed, until nothing more does."""
        changed = self._state.changed_signals
        while changed:
            signals, changed[:] = set(changed), []
            for train in list(self._state.trains.values()):
                if not signals.isdisjoint(train.watching):
                    self.move(train, look=True)

    def move(self, train: Train, look: bool) -> None:
        """Bring the train up to now. It gets a new run if `look`, or if something it passes calls for one."""
        state = self._state
        now = state.timeline.now
        position = train.run.at(now)[0] + NEAR
        while train.runs and (point := train.next_point) <= position:
            if train.marks and train.marks[0].position == point:
                self._lineside.pass_mark(train, train.marks.pop(0))
            elif train.under[-1].end == point:
                look |= self._cross(train)
            else:
                self._detection.vacate(train)
        if not train.runs:
            return
        shared = self._shares(train)
        if shared and perils.collides(state, train):
            return
        at_rest = now >= train.run.rest.time - NEAR
        if at_rest and not train.halted:
            train.halted = True
            come_to_rest(state, train)
        if look or shared or at_rest:
            drive(state, train)
        self._set_alarm(train)

    def _shares(self, train: Train) -> bool:
        return len(self._state.occupants[train.under[-1].circuit]) > 1

    def _set_alarm(self, train: Train) -> None:
        now = self._state.timeline.now
        soonest = train.run.reaches(train.next_point)
        if not train.halted:
            soonest = min(soonest, train.run.rest.time)
        if train.waits_until > now:
            soonest = min(soonest, train.waits_until)
        if train.halt.reason is Reason.OBSTACLE or self._shares(train):
            soonest = min(soonest, now + (_LOOK_AGAIN if train.halted else 1))
        self._wake_at(train, None if soonest == inf else max(now + 1, ceil(soonest - NEAR)))

    def _wake_at(self, train: Train, time: int | None) -> None:
        if time is not None and time != train.wake_at:
            self._state.later(time, "train", train.number)
        train.wake_at = time

    def _cross(self, train: Train) -> bool:
        """The head leaves its circuit. True if the driver should look ahead again."""
        state, before = self._state, train.under[-1]
        here = state.layout.circuits[before.circuit]
        ahead = next_circuit(state, here, train.direction)
        if ahead is None:
            if here.line:
                self._detection.remove(train)
            else:
                perils.at_buffer(state, train)
            return False
        if state.occupants[here.id] != [train.number] and perils.collides(state, train):
            return False
        signal = state.layout.signal_after.get((here.id, train.direction))
        if signal is not None:
            self._pass_signal(train, signal)
        if perils.derails(state, train, here.id, ahead):
            return False
        stretch = stretch_after(state, before, ahead)
        if ahead.line:
            if not here.line:
                self._lineside.enter_line(train, ahead, stretch.start)
            mark_middle(train, stretch)
        # A train that had the circuit to itself was not looking out for others.
        for other in (state.trains[number] for number in state.occupants[ahead.id]):
            if other.runs and other.wake_at != state.timeline.now:
                self._wake_at(other, state.timeline.now + 1)
        self._detection.occupy(train, stretch)
        return signal is not None or ahead.id in train.on_sight

    def _pass_signal(self, train: Train, signal: Signal) -> None:
        state, number = self._state, train.number
        if perils.overruns(state, train, signal):
            train.on_sight.update(up_to_next_signal(state, signal))
        train.may_pass.discard(signal.id)
        route = self._interlocking.train_passes(signal.station, signal.id) if signal.station else None
        if route is not None and route.arrival:
            state.tell(route.station, "train.entered", train=number, route=route.id, track=route.track)
        elif route is not None:
            toward = state.layout.lines[route.line].neighbour(route.station)
            text = msg("Train {train} has left for {place}.", train=number, place=toward)
            state.tell(route.station, "train.departed", text, train=number, route=route.id, line=route.line)
