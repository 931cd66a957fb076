"""What happens in a run, and the agenda of what is going to."""

import heapq
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from game.base.text import Text


def place(station: str) -> str:
    """The name under which everyone posted at a station perceives an event."""
    return f"@{station}"


@dataclass(frozen=True, slots=True)
class Event:
    """One entry of a trace. `data` holds JSON scalars only.

    `seen_by` names posts and places; an event seen by nobody is a truth that only the debrief shows.
    An event with an `actor` is a deed, and its `text` is the reason why it was refused, if it was.
    Any other event with a `text` is a notice that calls for attention.
    """

    time: int
    kind: str
    data: Mapping[str, Any]
    seen_by: tuple[str, ...] = ()
    text: Text | None = None
    actor: str | None = None

    def __getitem__(self, name: str) -> Any:
        return self.data[name]

    @property
    def refused(self) -> bool:
        return self.actor is not None and self.text is not None


class Timer(NamedTuple):
    time: int
    order: int
    owner: str
    kind: str
    args: tuple[Any, ...]


@dataclass
class Timeline:
    """The clock, the events so far and the timers to come."""

    now: int
    events: list[Event] = field(default_factory=list)
    _timers: list[Timer] = field(default_factory=list)
    _count: int = 0

    def emit(self, kind: str, seen_by: tuple[str, ...] = (), text: Text | None = None, /, **data: Any) -> None:
        self.events.append(Event(self.now, kind, data, seen_by, text))

    def schedule(self, time: int, owner: str, kind: str, *args: Any) -> None:
        self._count += 1
        heapq.heappush(self._timers, Timer(max(time, self.now), self._count, owner, kind, args))

    def next_time(self) -> int | None:
        return self._timers[0].time if self._timers else None

    def pop_due(self) -> Timer | None:
        return heapq.heappop(self._timers) if self._timers and self._timers[0].time <= self.now else None
