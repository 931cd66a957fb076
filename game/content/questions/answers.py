"""An answer as one line of text."""

import re
from collections.abc import Iterable

from game.base.text import Text, msg
from game.content.questions.kinds import QuestionKind
from game.content.questions.presentation import Presentation
from game.content.questions.values import readings, slot_value, without_unit

MAX_ANSWER = 1_000


def letters_answer(letters: Iterable[str]) -> str:
    return " ".join(letters)


def form_answer(values: Iterable[str]) -> str:
    return " | ".join(" ".join(value.replace("|", " ").split()) for value in values)


def letters_in(answer: str) -> list[str]:
    return list(re.sub(r"[\s,;.()>+-]", "", answer).upper())


def values_in(answer: str) -> list[str]:
    return [value.strip() for value in answer.split("|")]


def unreadable(shown: Presentation, answer: str) -> Text | None:
    """Why this cannot be an answer, so that a slip can be mended before it is marked. It knows no key."""
    if len(answer) > MAX_ANSWER:
        return msg("it is too long: the limit is {limit}", limit=MAX_ANSWER)
    if not answer.strip():
        return None
    if shown.kind is QuestionKind.NUMBER:
        return None if readings(without_unit(answer, shown.unit)) else shown.how
    if shown.kind is QuestionKind.FORM:
        return _unreadable_form(shown, values_in(answer))
    letters, known = letters_in(answer), [option.letter for option in shown.options]
    if not letters or len(set(letters)) < len(letters) or not set(letters) <= set(known):
        return msg("Use the letters from {first} to {last}, each at most once.", first=known[0], last=known[-1])
    if shown.kind is QuestionKind.ORDERING:
        return None if len(letters) == len(known) else shown.how
    return None if shown.several or len(letters) == 1 else shown.how


def _unreadable_form(shown: Presentation, values: list[str]) -> Text | None:
    if len(values) != len(shown.blanks):
        return shown.how
    for blank, value in zip(shown.blanks, values, strict=True):
        read = slot_value(blank.kind, value)
        offered = not blank.choices or read in [slot_value(blank.kind, choice) for choice in blank.choices]
        if value and (read is None or not offered):
            return msg("“{value}” does not fit blank {number}.", value=value[:40], number=blank.number)
    return None
