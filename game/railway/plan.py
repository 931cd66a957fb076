"""A layout as its author describes it."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from game.base.errors import unknown
from game.base.model import FieldError, Kilometre, Model, Name, OneOrMore, Wording
from game.base.text import fold, msg
from game.railway.drawn.form import DrawingPlan
from game.railway.terrain import Terrain

TRACK_LENGTH = 400
THROAT_LENGTH = 500
SHORTEST_SECTION = 900
USUAL_SECTION = 2000
MOST_SECTIONS = 20
STATION_LENGTH = TRACK_LENGTH + 2 * THROAT_LENGTH


class StationPlan(Model):
    name: Name
    km: Annotated[Kilometre, Field(ge=0, le=2000)]
    loops: Annotated[tuple[Literal["dispari", "pari"], ...], OneOrMore] = ()
    drawing: DrawingPlan | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.loops and self.drawing:
            raise FieldError(msg("give “{one}” or “{other}”, not both", one="loops", other="drawing"), "loops")
        return self


class StretchPlan(Model):
    between: tuple[Name, Name]
    sections: Annotated[int, Field(ge=1, le=MOST_SECTIONS)] | None = None
    boundaries: Annotated[tuple[Kilometre, ...], OneOrMore, Field(max_length=MOST_SECTIONS - 1)] = ()
    crossings: Annotated[tuple[Kilometre, ...], OneOrMore, Field(max_length=20)] = ()

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.sections and self.boundaries:
            raise FieldError(msg("give “{one}” or “{other}”, not both", one="sections", other="boundaries"), "sections")
        return self

    def cuts(self, low: StationPlan, high: StationPlan) -> list[int]:
        """Where one block section ends and the next begins, in metres."""
        first, length = metres(low.km) + STATION_LENGTH // 2, open_line(low, high)
        count = self.sections or max(1, length // USUAL_SECTION)
        return sorted(map(metres, self.boundaries)) or [first + length * index // count for index in range(1, count)]


class LayoutPlan(Model):
    format: int = 1
    name: Wording
    apparatus: str = "ascv"
    speed: Annotated[int, Field(ge=30, le=300)] = 100
    speed_a: Annotated[int, Field(ge=30, le=300)] | None = None
    block: Literal["ba", "bca", "radio"] = "ba"
    working: Literal["ordinary", "reversible", "parallel"] = "reversible"
    odd_trains: Literal["up", "down"] = "up"
    ends: tuple[Name, Name]
    stations: Annotated[tuple[StationPlan, ...], Field(min_length=1, max_length=60)]
    stretches: tuple[StretchPlan, ...] = ()
    terrain: Terrain = ()

    def stretch(self, low: StationPlan, high: StationPlan) -> StretchPlan:
        pair = {low.name, high.name}
        return next((s for s in self.stretches if set(s.between) == pair), StretchPlan(between=(low.name, high.name)))

    @model_validator(mode="after")
    def _distinct_places(self) -> Self:
        seen = [fold(name) for name in self.ends]
        if seen[0] == seen[1]:
            raise FieldError(msg("“{name}” appears twice", name=self.ends[1]), "ends")
        for index, station in enumerate(self.stations):
            if fold(station.name) in seen:
                raise FieldError(msg("“{name}” appears twice", name=station.name), "stations", index, "name")
            seen.append(fold(station.name))
        for index, (low, high) in enumerate(pairwise(self.stations), 1):
            if open_line(low, high) < SHORTEST_SECTION:
                cause = msg(
                    "stations go in order of rising kilometres, at least {km} km apart",
                    km=(STATION_LENGTH + SHORTEST_SECTION) / 1000,
                )
                raise FieldError(cause, "stations", index, "km")
        return self

    @model_validator(mode="after")
    def _distinct_landmarks(self) -> Self:
        names = [fold(feature.name or "") for feature in self.terrain]
        for index, feature in enumerate(self.terrain):
            if feature.name and names[index] in names[:index]:
                raise FieldError(msg("“{name}” appears twice", name=feature.name), "terrain", index, "name")
        return self

    @model_validator(mode="after")
    def _stretches_fit(self) -> Self:
        names = [station.name for station in self.stations]
        pairs = {frozenset((low.name, high.name)): (low, high) for low, high in pairwise(self.stations)}
        for index, stretch in enumerate(self.stretches):
            for name in stretch.between:
                if name not in names:
                    raise FieldError(unknown(name, names), "stretches", index, "between")
            if frozenset(stretch.between) not in pairs:
                raise FieldError(msg("each stretch joins two adjacent stations, once"), "stretches", index, "between")
            low, high = pairs.pop(frozenset(stretch.between))
            first, last = metres(low.km) + STATION_LENGTH // 2, metres(high.km) - STATION_LENGTH // 2
            if any(end - start < SHORTEST_SECTION for start, end in pairwise([first, *stretch.cuts(low, high), last])):
                cause = msg("a block section is at least {metres} m long", metres=SHORTEST_SECTION)
                raise FieldError(cause, "stretches", index, "boundaries" if stretch.boundaries else "sections")
            if not all(first < metres(km) < last for km in stretch.crossings):
                cause = msg("a crossing here lies between km {first} and km {last}", first=first / 1e3, last=last / 1e3)
                raise FieldError(cause, "stretches", index, "crossings")
        return self


def metres(km: float) -> int:
    return round(km * 1000)


def open_line(low: StationPlan, high: StationPlan) -> int:
    return metres(high.km) - metres(low.km) - STATION_LENGTH
