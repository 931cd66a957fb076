"""Real trains come up to the spot: they are heard, they see a signal or do not, and then they get there."""

from typing import Any

from game.railway import Order, OrderKind, Running
from game.rules import Apparatus, World, both
from rulesets.cantieri.patrol.agent import Agent
from rulesets.cantieri.patrol.spot import FLARE_SEEN_FROM
from rulesets.cantieri.site.sighting import STOP_DISTANCE
from rulesets.cantieri.site.watch import SIGNAL_SEEN_FROM
from rulesets.cantieri.toolkit.stretch import circuits_over, kmh
from rulesets.cantieri.toolkit.wording import parities

# Illustrative: seconds, metres and km/h.
HEARD_BEFORE = 120
_IN_SIGHT = 1000
_ON_SIGHT_SPEED, _STOPS_WITHIN = 30, 100
_LONGEST_SLEEP = 10
BY_HAND = "hand"


class Approach(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._agent = world.get(Agent)
        self._services = {service.number: service for service in world.setting.services}
        self.holds: dict[str, list[str]] = {}
        """Who keeps each train at a stand: the agent, or a station."""
        self.waiting: list[str] = []
        """Trains that the agent has seen stop at their signal."""
        self.ordered: list[str] = []
        """Trains whose driver has had the agent's orders."""
        self._told: set[tuple[str, str]] = set()
        self._coming: set[str] = set()
        if self._agent.found is not None:
            self.later(world.setting.start, "tick")

    def wake(self, kind: str, *args: Any) -> None:
        self.later(self.world.now + (1 if self.look() else _LONGEST_SLEEP), "tick")

    def distance(self, train: Running) -> float:
        return self._agent.spot.beyond(train.direction.opposite, train.head)

    def bound_here(self, train: Running) -> bool:
        """It runs, or is going to, over the stretch and on a track concerned."""
        spot, service = self._agent.spot, self._services.get(train.number)
        if service is None or not (service.call(spot.line.low) and service.call(spot.line.high)):
            return False
        line = spot.layout.lines.get(train.line or "")
        on_stretch = line is not None and spot.line.id in (line.id, line.other)
        return (line.parity if line and on_stretch else spot.booked_parity(service)) in parities(spot.track)

    def hold(self, train: str, by: str) -> None:
        if by not in self.holds.setdefault(train, []):
            self.holds[train].append(by)
            self.world.railway.give_order(train, Order(OrderKind.HOLD))

    def release(self, by: str, only: str | None = None) -> None:
        for train, holders in self.holds.items():
            if by in holders and only in (None, train):
                holders.remove(by)
                if by == BY_HAND:
                    self.waiting = [number for number in self.waiting if number != train]
                    self._told.discard((train, "stopped"))
                if not holders and train in self.world.railway.trains:
                    self.world.railway.give_order(train, Order(OrderKind.RELEASE))

    def prescribe(self, train: str, speed: int, low: int, high: int) -> None:
        """The driver does as told, right or wrong."""
        spot = self._agent.spot
        for parity in parities(spot.track):
            for circuit in circuits_over(spot.layout, parity, low, high):
                self.world.railway.give_order(train, Order(OrderKind.SPEED_CAP, circuit, speed))
        self.ordered.append(train)
        self.release(BY_HAND, train)

    def look(self) -> bool:
        """Follow the trains. True while one is near enough to need watching every second."""
        near = False
        for train in filter(self.bound_here, self.world.railway.running()):
            distance = self.distance(train)
            if distance > 0:
                self._coming.add(train.number)
                if train.number not in self.ordered and not self._agent.removed:
                    self._meet(train, distance)
                near |= train.speed > 0 and distance < 3500 + train.speed * (HEARD_BEFORE + _LONGEST_SLEEP)
            elif train.number in self._coming:
                self._coming.remove(train.number)
                self._reach(train)
        return near

    def _first(self, train: Running, what: str) -> bool:
        known = (train.number, what) in self._told
        self._told.add((train.number, what))
        return not known

    def _meet(self, train: Running, distance: float) -> None:
        agent, spot, side = self._agent, self._agent.spot, train.direction.opposite
        to_agent, place = (train.head - agent.at) * side, spot.station(side)
        audible = not agent.gone and train.speed > 0 and to_agent <= max(_IN_SIGHT, train.speed * HEARD_BEFORE)
        if audible and spot.side_at(agent.at) is not train.direction and self._first(train, "heard"):
            text = both("Senti un treno che viene da {place}!", "You hear a train coming from {place}!", place=place)
            far = spot.beyond(side, agent.at) >= STOP_DISTANCE
            agent.tell("spot.train_heard", text, train=train.number, side=place, far=far, sound="horn", urgent=True)
        shown = [(at, SIGNAL_SEEN_FROM) for at in (*agent.signals, *([agent.at] if agent.waving else []))]
        shown += [(agent.at, FLARE_SEEN_FROM)] if agent.flare_burns else []
        if any(0 <= (train.head - at) * side <= reach + train.speed for at, reach in shown):
            self.hold(train.number, BY_HAND)
        if to_agent <= SIGNAL_SEEN_FROM + train.speed and self._first(train, "close"):
            agent.tell("spot.train_close", train=train.number)
        if BY_HAND in self.holds.get(train.number, ()):
            seen = abs(to_agent) <= _IN_SIGHT or not spot.is_obstacle
            if train.speed == 0 and seen and self._first(train, "stopped"):
                self.waiting.append(train.number)
                it = "Il treno {train} si è fermato, a {m} m dal punto pericoloso."
                en = "Train {train} has stopped, {m} m short of the danger."
                text = both(it, en, train=train.number, m=round(distance))
                agent.tell("spot.train_stopped", text, train=train.number)
        elif spot.is_obstacle and distance <= _STOPS_WITHIN and 0 < kmh(train) <= _ON_SIGHT_SPEED:
            self.hold(train.number, BY_HAND)
            it = (
                "Il treno {train}, in marcia a vista, è arrivato fino all’ostacolo senza trovare un segnale di arresto."
            )
            en = "Train {train}, running on sight, came right up to the obstacle and met no stop signal."
            self.world.emit("hazard", (), both(it, en, train=train.number), what="obstacle")
            agent.tell("spot.train_unwarned", train=train.number, side=place)

    def _reach(self, train: Running) -> None:
        spot = self._agent.spot
        words = {"train": train.number, "speed": kmh(train), "due": spot.speed}
        if self._agent.removed or (not spot.is_obstacle and kmh(train) <= spot.speed):
            it, en = "Il treno {train} transita a {speed} km/h.", "Train {train} passes at {speed} km/h."
            self._agent.tell("spot.note", both(it, en, **words))
        elif spot.is_obstacle:
            it = "Il treno {train} ha urtato l’ostacolo a {speed} km/h."
            en = "Train {train} struck the obstacle at {speed} km/h."
            self.world.emit("harm", (), both(it, en, **words), what="obstacle")
        else:
            it = "Il treno {train} ha percorso a {speed} km/h il tratto che ne regge {due}."
            en = "Train {train} ran at {speed} km/h over track fit for {due}."
            kind = "harm" if kmh(train) > 2 * spot.speed else "hazard"
            self.world.emit(kind, (), both(it, en, **words), what="overspeed")
