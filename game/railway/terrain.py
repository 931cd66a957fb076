"""What lies along the line. Trains ignore it; people on the ground do not."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, Self

from pydantic import Field, model_validator

from game.base.model import FieldError, Kilometre, Model, Name, OneOrMore
from game.base.text import msg


class FeatureKind(StrEnum):
    CURVE = "curve"
    CUTTING = "cutting"
    TUNNEL = "tunnel"
    LANDMARK = "landmark"


@dataclass(frozen=True, slots=True)
class Feature:
    """From `start` to `end`, in metres. A landmark has a name, and no length."""

    kind: FeatureKind
    start: int
    end: int
    name: str = ""


class FeaturePlan(Model):
    kind: FeatureKind
    km: Annotated[tuple[Kilometre, ...], OneOrMore]
    name: Name | None = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if self.kind is FeatureKind.LANDMARK:
            if self.name is None or len(self.km) != 1:
                raise FieldError(msg("a landmark has a name and one kilometre"), "km")
        elif len(self.km) != 2 or self.km[0] >= self.km[1]:
            raise FieldError(msg("two rising kilometres are expected"), "km")
        return self

    def feature(self) -> Feature:
        return Feature(self.kind, round(self.km[0] * 1000), round(self.km[-1] * 1000), self.name or "")


Terrain = Annotated[tuple[FeaturePlan, ...], Field(max_length=500)]
