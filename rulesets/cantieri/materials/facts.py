"""Facts about a materials train and its form."""

from collections.abc import Mapping
from typing import Any

from game.rules import Knowledge, fold
from rulesets.cantieri.materials.form import Sheet, entry_speed, names_signal
from rulesets.cantieri.materials.memory import Escorting
from rulesets.cantieri.worded import km


def _right(form: Sheet, letter: str, due: Mapping[str, Any]) -> bool:
    """A lower speed than is due is never wrong."""
    line = form.get(letter)
    if line is None:
        return False
    match letter:
        case "a":
            return (fold(line["da"]), fold(line["a"]), line["binario"]) == (
                fold(due["origin"]),
                fold(due["to"]),
                due["track"],
            )
        case "b":
            return (int(line["peso"]), int(line.get("frenato", -1))) == (due.get("tonnes"), due.get("braked"))
        case "c":
            return bool(int(line["pendenza"]) == due["gradient"])
        case "d":
            return bool(0 < int(line["velocita"]) <= due.get("speed", 0))
        case "e":
            speed = entry_speed(form)
            return fold(line["stazione"]) == fold(due["to"]) and 0 < (speed or 0) <= int(due.get("entry", 0))
        case "f":
            return due["signal"] is not None and names_signal(form, due["signal"])
    return True


def ml_detail(known: Knowledge, part: str) -> Any:
    """The `origin`, `to`, `track`, `gradient`; once learnt, the `tonnes`, `braked`, `speed`, `entry` speed, and
    `sound_brakes` and `sound_load`; for the station master, the `escort` and the track that it `stands_on`."""
    return known.recall(Escorting).details.get(part)


def ml_done(known: Knowledge, what: str) -> bool:
    """This has happened: `ask`, `rules`, `order_repair`, `put_right`, `secure`, `consent`, `depart`, `arrived`."""
    return what in known.recall(Escorting).done


def ml_defect(known: Knowledge) -> bool:
    """A check has shown something wrong, and it has not been put right."""
    return any(ml_detail(known, check) is False for check in ("sound_brakes", "sound_load"))


def ml_signal_km(known: Knowledge) -> str | None:
    """Where the signal that must be obeyed stands, if there is one."""
    position = ml_detail(known, "signal")
    return None if position is None else km(position)


def ml_entry_orders(known: Knowledge) -> str:
    """The station master's rules for the return, as orders for line e."""
    return f"ingresso a {ml_detail(known, 'entry')} km/h"


def ml_line_right(known: Knowledge, letter: str) -> bool:
    """This line is right: on my pad until the train leaves, and on the driver's form from then on."""
    mine = known.recall(Escorting)
    return _right((mine.handed or {}) if "depart" in mine.done else mine.draft, letter, mine.details)


def ml_driver_has(known: Knowledge, letter: str) -> bool:
    """The form that the driver holds has this line, and right."""
    mine = known.recall(Escorting)
    return _right(mine.handed or {}, letter, mine.details)


def ml_form_given(known: Knowledge) -> bool:
    """The driver holds a form."""
    return bool(known.recall(Escorting).handed)


def ml_form_current(known: Knowledge) -> bool:
    """The driver's form has all that I have written."""
    mine = known.recall(Escorting)
    return bool(mine.handed) and mine.handed == mine.draft
