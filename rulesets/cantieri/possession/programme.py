"""What is planned for the site's track, and the trains that bear on it."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from game.railway import LineTrack, Service
from game.rules import parse_clock

NOTICE = 300
"""IPC 11/4: the nulla osta is due at least five minutes before the end."""
AN_HOUR = 3600
_DAY = 24 * AN_HOUR


class Kind(StrEnum):
    PROGRAMME = "programme"
    TIMETABLED = "timetabled"
    INTERVAL = "interval"
    TECHNICAL = "technical"


@dataclass(frozen=True)
class Programme:
    kind: str
    number: int
    date: str | None
    station: str
    start: int
    until: int
    after: str | None
    ask_by: int | None
    whole_line: bool

    @property
    def deadline(self) -> int | None:
        """The last moment for the request: the programme's own (IPC 11/3), or an hour ahead (IPC 11/7)."""
        return self.ask_by if self.kind == Kind.PROGRAMME else self.start - AN_HOUR


class Terms(NamedTuple):
    """What a confirmation gives. It starts `after` a train or at `start`, never both."""

    after: str | None
    start: int | None
    end: int


class Run(NamedTuple):
    """A booked train on the stretch: where and when it enters it, when it leaves it, and by which track."""

    train: str
    station: str
    enters: int
    leaves: int
    line: str
    goods: bool


def runs_over(line: LineTrack, services: list[Service]) -> dict[str, Run]:
    """Every train between the two stations of this track, on either track, in booked order."""
    found = []
    for service in services:
        station = line.origin(service.direction)
        first, last = service.call(station), service.call(line.neighbour(station))
        if first and last:
            track = line.id if (service.direction is line.left) != service.right_hand else line.other
            found.append(Run(service.number, station, first.departs, last.arrives, track, service.goods))
    return {run.train: run for run in sorted(found, key=lambda run: run.enters)}


def time_near(words: str | None, now: int) -> int | None:
    """A time of day in a message, on the day that brings it nearest to now."""
    time = parse_clock(words or "")
    return None if time is None else time + round((now - time) / _DAY) * _DAY


def next_minute(time: int) -> int:
    return -(-time // 60) * 60
