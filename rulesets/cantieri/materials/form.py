"""Form M.40 M.L. as written so far: the slots of each line, by its letter."""

import re
from collections.abc import Mapping
from typing import Any

from rulesets.cantieri.worded import metres

Sheet = dict[str, Mapping[str, Any]]
_SAME_SIGNAL = 100


def entry_speed(form: Sheet) -> int | None:
    """The speed among the orders of line e, however they are worded."""
    orders = form.get("e", {}).get("prescrizioni", "")
    found = re.search(r"(\d+) KM", orders) or re.search(r"(?<![\d:])([1-9]\d+)(?![\d:])", orders)
    return int(found[1]) if found else None


def names_signal(form: Sheet, position: int) -> bool:
    return "f" in form and abs(metres(form["f"]["km"]) - position) <= _SAME_SIGNAL
