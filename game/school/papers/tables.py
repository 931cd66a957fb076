"""The results as CSV and xlsx. Columns are only ever added, on the right."""

import csv
import io
import re
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from game.base.saving import save
from game.base.text import Text, msg
from game.play.debrief import DISCLAIMER
from game.school.papers.rates import item_rates
from game.school.papers.results import SittingResults
from game.school.papers.words import PARTS, STANDINGS, day, local, outcome, printable

Cell = Text | str | float | datetime | None
Table = list[Sequence[Cell]]
_FORMULA_SIGNS = ("=", "+", "-", "@", "\uff1d", "\uff0b", "\uff0d", "\uff20")
_WIDEST = 70


def write_results_csv(sitting: SittingResults, path: Path) -> None:
    _write_csv(_results(sitting), path)


def write_items_csv(sitting: SittingResults, path: Path) -> None:
    _write_csv(_items(sitting), path)


def write_results_xlsx(sitting: SittingResults, path: Path) -> None:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "Via Libera"
    for name, table in (
        (msg("Results"), _results(sitting)),
        (msg("Pass rates"), _items(sitting)),
        (msg("All marks"), _marks(sitting)),
        (msg("Sitting"), _facts(sitting)),
    ):
        _fill(book.create_sheet(str(name)), table)
    data = io.BytesIO()
    book.save(data)
    save(path, data.getvalue())


def _results(sitting: SittingResults) -> Table:
    who = [msg("Candidate"), msg("Staff number"), msg("Result"), msg("Final mark")]
    how = [msg("Extra minutes"), msg("Began at"), msg("Ended at"), msg("Log seal")]
    rows: Table = [[*who, *PARTS.values(), msg("Oral part"), *how]]
    for c in sitting.candidates:
        marks = (c.score, c.written, c.practical, c.oral)
        rows.append(
            [c.name, c.staff_number, STANDINGS[c.standing], *marks, c.extra_minutes, c.started, c.finished, c.seal]
        )
    return rows


def _items(sitting: SittingResults) -> Table:
    counts = [msg("Marked"), msg("Passes"), msg("Pass rate (%)"), msg("Mean mark"), msg("Times voided")]
    rows: Table = [[msg("Item id"), msg("Part"), msg("Question or scenario"), *counts]]
    rows += [
        [r.id, PARTS[r.part], r.title, r.counted, r.passed, r.percent, r.mean, r.voided] for r in item_rates(sitting)
    ]
    return rows


def _marks(sitting: SittingResults) -> Table:
    what = [msg("Candidate"), msg("Staff number"), msg("Item id"), msg("Part")]
    rows: Table = [[*what, msg("Weight"), msg("Mark"), msg("Result"), msg("Commission’s decisions")]]
    for c in sitting.candidates:
        for item in c.items:
            score, reasons = None if item.voided else item.score, "; ".join(o.reason for o in item.overrides)
            rows.append([c.name, c.staff_number, item.id, PARTS[item.part], item.weight, score, outcome(item), reasons])
    return rows


def _facts(sitting: SittingResults) -> Table:
    rows: Table = [[msg("Examination"), sitting.title], [msg("Exam id"), sitting.exam_id]]
    rows += [[msg("Date"), day(sitting.date)], [msg("Pass mark"), sitting.pass_mark]]
    rows += [[msg("Commission"), member] for member in sitting.commission]
    rows += [[msg("Edition"), edition] for edition in sitting.editions]
    rows += [[msg("Exam seal"), sitting.exam_seal], [msg("Log seal"), sitting.seal]]
    rows += [[msg("Caution"), caution] for caution in (*sitting.cautions, DISCLAIMER)]
    return rows


def _write_csv(table: Table, path: Path) -> None:
    # Excel takes UTF-8 only from the byte-order mark, and a `sep=` line would make it ignore that.
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(_csv_cell, row) for row in table)
    save(path, text.getvalue().encode("utf-8-sig"))


def _csv_cell(value: Cell) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime):
        return f"{local(value):%d/%m/%Y %H:%M:%S}"
    if isinstance(value, int | float):
        return f"{round(value, 2):g}".replace(".", ",")
    text = " ".join(printable(value).split())
    if text.startswith(_FORMULA_SIGNS):
        return f"'{text}"
    # Excel would drop leading zeros, round a long number, or see a date. Such text cannot break out of the quotes.
    if re.fullmatch(r"[0-9][0-9Ee/.,:-]*", text) and not re.fullmatch(r"[1-9][0-9]{0,10}", text):
        return f'="{text}"'
    return text


def _fill(sheet: Any, table: Table) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    widths: dict[int, int] = {}
    top, bold, shade = Alignment(vertical="top", wrap_text=True), Font(bold=True), PatternFill("solid", "E3EAF2")
    for number, row in enumerate(table, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column)
            if isinstance(value, datetime):
                cell.value, cell.number_format = local(value), "dd/mm/yyyy hh:mm:ss"
            elif isinstance(value, int | float):
                cell.value = round(value, 2)
            elif value:
                cell.value = printable(value)
                # openpyxl takes a leading = for a formula, and so does Excel when the cell is edited.
                cell.data_type, cell.number_format = "s", "@" if len(cell.value) < 255 else "General"
                cell.quotePrefix = cell.value.startswith(_FORMULA_SIGNS)
            cell.alignment = top
            if number == 1:
                cell.font, cell.fill = bold, shade
            widths[column] = max(widths.get(column, 8), len(str(cell.value)))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = min(width + 3, _WIDEST)
    sheet.freeze_panes = "A2"
