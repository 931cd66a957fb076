"""A scenario's trains from a CSV or xlsx file, or from pasted rows. docs/levels.md describes the columns."""

import re
from collections.abc import Callable, Collection
from itertools import chain, islice
from pathlib import Path
from typing import Any
from unicodedata import normalize

from game.base.clock import DAY, hhmm, hhmmss, parse_clock
from game.base.errors import InputError, unknown
from game.base.model import FieldError
from game.base.text import Text, fold, msg
from game.content import traffic
from game.content.scenario import Train
from game.content.sheets import Row, Sheet, read_sheets, text_sheets
from game.content.tables import find_table
from game.content.validation import validated
from game.railway import Layout

MAX_TRAINS = 200
_COLUMNS = {
    "number": "treno, numero, n treno, nr treno, num treno, numero treno, numero del treno, train, number, train no",
    "from": "da, origine, provenienza, stazione di partenza, from, origin",
    "to": "a, per, destinazione, stazione di arrivo, to, destination",
    "time": "ora, ore, orario, partenza, ora partenza, ora di partenza, orario di partenza, time, departs, departure",
    "stops": "fermate, fermata, ferma a, stops, stop, calls",
    "length": "lunghezza, length",
    "speed": "velocità, velocità massima, speed",
    "goods": "merci, goods, freight",
    "right_hand": "destra, a destra, binario di destra, right hand",
}
_TITLES = {fold(title): name for name, titles in _COLUMNS.items() for title in titles.split(",")}
_REQUIRED = ("number", "from", "to", "time")
_FLAGS = {
    **dict.fromkeys(("SI", "S", "X", "YES", "Y", "VERO", "TRUE", "1"), "yes"),
    **dict.fromkeys(("NO", "N", "FALSO", "FALSE", "0"), ""),
}
_STOP = re.compile(r"(.+?)(?: (?:bin\.? |binario )?([IVX]+))?(?: (\d{1,2}[:.]\d\d(?:[:.]\d\d)?))?", re.IGNORECASE)


def read_timetable(path: Path, layout: Layout) -> list[dict[str, Any]]:
    """The trains as a scenario file lists them. Raises `InputError` with the row and the cause."""
    return _trains(lambda: read_sheets(path), str(path), layout)


def pasted_timetable(text: str, layout: Layout) -> list[dict[str, Any]]:
    text, name = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", ""), str(msg("clipboard"))
    return _trains(lambda: text_sheets(text, Path(name)), name, layout)


def _trains(sheets: Callable[[], list[Sheet]], name: str, layout: Layout) -> list[dict[str, Any]]:
    if (table := find_table(sheets(), name, _named, _doubled)) is not None:
        header, rows = table
    elif (table := find_table(map(_only_top, sheets()), name, _looks_like_a_train, _doubled)) is not None:
        # Rows copied without their header are in the usual order.
        header = Row(0, tuple(titles.split(",")[0].capitalize() for titles in _COLUMNS.values()))
        rows = chain([table[0]], table[1])
    else:
        raise InputError(msg("no row names the columns; the header needs “Treno”, “Da”, “A” and “Ora”"), name, 1)
    columns = [_title(cell) for cell in header.cells]
    if twice := next((n for n, column in enumerate(columns) if column and column in columns[:n]), None):
        raise InputError(msg("“{name}” appears twice", name=header.cells[twice]), name, header.number)
    trains: dict[str, dict[str, Any]] = {}
    for row in rows:
        given = zip(columns, row.cells, strict=False)
        cells = {column: normalize("NFKC", cell) for column, cell in given if column and cell.strip("-–")}
        # A row of units, a subtitle or a closing note names no place and no train.
        remark = not (cells.keys() & {"from", "to"} or cells.get("number", "")[:1].isdigit())
        if row.cells == header.cells or remark:
            continue
        try:
            if any(row.cells[len(columns) :]):
                cause = msg("the row is longer than the header; put quotation marks round the stops")
                raise FieldError(cause)
            train = _train(cells, layout)
            if trains.setdefault(train["number"], train) is not train:
                raise FieldError(msg("“{name}” appears twice", name=train["number"]), "number")
            if len(trains) > MAX_TRAINS:
                raise FieldError(msg("a scenario holds at most {limit} trains", limit=MAX_TRAINS))
        except FieldError as error:
            title = header.cells[columns.index(str(error.where[0]))] if error.where else None
            cause = error.cause if title is None else msg("{field}: {cause}", field=title, cause=error.cause)
            raise InputError(cause, name, row.number) from None
    if not trains:
        raise InputError(msg("there is no train below the header"), name, header.number)
    return list(trains.values())


