"""A train on the track, and the orders that it can be given."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from game.railway.layout import Direction
from game.railway.motion import Run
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


class Mark(NamedTuple):
    position: float
    kind: str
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


class Halt(NamedTuple):
    """Why and where the driver means to stop next."""

    position: float
    reason: str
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
    halt: Halt = field(default_factory=lambda: Halt(0, "wait"))
    halted: bool = False
    """It has come to rest for `halt`, and that has been acted on."""
    watching: list[str] = field(default_factory=list)
    """The signals ahead on which its present run depends."""
    waits_until: int = 0
    held: bool = False
    done: set[str] = field(default_factory=set)
    """The circuits on which it has made its booked stop, or had its breakdown."""
    may_pass: set[str] = field(default_factory=set)
    on_sight: set[str] = field(default_factory=set)
    caps: dict[str, int] = field(default_factory=dict)
    wake_at: int | None = None

    def span_in(self, circuit: str, length: int, time: int) -> tuple[float, float]:
        """The part of a circuit that it covers, in metres from the circuit's lower end."""
        head = self.run.at(time)[0] - next(s.start for s in self.under if s.circuit == circuit)
        tail = head - self.length
        return (tail, head) if self.direction is Direction.UP else (length - head, length - tail)
