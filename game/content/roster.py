"""The list of candidates, from a CSV or xlsx file. docs/rosters-and-questions.md describes the columns.

for entry in read_roster(path):
    enrol(entry.name, entry.staff_number, entry.extra_minutes)
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import chain, islice
from pathlib import Path

from game.base.errors import InputError
from game.base.model import FieldError
from game.base.text import fold, joined, msg
from game.content.sheets import Row, read_sheets

MAX_CANDIDATES = 2_000
MAX_NAME = 60
MAX_STAFF_NUMBER = 20
MAX_EXTRA_MINUTES = 600
_HEADER_WITHIN = 30
_DUPLICATES_SHOWN = 20


@dataclass(frozen=True, slots=True)
class RosterEntry:
    name: str
    """Surname first if the file has two columns; otherwise as written."""
    staff_number: str
    """With its leading zeros. Empty if there is none."""
    extra_minutes: int
    row: int


class _Column(Enum):
    SURNAME = "cognome, surname, last name, family name"
    GIVEN = "nome, name, first name, given name, given names, forename"
    FULL = (
        "cognome e nome, nome e cognome, cognome nome, nome cognome, nominativo, nome completo, candidato, allievo, "
        "full name, surname and name, name and surname, candidate, candidate name, trainee"
    )
    NUMBER = (
        "matricola, matr, n matricola, nr matricola, num matricola, numero matricola, numero di matricola, "
        "n di matricola, n matr, no matricola, codice matricola, cid, staff number, staff no, staff id, "
        "employee number, employee no, employee id"
    )
    EXTRA = (
        "minuti aggiuntivi, tempo aggiuntivo, minuti extra, tempo extra, minuti supplementari, tempo supplementare, "
        "minuti in più, extra, extra minutes, extra time, additional minutes, additional time"
    )


_TITLES = {fold(title): column for column in _Column for title in column.value.split(",")}
_NAMES = {_Column.SURNAME, _Column.GIVEN, _Column.FULL}
_GARBLED = re.compile(
    "[?\ufffd]"  # A letter that the code page lacked.
    "|[\u2022\u2026\u2014\u201a\u02c6\u02dc]|[a-z][ŠŽ“]"  # Accents in Excel's MS-DOS and Macintosh CSV.
    "|[\xa1-\xb3\xb5\xb6\xb8-\xbf]|[\xc0-\xff]{4}|â€"  # Another alphabet's code page, or UTF-8 decoded twice.
)
_TOTAL = re.compile(r"tot(ale?|ali|\.)( (candidati|iscritti|allievi|candidates))?[ :0-9]*", re.IGNORECASE)
_CELL_ERROR = re.compile(r"#(N/[AD]|[A-Z/0]+[!?]|#+)")


def read_roster(path: Path) -> tuple[RosterEntry, ...]:
    """The candidates in file order. Raises `InputError` with file, row and cause; it lists all the duplicates."""
    header, rows = _table(path)
    entries: list[RosterEntry] = []
    row = header
    try:
        columns = _columns(header)
        for row in rows:
            if row.cells != header.cells and (entry := _entry(row, header, columns)) is not None:
                entries.append(entry)
            if len(entries) > MAX_CANDIDATES:
                raise FieldError(msg("a roster holds at most {limit} candidates", limit=MAX_CANDIDATES))
    except FieldError as error:
        raise InputError(error.cause, str(path), row.number) from None
    if not entries:
        raise InputError(msg("there is no candidate below the header"), str(path), header.number)
    _refuse_duplicates(entries, path)
    return tuple(entries)


def _title(cell: str) -> _Column | None:
    return _TITLES.get(fold(re.sub(r"\(.*\)$", "", cell)))


def _table(path: Path) -> tuple[Row, Iterator[Row]]:
    """The header and the rows below it. Of a CSV file's readings, the one that finds most columns is right."""
    found: list[tuple[int, str, Row, Iterator[Row]]] = []
    failure = None
    for sheet in read_sheets(path):
        top: list[Row] = []
        try:
            top.extend(islice(sheet.rows, _HEADER_WITHIN))
        except InputError as error:
            failure, rest = failure or error, _failing(error)
        else:
            rest = sheet.rows
        known = [set(filter(None, map(_title, row.cells))) for row in top]
        # A title above the table may hold one such word too.
        counts = [len(columns) if columns & _NAMES else 0 for columns in known]
        if any(counts):
            index = counts.index(max(counts))
            found.append((counts[index], sheet.name, top[index], chain(top[index + 1 :], rest)))
    if not found:
        cause = msg("no row names the columns; the header needs “Cognome” and “Nome”, or “Cognome e nome”")
        raise failure or InputError(cause, str(path), 1)
    if len(found) > 1 and found[0][1]:
        cause = msg("the sheets “{one}” and “{other}” both hold a roster; keep one", one=found[0][1], other=found[1][1])
        raise InputError(cause, str(path))
    return max(found, key=lambda table: (table[0], len(table[2].cells)))[2:]


def _failing(error: InputError) -> Iterator[Row]:
    yield from ()
    raise error


