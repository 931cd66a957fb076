"""What a train meets within a block section: treadles, level crossings, people, and the place where it divides."""

from bisect import insort

from game.base.text import msg
from game.railway import perils
from game.railway.block import STRIKE_IN, Block
from game.railway.detection import Detection
from game.railway.layout import Circuit, Direction
from game.railway.motion import standing
from game.railway.state import TrackState
from game.railway.train import Mark, MarkKind, Stretch, Train

_LOST_VEHICLES = 40
"""Metres. Illustrative."""


def mark_middle(train: Train, section: Stretch) -> None:
    insort(train.marks, Mark(section.middle, MarkKind.MIDDLE, section.circuit))


class Lineside:
    def __init__(self, state: TrackState, block: Block, detection: Detection) -> None:
        self._state, self._block, self._detection = state, block, detection

    def enter_line(self, train: Train, first: Circuit, start: float) -> None:
        """The train leaves a station for the section `first`, which begins at `start` along its path."""
        assert first.line is not None
        perils.entering_line(self._state, train, first.line)
        self._block.train_enters(train.number, first.line)
        edge = first.start if train.direction is Direction.UP else first.start + first.length
        for crossing in self._state.layout.crossings:
            if first.line in crossing.lines:
                at = start + abs(crossing.at - edge)
                insort(train.marks, Mark(max(start, at - STRIKE_IN), MarkKind.STRIKE_IN, crossing.id))
                insort(train.marks, Mark(at, MarkKind.CROSSING, crossing.id))
                insort(train.marks, Mark(at + train.length, MarkKind.CROSSED, crossing.id))

    def pass_mark(self, train: Train, mark: Mark) -> None:
        state = self._state
        match mark.kind:
            case MarkKind.STRIKE_IN:
                line = state.layout.circuits[train.under[-1].circuit].line
                self._block.strike_in(train.number, line or "", mark.target)
            case MarkKind.CROSSING if not self._block.is_closed(mark.target):
                perils.at_open_crossing(state, train, mark.target)
            case MarkKind.CROSSED:
                self._block.release(train.number, mark.target)
            case MarkKind.MIDDLE:
                if mark.target in state.people:
                    perils.at_people(state, train)
                if mark.target in train.divides and train.number not in state.divided:
                    self._divide(train, mark)

    def _divide(self, train: Train, mark: Mark) -> None:
        state, name = self._state, f"{train.number}-coda"
        state.divided.add(train.number)
        run = standing(state.timeline.now, mark.position - train.length - 1)
        state.trains[name] = Train(name, train.direction, _LOST_VEHICLES, None, run, [])
        self._detection.occupy(state.trains[name], train.under[-1], behind=train)
        text = msg("Train {train} lost its last vehicles on the line.", train=train.number)
        state.timeline.emit("train.divided", (), text, train=train.number)
