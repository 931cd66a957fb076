"""The PDFs and the tables, read back."""

import csv
import errno
import os
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from game.base.errors import InputError
from game.base.i18n import set_language
from game.base.text import verbatim
from game.content.roster import read_roster
from game.play.debrief import DISCLAIMER
from game.school import papers
from tests.papers import sample

sitting = cache(sample.sitting)


def squeezed(text):
    return "".join(str(text).split())


def printed(path):
    return squeezed("".join(page.extract_text() for page in PdfReader(path).pages))


def missing(path, texts):
    found = printed(path)
    return [str(text) for text in texts if squeezed(text) not in found]


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream, delimiter=";"))


@pytest.mark.parametrize(("language", "result"), [("it", "NON IDONEO"), ("en", "EXAM NOT PASSED")])
def test_a_report_holds_what_an_appeal_needs(tmp_path, language, result):
    set_language(language)
    candidate = sitting().candidates[0]
    papers.write_candidate_pdf(sitting(), candidate, tmp_path / "a.pdf")
    run, answer = candidate.items[-1], candidate.items[5]
    due = [result, candidate.name, "004217", candidate.seal, DISCLAIMER, *sitting().editions, *sitting().commission]
    due += [text for finding in run.findings for text in (finding.message, finding.why, finding.source)]
    due += [entry.text for entry in run.timeline] + [answer.given, answer.expected, answer.why, answer.source]
    due += ["Risposta data a voce <i>prima</i>", "Procedura corretta", "mancanza di corrente"]
    assert run.findings and missing(tmp_path / "a.pdf", due) == []


def test_the_minutes_name_everybody_as_written_and_embed_their_fonts(tmp_path):
    papers.write_minutes_pdf(sitting(), tmp_path / "v.pdf")
    due = [*sample.AWKWARD, sample.SEAL, DISCLAIMER, "Enrolled: 8. Passed: 6. Not passed: 1. Absent: 1.", "Page 1 of"]
    assert missing(tmp_path / "v.pdf", due) == []
    fonts = [font.get_object() for font in PdfReader(tmp_path / "v.pdf").pages[0]["/Resources"]["/Font"].values()]
    assert fonts and all("/FontFile2" in font.get("/FontDescriptor", {}) for font in fonts)


def test_a_text_longer_than_a_page_and_a_letter_the_font_lacks_are_not_lost(tmp_path):
    long = " ".join(f"parola{number}" for number in range(1200))
    item = replace(sitting().candidates[0].items[0], title=verbatim(long), given=verbatim("x" * 900))
    note = papers.Note(when=sample.at(9, 0), text=long)
    candidate = papers.CandidateResult(name="王 Li\x07", standing=papers.Standing.PENDING, items=(item,), notes=(note,))
    papers.write_candidate_pdf(sitting(), candidate, tmp_path / "a.pdf")
    text = printed(tmp_path / "a.pdf")
    assert re.findall(r"parola(\d+?)(?=\D)", text) == 2 * [str(number) for number in range(1200)]
    assert "[U+738B]Li" in text


def test_the_csv_opens_in_italian_excel_with_no_formula(tmp_path):
    set_language("it")
    papers.write_results_csv(sitting(), tmp_path / "r.csv")
    table = rows(tmp_path / "r.csv")
    assert (tmp_path / "r.csv").read_bytes().startswith(b"\xef\xbb\xbfCandidato;Matricola;Esito;Voto finale;")
    assert table[1][:4] == ["D'Alò Niccolò", '="004217"', "Non idoneo", "61,5"]
    assert [row[0] for row in table[2:6]] == [f"'{name}" for name in sample.AWKWARD[:4]]


def test_the_workbook_holds_text_as_text_and_marks_as_numbers(tmp_path):
    papers.write_results_xlsx(sitting(), tmp_path / "r.xlsx")
    book = load_workbook(tmp_path / "r.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n", "d"}
    assert [cell.value for cell in book["Results"][2]][:4] == ["D'Alò Niccolò", "004217", "Exam not passed", 61.5]
    assert [cell.value for cell in book["Results"]["A"]][2:8] == sample.AWKWARD


def test_the_results_can_be_the_next_roster(tmp_path):
    papers.write_results_csv(sitting(), tmp_path / "r.csv")
    people = [(entry.name, entry.staff_number, entry.extra_minutes) for entry in read_roster(tmp_path / "r.csv")]
    assert people == [(c.name, c.staff_number, c.extra_minutes) for c in sitting().candidates]


def test_a_pass_rate_counts_overrides_and_leaves_out_what_was_voided(tmp_path):
    papers.write_items_csv(sitting(), tmp_path / "q.csv")
    rates = {row[0]: row[3:] for row in rows(tmp_path / "q.csv")}
    wrong, voided, raised = (sitting().candidates[0].items[index].id for index in (5, 2, 1))
    assert rates[wrong] == ["7", "6", "85,7", "85,7", "0"]
    assert rates[voided] == ["6", "6", "100", "100", "1"]
    assert rates[raised] == ["7", "7", "100", "100", "0"]


def test_every_report_gets_a_name_of_its_own_that_windows_allows(tmp_path):
    names = ["CON", "../../D'Alò: x?.", "Neri", "NERI", "王"]
    candidates = [papers.CandidateResult(name=name, standing=papers.Standing.FAILED) for name in names]
    written = papers.write_papers(
        replace(sitting(), candidates=(*candidates, sitting().candidates[-1])), tmp_path / "p"
    )
    reports = ["001-CON.pdf", "002-D-Alo-x.pdf", "003-Neri.pdf", "004-NERI.pdf", "005.pdf"]
    assert [path.name for path in written] == [
        "verbale.pdf",
        "risultati.csv",
        "quesiti.csv",
        "risultati.xlsx",
        *reports,
    ]
    assert set((tmp_path / "p").iterdir()) == set(written)


def test_a_sitting_with_nobody_still_has_minutes(tmp_path):
    empty = papers.SittingResults(exam_id="x", title=verbatim("x"), date=sitting().date, pass_mark=70, minutes=5)
    assert missing(papers.write_papers(empty, tmp_path / "p")[0], ["Enrolled: 0."]) == []


def test_a_full_disk_leaves_the_earlier_file(tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    results, path = sitting(), tmp_path / "out" / "r.csv"
    path.parent.mkdir()
    path.write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match=r"r\.csv: the disk is full"):
        papers.write_results_csv(results, path)
    assert [file.read_text() for file in path.parent.iterdir()] == ["earlier"]


def test_the_heavy_libraries_wait_until_they_are_needed():
    script = (
        "import sys, game.cli.app, game.school.papers, game.content.roster;"
        "heavy = lambda: sorted({'reportlab', 'openpyxl', 'pygame'} & sys.modules.keys()); print(heavy());"
        "from game.school.papers.typesetting import words; words('a'); print(heavy())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["[]", "['reportlab']"]
