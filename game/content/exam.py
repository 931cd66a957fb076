"""The fields of an exam file, and finding one. docs/exams.md explains each field."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from game.base.errors import InputError, unknown
from game.base.model import FieldError, Model, OneOrMore, Wording
from game.base.text import msg
from game.content.catalogue import SUFFIXES, Catalogue
from game.content.document import Mapping, read_document
from game.content.scenario import Band
from game.content.validation import validated

MAX_MINUTES = 600

Names = Annotated[tuple[str, ...], OneOrMore]
Count = Annotated[int, Field(ge=1, le=200)]
Member = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=120)]


class Share(Model):
    """What a part, or the oral, counts for."""

    weight: Annotated[int, Field(ge=1, le=100)] = 1
    minimum: Annotated[int, Field(ge=0, le=100)] = 0
    """A lower mark fails the exam whatever the average."""


class LevelChoice(Model):
    level: str
    role: str | None = None
    branches: Names = ()
    """With none, every branch in the band."""

    @model_validator(mode="before")
    @classmethod
    def _id_alone(cls, value: Any) -> Any:
        return {"level": value} if isinstance(value, str) else value


def _by_band(value: Any) -> Any:
    return value if isinstance(value, dict) else {0: value}


class PartPlan(Share):
    """A written part has `questions`, and a practical one has `levels`, of which each candidate gets one."""

    id: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_-]{0,29}$")]
    band: Band | None = None
    questions: Names = ()
    """Ids of questions, names of whole rulesets, or paths of question files beside the exam."""
    topics: Names = ()
    draw: Annotated[dict[Annotated[int, Field(ge=0, le=3)], Count], BeforeValidator(_by_band)] = {}
    """How many questions of each band, where 0 stands for the part's own. With none, all are asked."""
    levels: Annotated[tuple[LevelChoice, ...], OneOrMore, Field(max_length=50)] = ()

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        if bool(self.questions) == bool(self.levels):
            raise FieldError(msg("a part has either “questions” or “levels”"))
        if self.levels and (self.draw or self.topics):
            raise FieldError(msg("only a written part has this field"), "draw" if self.draw else "topics")
        return self


class ExamPlan(Model):
    format: int = 1
    title: Wording
    minutes: Annotated[int, Field(ge=1, le=MAX_MINUTES)]
    pass_mark: Annotated[int, Field(ge=1, le=100)] = 70
    band: Band = 2
    local: Annotated[Names, Field(max_length=50)] = ()
    commission: Annotated[tuple[Member, ...], OneOrMore, Field(max_length=12)] = ()
    parts: Annotated[tuple[PartPlan, ...], Field(min_length=1, max_length=12)]
    oral: Share | None = None

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        names = [part.id for part in self.parts]
        for index, name in enumerate(names):
            if name in names[:index]:
                raise FieldError(msg("“{name}” appears twice", name=name), "parts", index, "id")
        return self

    def band_of(self, part: PartPlan) -> int:
        return part.band or self.band

    def counts(self, part: PartPlan) -> dict[int, int]:
        return {band or self.band_of(part): count for band, count in sorted(part.draw.items())}


@dataclass(frozen=True)
class ExamFile:
    """Its fields are checked. What they name is checked when the exam is frozen."""

    id: str
    path: Path
    plan: ExamPlan
    document: Mapping


def exam_paths(catalogue: Catalogue) -> dict[str, Path]:
    """Every file in an `exams` folder, by id. The first of two with one id wins."""
    found: dict[str, Path] = {}
    for folder in catalogue.folders:
        for path in sorted(folder.glob("exams/*")):
            if path.suffix.lower() in SUFFIXES:
                found.setdefault(path.stem, path)
    return found


def read_exam(path: Path) -> ExamFile:
    document = read_document(path)
    return ExamFile(path.stem, path, validated(ExamPlan, document), document)


def find_exam(catalogue: Catalogue, name: str) -> ExamFile:
    """By id, or by the path of an exam file."""
    known = exam_paths(catalogue)
    if name in known:
        return read_exam(known[name])
    if Path(name).suffix.lower() in SUFFIXES or os.path.isfile(name):
        return read_exam(Path(name))
    raise InputError(unknown(name, known))
