"""Prescribed wording with slots, written out exactly and read back forgivingly."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from game.base.text import PLACEHOLDER, Text, fold


class SlotKind(StrEnum):
    NUMBER = "number"
    TIME = "time"
    CHOICE = "choice"
    FRACTION = "fraction"
    KILOMETRE = "kilometre"
    WORDS = "words"


@dataclass(frozen=True, slots=True)
class Slot:
    name: str
    label: Text
    kind: SlotKind = SlotKind.WORDS
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Formula:
    """`pattern` is the wording with a `{name}` for each slot. An `illustrative` one is a stand-in of ours."""

    id: str
    label: Text
    pattern: str
    slots: tuple[Slot, ...] = ()
    source: str = ""
    illustrative: bool = False

    @property
    def is_free(self) -> bool:
        """Free text: it has no wording of its own, so it fits anything."""
        return PLACEHOLDER.match(self.pattern) is not None and self.slots[0].kind is SlotKind.WORDS

    def write(self, values: Mapping[str, object]) -> str:
        return " ".join(PLACEHOLDER.sub(lambda m: str(values.get(m[1]) or ""), self.pattern).split())

    def read(self, text: str) -> dict[str, str] | None:
        """The slots of `text` if it is this formula and nothing more, so an added NON never goes unnoticed."""
        shape = tuple((slot.name, slot.kind, slot.choices) for slot in self.slots)
        match = _reader(self.pattern, shape).fullmatch(plain(text))
        if match is None:
            return None
        return {slot.name: _value(slot, match[slot.name]) for slot in self.slots}


def plain(text: str) -> str:
    """Upper-case words without accents or punctuation. Times become `08:05`; fractions keep their stroke."""
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).upper()
    text = re.sub(r"(?<![\d.:])(\d\d?) ?[.:,] ?(\d\d)(?!\d)", lambda m: f" {int(m[1]):02}:{m[2]} ", text)
    text = re.sub(r"(?<=\d) ?/ ?(?=\d)", "/", text)
    return " ".join(re.findall(r"\d\d:\d\d|\d+/\d+|\d+|[^\W\d_]+", text))


def same_words(one: str, other: str) -> bool:
    """Whether two texts differ only in case, accents, spacing and punctuation."""

    def squeezed(text: str) -> str:
        # Digits may be spelt out one by one (IPC 4/6), but a time stays apart from the number before it.
        return re.sub(r" (?!\d\d:)", "", plain(text))

    return squeezed(one) == squeezed(other)


def _loosely(words: str) -> str:
    return "".join(re.escape(letter) + " ?" for letter in plain(words).replace(" ", ""))


_SLOT_READERS = {
    SlotKind.NUMBER: r"\d(?: ?\d){0,7}",
    SlotKind.TIME: r"\d\d:\d\d|\d\d? \d\d",
    SlotKind.FRACTION: r"\d{1,4}/\d{1,2}",
    SlotKind.KILOMETRE: r"\d{1,4}(?:[ :]\d{1,3})?",
    SlotKind.WORDS: r"(?<!\S)\S.{0,600}?(?!\S)",
}


@cache
def _reader(pattern: str, slots: tuple[tuple[str, SlotKind, tuple[str, ...]], ...]) -> re.Pattern[str]:
    readers = {
        name: "|".join(map(_loosely, choices)) if kind is SlotKind.CHOICE else _SLOT_READERS[kind]
        for name, kind, choices in slots
    }
    parts = PLACEHOLDER.split(pattern)
    return re.compile(
        "".join(f"(?P<{part}>{readers[part]}) ?" if index % 2 else _loosely(part) for index, part in enumerate(parts))
    )


def _value(slot: Slot, raw: str) -> str:
    match slot.kind:
        case SlotKind.NUMBER:
            return raw.replace(" ", "")
        case SlotKind.TIME:
            return raw.replace(" ", ":").zfill(5)
        case SlotKind.FRACTION:
            return "/".join(f"{int(part):02}" for part in raw.split("/"))
        case SlotKind.KILOMETRE:
            whole, _, part = raw.replace(":", " ").partition(" ")
            return f"{int(whole)}.{part:0<3}"
        case SlotKind.CHOICE:
            return next(choice for choice in slot.choices if fold(choice) == fold(raw))
    return raw.strip()
