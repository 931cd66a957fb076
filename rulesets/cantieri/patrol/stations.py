"""What the agent's calls bring about at the two stations."""

from typing import Any

from game.railway import Running
from game.rules import Event, World
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.agent import Agent
from rulesets.cantieri.patrol.approach import Approach
from rulesets.cantieri.patrol.fields import Slowdown
from rulesets.cantieri.toolkit.listener import Listener
from rulesets.cantieri.toolkit.stretch import circuits_over

_LOOK_AGAIN = 15


class Stations(Listener):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._agent, self._approach = world.get(Agent), world.get(Approach)
        self._suspended: list[str] = []
        self._reported = False

    def suspend(self, station: str) -> None:
        """IPC 4/9. A train that is already on the move is beyond the station's reach."""
        self._suspended.append(station)
        self._keep_trains()
        gone = [train for train in self._coming_from(station) if not self._approach.holds.get(train.number)]
        first = min(gone, key=self._approach.distance).number if gone else ""
        self.world.emit("spot.suspended", (station,), agent=self._name, train=first)

    def hear(self, event: Event) -> None:
        if not self._agent.on_duty:
            return
        if event.kind in ("train.standing", "train.stopped"):
            self._keep_trains()
        called = event.kind in ("voice", "dispatch.received", "dispatch.accepted") and event["sender"] == self._name
        if called and self._agent.spot.side_of(event.seen_by[0]) is not None:
            self._called(event.seen_by[0], event)

    def wake(self, kind: str, *args: Any) -> None:
        """A station is ready to confirm a slowdown. The one that advises the trains waits for those that it missed."""
        station, speed, track, low, high = args
        spot = self._agent.spot
        origin = spot.station(spot.sides[0])
        if station == (spot.within or origin):
            missed = (t for t in self._coming_from(origin) if t.number not in self._approach.ordered)
            if any(train.speed > 0 or train.line for train in missed):
                self.later(self.world.now + _LOOK_AGAIN, kind, *args)
                return
            for circuit in circuits_over(spot.layout, track.lower(), low, high):
                self.world.railway.restrict(circuit, speed)
            self._resume()
        self.world.emit("spot.advising", (station,), agent=self._name)

    @property
    def _name(self) -> str:
        return self._agent.found.agent if self._agent.found else ""

    def _coming_from(self, station: str) -> list[Running]:
        side = self._agent.spot.side_of(station)
        trains = filter(self._approach.bound_here, self.world.railway.running())
        return [train for train in trains if train.direction is not side and self._approach.distance(train) > 0]

    def _keep_trains(self) -> None:
        """Hold whatever has yet to leave: at once if it stands, and otherwise while it is short of the station."""
        for station in self._suspended:
            at = self._agent.spot.layout.places[station]
            for train in self._coming_from(station):
                if (train.line is None and train.speed == 0) or (at - train.head) * train.direction > 0:
                    self._approach.hold(train.number, station)

    def _resume(self) -> None:
        for station in self._suspended:
            self._approach.release(station)
        self._suspended = []

    def _called(self, station: str, call: Event) -> None:
        agent, formula = self._agent, call["formula"]
        if call.kind == "dispatch.accepted":
            if formula == formulas.RESUME.id:
                self._resume()
            elif formula == formulas.SLOWDOWN.id and isinstance(agent.found, Slowdown):
                ready = self.world.now + 60 * (agent.found.minutes if station == agent.found.slow_to_confirm else 1)
                speed = max(10, int(call["velocita"]))
                self.later(ready, "advise", station, speed, call["binario"], *formulas.notified_span(call.data))
        else:
            report = formula in (formulas.REPORT.id, formulas.BLOCKED.id) and agent.spot.is_obstacle
            if formulas.sounds_alarm(call["text"]) or (report and station not in self._suspended):
                self.world.emit("spot.alarm", (station,))
            if report and not self._reported:
                self._reported = True
                agent.later(self.world.now + 60 * agent.spot.minutes, "removed")
