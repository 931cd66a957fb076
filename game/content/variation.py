"""What the seed does to a scenario: it picks a branch and a set of places, and draws the train numbers."""

import re
from typing import Any

from game.base.chance import draw
from game.base.errors import InputError, unknown
from game.base.text import msg
from game.content.document import Mapping, Origin, Sequence, overlaid
from game.content.scenario import ExamUse, Heading
from game.content.validation import field_names

_VARIABLE = re.compile(r"\$([A-Za-z_]+)")


def pick(seed: int, purpose: str, count: int) -> int:
    return draw(seed, purpose, 0, count - 1) if count else 0


def variant(document: Mapping, branch: str, places: dict[str, str]) -> Mapping:
    """One branch merged in, and each `$name` replaced. A branch adds to lists and groups, but replaces goals."""
    merged = Mapping(document.origin)
    for key, value in document.items():
        if key not in ("branches", "vary"):
            merged.put(key, value, document.origins[key])
    own = document["branches"][branch] if branch else Mapping(document.origin)
    for key, value in own.items():
        if key in field_names(Heading) and key not in field_names(ExamUse):
            raise InputError(msg("a branch cannot change “{field}”", field=key), *own.origins[key])
        before = merged.get(key)
        if key != "goals" and isinstance(before, Sequence) and isinstance(value, Sequence):
            both = Sequence(before.origin)
            for part in (before, value):
                for index, item in enumerate(part):
                    both.put(item, part.origins[index])
            value = both
        elif isinstance(before, Mapping) and isinstance(value, Mapping):
            value = overlaid(before, value)
        merged.put(key, value, own.origins[key])
    result: Mapping = _substituted(merged, places, merged.origin)
    return result


def _substituted(value: Any, places: dict[str, str], origin: Origin) -> Any:
    if isinstance(value, Mapping):
        fields = Mapping(value.origin)
        for key, item in value.items():
            fields.put(key, _substituted(item, places, value.origins[key]), value.origins[key])
        return fields
    if isinstance(value, Sequence):
        items = Sequence(value.origin)
        for index, item in enumerate(value):
            items.put(_substituted(item, places, value.origins[index]), value.origins[index])
        return items

    def lookup(match: re.Match[str]) -> str:
        if match[1] not in places:
            raise InputError(unknown(match[0], [f"${name}" for name in places]), *origin)
        return places[match[1]]

    return _VARIABLE.sub(lookup, value)


def draw_numbers(seed: int, odd: dict[str, bool]) -> dict[str, str]:
    """New last two digits for each train, all different, with the parity of its direction."""
    drawn: dict[str, str] = {}
    for written, is_odd in odd.items():
        number = int(written) // 100 * 100 + 2 * draw(seed, f"number/{written}", 1, 48) + is_odd
        while str(number) in drawn.values():
            number += 2
        drawn[written] = str(number)
    return drawn


def renumber(value: Any, numbers: dict[str, str]) -> Any:
    """Replace each train's number wherever the scenario names it as a whole word."""
    if isinstance(value, dict):
        for key in value:
            if key not in ("source", "order"):
                value[key] = renumber(value[key], numbers)
    elif isinstance(value, list):
        value[:] = [renumber(item, numbers) for item in value]
    else:
        return re.sub(r"(?<![\w:./])\d{3,5}(?![\w/]|[:.]\d)", lambda match: numbers.get(match[0], match[0]), value)
    return value
