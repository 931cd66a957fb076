"""The scenario fields of work on points."""

from typing import Annotated, Literal

from pydantic import Field

from game.railway import Layout, points_name
from game.rules import FieldError, LevelFields, Model, Name, Post, Wording, both, unknown

ORGANISER, FITTER = "organizzatore-stazione", "operaio-ie"
MAINTAINER = "Operaio IE"


class PointsWork(Model):
    station: Name
    points: Annotated[int, Field(ge=1, le=99)]
    work: Wording
    worked: Literal["centrally", "by_hand"] = "centrally"
    """`by_hand`: neither centralised nor fitted with a safety lock, and the work takes their lever out of use."""
    position: Literal["normale", "rovescia"] = "normale"
    """In which the station master wants hand points held."""
    minutes: Annotated[int, Field(ge=2, le=600)]
    throw: bool = False
    """Halfway through, the gang needs centralised points thrown."""
    maintainer_takes: Annotated[int, Field(ge=0, le=600)] = 5
    organiser: Name = "Organizzatore"

    @property
    def machine(self) -> str:
        return f"{self.station}:{self.points:02}"


class PointsFields(LevelFields):
    points_work: PointsWork | None = None

    def posts(self, layout: Layout | None) -> list[Post]:
        if self.points_work is None:
            return []
        return [
            Post(
                self.points_work.organiser, ORGANISER, both("Agente preposto ai lavori", "Agent in charge of the work")
            ),
            Post(MAINTAINER, FITTER, both("Operaio degli Impianti Elettrici", "Signalling maintainer")),
        ]

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        work = self.points_work
        if work is None or layout is None:
            return
        if work.station not in layout.stations:
            raise FieldError(unknown(work.station, layout.stations), "points_work", "station")
        if work.machine not in layout.machines:
            names = [points_name(machine) for machine in layout.machines if machine.startswith(f"{work.station}:")]
            raise FieldError(unknown(str(work.points), names), "points_work", "points")
        if work.throw and work.worked == "by_hand":
            raise FieldError(
                both("solo per deviatoi centralizzati", "only for centralised points"), "points_work", "throw"
            )
