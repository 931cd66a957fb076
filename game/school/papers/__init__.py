"""The printed papers and the tables of a sitting, in the current language.

Describe the sitting with the dataclasses of `results`, then:

    write_papers(sitting, folder)                      # all of the below, and returns their paths
    write_candidate_pdf(sitting, candidate, path)
    write_minutes_pdf(sitting, path)
    write_results_csv(sitting, path)                   # a row for each candidate
    write_items_csv(sitting, path)                     # the pass rate of each item
    write_results_xlsx(sitting, path)                  # both, and every mark

A file appears whole or not at all; a failure is an `InputError`. Importing this package loads neither reportlab nor
openpyxl.
"""

from game.school.papers.results import (
    CandidateResult,
    EarlierVerdict,
    ItemResult,
    Note,
    Override,
    Part,
    SittingResults,
    Standing,
)
from game.school.papers.tables import write_items_csv, write_results_csv, write_results_xlsx
from game.school.papers.writing import report_name, write_candidate_pdf, write_minutes_pdf, write_papers

__all__ = [
    "CandidateResult",
    "EarlierVerdict",
    "ItemResult",
    "Note",
    "Override",
    "Part",
    "SittingResults",
    "Standing",
    "report_name",
    "write_candidate_pdf",
    "write_items_csv",
    "write_minutes_pdf",
    "write_papers",
    "write_results_csv",
    "write_results_xlsx",
]
