"""The cut as the trains meet it."""

from typing import Any

from game.railway import Direction, Running
from game.rules import Apparatus, Fields, World, both
from rulesets.cantieri.decisions import LOOKOUT_SPEED
from rulesets.cantieri.fast_line.cut import Cut, cuts_in
from rulesets.cantieri.toolkit.stretch import circuits_over, kmh

_BRAKING = 0.6
"""In m/s², as trains slow for a restriction. Illustrative."""
_LOOK_AGAIN = 5


class SpeedCut(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.cuts: list[Cut] = []
        self._restorations = 0

    def impose(self, by: str, where: Fields) -> None:
        new = cuts_in(where)
        self.cuts += new
        self._restrict(new, LOOKOUT_SPEED)
        if not self._announce(by, dict(where), self._restorations):
            it = "Un treno è già troppo vicino per rallentare: attendi che l’abbattimento sia efficace."
            en = "A train is already too near to slow down: wait for the cut to take effect."
            self.world.emit("cut.note", (by,), both(it, en), field=True)

    def restore(self, by: str) -> None:
        self._restrict(self.cuts, None)
        self.cuts, self._restorations = [], self._restorations + 1
        self.world.emit(
            "cut.lifted", (by,), both("Velocità normale ripristinata.", "Normal speed restored."), field=True
        )

    def wake(self, kind: str, *args: Any) -> None:
        if args[-1] == self._restorations:
            self._announce(*args)

    def _announce(self, by: str, where: dict[str, Any], restorations: int) -> bool:
        """The cut counts from when every train can keep to it."""
        if any(_too_late(train, cuts_in(where)[0]) for train in self.world.railway.running()):
            self.later(self.world.now + _LOOK_AGAIN, "look", by, where, restorations)
            return False
        it = "Velocità abbattuta a 160 km/h: binario {binario}, dal km {dal} al km {al}."
        en = "Speed cut to 160 km/h: track {binario}, from km {dal} to km {al}."
        self.world.emit("cut.effective", (by,), both(it, en, **where), field=True, **where)
        return True

    def _restrict(self, cuts: list[Cut], speed: int | None) -> None:
        railway = self.world.railway
        for cut in cuts:
            for circuit in circuits_over(railway.layout, *cut):
                railway.restrict(circuit, speed)


def _too_late(train: Running, cut: Cut) -> bool:
    near, far = (cut.low, cut.high) if train.direction is Direction.UP else (cut.high, cut.low)
    needs = (train.speed**2 - (LOOKOUT_SPEED / 3.6) ** 2) / (2 * _BRAKING)
    to_near, to_far = ((end - train.head) * train.direction for end in (near, far))
    return kmh(train) > LOOKOUT_SPEED and to_far > 0 and to_near < needs - 1
