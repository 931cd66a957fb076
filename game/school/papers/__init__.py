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

__all__ = [
    "CandidateResult",
    "EarlierVerdict",
    "ItemResult",
    "Note",
    "Override",
    "Part",
    "SittingResults",
    "Standing",
]
