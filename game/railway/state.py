"""What is true of the track at this moment. The interlocking, the block and the trains all work on it."""

from collections import defaultdict
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from game.base.events import Timeline, place
from game.base.text import Text
from game.railway.layout import Direction, Layout
from game.railway.train import Train

RAILWAY = "railway"


class Aspect(StrEnum):
    STOP = "stop"
    CLEAR = "clear"
    DARK = "dark"


@dataclass
class TrackState:
    layout: Layout
    timeline: Timeline
    trains: dict[str, Train] = field(default_factory=dict)
    divided: set[str] = field(default_factory=set)
    """The trains that have lost vehicles, whether or not they are still on the layout."""
    occupants: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    """The trains on each circuit, in the order in which they entered it."""
    failed: set[str] = field(default_factory=set)
    reverse: defaultdict[str, bool] = field(default_factory=lambda: defaultdict(bool))
    moving: dict[str, int] = field(default_factory=dict)
    """Points machines on the move, with the time at which they lock."""
    aspects: dict[str, Aspect] = field(default_factory=dict)
    direction: dict[str, Direction | None] = field(default_factory=dict)
    out_of_service: set[str] = field(default_factory=set)
    restrictions: dict[str, int] = field(default_factory=dict)
    people: set[str] = field(default_factory=set)
    """Circuits with people working on them."""
    changed_signals: list[str] = field(default_factory=list)
    line_changes: int = 0
    """Grows whenever anything on the open line changes."""

    def shows_occupied(self, circuit: str) -> bool:
        """What a panel can tell: a train and a failure look the same."""
        return bool(self.occupants[circuit]) or circuit in self.failed

    def trains_on(self, line: str) -> list[str]:
        sections = self.layout.lines[line].sections
        return list(dict.fromkeys(train for section in sections for train in self.occupants[section]))

    def show(self, signal: str, aspect: Aspect) -> None:
        if self.aspects.get(signal) is not aspect:
            if signal in self.aspects:
                self.timeline.emit("signal", signal=signal, aspect=aspect.value)
                self.changed_signals.append(signal)
            self.aspects[signal] = aspect

    def later(self, time: int, kind: str, *args: Any) -> None:
        self.timeline.schedule(time, RAILWAY, kind, *args)

    def tell(self, station: str, kind: str, text: Text | None = None, /, **data: Any) -> None:
        self.timeline.emit(kind, (place(station),), text, **data)

    def incident(self, what: str, text: Text, *, harm: bool) -> None:
        self.timeline.emit("harm" if harm else "hazard", (), text, what=what)
