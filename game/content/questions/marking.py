"""Marking an answer. It is right or wrong as a whole: a dispatch with one wrong digit is a wrong dispatch."""

from dataclasses import dataclass
from decimal import Decimal

from game.base.text import PLACEHOLDER, Text, both, joined, msg, verbatim
from game.content.questions.answers import form_answer, letters_answer, letters_in, unreadable, values_in
from game.content.questions.kinds import ChoiceQuestion, FormQuestion, NumberQuestion, OrderingQuestion, Question
from game.content.questions.presentation import in_order, lettering, present
from game.content.questions.values import readings, slot_value, without_unit


@dataclass(frozen=True, slots=True)
class Mark:
    right: bool
    given: Text
    """The answer in words, without the letters of one presentation."""
    expected: Text
    why: Text
    source: str

    @property
    def score(self) -> int:
        return 100 if self.right else 0


def mark(question: Question, seed: int, answer: str) -> Mark:
    """Any text can be marked: one that is empty or unreadable is wrong."""
    if not answer.strip(" \t\n|"):
        right, given = False, msg("no answer")
    elif unreadable(present(question, seed), answer) is not None:
        right, given = False, verbatim(answer[:200])
    else:
        right, given = _is_right(question, seed, answer), _in_words(question, seed, answer)
    return Mark(right, given, _expected(question, seed), question.why.text(), question.source)


def model_answer(question: Question, seed: int) -> str:
    if isinstance(question, NumberQuestion):
        return f"{question.answer:f}"
    if isinstance(question, FormQuestion):
        return form_answer(slot.right[0] for slot in question.blanks)
    order = lettering(question, seed)
    letters = sorted(order, key=order.__getitem__)
    return letters_answer(letters[: len(question.right)] if isinstance(question, ChoiceQuestion) else letters)


def _is_right(question: Question, seed: int, answer: str) -> bool:
    if isinstance(question, NumberQuestion):
        values = readings(without_unit(answer, question.unit))
        return any(abs(value - question.answer) <= question.tolerance for value in values)
    if isinstance(question, FormQuestion):
        return all(
            slot_value(slot.kind, value) in [slot_value(slot.kind, right) for right in slot.right]
            for slot, value in zip(question.blanks, values_in(answer), strict=True)
        )
    chosen = _chosen(question, seed, answer)
    if isinstance(question, OrderingQuestion):
        return in_order(question, chosen)
    return sorted(chosen) == list(range(len(question.right)))


def _chosen(question: ChoiceQuestion | OrderingQuestion, seed: int, answer: str) -> list[int]:
    order = lettering(question, seed)
    return [order[letter] for letter in letters_in(answer)]


def _in_words(question: Question, seed: int, answer: str) -> Text:
    if isinstance(question, NumberQuestion):
        return verbatim(f"{without_unit(answer, question.unit)} {question.unit}".strip())
    if isinstance(question, FormQuestion):
        values = iter(values_in(answer))
        return verbatim(PLACEHOLDER.sub(lambda _match: f"[{next(values) or '…'}]", question.pattern))
    options = [question.options[index].text() for index in _chosen(question, seed, answer)]
    if isinstance(question, OrderingQuestion):
        options = [joined([f"{place}.", option]) for place, option in enumerate(options, 1)]
    elif len(options) > 1:
        options = [joined(["–", option]) for option in options]
    return joined(options, "\n")


def _expected(question: Question, seed: int) -> Text:
    if not isinstance(question, NumberQuestion):
        return _in_words(question, seed, model_answer(question, seed))
    margin: list[Text | str] = ["±", _figure(question.tolerance)] if question.tolerance else []
    return joined([_figure(question.answer), *margin, *filter(None, [question.unit])])


def _figure(value: Decimal) -> Text:
    return both(f"{value:f}".replace(".", ","), f"{value:f}")
