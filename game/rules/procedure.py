"""Procedures, safety rules and weights as data. docs/procedures.md explains every field."""

import hashlib
import json
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from game.base.errors import unknown
from game.base.model import FieldError, Model, OneOrMore, Wording
from game.base.text import Text, msg
from game.rules.expression import compiled


class Severity(StrEnum):
    MINOR = "minor"
    MAJOR = "major"
    CRITICAL = "critical"

    @property
    def rank(self) -> int:
        return list(Severity).index(self)


class Kind(StrEnum):
    OMITTED = "omitted"
    OUT_OF_ORDER = "out_of_order"
    WRONG_VALUE = "wrong_value"
    WRONG_CHANNEL = "wrong_channel"
    FORBIDDEN = "forbidden"
    LATE = "late"
    NEEDLESS = "needless"


def _condition(source: str) -> str:
    compiled(source)
    return source


def _value(source: str) -> str:
    if source.startswith("="):
        compiled(source[1:])
    return source


Condition = Annotated[str, AfterValidator(_condition)]
Value = Annotated[str, AfterValidator(_value)]
"""Literal text, or an expression after `=`."""


class Pattern(Model):
    """A deed. `about` tells that a deed is an attempt at this step, `values` must be right, `fill` is not graded."""

    deed: str
    channel: str | None = None
    about: dict[str, Value] = {}
    values: dict[str, Value] = {}
    fill: dict[str, Value] = {}


class Step(Model):
    """Something to do, or with no `do` something to wait for. The program uses the first alternative of `do`."""

    id: str
    text: Wording
    detail: Wording | None = None
    why: Wording
    source: str
    severity: Severity = Severity.MAJOR
    illustrative: bool = False
    do: Annotated[tuple[Pattern, ...], OneOrMore] = ()
    after: Annotated[tuple[str, ...], OneOrMore] = ()
    when: Condition | None = None
    ready: Condition | None = None
    done: Condition | None = None
    within: Annotated[int, Field(ge=0)] | None = None
    by: Condition | None = None
    optional: bool = False
    at_once: bool = False
    every: Annotated[int, Field(ge=10)] | None = None

    @model_validator(mode="after")
    def _can_be_met(self) -> Self:
        if not self.do and self.done is None:
            raise FieldError(msg("a step needs “do”, “done” or both"), "id")
        return self


class Rule(Model):
    """A safety rule: whenever the deed is attempted and `when` holds, `require` must hold too."""

    id: str
    deed: Annotated[tuple[str, ...], OneOrMore]
    when: Condition | None = None
    require: Condition
    kind: Kind = Kind.FORBIDDEN
    severity: Severity
    source: str
    illustrative: bool = False
    text: Wording
    why: Wording


class Trigger(Model):
    """Either an `event` whose fields become parameters, or one instance for `each` value that `of` lists."""

    event: Annotated[tuple[str, ...], OneOrMore] = ()
    params: Annotated[tuple[str, ...], OneOrMore] = ()
    each: str | None = None
    of: Condition | None = None
    when: Condition | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.event) == bool(self.each) or bool(self.each) != bool(self.of):
            raise FieldError(msg("a trigger needs either “event”, or “each” with “of”"))
        return self


class Versioned(Model):
    @property
    def version(self) -> str:
        """The hash of the content. Defaults are left out, so that a new optional field changes no version."""
        content = json.dumps(self.model_dump(mode="json", exclude_defaults=True), sort_keys=True)
        return hashlib.sha256(content.encode()).hexdigest()


class Procedure(Versioned):
    id: Annotated[str, Field(pattern=r"^[\w-]+/[\w-]+$")]
    title: Wording
    source: str
    roles: Annotated[tuple[str, ...], OneOrMore] = ()
    """The kinds of post that follow it; all of them when empty."""
    trigger: Trigger | None = None
    let: dict[str, Condition] = {}
    steps: tuple[Step, ...] = ()
    rules: tuple[Rule, ...] = ()
    until: Condition | None = None
    abort: Condition | None = None

    @property
    def ruleset(self) -> str:
        return self.id.partition("/")[0]

    @model_validator(mode="after")
    def _well_ordered(self) -> Self:
        if self.steps and self.trigger is None:
            raise FieldError(msg("steps need a trigger"), "steps")
        earlier: list[str] = []
        for index, step in enumerate(self.steps):
            if step.id in earlier:
                raise FieldError(msg("“{name}” appears twice", name=step.id), "steps", index, "id")
            for name in step.after:
                if name not in earlier:
                    raise FieldError(unknown(name, earlier), "steps", index, "after")
            earlier.append(step.id)
        return self


class Weights(Versioned):
    """Points lost for each root finding, and for each hint taken. The sources give none: these are ours."""

    ruleset: str
    critical: Annotated[int, Field(ge=0, le=100)]
    major: Annotated[int, Field(ge=0, le=100)]
    minor: Annotated[int, Field(ge=0, le=100)]
    hint: Annotated[int, Field(ge=0, le=100)]

    def cost(self, severity: Severity) -> int:
        return int(getattr(self, severity.value))


@dataclass(frozen=True)
class Rulebook:
    """What an attempt is judged against."""

    procedures: tuple[Procedure, ...]
    weights: Weights
    local: tuple[str, ...] = field(default=(), compare=False)
    """What reports call the local versions among them."""

    def edition(self, shipped: Text) -> Text:
        if not self.local:
            return shipped
        return msg("{edition}; local version: {names}", edition=shipped, names=", ".join(self.local))
