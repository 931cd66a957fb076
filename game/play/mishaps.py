"""Faults that strike during a run: on a level's trigger, or at the instructor's word."""

from typing import Any

from game.base.text import Text, msg
from game.railway import Fault, FaultKind, Layout, Service
from game.rules.world import Apparatus, World


class Mishaps(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._armed = list(world.setting.cues)
        self._waiting: list[Fault] = []
        """For trains that have yet to come onto the layout."""
        self._read = 0

    def refuse(self, fault: Fault) -> Text | None:
        """Why it could have no effect any more."""
        if fault.kind is FaultKind.CIRCUIT:
            return None
        world, number = self.world, fault.train
        layout, service = world.railway.layout, self._service(number)
        running = next((train for train in world.railway.running() if train.number == number), None)
        if running is None and any(e.kind == "circuit.entered" and e["train"] == number for e in world.events):
            return msg("Train {train} has finished its run.", train=number)
        if fault.kind is FaultKind.DELAY:
            moving = running is not None and running.speed > 0
            return msg("Train {train} is moving: delay it when it stands.", train=number) if moving else None
        circuit = layout.circuits[fault.circuit]
        middle, head = circuit.start + circuit.length / 2, running.head if running else layout.places[service.origin]
        ahead = head * service.direction < middle * service.direction < _last(layout, service)
        if not ahead or (running is not None and running.line == layout.lines[circuit.line or ""].other):
            return msg("That section is not ahead of train {train}.", train=number)
        return None

    def strike(self, fault: Fault) -> None:
        railway = self.world.railway
        if fault.kind is FaultKind.CIRCUIT or fault.train in railway.trains:
            railway.lay_fault(fault)
        elif fault.kind is FaultKind.DELAY and self._service(fault.train).origin not in railway.layout.stations:
            railway.postpone(fault.train, fault.seconds)
        else:
            self._waiting.append(fault)

    def settle(self) -> None:
        world = self.world
        for fault in [fault for fault in self._waiting if fault.train in world.railway.trains]:
            self._waiting.remove(fault)
            self.later(world.now, "lay", fault)
        if not self._armed:
            return
        events, self._read = world.events[self._read :], len(world.events)
        for event in events:
            for cue in [cue for cue in self._armed if cue.fires(event, world.setting)]:
                self._armed.remove(cue)
                self.later(event.time + cue.after, "cue", cue.fault)

    def wake(self, kind: str, *args: Any) -> None:
        (fault,) = args
        if kind == "cue" and (reason := self.refuse(fault)) is not None:
            self.world.emit("fault.missed", (), msg("A planned fault had no effect. {reason}", reason=reason))
            return
        if kind == "cue" and fault.kind is FaultKind.DELAY:
            text = msg("Train {train} was delayed by {minutes} min.", train=fault.train, minutes=fault.seconds // 60)
            self.world.emit("train.delayed", (), text, train=fault.train)
        self.strike(fault)

    def _service(self, number: str) -> Service:
        return next(service for service in self.world.setting.services if service.number == number)


def _last(layout: Layout, service: Service) -> int:
    return layout.places[service.destination] * service.direction
