"""Numbers and the values of a form's slots, as people type them."""

import re
import unicodedata
from decimal import Decimal

from game.base.text import verbatim
from game.rules.formula import Formula, Slot, SlotKind, plain

_GROUPED = r"[-+]?[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}}){{1,3}}(?:{point}[0-9]{{1,6}})?"


def readings(text: str) -> set[Decimal]:
    """What a typed number can mean: nothing, one value, or two for `1.200`, which is 1200 to an Italian."""
    text = " ".join(text.replace("\u2212", "-").split())
    found = set()
    if re.fullmatch(r"[-+]?[0-9]{1,12}(?:[.,][0-9]{1,6})?", text):
        found.add(Decimal(text.replace(",", ".")))
    for group, point in ((".", ","), (",", "."), (" ", ","), (" ", ".")):
        if re.fullmatch(_GROUPED.format(group=re.escape(group), point=re.escape(point)), text):
            found.add(Decimal(text.replace(group, "").replace(point, ".")))
    return found


def without_unit(text: str, unit: str) -> str:
    """Only the question's own unit may follow the number: 2 km is not 2 m."""
    text = unicodedata.normalize("NFKC", text).strip()
    names = next((names for names in _UNITS if unit.casefold() in names), (unicodedata.normalize("NFKC", unit),))
    return re.sub(rf"(?<=[0-9]) *(?:{'|'.join(map(re.escape, names))})\.?$", "", text, flags=re.IGNORECASE)


_UNITS = (
    ("m", "mt", "metri", "metro", "metres", "metre", "meters"),
    ("s", "sec", "secondi", "seconds"),
    ("min", "minuti", "minutes"),
    ("km/h", "kmh"),
)


def slot_value(kind: SlotKind, text: str) -> str | None:
    """A form in which two spellings of one value are equal; None if `text` is no value of this kind."""
    if kind in (SlotKind.WORDS, SlotKind.CHOICE):
        return plain(text).replace(" ", "") or None
    read = Formula("", verbatim(""), "{value}", (Slot("value", verbatim(""), kind),)).read(text)
    return None if read is None else read["value"]
