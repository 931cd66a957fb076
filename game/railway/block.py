"""The open line: reversible automatic block, tracks out of service, and automatic level crossings."""

from typing import Any

from game.base.events import place
from game.base.text import msg
from game.railway.layout import Direction, LineTrack, Signal, SignalKind
from game.railway.state import Aspect, TrackState

STRIKE_IN = 1200
"""Metres before a crossing at which a train closes it. Illustrative."""


class Block:
    """It does what the apparatus tells it, and reports the hazard when that takes a train's protection away."""

    def __init__(self, state: TrackState) -> None:
        self._state = state
        self._signals: dict[str, list[Signal]] = {line: [] for line in state.layout.lines}
        self._closing: dict[str, list[str]] = {crossing.id: [] for crossing in state.layout.crossings}
        self._unprotected: set[tuple[str, str]] = set()
        """Trains for which a line track's treadles close nothing, even once it is reactivated (FNB II.2, II.5)."""
        for signal in state.layout.signals.values():
            if signal.kind is SignalKind.BLOCK:
                self._signals[state.layout.circuits[signal.ahead].line or ""].append(signal)
        for line in state.layout.lines.values():
            state.direction[line.id] = line.left
            self.update_signals(line.id)

    def update_signals(self, line: str) -> None:
        state = self._state
        state.line_changes += 1
        for signal in self._signals[line]:
            if state.direction[line] is not signal.direction:
                state.show(signal.id, Aspect.DARK)
            else:
                state.show(signal.id, Aspect.STOP if state.shows_occupied(signal.ahead) else Aspect.CLEAR)

    def orient(self, line: LineTrack, direction: Direction | None) -> None:
        state = self._state
        if state.direction[line.id] not in (None, direction):
            for train in state.trains_on(line.id):
                text = msg("The block was reversed with {train} still on the track.", train=train)
                state.incident("block_reversed", text, harm=False)
        state.direction[line.id] = direction
        self._tell_both(line, "line.direction", sender=None if direction is None else line.origin(direction))
        self.update_signals(line.id)

    def set_service(self, line: LineTrack, out: bool) -> None:
        state = self._state
        if out:
            state.out_of_service.add(line.id)
            for train in state.trains_on(line.id):
                text = msg("The track was put out of service with train {train} still on it.", train=train)
                state.incident("protection_removed", text, harm=False)
                self._unprotected.add((train, line.id))
        else:
            state.out_of_service.discard(line.id)
        self._tell_both(line, "line.service", out=out)
        self.update_signals(line.id)

    def train_enters(self, train: str, line: str) -> None:
        if line in self._state.out_of_service:
            self._unprotected.add((train, line))

    def strike_in(self, train: str, line: str, crossing: str) -> None:
        if (train, line) not in self._unprotected:
            self._closing[crossing].append(train)
            self._state.timeline.emit("crossing", crossing=crossing, closed=True)

    def release(self, train: str, crossing: str) -> None:
        if train in self._closing[crossing]:
            self._closing[crossing].remove(train)
            self._state.timeline.emit("crossing", crossing=crossing, closed=self.is_closed(crossing))

    def is_closed(self, crossing: str) -> bool:
        return bool(self._closing[crossing])

    def _tell_both(self, line: LineTrack, kind: str, **data: Any) -> None:
        self._state.timeline.emit(kind, (place(line.low), place(line.high)), line=line.id, **data)
