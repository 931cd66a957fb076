"""The scenario fields of a possession. With none of them, a technical possession (IPC 11/8) can still be asked for."""

from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, LevelFields, Model, Name, Post, TimeOfDay, Wording, both, unknown
from rulesets.cantieri.site.fields import ORGANISER

USER = "altro-utente"
Minutes = Annotated[int, Field(ge=1, le=600)]


class ProgrammePlan(Model):
    """A possession of the site's track that a programme or the working timetable provides for."""

    kind: Literal["programme", "timetabled", "interval"] = "programme"
    number: Annotated[int, Field(ge=1, le=9999)]
    date: Annotated[str, Field(pattern=r"^[0-3][0-9]/[01][0-9]$")] | None = None
    station: Name
    start: TimeOfDay = Field(alias="from")
    until: TimeOfDay
    after: Annotated[str, Field(pattern=r"^[0-9]{1,5}$")] | None = None
    """The train to whose passing the start is subject."""
    ask_by: TimeOfDay | None = None
    whole_line: bool = False


class OtherUser(Model):
    """An agent of another service, who works for `minutes` once the holder has agreed."""

    name: Name
    work: Wording
    minutes: Minutes


class Breakdown(Model):
    """Once the gang has worked for `after` minutes, the plant cannot be moved for `minutes`."""

    after: Minutes
    minutes: Minutes
    phone_down: Annotated[int, Field(ge=0, le=600)] = 0
    """Minutes for which, from then, no station can be reached."""


class PossessionFields(LevelFields):
    programme: ProgrammePlan | None = None
    other_users: Annotated[tuple[OtherUser, ...], Field(max_length=4)] = ()
    breakdown: Breakdown | None = None
    track_broken: bool = False
    """The work breaks the track's continuity (IPC 11/1, 11/3)."""

    def posts(self, layout: Layout | None) -> list[Post]:
        it, en = "{name}, Impianti Elettrici", "{name}, electrical department"
        return [Post(user.name, USER, both(it, en, name=user.name)) for user in self.other_users]

    def trains(self) -> Iterable[tuple[str, tuple[str | int, ...]]]:
        return [(self.programme.after, ("programme", "after"))] if self.programme and self.programme.after else []

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        given = [name for name in ("programme", "other_users", "breakdown", "track_broken") if getattr(self, name)]
        if given and all(post.kind != ORGANISER for post in posts):
            raise FieldError(both("serve anche il campo «site»", "“site” is needed too"), given[0])
        if self.programme is not None and layout is not None:
            _check_programme(self.programme, layout)


def _check_programme(plan: ProgrammePlan, layout: Layout) -> None:
    required = both("questo campo è obbligatorio", "this field is required")
    if plan.station not in layout.stations:
        raise FieldError(unknown(plan.station, layout.stations), "programme", "station")
    if plan.until <= plan.start:
        raise FieldError(
            both("il termine deve seguire l’inizio", "the end must follow the start"), "programme", "until"
        )
    if plan.kind == "programme" and plan.date is None:
        raise FieldError(required, "programme", "date")
    if plan.kind == "timetabled" and plan.after is None:
        raise FieldError(required, "programme", "after")
    if plan.kind == "interval" and (plan.after or plan.whole_line):
        cause = both("qui un intervallo ha un solo binario e sole ore", "here an interval has one track and hours only")
        raise FieldError(cause, "programme", "kind")
