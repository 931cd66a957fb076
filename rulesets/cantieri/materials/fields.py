"""The scenario fields of a materials train."""

from typing import Annotated, Literal

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, LevelFields, Model, Name, Post, both
from rulesets.cantieri.toolkit.stretch import checked_track

ESCORT = "agente-scorta"
Speed = Annotated[int, Field(ge=10, le=160)]


class MaterialsTrain(Model):
    """One of the scenario's trains, ready to run `from` one station `to` the next. That track is under possession."""

    train: Annotated[str, Field(pattern=r"^[0-9]{1,5}$")]
    origin: Name = Field(alias="from")
    to: Name
    tonnes: Annotated[int, Field(ge=1, le=3000)]
    braked: Annotated[int, Field(ge=20, le=150)]
    """Per cent, with every brake working."""
    speed: Speed
    """That of its slowest vehicle."""
    entry_speed: Speed = 30
    defect: Literal["brake", "load"] | None = None
    gradient: Annotated[int, Field(ge=1, le=60)] | None = None
    """Per mille, given only where the track is not in normal use."""
    signal: Annotated[int, Field(ge=1, le=19)] | None = None
    """The block signal, counted from the start, that protects people at work and must be obeyed."""
    escort: Name = "Scorta"


class MaterialsFields(LevelFields):
    materials_train: MaterialsTrain | None = None

    def posts(self, layout: Layout | None) -> list[Post]:
        train = self.materials_train
        return [Post(train.escort, ESCORT, both("Agente di scorta", "Escort"))] if train else []

    def trains(self) -> list[tuple[str, tuple[str, ...]]]:
        return [(self.materials_train.train, ("materials_train", "train"))] if self.materials_train else []

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        train = self.materials_train
        if train is None or layout is None:
            return
        line = checked_track(layout, train.origin, train.to, "materials_train")
        if train.signal is not None and train.signal >= len(line.sections):
            cause = both("i segnali di blocco sono {n}", "there are {n} block signals", n=len(line.sections) - 1)
            raise FieldError(cause, "materials_train", "signal")
