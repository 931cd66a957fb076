"""Plausible wrong values for a field of a deed."""

import re
from collections.abc import Iterator

from game.base.clock import hhmm, parse_clock
from game.base.text import fold
from game.school.exercise import Exercise

_CLOCK_ERRORS = (600, -3600)


def near_misses(exercise: Exercise, field: str, right: object) -> Iterator[object]:
    """The likeliest first. Some may be accepted after all, or make no line: the caller tries them in turn."""
    if isinstance(right, bool):
        yield not right
        return
    if isinstance(right, int | float):
        yield from (right + 2, right - 2, right // 2)
        return
    text = str(right)
    if ":" in text and (time := parse_clock(text)) is not None:
        yield from (hhmm(time + error) for error in _CLOCK_ERRORS)
    slots = (slot for _channel, formula in exercise.kit.formulas for slot in formula.slots if slot.name == field)
    setting = exercise.setting
    names = [list(slot.choices) for slot in slots] + [[post.id for post in setting.posts]]
    names += [list(setting.layout.places), list(setting.layout.lines)] if setting.layout else []
    for group in names:
        if fold(text) in map(fold, group):
            yield from (name for name in group if fold(name) != fold(text))
    if re.search(r"\d", text):
        yield misheard(text)
    yield " ".join(text.split()[:-1]) or f"{text}A"


def misheard(text: str) -> str:
    """The last digit of the first number is two out, so that a train keeps its direction."""
    return re.sub(r"\d(?!\d)", lambda digit: str((int(digit[0]) + 2) % 10), text, count=1)
