"""Where the agent truly is, and what they have set out."""

from math import ceil
from typing import Any

from game.railway import Direction
from game.rules import Apparatus, Fields, Post, Text, World, both
from rulesets.cantieri.patrol.fields import Obstacle, PatrolFields, Slowdown
from rulesets.cantieri.patrol.spot import FLARE_BURNS, Spot, spot_from
from rulesets.cantieri.site.sighting import STOP_DISTANCE
from rulesets.cantieri.toolkit.stretch import circuits_over
from rulesets.cantieri.toolkit.wording import BOTH_TRACKS, parities
from rulesets.cantieri.worded import km, metres

PACE = 2
"""Metres a second, hurrying along the cess. Illustrative."""


class Agent(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.found = world.setting.extra(PatrolFields).found
        self.signals: list[int] = []
        self.shunted: list[str] = []
        self.waving = False
        """On the move, the agent shows the stop signal by hand to any train that comes."""
        self.removed = False
        self.gone = False
        self.bound_for = 0
        self._spot: Spot | None = None
        self._from = self._since = self._flare_until = 0
        if self.found is not None:
            self.later(world.setting.start, "find")

    @property
    def on_duty(self) -> bool:
        return self._spot is not None

    @property
    def spot(self) -> Spot:
        if self._spot is None:
            raise LookupError("nothing has been found on this line")
        return self._spot

    @property
    def at(self) -> int:
        walked, way = PACE * (self.world.now - self._since), self.bound_for - self._from
        return self._from + max(-walked, min(walked, way))

    @property
    def flare_burns(self) -> bool:
        return self.world.now < self._flare_until

    def tell(self, kind: str, text: Text | None = None, /, **data: Any) -> None:
        assert self.found is not None
        self.world.emit(kind, (self.found.agent,), text, field=text is not None, **data)

    def walk(self, to: int) -> None:
        self._from, self._since, self.bound_for, self.waving = self.at, self.world.now, to, True
        seconds = ceil(abs(to - self._from) / PACE)
        it, en = "Ti avvii verso il km {km}: circa {n} min.", "You set off for km {km}: about {n} min."
        self.tell("spot.set_off", both(it, en, km=km(to), n=ceil(seconds / 60)), to=to)
        self.later(self.world.now + seconds, "arrive", to)

    def set_signal(self) -> None:
        self.signals.append(self.at)
        self.gone = False
        distance = int(max(0, *(self.spot.beyond(side, self.at) for side in Direction)))
        it, en = "Segnale di arresto esposto al km {km}, a {m} m.", "Stop signal set at km {km}, {m} m out."
        if distance < STOP_DISTANCE:
            it, en = f"{it} Ne servono {{due}}.", f"{en} {{due}} are needed."
        self.tell("spot.signal_set", both(it, en, km=km(self.at), m=distance, due=STOP_DISTANCE), at=self.at)

    def light_flare(self) -> None:
        self._flare_until = self.world.now + FLARE_BURNS
        self.tell("spot.note", both("Torcia accesa: brucia circa 10 minuti.", "Flare lit: it burns some 10 minutes."))

    def shunt(self, track: str) -> None:
        for parity in parities(track):
            if parity not in self.shunted:
                self.shunted.append(parity)
                self._occupy(parity, True)
        it, en = "Dispositivo di corto circuito applicato: {track}.", "Shorting device applied: {track}."
        self.tell("spot.note", both(it, en, track=", ".join(self.shunted)))

    def withdraw(self) -> None:
        for parity in self.shunted:
            self._occupy(parity, False)
        self.signals, self.shunted, self.waving, self._flare_until = [], [], False, 0
        self.gone = True
        self.tell("spot.note", both("Hai tolto ogni protezione.", "You have lifted all protection."))

    def veto(self, post: Post, kind: str, fields: Fields) -> Text | None:
        calls = kind == "message" or kind.startswith("dispatch.")
        if not calls or self.found is None or post.id != self.found.agent or not self.on_duty:
            return None
        at_hand = self.spot.has_telephone(self.at if self.at == self.bound_for else None)
        return None if at_hand else both("Qui non hai un telefono.", "You have no telephone here.")

    def wake(self, kind: str, *args: Any) -> None:
        if kind == "find":
            self._find()
        elif kind == "arrive" and self.at == self.bound_for == args[0]:
            self.tell("spot.arrived", both("Sei al km {km}.", "You are at km {km}.", km=km(self.at)), at=self.at)
        elif kind == "removed":
            self.removed = True
            it = "La squadra di soccorso ha rimosso l’ostacolo: il binario è intatto, si può riprendere normalmente."
            en = "The breakdown gang has removed the obstacle: the track is sound, and normal running can resume."
            self.tell("spot.removed", both(it, en))

    def _occupy(self, parity: str, occupied: bool) -> None:
        for circuit in circuits_over(self.spot.layout, parity, self.spot.middle, self.spot.middle + 1):
            self.world.railway.shunt(circuit, occupied)

    def _find(self) -> None:
        found, layout = self.found, self.world.railway.layout
        assert found is not None
        line = layout.left_track(found.origin, found.to)
        assert line is not None
        low, high = map(metres, found.km)
        obstacle = found if isinstance(found, Obstacle) else None
        it, en = "Dal km {a} al km {b}: {what}", "From km {a} to km {b}: {what}"
        self.tell(
            "spot.obstacle" if obstacle else "spot.defect",
            both(it, en, a=km(low), b=km(high), what=found.what.text()),
            line=line.id,
            low=low,
            high=high,
            track=BOTH_TRACKS if obstacle and obstacle.both_tracks else line.parity.upper(),
            speed=found.speed if isinstance(found, Slowdown) else 0,
            cause=obstacle.cause.upper() if obstacle else "",
            minutes=obstacle.minutes if obstacle else 0,
            telephone=metres(obstacle.telephone) if obstacle and obstacle.telephone is not None else None,
        )
        self._spot = spot_from(layout, self.world.events[-1])
        self._from = self.bound_for = self._spot.middle
