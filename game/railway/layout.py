"""The fixed railway: a graph of track circuits, with its signals, line tracks, crossings and routes."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum
from typing import Any

from game.base.text import Text
from game.railway.terrain import Feature

Point = tuple[float, float]


class Direction(IntEnum):
    """UP is the way of rising kilometres, and left to right on a drawing."""

    UP = 1
    DOWN = -1

    @property
    def opposite(self) -> "Direction":
        return Direction.DOWN if self is Direction.UP else Direction.UP


@dataclass(frozen=True, slots=True)
class Circuit:
    """A track circuit. One that holds points has two neighbours on one side: normal first, then reverse."""

    id: str
    length: int
    start: int
    """Metres from kilometre zero to its lower end."""
    up: tuple[str, ...]
    down: tuple[str, ...]
    station: str | None = None
    track: str | None = None
    """Its name, if it is a station's receiving track."""
    line: str | None = None
    machine: str | None = None
    straight: tuple[Point, ...] = ()
    """Its drawing within the station: x in columns, y in rows."""
    diverging: tuple[Point, ...] = ()

    def beyond(self, direction: Direction) -> tuple[str, ...]:
        return self.up if direction is Direction.UP else self.down


class SignalKind(StrEnum):
    HOME = "home"
    DEPARTURE = "departure"
    BLOCK = "block"


@dataclass(frozen=True, slots=True)
class Signal:
    """It stands where a train running in `direction` leaves the circuit `behind` for `ahead`."""

    id: str
    kind: SignalKind
    direction: Direction
    behind: str
    ahead: str
    station: str | None = None
    right_hand: bool = False


@dataclass(frozen=True, slots=True)
class LineTrack:
    """One track of the open line, from `low` to `high`. Trains keep left by running in the direction `left`."""

    id: str
    low: str
    high: str
    left: Direction
    parity: str
    """`dispari` or `pari`."""
    sections: tuple[str, ...]
    other: str
    length: int
    reversible: bool
    """False where it runs off the layout."""

    def neighbour(self, station: str) -> str:
        return self.high if station == self.low else self.low

    def leaving(self, station: str) -> Direction:
        return Direction.UP if station == self.low else Direction.DOWN

    def origin(self, direction: Direction) -> str:
        return self.low if direction is Direction.UP else self.high

    def in_order(self, direction: Direction) -> tuple[str, ...]:
        return self.sections if direction is Direction.UP else self.sections[::-1]


@dataclass(frozen=True, slots=True)
class Crossing:
    """An automatic level crossing over both tracks of a stretch."""

    id: str
    at: int
    lines: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Shield:
    """A numbered point where a line track meets a station (scudetto d'ingresso)."""

    number: int
    line: str
    side: Direction
    circuit: str


@dataclass(frozen=True, slots=True)
class Station:
    name: str
    at: int
    tracks: dict[str, str]
    """Each receiving track's circuit, by its Roman numeral."""
    running: dict[Direction, str]
    """The through track for each direction (binario di corsa)."""
    shields: dict[int, Shield]
    circuits: tuple[str, ...]
    width: float
    rows: tuple[float, float]
    """The top and the bottom row of its drawing."""

    def shield_of(self, line: str) -> Shield:
        return next(shield for shield in self.shields.values() if shield.line == line)


@dataclass(frozen=True, slots=True)
class Lie:
    """The position that a route needs of a points machine, until `circuit` is released."""

    machine: str
    reverse: bool
    circuit: str


@dataclass(frozen=True, slots=True)
class Route:
    id: str
    station: str
    arrival: bool
    direction: Direction
    signal: str
    track: str
    shield: int
    line: str
    circuits: tuple[str, ...]
    points: tuple[Lie, ...]
    flank: tuple[Lie, ...]
    zone: tuple[str, ...] = ()
    """The exit zone beyond the end of an arrival route."""
    zone_points: tuple[Lie, ...] = ()

    @property
    def name(self) -> str:
        return f"{self.shield}-{self.track}" if self.arrival else f"{self.track}-{self.shield}"

    def continues(self, arrival: "Route") -> bool:
        """Whether this is a departure that carries on from `arrival`, and so may take over its exit zone."""
        same_way = (self.station, self.track, self.direction) == (arrival.station, arrival.track, arrival.direction)
        return same_way and arrival.arrival and not self.arrival


@dataclass(frozen=True, eq=False)
class Layout:
    name: Text
    apparatus: str
    speed: int
    speed_a: int
    """The maximum for rank A; `speed` is that of the highest rank."""
    block: str
    working: str
    """`ordinary`, `reversible` or `parallel`. With `block`, it is for rulesets to read: trains run alike on all."""
    terrain: tuple[Feature, ...]
    odd: Direction
    places: dict[str, int]
    """Every station and both ends of the layout in order, with their distance in metres."""
    stations: dict[str, Station]
    circuits: dict[str, Circuit]
    signals: dict[str, Signal]
    signal_after: dict[tuple[str, Direction], Signal]
    lines: dict[str, LineTrack]
    crossings: tuple[Crossing, ...]
    machines: dict[str, tuple[str, ...]]
    """The circuits of each points machine: two for a crossover."""
    routes: dict[str, Route]
    conflicts: dict[str, frozenset[str]]

    def __deepcopy__(self, memo: dict[int, Any]) -> "Layout":
        return self

    def left_track(self, origin: str, destination: str) -> LineTrack | None:
        """The track on which trains normally run between two adjacent places."""
        for line in self.lines.values():
            if line.origin(line.left) == origin and line.neighbour(origin) == destination:
                return line
        return None

    def route(self, station: str, start: object, end: object) -> Route | None:
        return self.routes.get(f"{station}:{start}-{end}")

    def serves(self, station: str, track: str, way: Direction, arriving: bool = True, leaving: bool = True) -> bool:
        """Whether a train running that way can come onto a station track, and go on from it, as it needs to."""
        shields = self.stations[station].shields.values()
        enters = any(self.route(station, s.number, track) for s in shields if s.side is not way)
        leaves = any(self.route(station, track, s.number) for s in shields if s.side is way)
        return (enters or not arriving) and (leaves or not leaving)
