"""The place that the agent has found, as the truth and the agent's knowledge both hold it."""

from dataclasses import dataclass

from game.railway import Direction, Layout, LineTrack, Service, Station
from game.rules import Event
from rulesets.cantieri.toolkit.wording import BOTH_TRACKS, parities

FLARE_BURNS, FLARE_SEEN_FROM = 600, 1000
"""IPC 7/2: seconds and metres."""

# Illustrative metres.
NEAR = 100
FURTHEST = 2000


def limits(layout: Layout, station: Station) -> tuple[int, int]:
    """IPC 18/5: a station reaches from one home signal to the other."""
    circuits = [layout.circuits[name] for name in station.circuits]
    return min(c.start for c in circuits), max(c.start + c.length for c in circuits)


@dataclass(frozen=True)
class Spot:
    layout: Layout
    line: LineTrack
    low: int
    high: int
    track: str
    """DISPARI, PARI or ENTRAMBI."""
    speed: int
    """What trains may do over it, in km/h. Zero for an obstacle."""
    cause: str
    minutes: int
    telephone: int | None
    """Where the nearest telephone is, if the portable one is of no use."""

    @property
    def is_obstacle(self) -> bool:
        return self.speed == 0

    @property
    def middle(self) -> int:
        return (self.low + self.high) // 2

    @property
    def sides(self) -> tuple[Direction, ...]:
        """The sides to protect, the one from which trains normally come first."""
        legal = self.line.left.opposite
        return (legal, legal.opposite) if self.is_obstacle or self.layout.working != "ordinary" else (legal,)

    @property
    def within(self) -> str | None:
        """The station that holds the whole of it."""
        for station in self.layout.stations.values():
            first, last = limits(self.layout, station)
            if first <= self.low and self.high <= last:
                return station.name
        return None

    def station(self, side: Direction) -> str:
        return self.line.high if side is Direction.UP else self.line.low

    def side_of(self, station: str | None) -> Direction | None:
        return next((side for side in Direction if self.station(side) == station), None)

    def out(self, side: Direction, distance: int) -> int:
        """The position so many metres from it on that side."""
        return (self.high if side is Direction.UP else self.low) + distance * side

    def beyond(self, side: Direction, position: float) -> float:
        return (position - self.out(side, 0)) * side

    def side_at(self, position: float) -> Direction | None:
        """None at the spot itself."""
        return next((side for side in Direction if self.beyond(side, position) > NEAR), None)

    def has_telephone(self, position: float | None) -> bool:
        return self.telephone is None or (position is not None and abs(position - self.telephone) <= NEAR)

    def booked_parity(self, service: Service) -> str:
        return "dispari" if (service.direction is self.layout.odd) != service.right_hand else "pari"

    def due_at(self, service: Service) -> int | None:
        """When the timetable has this train run over it, if it does."""
        first, last = (service.call(self.station(side)) for side in (service.direction.opposite, service.direction))
        if first is None or last is None or self.booked_parity(service) not in parities(self.track):
            return None
        start, end = self.layout.places[first.station], self.layout.places[last.station]
        return first.departs + (last.arrives - first.departs) * (self.middle - start) // (end - start)

    def on_track(self, track: str | None) -> bool:
        """A value of a formula's track slot takes in every track concerned."""
        return track in (self.track, BOTH_TRACKS)


def spot_from(layout: Layout, event: Event) -> Spot:
    given = {name: event[name] for name in ("low", "high", "track", "speed", "cause", "minutes", "telephone")}
    return Spot(layout, layout.lines[event["line"]], **given)