def _columns(header: Row) -> dict[_Column, int]:
    columns: dict[_Column, int] = {}
    for index, cell in enumerate(header.cells):
        if (column := _title(cell)) in columns:
            raise FieldError(msg("“{name}” appears twice", name=cell))
        if column is not None:
            columns[column] = index
    # Passing over a column that was meant would lose surnames or extra time without a word.
    for cell in header.cells:
        words = cell.split()
        for column in filter(None, (_title(" ".join(words[:count])) for count in range(1, len(words)))):
            needless = column in columns or (column in _NAMES and _Column.FULL in columns) or column is _Column.FULL
            if _title(cell) is None and not needless:
                title = column.value.split(",")[0].capitalize()
                raise FieldError(
                    msg("the column “{name}” is unclear; call it “{title}” or remove it", name=cell, title=title)
                )
    return columns


def _entry(row: Row, header: Row, columns: dict[_Column, int]) -> RosterEntry | None:
    """None for a row with nothing in the columns that matter, such as a numbered line left empty, or a total."""
    if any(row.cells[len(header.cells) :]):
        raise FieldError(msg("the row has more cells than the header; put quotation marks round a cell with a comma"))
    cells = defaultdict(str, {column: "".join(row.cells[index : index + 1]) for column, index in columns.items()})
    if not any(cells.values()) or _TOTAL.fullmatch(" ".join(filter(None, row.cells))):
        return None
    for cell in cells.values():
        if _CELL_ERROR.fullmatch(cell):
            raise FieldError(msg("a cell holds the spreadsheet error {value}", value=cell))
        if any(unicodedata.category(character) in ("Cc", "Cf") for character in cell):
            raise FieldError(msg("the line holds a control character"))
    parts: list[_Column] = [column for column in (_Column.SURNAME, _Column.GIVEN) if column in columns]
    if _Column.FULL in columns and len(parts) < 2:
        parts = [_Column.FULL]
    for column in parts:
        if not cells[column]:
            raise FieldError(msg("“{name}” is empty", name=header.cells[columns[column]]))
    name = _name(" ".join(cells[column] for column in parts))
    return RosterEntry(name, _staff_number(cells[_Column.NUMBER]), _minutes(cells[_Column.EXTRA]), row.number)


def _name(name: str) -> str:
    if len(name) > MAX_NAME:
        raise FieldError(msg("a name has at most {limit} characters", limit=MAX_NAME))
    if not any(map(str.isalnum, name)):
        raise FieldError(msg("“{value}” is not a valid value here", value=name))
    if _GARBLED.search(name):
        raise FieldError(msg("“{name}” has a damaged letter; mend it and save as xlsx or CSV UTF-8", name=name))
    return name


def _staff_number(cell: str) -> str:
    if re.fullmatch(r"[0-9]+[.,][0-9]+(E[-+]?[0-9]+)?|[0-9]E\+[0-9]+|[-0-9]{10} 00:00:00", cell, re.IGNORECASE):
        cause = msg(
            "the spreadsheet has changed the staff number into “{value}”; format the column as text", value=cell
        )
        raise FieldError(cause)
    if len(cell) > MAX_STAFF_NUMBER:
        raise FieldError(msg("a staff number has at most {limit} characters", limit=MAX_STAFF_NUMBER))
    return cell if fold(cell) else ""


def _minutes(cell: str) -> int:
    if cell.casefold() in ("", "-", "–", "no"):
        return 0
    match = re.fullmatch(r"\+? ?([0-9]{1,4})(?:[.,]0{1,2})? ?(?:min\.?|minuti|minutes|['’])?", cell, re.IGNORECASE)
    if match is None or int(match[1]) > MAX_EXTRA_MINUTES:
        cause = msg(
            "extra time is whole minutes from 0 to {limit}, not “{value}”", limit=MAX_EXTRA_MINUTES, value=cell[:40]
        )
        raise FieldError(cause)
    return int(match[1])


def _refuse_duplicates(entries: list[RosterEntry], path: Path) -> None:
    """Two people may share a name, if their staff numbers tell them apart."""
    numbers: dict[str, RosterEntry] = {}
    names: dict[str, RosterEntry] = {}
    repeats: list[tuple[RosterEntry, RosterEntry, str]] = []
    for entry in entries:
        words = sorted(fold(word) or word for word in entry.name.split())
        namesake = names.setdefault(" ".join(words), entry)
        # Excel drops leading zeros, so 0042 and 42 are one number.
        first = numbers.setdefault(fold(entry.staff_number).lstrip("0"), entry) if entry.staff_number else entry
        if first is not entry:
            repeats.append((entry, first, entry.staff_number))
        elif namesake is not entry and not (namesake.staff_number and entry.staff_number):
            repeats.append((entry, namesake, entry.name))
    if repeats:
        told = [
            msg("row {row} repeats “{value}” of row {first}", row=entry.row, value=value, first=first.row)
            for entry, first, value in repeats[:_DUPLICATES_SHOWN]
        ]
        cause = msg("duplicates ({count}): {rows}", count=len(repeats), rows=joined(told, "; "))
        raise InputError(cause, str(path), repeats[0][0].row)
