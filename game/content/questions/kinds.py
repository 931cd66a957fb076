"""The fields of a question, with its key. docs/rosters-and-questions.md explains each."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, StringConstraints, model_validator

from game.base.errors import unknown
from game.base.model import FieldError, Model, OneOrMore, Wording
from game.base.text import PLACEHOLDER, msg
from game.content.questions.values import readings, slot_value
from game.content.validation import validated
from game.rules.formula import SlotKind

MAX_OPTIONS = 12
MAX_WORDING = 2_000


class QuestionKind(StrEnum):
    CHOICE = "choice"
    NUMBER = "number"
    ORDERING = "ordering"
    FORM = "form"


def _filled(wording: Wording) -> Wording:
    it, en = wording.it.strip(), wording.en.strip()
    if not (it and en):
        raise FieldError(msg("it cannot be empty"))
    if max(len(it), len(en)) > MAX_WORDING:
        raise FieldError(msg("it is too long: the limit is {limit}", limit=MAX_WORDING))
    return Wording(it=it, en=en)


def _number(value: Any) -> Decimal:
    found = readings(str(value))
    if not found:
        raise FieldError(msg("“{value}” is not a number", value=str(value)[:40]))
    if len(found) > 1:
        low, high = sorted(found)
        raise FieldError(
            msg("“{value}” can be read in two ways; write {one} or {other}", value=value, one=high, other=f"{low}0")
        )
    return found.pop()


Words = Annotated[Wording, AfterValidator(_filled)]
Several = Annotated[tuple[Words, ...], OneOrMore, Field(min_length=1)]
Number = Annotated[Decimal, BeforeValidator(_number)]
Line = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9_-]{0,59}$")]


class _Common(Model):
    name: Slug = Field(alias="id")
    kind: QuestionKind
    topic: Slug
    band: Annotated[int, Field(ge=1, le=3)]
    """1 recalls a rule, 2 applies one, 3 combines several."""
    source: Line
    text: Words
    why: Words
    exam_only: bool = False
    ruleset: str = ""
    """Given by the file."""

    @property
    def id(self) -> str:
        return f"{self.ruleset}/{self.name}"


class ChoiceQuestion(_Common):
    right: Several
    wrong: Several

    @property
    def options(self) -> tuple[Wording, ...]:
        return self.right + self.wrong

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        _check_options(self.options, "wrong")
        return self


class NumberQuestion(_Common):
    answer: Number
    tolerance: Annotated[Number, Field(ge=0)] = Decimal(0)
    unit: Annotated[str, StringConstraints(strip_whitespace=True, max_length=20)] = ""


class OrderingQuestion(_Common):
    steps: tuple[Several, ...]
    """Groups in order. The steps of one group may come in any order."""

    @property
    def options(self) -> tuple[Wording, ...]:
        return tuple(step for group in self.steps for step in group)

    @model_validator(mode="after")
    def _orderable(self) -> Self:
        if len(self.steps) < 2 or len(self.options) < 3:
            raise FieldError(msg("an ordering needs at least three steps, and an order among them"), "steps")
        _check_options(self.options, "steps")
        return self


class FormSlot(Model):
    label: Words | None = None
    kind: SlotKind = SlotKind.WORDS
    right: Annotated[tuple[Line, ...], OneOrMore, Field(min_length=1)]
    """Any one of these is right."""
    wrong: Annotated[tuple[Line, ...], OneOrMore, Field(max_length=MAX_OPTIONS)] = ()
    """With these, the candidate chooses instead of writing freely."""

    @model_validator(mode="after")
    def _answerable(self) -> Self:
        if self.kind is SlotKind.CHOICE and not self.wrong:
            raise FieldError(msg("this field is required"), "wrong")
        seen = set()
        for field, values in (("right", self.right), ("wrong", self.wrong)):
            for index, value in enumerate(values):
                read = slot_value(self.kind, value)
                if read is None or "|" in value:
                    raise FieldError(msg("“{value}” is not a valid value here", value=value), field, index)
                if read in seen:
                    raise FieldError(msg("“{name}” appears twice", name=value), field, index)
                seen.add(read)
        return self


class FormQuestion(_Common):
    pattern: Annotated[str, StringConstraints(strip_whitespace=True, max_length=MAX_WORDING)]
    slots: Annotated[dict[str, FormSlot], Field(min_length=1, max_length=MAX_OPTIONS)]

    @property
    def blanks(self) -> tuple[FormSlot, ...]:
        """In the order of the pattern."""
        return tuple(self.slots[name] for name in PLACEHOLDER.findall(self.pattern))

    @model_validator(mode="after")
    def _matching(self) -> Self:
        names = PLACEHOLDER.findall(self.pattern)
        for name in names:
            if name not in self.slots:
                raise FieldError(unknown(name, self.slots), "pattern")
            if names.count(name) > 1:
                raise FieldError(msg("“{name}” appears twice", name=name), "pattern")
        for name in self.slots:
            if name not in names:
                raise FieldError(msg("the pattern has no blank of this name"), "slots", name)
        return self


Question = ChoiceQuestion | NumberQuestion | OrderingQuestion | FormQuestion
"""Every kind has `id` (`<ruleset>/<name>`) and the fields of `_Common`."""

_MODELS: dict[QuestionKind, type[Question]] = {
    QuestionKind.CHOICE: ChoiceQuestion,
    QuestionKind.NUMBER: NumberQuestion,
    QuestionKind.ORDERING: OrderingQuestion,
    QuestionKind.FORM: FormQuestion,
}


class _Kinded(Model):
    model_config = ConfigDict(extra="ignore")
    kind: QuestionKind


def question_from_json(data: Any) -> Question:
    """Raises `InputError`, with file and line if `data` comes from `read_document`."""
    question: Question = validated(_MODELS[validated(_Kinded, data).kind], data)
    return question


def question_to_json(question: Question) -> dict[str, Any]:
    """The whole question, key included, as plain JSON."""
    return question.model_dump(mode="json", by_alias=True)


def _check_options(options: Iterable[Wording], field: str) -> None:
    seen: set[tuple[str, str]] = set()
    for count, option in enumerate(options, 1):
        if count > MAX_OPTIONS:
            raise FieldError(msg("it is too long: the limit is {limit}", limit=MAX_OPTIONS), field)
        for language, words in (("it", option.it), ("en", option.en)):
            if (key := (language, " ".join(words.casefold().split()))) in seen:
                raise FieldError(msg("“{name}” appears twice", name=words[:80]), field)
            seen.add(key)
