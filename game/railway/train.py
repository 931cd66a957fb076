"""A train on the track, and the orders that it can be given."""

from dataclasses import dataclass, field
from enum import StrEnum
from math import inf
from typing import NamedTuple

from game.railway.layout import Circuit, Direction
from game.railway.motion import Run, standing
from game.railway.timetable import Service


class OrderKind(StrEnum):
    PASS_SIGNAL = "pass_signal"
    """Pass the signal `target` at danger, once."""
    SPEED_CAP = "speed_cap"
    """Do not exceed `speed` km/h on the circuit `target`."""
    ON_SIGHT = "on_sight"
    """Run on sight over the circuit `target`."""
    HOLD = "hold"
    RELEASE = "release"


@dataclass(frozen=True, slots=True)
class Order:
    """What a form or a message means to a driver, whichever ruleset it came from."""

    kind: OrderKind
    target: str = ""
    speed: int = 0


class Stretch(NamedTuple):
    """A circuit on a train's path. Positions are metres run by the head since the train appeared."""

    circuit: str
    start: float
    end: float
    diverging: bool

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


class MarkKind(StrEnum):
    STRIKE_IN = "strike_in"
    CROSSING = "crossing"
    CROSSED = "crossed"
    MIDDLE = "middle"


class Mark(NamedTuple):
    """Something within a circuit that the head will reach at `position`."""

    position: float
    kind: MarkKind
    target: str


class Running(NamedTuple):
    """A train as seen from the ground: `head` in metres from kilometre zero, `speed` in metres a second."""

    number: str
    direction: Direction
    head: float
    length: int
    speed: float
    line: str | None
    """The line track under its head, or None in a station."""


class Reason(StrEnum):
    WAIT = "wait"
    OBSTACLE = "obstacle"
    STALL = "stall"
    CALL = "call"
    SIGNAL = "signal"
    END = "end"
    """The end of the rails, or of as much as the driver has looked at."""


class Halt(NamedTuple):
    """Why and where the driver means to stop next."""

    position: float
    reason: Reason
    target: str = ""


@dataclass
class Train:
    """With no `service`, it is vehicles that stand still."""

    number: str
    direction: Direction
    length: int
    service: Service | None
    run: Run
    under: list[Stretch]
    """The circuits that it occupies, from tail to head."""
    marks: list[Mark] = field(default_factory=list)
    halt: Halt = field(default_factory=lambda: Halt(0, Reason.WAIT))
    halted: bool = False
    """It has come to rest for `halt`, and that has been acted on."""
    watching: list[str] = field(default_factory=list)
    """The signals ahead on which its present run depends."""
    waits_until: int = 0
    held: bool = False
    called: set[str] = field(default_factory=set)
    """The station tracks on which it has stopped."""
    stalls: dict[str, int] = field(default_factory=dict)
    """The sections in which it is yet to break down, and for how many seconds."""
    divides: set[str] = field(default_factory=set)
    may_pass: set[str] = field(default_factory=set)
    on_sight: set[str] = field(default_factory=set)
    caps: dict[str, int] = field(default_factory=dict)
    wake_at: int | None = None

    @property
    def runs(self) -> bool:
        """It is on the layout and has a driver."""
        return self.service is not None and bool(self.under)

    @property
    def next_point(self) -> float:
        """Where the head will be when it, or the tail, next reaches something."""
        return min(self.under[-1].end, self.under[0].end + self.length, self.marks[0].position if self.marks else inf)

    def wreck(self, time: int) -> None:
        self.run = standing(time, min(self.run.at(time)[0], self.under[-1].end - 1))
        self.service, self.watching, self.wake_at = None, [], None

    def span_in(self, circuit: Circuit, way: Direction, time: int) -> tuple[float, float]:
        """Its nearer and farther ends, in metres from where a train running `way` enters the circuit."""
        head = self.run.at(time)[0] - next(s.start for s in self.under if s.circuit == circuit.id)
        tail = head - self.length
        return (tail, head) if self.direction is way else (circuit.length - head, circuit.length - tail)