def _title(cell: str) -> str | None:
    return _TITLES.get(fold(re.sub(r"[(\[].*[)\]]$", "", cell)))


def _named(row: Row) -> int:
    columns = set(filter(None, map(_title, row.cells)))
    return len(columns) if columns.issuperset(_REQUIRED) else 0


def _only_top(sheet: Sheet) -> Sheet:
    """With no header, the very first row must be a train: one that was passed over would go missing unnoticed."""
    first = list(islice(sheet.rows, 1))
    return Sheet(sheet.name, chain(first, sheet.rows) if any(map(_looks_like_a_train, first)) else iter(()))


def _looks_like_a_train(row: Row) -> int:
    return int(len(row.cells) >= len(_REQUIRED) and row.cells[0].isdigit())


def _doubled(one: str, other: str) -> Text:
    return msg("the sheets “{one}” and “{other}” both hold a timetable; keep one", one=one, other=other)


def _train(cells: dict[str, str], layout: Layout) -> dict[str, Any]:
    for name in _REQUIRED:
        if name not in cells:
            raise FieldError(msg("this field is required"), name)
    train: dict[str, Any] = {
        "number": _whole(cells["number"]),
        "from": _place(cells["from"], layout.places, "from"),
        "to": _place(cells["to"], layout.places, "to"),
        "time": _time(cells["time"]),
        "stops": [_stop(part.strip(), layout) for part in re.split("[,;|]", cells.get("stops", "")) if part.strip()],
        **{name: _whole(cells[name]) for name in ("length", "speed") if name in cells},
        **{name: _FLAGS.get(fold(cells[name]), cells[name]) for name in ("goods", "right_hand") if name in cells},
    }
    train = {name: value for name, value in train.items() if value}
    try:
        traffic.service(validated(Train, train), layout)
    except InputError as error:
        field = error.cause.params["field"]
        raise FieldError(error.cause.params["cause"], field if field in cells else "stops") from None
    return train


def _whole(cell: str) -> str:
    """A spreadsheet may show 2419 as 2.419 or 2419,00, and people add the unit."""
    number = re.fullmatch(r"(\d{1,3}(?:[., '’]\d{3})+|\d+)(?:[.,]0{1,2})?(?: ?(?:m|km/h))?", cell)
    return cell if number is None else re.sub(r"\D", "", number[1])


def _place(cell: str, places: Collection[str], column: str) -> str:
    place = next((place for place in places if place == cell or "" != fold(place) == fold(cell)), None)
    if place is None:
        raise FieldError(unknown(cell, places), column)
    return place


def _time(cell: str) -> str:
    # A workbook gives a time with a date, or with days, if its cell has such a format.
    text = re.sub(r"^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T]|\d+ days?, )", "", cell).replace(",", ".")
    if half := re.fullmatch(r"(1[0-2]|0?[1-9])([:.].+?) ?([AP])\.?M\.?", text, re.IGNORECASE):
        text = f"{int(half[1]) % 12 + 12 * (half[3].upper() == 'P')}{half[2]}"
    time: int | None
    if re.fullmatch(r"0\.\d{3,}", text):
        time = round(float(text) * DAY)
    else:
        # Typed as 8.10 or 8,00 it is a number to the spreadsheet, which drops the zeros.
        number = re.fullmatch(r"(\d\d?)(?:\.(\d))?", text)
        time = parse_clock(f"{number[1]}:{number[2] or 0}0" if number else text)
    if time is None:
        raise FieldError(msg("“{value}” is not a time of day such as 08:05", value=cell[:40]), "time")
    return hhmmss(time) if time % 60 else hhmm(time)


def _stop(text: str, layout: Layout) -> dict[str, str]:
    parts = _STOP.fullmatch(text)
    whole = any(fold(text) == fold(name) for name in layout.stations)
    at, track, until = (text, None, None) if whole or parts is None else parts.groups()
    stop = {"at": _place(at or "", layout.stations, "stops"), "track": track and track.upper(), "until": until}
    return {name: value for name, value in stop.items() if value}
