"""Putting the papers into files. reportlab is slow to import, so it is loaded only when a PDF is written."""

import re
import unicodedata
from collections.abc import Callable
from pathlib import Path

from game.school.papers.results import CandidateResult, SittingResults, Standing
from game.school.papers.tables import write_items_csv, write_results_csv, write_results_xlsx
from game.school.papers.words import day

MINUTES, RESULTS_CSV, ITEMS_CSV, RESULTS_XLSX = "verbale.pdf", "risultati.csv", "quesiti.csv", "risultati.xlsx"


def write_papers(sitting: SittingResults, folder: Path, progress: Callable[[Path], None] | None = None) -> list[Path]:
    """The minutes, the tables and a report for each candidate who was not absent. `progress` is told each file."""
    written: list[Path] = []

    def done(path: Path) -> None:
        written.append(path)
        if progress is not None:
            progress(path)

    for name, write in (
        (MINUTES, write_minutes_pdf),
        (RESULTS_CSV, write_results_csv),
        (ITEMS_CSV, write_items_csv),
        (RESULTS_XLSX, write_results_xlsx),
    ):
        write(sitting, folder / name)
        done(folder / name)
    for number, candidate in enumerate(sitting.candidates, 1):
        if candidate.standing is not Standing.ABSENT:
            path = folder / report_name(number, candidate)
            write_candidate_pdf(sitting, candidate, path)
            done(path)
    return written


def report_name(number: int, candidate: CandidateResult) -> str:
    """The number in the minutes comes first: it parts namesakes, and no name can then be a device such as CON."""
    letters = unicodedata.normalize("NFKD", f"{number:03} {candidate.name} {candidate.staff_number}")
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return f"{'-'.join(re.findall('[A-Za-z0-9]+', plain))[:80]}.pdf"


def write_candidate_pdf(sitting: SittingResults, candidate: CandidateResult, path: Path) -> None:
    from game.school.papers.candidate import TITLE, candidate_story
    from game.school.papers.typesetting import write_pdf

    footer = " · ".join(filter(None, [candidate.name, candidate.staff_number, day(sitting.date), str(sitting.title)]))
    write_pdf(candidate_story(sitting, candidate), path, f"{TITLE}: {candidate.name}", footer)


def write_minutes_pdf(sitting: SittingResults, path: Path) -> None:
    from game.school.papers.minutes import TITLE, minutes_story
    from game.school.papers.typesetting import write_pdf

    footer = f"{TITLE} · {day(sitting.date)} · {sitting.title}"
    write_pdf(minutes_story(sitting), path, f"{TITLE}: {sitting.title}", footer)
