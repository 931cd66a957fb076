"""The scenario fields of reversible lines."""

from typing import Annotated

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, LevelFields, Model, Name, Post, TimeOfDay, both, unknown

AGENT = "agente"


class Possession(Model):
    """A track agent asks for the left-hand track from one station to the next (FNB II.3/3)."""

    origin: Name = Field(alias="from")
    to: Name
    at: TimeOfDay
    until: TimeOfDay
    agent: Name = "Agente Lavori"
    signs: Annotated[str, Field(max_length=80)] = "LAV. TECNICO FERRI"
    reason: Annotated[str, Field(max_length=80)] = "MANUTENZIONE"


class ReversibleFields(LevelFields):
    possessions: Annotated[tuple[Possession, ...], Field(max_length=20)] = ()
    slow_return: Annotated[int, Field(ge=0, le=900)] = 0
    """Seconds by which an inversion back to the left lags at the requesting station. Illustrative."""

    def posts(self, layout: Layout | None) -> list[Post]:
        return [Post(name, AGENT, both(name, name)) for name in dict.fromkeys(p.agent for p in self.possessions)]

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        assert layout is not None
        if layout.apparatus != "ascv":
            raise FieldError(
                both("l’impianto deve avere «apparatus: ascv»", "it must have “apparatus: ascv”"), "layout"
            )
        for index, possession in enumerate(self.possessions):
            if possession.origin not in layout.stations:
                raise FieldError(unknown(possession.origin, layout.stations), "possessions", index, "from")
            adjacent = [name for name in layout.stations if layout.left_track(possession.origin, name)]
            if possession.to not in adjacent:
                raise FieldError(unknown(possession.to, adjacent), "possessions", index, "to")
            if possession.until <= possession.at:
                raise FieldError(
                    both("deve venire dopo «at»", "it must come after “at”"), "possessions", index, "until"
                )
            if possession.agent in layout.stations:
                cause = both("è già il nome di una stazione", "it is already a station’s name")
                raise FieldError(cause, "possessions", index, "agent")
