"""The stations' side of running on the right-hand track, which the trackside only sees the result of."""

from typing import Any

from game.railway import LineTrack, Service
from game.rules import Apparatus, World
from rulesets.cantieri.part import Part

_AHEAD = 120
_LOOK_EVERY = 15


class Turning(Apparatus):
    """Gives each track to the next train that needs it, once it is clear.

    Illustrative: it stands for the station masters' own procedure, which this ruleset does not teach.
    """

    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._lines = [line for line in world.railway.layout.lines.values() if line.reversible]
        self._waiting: dict[str, list[str]] = {name: [] for name in world.railway.layout.stations}
        self._services = {service.number: service for service in world.setting.services}
        self._read = 0
        self.later(world.now, "look")

    def wake(self, kind: str, *args: Any) -> None:
        self._follow_trains()
        railway = self.world.railway
        for line in self._lines:
            wanting = [
                (call.departs, station)
                for station in (line.low, line.high)
                for number in self._waiting[station]
                if (call := self._services[number].call(station)) and self._takes(self._services[number], line, station)
                if call.departs <= self.world.now + _AHEAD
            ]
            way = line.leaving(min(wanting)[1]) if wanting else line.left
            in_use = any(railway.departures_to(station, line.id) for station in (line.low, line.high))
            if railway.direction(line.id) is not way and railway.shows_clear(line.id) and not in_use:
                railway.orient(line.id, way)
        self.later(self.world.now + _LOOK_EVERY, "look")

    def _takes(self, service: Service, line: LineTrack, station: str) -> bool:
        if service.destination == station or service.direction is not line.leaving(station):
            return False
        booked = (service.direction is line.left) != service.right_hand
        return not self.world.railway.out_of_service(line.id) and (
            booked or self.world.railway.out_of_service(line.other)
        )

    def _follow_trains(self) -> None:
        events = self.world.events
        for event in events[self._read :]:
            if event.kind in ("train.announced", "train.standing") and event["train"] in self._services:
                self._waiting[event.seen_by[0].removeprefix("@")].append(event["train"])
            elif event.kind in ("train.departed", "train.put_away"):
                waiting = self._waiting[event.seen_by[0].removeprefix("@")]
                waiting[:] = [number for number in waiting if number != event["train"]]
        self._read = len(events)


PART = Part(apparatus=[Turning])
