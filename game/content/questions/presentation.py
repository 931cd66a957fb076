"""A question as a candidate sees it. Nothing here tells the key."""

from dataclasses import dataclass
from itertools import count
from string import ascii_uppercase

from game.base.chance import draw
from game.base.text import PLACEHOLDER, Text, msg
from game.content.questions.kinds import (
    ChoiceQuestion,
    FormQuestion,
    FormSlot,
    NumberQuestion,
    OrderingQuestion,
    Question,
    QuestionKind,
)
from game.rules.formula import SlotKind


@dataclass(frozen=True, slots=True)
class Option:
    letter: str
    text: Text


@dataclass(frozen=True, slots=True)
class Blank:
    number: int
    label: Text | None
    kind: SlotKind
    choices: tuple[str, ...] = ()
    """Empty where the candidate writes freely."""


@dataclass(frozen=True, slots=True)
class Presentation:
    kind: QuestionKind
    text: Text
    how: Text
    """How to type the answer."""
    options: tuple[Option, ...] = ()
    """Of a choice or an ordering."""
    several: bool = False
    """More than one option is right."""
    unit: str = ""
    wording: str = ""
    """Of a form, with `[1]`, `[2]`… for its blanks."""
    blanks: tuple[Blank, ...] = ()


def present(question: Question, seed: int) -> Presentation:
    kind, text = question.kind, question.text.text()
    if isinstance(question, NumberQuestion):
        return Presentation(kind, text, msg("Write a number."), unit=question.unit)
    if isinstance(question, FormQuestion):
        numbers = count(1)
        wording = PLACEHOLDER.sub(lambda _match: f"[{next(numbers)}]", question.pattern)
        blanks = tuple(_blank(question, slot, number, seed) for number, slot in enumerate(question.blanks, 1))
        how = msg("Fill the blanks in order, with | between them.")
        return Presentation(kind, text, how, wording=wording, blanks=blanks)
    order = lettering(question, seed)
    options = tuple(Option(letter, question.options[index].text()) for letter, index in order.items())
    if isinstance(question, OrderingQuestion):
        return Presentation(kind, text, msg("Write all the letters, in the right order."), options)
    if len(question.right) > 1:
        return Presentation(kind, text, msg("Write the letters of all the right answers."), options, several=True)
    return Presentation(kind, text, msg("Write the letter of the right answer."), options)


def lettering(question: ChoiceQuestion | OrderingQuestion, seed: int) -> dict[str, int]:
    """Which option each letter stands for. Stored answers are letters, so this draw must never change."""
    for attempt in count():
        order = _shuffled(len(question.options), seed, f"{question.id}/{attempt}")
        # Copying the letters as they stand must not earn the mark.
        if isinstance(question, ChoiceQuestion) or not in_order(question, order):
            break
    return dict(zip(ascii_uppercase, order, strict=False))


def in_order(question: OrderingQuestion, order: list[int]) -> bool:
    groups = [number for number, group in enumerate(question.steps) for _step in group]
    return [groups[index] for index in order] == groups


def _blank(question: FormQuestion, slot: FormSlot, number: int, seed: int) -> Blank:
    choices = slot.right + slot.wrong if slot.wrong else ()
    order = _shuffled(len(choices), seed, f"{question.id}/blank {number}")
    return Blank(number, slot.label.text() if slot.label else None, slot.kind, tuple(choices[index] for index in order))


def _shuffled(size: int, seed: int, purpose: str) -> list[int]:
    return sorted(range(size), key=lambda index: draw(seed, f"question/{purpose}/{index}", 0, 2**62))
