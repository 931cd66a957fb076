"""A CSV or xlsx file as rows of text, each cell as the spreadsheet showed it."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.files import read_text
from game.base.text import msg

MAX_ROWS = 5_000
MAX_COLUMNS = 100
MAX_WORKBOOK_BYTES = 10_000_000
"""Unpacked. A workbook of `MAX_ROWS` rows takes about a quarter of it."""
_LAST_EXCEL_ROW = 1_048_576
_SEPARATORS = ";\t,|"
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SEP_LINE = re.compile(r'\s*"?sep=(.)"?[;,\t ]*\n', re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad"))
_NOT_A_WORKBOOK = msg("this spreadsheet is damaged, has a password or is of another kind; save it as xlsx or CSV")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    """Empty for a CSV file."""
    rows: Iterator[Row]
    """Blank rows are left out. It can be run through once, and raises `InputError` at a row that cannot be read."""


def read_sheets(path: Path) -> list[Sheet]:
    """Each visible sheet of a workbook, or one reading of a CSV file for each separator that it might use."""
    try:
        with path.open("rb") as stream:
            opening = stream.read(4)
    except OSError:
        opening = b""  # `read_text` meets the same failure and explains it.
    if opening == _OLE:
        raise InputError(_NOT_A_WORKBOOK, str(path))
    if opening == _ZIP:
        return _workbook(path)
    text, separators = read_text(path), _SEPARATORS
    if declared := _SEP_LINE.match(text):
        text, separators = "\n" * declared[0].count("\n") + text[declared.end() :], declared[1]
    return [Sheet("", _filled(_records(text, separator, path), path)) for separator in separators]


def _records(text: str, separator: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    # A last line of our own shows whether a quotation mark was left open and swallowed the rows after it.
    reader = csv.reader(io.StringIO(f"{text}\n\x1a"), delimiter=separator, skipinitialspace=separator != " ")
    line = 1
    try:
        for cells in reader:
            if cells and cells[-1].endswith("\n\x1a"):
                raise csv.Error
            if cells:
                yield line, [_unguarded(cell) for cell in cells[:MAX_COLUMNS]]
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(msg("a quotation mark opens here and is never closed"), str(path), line) from None


def _unguarded(cell: str) -> str:
    """Exports write `="007"` or `'007` to keep Excel from reading a number or a formula."""
    guarded = re.fullmatch(r"""="([^"]*)"|'([-+=@0-9].*)""", cell.strip())
    return cell if guarded is None else guarded[1] or guarded[2] or ""


def _filled(records: Iterable[tuple[int, list[str]]], path: Path) -> Iterator[Row]:
    count = 0
    for number, cells in records:
        if any(cells) and any(tidy := tuple(map(_tidy, cells))):
            count += 1
            if count > MAX_ROWS:
                raise InputError(msg("a table holds at most {limit} rows", limit=MAX_ROWS), str(path), number)
            yield Row(number, tidy)


def _tidy(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", cell).translate(_INVISIBLE).replace("\x1a", "").split())


def _workbook(path: Path) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        # From a stream, so that the file's name does not matter; openpyxl warns of every feature that it drops.
        with path.open("rb") as stream, warnings.catch_warnings(action="ignore"):
            with zipfile.ZipFile(stream) as archive:
                size = sum(part.file_size for part in archive.infolist())
            if size > MAX_WORKBOOK_BYTES:
                cause = msg("unpacked, the file is larger than the limit of {limit} bytes", limit=MAX_WORKBOOK_BYTES)
                raise InputError(cause, str(path))
            book = load_workbook(stream, read_only=True, data_only=True, keep_links=False)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [Sheet(sheet.title, iter(list(_filled(_cells(sheet), path)))) for sheet in visible]
    except InputError:
        raise
    except Exception:
        # openpyxl lets through whatever zipfile, the XML parser or its own descriptors raise.
        raise InputError(_NOT_A_WORKBOOK, str(path)) from None


def _cells(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # Some programs declare them wrongly.
    gap = None
    for number, row in enumerate(islice(sheet.iter_rows(max_col=MAX_COLUMNS), _LAST_EXCEL_ROW), 1):
        if row is gap:
            continue
        if all(cell.value is None for cell in row):
            gap = row  # openpyxl yields one and the same tuple for all the rows that the file leaves out.
        else:
            yield number, ["" if cell.value is None else _shown(cell.value, cell.number_format) for cell in row]


def _shown(value: object, number_format: str | None) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if value != int(value):
        return repr(value)
    # A format such as 000000 or "M"0000 is how Excel keeps the leading zeros of a number.
    padded = re.fullmatch(r'(?:"([^"]*)"|\\(.))?#*(0+)', (number_format or "").split(";")[0])
    if padded is None:
        return str(int(value))
    return f"{padded[1] or padded[2] or ''}{int(value):0{len(padded[3])}}"
