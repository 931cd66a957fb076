"""The scenario fields of what a track agent finds."""

from typing import Annotated, Literal

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, Kilometre, LevelFields, Model, Name, Post, Wording, both, unknown
from rulesets.cantieri.patrol.spot import FURTHEST, limits
from rulesets.cantieri.toolkit.stretch import checked_track
from rulesets.cantieri.worded import km, metres

AGENT = "agente-linea"
Minutes = Annotated[int, Field(ge=1, le=600)]


class Found(Model):
    """Found at the start, on the track on which trains normally run `from` one station `to` the next."""

    origin: Name = Field(alias="from")
    to: Name
    km: tuple[Kilometre, Kilometre]
    what: Wording
    agent: Name = "Ferri"


class Obstacle(Found):
    cause: Literal["frana", "albero", "veicolo", "rotaia rotta"]
    both_tracks: bool = False
    minutes: Minutes = 10
    """What its removal takes, from the first report."""
    telephone: Kilometre | None = None


class Slowdown(Found):
    speed: Annotated[int, Field(ge=10, le=160)]
    slow_to_confirm: Name | None = None
    """The station that takes `minutes` to confirm in writing. Any other takes one."""
    minutes: Minutes = 20


class PatrolFields(LevelFields):
    obstacle: Obstacle | None = None
    slowdown: Slowdown | None = None

    @property
    def found(self) -> Found | None:
        return self.obstacle or self.slowdown

    def posts(self, layout: Layout | None) -> list[Post]:
        return [Post(self.found.agent, AGENT, both("Agente della linea", "Track agent"))] if self.found else []

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        if self.found is None or layout is None:
            return
        if self.obstacle and self.slowdown:
            raise FieldError(both("o «obstacle» o «slowdown»", "either “obstacle” or “slowdown”"), "slowdown")
        field = "obstacle" if self.obstacle else "slowdown"
        line = checked_track(layout, self.found.origin, self.found.to, field)
        first, last = limits(layout, layout.stations[line.low])[1], limits(layout, layout.stations[line.high])[0]
        if self.slowdown:
            arrival = layout.places[self.slowdown.to]
            first, last = min(first, arrival), max(last, arrival)
        low, high = map(metres, self.found.km)
        if not first <= low < high <= last:
            it = "servono due progressive crescenti, tra il km {a} e il km {b}"
            en = "two rising kilometres are needed, between km {a} and km {b}"
            raise FieldError(both(it, en, a=km(first), b=km(last)), field, "km")
        telephone = self.obstacle.telephone if self.obstacle else None
        if telephone is not None and not low - FURTHEST <= metres(telephone) <= high + FURTHEST:
            raise FieldError(both("deve essere entro 2 km", "it must be within 2 km"), field, "telephone")
        slow = self.slowdown.slow_to_confirm if self.slowdown else None
        if slow is not None and slow not in (line.low, line.high):
            raise FieldError(unknown(slow, (line.low, line.high)), field, "slow_to_confirm")
