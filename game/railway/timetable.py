"""The timetable, and the faults that a level lays on the railway."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from game.railway.layout import Direction, Layout

DWELL = 30
_LOST_IN_STOPPING = 30


@dataclass(frozen=True, slots=True)
class Call:
    station: str
    track: str
    arrives: int
    departs: int
    stops: bool


@dataclass(frozen=True, slots=True)
class Service:
    """A train in the timetable. It starts and ends at a station or at an end of the layout."""

    number: str
    direction: Direction
    origin: str
    destination: str
    departs: int
    calls: tuple[Call, ...]
    length: int = 120
    speed: int = 100
    right_hand: bool = False
    """It is booked on the right-hand track between stations."""
    goods: bool = False

    def call(self, station: str | None) -> Call | None:
        for call in self.calls:
            if call.station == station:
                return call
        return None


@dataclass(frozen=True, slots=True)
class Booking:
    """What the timetable asks of a train at one station, where it is not simply to pass on the through track."""

    track: str | None = None
    stops: bool = True
    until: int = 0


def plan_service(
    layout: Layout,
    number: str,
    origin: str,
    destination: str,
    departs: int,
    bookings: Mapping[str, Booking] | None = None,
    length: int = 120,
    speed: int = 100,
) -> Service:
    """Work out the time at each station from the distances."""
    way = Direction.UP if layout.places[destination] > layout.places[origin] else Direction.DOWN
    names = list(layout.places)[::way]
    names = names[names.index(origin) : names.index(destination) + 1]
    calls, time, stopped = [], departs, False
    for before, name in pairwise([origin, *names]):
        time += abs(layout.places[name] - layout.places[before]) * 36 // (10 * min(speed, layout.speed))
        if name not in layout.stations:
            continue
        booking = (bookings or {}).get(name, Booking(stops=False))
        stops = booking.stops or name in (origin, destination)
        arrives = time if name == origin else time + _LOST_IN_STOPPING * (stopped + stops)
        time = max(arrives + DWELL, booking.until) if stops and name != origin else arrives
        calls.append(Call(name, booking.track or layout.stations[name].running[way], arrives, time, stops))
        stopped = stops
    return Service(number, way, origin, destination, departs, tuple(calls), length, speed)


class FaultKind(StrEnum):
    CIRCUIT = "circuit"
    """`circuit` shows occupied from `time` or from the beginning, for `seconds` or for good."""
    STALL = "stall"
    """`train` stops in the middle of `circuit` for `seconds`."""
    DIVIDE = "divide"
    """`train` leaves vehicles behind in the middle of `circuit`."""
    DELAY = "delay"
    """`train` starts `seconds` late."""
    STABLED = "stabled"
    """Vehicles stand on the station track `circuit` throughout."""


@dataclass(frozen=True, slots=True)
class Fault:
    kind: FaultKind
    time: int = 0
    seconds: int = 0
    circuit: str = ""
    train: str = ""
