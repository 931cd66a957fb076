"""The pydantic base and field types of every file that users write."""

import re
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, StringConstraints, ValidationInfo, model_validator

from game.base.clock import not_long_before, parse_clock
from game.base.text import Text, msg

KILOMETRE = r"(?:[Kk][Mm]\.? *)?(-?[0-9]{1,6})(?:[.,]([0-9]*)| *\+ *([0-9]{3}))?(?: *[Kk][Mm])?"


class FieldError(ValueError):
    """A value that cannot be right. `where` leads to it from the object being checked."""

    def __init__(self, cause: Text, *where: str | int) -> None:
        super().__init__(cause.en)
        self.cause, self.where = cause, where


class Unspaced(str):
    """A whole number with only a comma between it and the next in a list, as in `[5,8]`."""


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", populate_by_name=True, allow_inf_nan=False)


class Wording(Model):
    """Bilingual data. A plain string, or one language alone, stands for both."""

    it: str
    en: str

    @model_validator(mode="before")
    @classmethod
    def _one_for_both(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"it": value, "en": value}
        if isinstance(value, dict) and len(value) == 1 and value.keys() <= {"it", "en"}:
            return dict.fromkeys(("it", "en"), *value.values())
        return value

    def text(self, params: dict[str, Any] | None = None) -> Text:
        return Text(self.en, self.it, params or {})


def _time_of_day(value: Any, info: ValidationInfo) -> int:
    time = parse_clock(value) if isinstance(value, str) else None
    if time is None:
        raise FieldError(msg("“{value}” is not a time of day such as 08:05", value=str(value)[:40]))
    context = info.context or {}
    return not_long_before(time, context.get("start", 0)) + int(context.get("shift", 0))


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _kilometre(value: Any) -> Any:
    if isinstance(value, Unspaced):
        raise FieldError(msg("in square brackets “5,8” may be one number or two: write “5.8”, or “5, 8”"))
    if not isinstance(value, str):
        return value
    if (match := re.fullmatch(KILOMETRE, value.strip())) is None:
        raise FieldError(msg("“{value}” is not a kilometre such as 12.350 or 12+350", value=value[:40]))
    return f"{match[1]}.{match[2] or match[3] or 0}"


TimeOfDay = Annotated[int, BeforeValidator(_time_of_day)]
"""Written as 08:05; read as seconds, moved by the seed together with the rest of the scenario."""

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=60, pattern=r"^[^:\n]+$")]
"""A place or a post. It addresses transcript lines, so it has no colon."""

Kilometre = Annotated[float, BeforeValidator(_kilometre)]
"""Written as 12.35, 12,35 or km 12+350."""

OneOrMore = BeforeValidator(_listed)
