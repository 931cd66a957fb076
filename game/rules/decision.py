"""Decisions: pure functions from a situation to the prescribed answer, shared by the grader and `vialibera decide`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import Any

from game.base.errors import InputError, unknown
from game.base.text import Text, msg

_FLAGS = {"yes": True, "si": True, "sì": True, "true": True, "no": False, "false": False}


class InputKind(StrEnum):
    NUMBER = "number"
    """Not negative, with a decimal point or comma. The function gets an exact `Fraction`."""
    FLAG = "flag"
    """`yes` or `no`, and `no` when left out."""
    CHOICE = "choice"


@dataclass(frozen=True, slots=True)
class Input:
    name: str
    label: Text
    kind: InputKind = InputKind.NUMBER
    choices: tuple[str, ...] = ()
    required: bool = True

    @property
    def accepted(self) -> tuple[str, ...]:
        """The words that it takes; none for a number."""
        return ("yes", "no") if self.kind is InputKind.FLAG else self.choices

    def read(self, text: str) -> Any:
        word = text.strip().lower()
        if self.kind is InputKind.NUMBER:
            if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,6})?", word):
                raise _bad(self.name, msg("“{value}” is not a number of zero or more", value=text[:40]))
            return Fraction(word.replace(",", "."))
        if word not in (_FLAGS if self.kind is InputKind.FLAG else self.choices):
            raise _bad(self.name, unknown(text, self.accepted))
        return _FLAGS[word] if self.kind is InputKind.FLAG else word


@dataclass(frozen=True, slots=True)
class Answer:
    values: Mapping[str, Any]
    source: str


class NotCovered(InputError):
    """The rule does not cover this situation, or forbids it outright."""

    def __init__(self, cause: Text, source: str) -> None:
        super().__init__(msg("{cause} ({source})", cause=cause, source=source))


@dataclass(frozen=True)
class Decision:
    """`answer` takes the inputs that were given, by name."""

    name: str
    title: Text
    source: str
    inputs: tuple[Input, ...]
    answer: Callable[..., Answer]

    def describe(self) -> dict[str, Any]:
        inputs = [
            {
                "name": field.name,
                "label": str(field.label),
                "kind": field.kind.value,
                "choices": list(field.accepted),
                "required": field.required and field.kind is not InputKind.FLAG,
            }
            for field in self.inputs
        ]
        return {"name": self.name, "title": str(self.title), "source": self.source, "inputs": inputs}

    def ask(self, given: Mapping[str, str]) -> Answer:
        inputs = {field.name: field for field in self.inputs}
        for name in given:
            if name not in inputs:
                raise InputError(unknown(name, inputs))
        for field in self.inputs:
            if field.required and field.kind is not InputKind.FLAG and field.name not in given:
                raise _bad(field.name, msg("this field is required"))
        return self.answer(**{name: inputs[name].read(text) for name, text in given.items()})


def _bad(name: str, cause: Text) -> InputError:
    return InputError(msg("{field}: {cause}", field=name, cause=cause))
