"""The other gangs that come to work within the same cut, and what a fast train means to them."""

from typing import Any

from game.rules import Event, World, both
from rulesets.cantieri.decisions import LOOKOUT_SPEED
from rulesets.cantieri.fast_line import formulas
from rulesets.cantieri.fast_line.fields import FastLineFields
from rulesets.cantieri.fast_line.speed import SpeedCut
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.toolkit.listener import Listener
from rulesets.cantieri.toolkit.stretch import kmh
from rulesets.cantieri.worded import km, metres

_APART = 180
"""Seconds between one gang's coming and the next."""
_LOOK_EVERY = 2


class Neighbours(Listener):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.gangs = {gang.name: gang for gang in world.setting.extra(FastLineFields).other_gangs}
        self.out: list[str] = []
        """The gangs that are on the track."""
        self._called = False
        self._time_up: list[str] = []
        self._passed: set[tuple[str, str]] = set()

    def hear(self, event: Event) -> None:
        now = self.world.now
        if not self.gangs:
            return
        if event.kind == "gang.started" and not self._called:
            self._called = True
            for index, name in enumerate(self.gangs, 1):
                self.later(now + index * _APART, "come", name)
        elif event.kind == "dispatch.closed" and event["formula"] == formulas.PRESENT.id:
            if event["sender"] in self.gangs:
                self.out.append(event["sender"])
                if event["sender"] in self._time_up:
                    self.later(now + _APART, "finish", event["sender"])
        elif event.kind == "gang.finished":
            for name, gang in self.gangs.items():
                self.later(now + 60 * gang.stays, "finish", name)
                if gang.stays and name in self.out:
                    self._tell(name, "cut.nearly_done")
        elif event.kind == "cut.lifted":
            self.later(now, "look")

    def wake(self, kind: str, *args: Any) -> None:
        if kind == "come" and self.world.get(SpeedCut).cuts:
            self._tell(args[0], "cut.joining", km=km(metres(self.gangs[args[0]].km)))
        elif kind == "finish":
            self._time_up.append(args[0])
            if args[0] in self.out:
                self.out.remove(args[0])
                self._tell(args[0], "cut.leaving")
        elif kind == "look" and self.out:
            self._look()
            self.later(self.world.now + _LOOK_EVERY, "look")

    def _tell(self, name: str, kind: str, **data: Any) -> None:
        self.world.emit(kind, (name,), organiser=self.world.get(Worksite).people[0], **data)

    def _look(self) -> None:
        line = self.world.get(Worksite).plan.line.id
        for train in self.world.railway.running():
            for name in self.out:
                past = (train.head - metres(self.gangs[name].km)) * train.direction
                level = train.line == line and 0 <= past <= train.speed * (_LOOK_EVERY + 1)
                if level and kmh(train) > LOOKOUT_SPEED and (train.number, name) not in self._passed:
                    self._passed.add((train.number, name))
                    it = "Il treno {train} è arrivato a {speed} km/h su {name}, che avvistava contando su 160."
                    en = "Train {train} came upon {name} at {speed} km/h, when their sighting reckoned on 160."
                    text = both(it, en, train=train.number, speed=kmh(train), name=name)
                    self.world.emit("hazard", (), text, what="other_gang")
