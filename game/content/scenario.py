"""The fields of a scenario file. docs/levels.md explains each."""

from enum import StrEnum
from typing import Annotated, Any

from pydantic import Field

from game.base.model import Model, Name, OneOrMore, TimeOfDay, Wording
from game.railway import FaultKind

Minutes = Annotated[int, Field(ge=0, le=720)]
Band = Annotated[int, Field(ge=1, le=3)]
"""How hard it is: 1 is easy and 3 is hard."""
TrainNumber = Annotated[str, Field(pattern=r"^[0-9]{1,5}$")]


class Role(Model):
    post: Name
    title: Wording | None = None
    briefing: Wording | None = None
    objective: Wording | None = None


class Vary(Model):
    minutes: Minutes = 0
    numbers: bool = False
    places: Annotated[tuple[dict[str, str], ...], Field(max_length=20)] = ()


class ExamUse(Model):
    """What exams need to know of a level. A branch may say otherwise for itself."""

    band: Band = 2
    exam_only: bool = False


class Heading(ExamUse):
    """The fields that no draw changes."""

    format: int = 1
    ruleset: str
    title: Wording
    order: int = 1000
    source: str
    layout: str | None = None
    local: Annotated[tuple[str, ...], OneOrMore, Field(max_length=50)] = ()
    roles: Annotated[dict[str, Role], Field(min_length=1)]
    vary: Vary = Vary()
    branches: Annotated[dict[str, dict[str, Any]], Field(max_length=20)] = {}


class Stop(Model):
    at: Name
    track: str | None = None
    until: TimeOfDay | None = None
    passes: bool = False


class Repeat(Model):
    every: Annotated[int, Field(ge=1, le=720)]
    times: Annotated[int, Field(ge=1, le=40)]


class Train(Model):
    number: TrainNumber
    origin: Name = Field(alias="from")
    to: Name
    time: TimeOfDay
    stops: tuple[Stop, ...] = ()
    length: Annotated[int, Field(ge=20, le=350)] = 120
    speed: Annotated[int, Field(ge=30, le=300)] | None = None
    right_hand: bool = False
    goods: bool = False
    repeat: Repeat | None = None


class Occasion(StrEnum):
    LEAVES = "leaves"
    ARRIVES = "arrives"
    ENTERS = "enters"
    COMMAND = "command"


class When(Model):
    event: Occasion
    train: TrainNumber | None = None
    station: Name | None = None
    origin: Name | None = Field(None, alias="from")
    to: Name | None = None
    section: Annotated[int, Field(ge=1)] | None = None
    right_hand: bool = False
    channel: str | None = None
    words: Annotated[str, Field(max_length=200)] | None = None
    after: Annotated[int, Field(ge=0, le=3600)] = 0


class FaultPlan(Model):
    kind: FaultKind
    at: TimeOfDay | None = None
    minutes: Minutes = 0
    train: TrainNumber | None = None
    origin: Name | None = Field(None, alias="from")
    to: Name | None = None
    right_hand: bool = False
    section: Annotated[int, Field(ge=1)] | None = None
    station: Name | None = None
    track: str | None = None
    when: When | None = None


class SlipPlan(Model):
    post: Name
    step: str
    values: dict[str, str]
    times: Annotated[int, Field(ge=1)] = 1


class Scenario(Heading):
    briefing: Wording
    objective: Wording
    explanation: Wording | None = None
    goals: Annotated[tuple[str, ...], OneOrMore, Field(min_length=1)]
    begin: TimeOfDay | None = None
    start: TimeOfDay
    end: TimeOfDay
    line: dict[str, Any] = {}
    pass_mark: Annotated[int, Field(ge=1, le=100)] = 70
    trains: Annotated[tuple[Train, ...], Field(max_length=200)] = ()
    faults: Annotated[tuple[FaultPlan, ...], Field(max_length=200)] = ()
    slips: tuple[SlipPlan, ...] = ()
