"""A worksite and its protection as they stand. The truth and each post's knowledge fold the same events into this."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from game.railway import Direction, Feature, Layout, LineTrack
from game.rules import Event
from rulesets.cantieri import terrain
from rulesets.cantieri.decisions import LOOKOUT_SPEED

EITHER = "ENTRAMBI"


class Regime(StrEnum):
    LOOKOUTS = "AVVISTAMENTO"
    TELEPHONE = "TELEFONICO"
    POSSESSION = "INTERRUZIONE"


class Duty(StrEnum):
    WARNER = "AVVISATORE"
    LOOKOUT = "VEDETTA"
    STOP_SIGNAL = "SEGNALE DI ARRESTO"


class Item(StrEnum):
    FLAG_AND_HORN = "BANDIERA A SCACCHI E TROMBA"
    SIREN = "SIRENA"
    STOP_SIGNALS = "SEGNALI DI ARRESTO"
    SHUNT = "DISPOSITIVO DI CORTO CIRCUITO"
    TELEPHONE = "TELEFONO"


class Posting(NamedTuple):
    duty: Duty
    at: int
    track: str = EITHER
    """The parity of the track watched, in capitals, or both."""


class Board(NamedTuple):
    kind: str
    at: int
    track: str
    hand: str
    """SINISTRA or DESTRA of its track, for the trains that it speaks to."""


class Sums(NamedTuple):
    warning: int
    clearing: int
    margin: int
    metres: int


@dataclass
class Plan:
    layout: Layout
    line: LineTrack
    low: int
    high: int
    extent: tuple[int, int]
    """The whole zone of the day's work, which the boards mark."""
    plant: str
    noisy: bool
    warning: int
    clearing: int
    compact: bool
    telephones: bool
    both_ways: bool
    """Trains may run on the work track at full speed in either direction."""
    crew: tuple[str, ...]
    regime: Regime | None = None
    sums: Sums | None = None
    points: dict[Direction, Feature] = field(default_factory=dict)
    """The sighting point on each side of the site."""
    postings: dict[str, Posting] = field(default_factory=dict)
    kit: set[tuple[str, Item]] = field(default_factory=set)
    boards: list[Board] = field(default_factory=list)
    notices: set[tuple[str, str]] = field(default_factory=set)
    tested: bool = False
    visibility: int = terrain.CLEAR_DAY
    lost: set[str] = field(default_factory=set)
    screened: set[str] = field(default_factory=set)
    """Lookouts who cannot be seen from the site's side for the moment."""
    version: int = 0

    @property
    def speed(self) -> int:
        """The speed that sighting reckons with. A faster line must be cut to it first (IPC 17/2)."""
        return min(self.layout.speed, LOOKOUT_SPEED)

    @property
    def middle(self) -> int:
        return (self.low + self.high) // 20 * 10

    @property
    def legal_side(self) -> Direction:
        """The side from which trains normally come on the work track."""
        return self.line.left.opposite

    def edge(self, side: Direction) -> int:
        return self.high if side is Direction.UP else self.low

    def beyond(self, side: Direction, position: float) -> float:
        """Metres from the site out to a position on that side; negative on the other."""
        return (position - self.edge(side)) * side

    def side_of(self, position: float) -> Direction:
        return Direction.UP if position > self.middle else Direction.DOWN

    def station(self, side: Direction) -> str:
        return self.line.high if side is Direction.UP else self.line.low

    def apply(self, event: Event) -> None:
        self.version += 1
        match event.kind.removeprefix("plan."):
            case "regime":
                self.regime = Regime(event["regime"])
            case "sums":
                self.sums = Sums(*(event[name] for name in Sums._fields))
            case "point":
                point = next(mark for mark in terrain.landmarks(self.layout) if mark.name == event["name"])
                self.points[self.side_of(point.start)] = point
            case "posted":
                self._post(event["name"], Posting(Duty(event["duty"]), event["at"], event["track"]))
            case "recalled" | "lost" as what:
                self.postings.pop(event["name"], None)
                self.lost |= {event["name"]} if what == "lost" else set()
            case "equipped":
                self.kit.add((event["name"], Item(event["item"])))
            case "board":
                self.boards.append(Board(*(event[name] for name in ("board", "at", "track", "hand"))))
            case "boards_removed":
                self.boards = [board for board in self.boards if event["at"] not in (None, board.at)]
            case "notice":
                self.notices.add((event["name"], event["subject"]))
            case "tested":
                self.tested |= event["heard"]
            case "visibility":
                self.visibility = event["metres"]
            case "screen":
                (self.screened.add if event["on"] else self.screened.discard)(event["name"])
            case "advanced":
                self.low, self.high = self.low + event["metres"], self.high + event["metres"]
            case "both_ways":
                self.both_ways = True

    def _post(self, name: str, posting: Posting) -> None:
        before = self.postings.get(name)
        if before is None or (before.duty, before.track) != (posting.duty, posting.track):
            self.notices.discard((name, "MANSIONI"))
        self.postings[name] = posting


def plan_from(layout: Layout, event: Event) -> Plan:
    """The bare site of a `site.known` event."""
    given = {
        name: event[name] for name in ("plant", "noisy", "warning", "clearing", "compact", "telephones", "both_ways")
    }
    extent, crew = (event["first"], event["last"]), tuple(filter(None, event["crew"].split("\n")))
    return Plan(layout, layout.lines[event["line"]], event["low"], event["high"], extent, crew=crew, **given)
