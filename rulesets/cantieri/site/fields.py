"""The scenario fields of a worksite."""

from typing import Annotated, Literal

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, Kilometre, LevelFields, Model, Name, OneOrMore, Post, Wording, both, fold, unknown
from rulesets.cantieri.worded import km, metres

ORGANISER, CREW = "organizzatore", "agente-protezione"
Seconds = Annotated[int, Field(ge=0, le=600)]
Minutes = Annotated[int, Field(ge=0, le=600)]


class SitePlan(Model):
    """Work on the track on which trains normally run `from` one station `to` the next."""

    origin: Name = Field(alias="from")
    to: Name
    km: tuple[Kilometre, Kilometre]
    work: Wording
    plant: Literal["heavy", "slow", "light", "hand", "lone"]
    minutes: Annotated[int, Field(ge=1, le=600)]
    noisy: bool = False
    warning: Annotated[int, Field(ge=5, le=600)] = 8
    clearing: Seconds = 15
    compact: bool = False
    certain: bool = True
    """The station has confirmed that single-line working is not in force (IPC 14/6)."""
    telephones: bool = False
    organiser: Name = "Organizzatore"
    crew: Annotated[tuple[Name, ...], Field(max_length=9)] = ("Rossi", "Bianchi", "Greco", "Marino", "Conti", "Gallo")
    regime: Literal["avvistamento", "telefonico", "interruzione"] | None = None
    """Already decided, when the scenario is about something else."""
    prepared: Annotated[tuple[Literal["lookouts", "boards"], ...], OneOrMore] = ()


class Change(Model):
    """Something that happens once the gang has worked for `after` minutes."""

    kind: Literal["fog", "lookout_lost", "screen", "advance", "phone_down"]
    after: Minutes
    metres: Annotated[int, Field(ge=-3000, le=3000)] = 0
    minutes: Minutes = 0


class SiteFields(LevelFields):
    site: SitePlan | None = None
    changes: Annotated[tuple[Change, ...], Field(max_length=20)] = ()

    def posts(self, layout: Layout | None) -> list[Post]:
        if self.site is None:
            return []
        title = both("Organizzatore della protezione", "Protection organiser")
        crew = (Post(name, CREW, both("Agente {name}", "Agent {name}", name=name)) for name in self.site.crew)
        return [Post(self.site.organiser, ORGANISER, title), *crew]

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        site = self.site
        if site is None or layout is None:
            if self.changes:
                raise FieldError(both("serve anche il campo «site»", "“site” is needed too"), "changes")
            return
        if site.origin not in layout.stations:
            raise FieldError(unknown(site.origin, layout.stations), "site", "from")
        adjacent = {name: line for name in layout.stations if (line := layout.left_track(site.origin, name))}
        if site.to not in adjacent:
            raise FieldError(unknown(site.to, adjacent), "site", "to")
        first = layout.circuits[adjacent[site.to].sections[0]].start
        last = first + adjacent[site.to].length
        low, high = map(metres, site.km)
        shifts = [sum(c.metres for c in self.changes[:n] if c.kind == "advance") for n in range(len(self.changes) + 1)]
        if not first <= low + min(shifts) < high + max(shifts) <= last or low >= high:
            cause = both(
                "servono due progressive crescenti, tra il km {a} e il km {b} anche dopo gli spostamenti",
                "two rising kilometres are needed, between km {a} and km {b} after any advance too",
                a=km(first),
                b=km(last),
            )
            raise FieldError(cause, "site", "km")
        names = [fold(post.id) for post in posts]
        if len(set(names)) < len(names) or "TUTTI" in names:
            raise FieldError(both("ogni nome deve essere diverso", "every name must be different"), "site", "crew")
        if "lookouts" in site.prepared and site.regime is None:
            raise FieldError(both("serve anche il campo «regime»", "“regime” is needed too"), "site", "prepared")
        for index, change in enumerate(self.changes):
            if change.kind == "fog" and change.metres <= 0:
                raise FieldError(
                    both("indica la visibilità in metri", "give the visibility in metres"), "changes", index
                )
