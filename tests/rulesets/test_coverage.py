"""The generated table of articles."""

import runpy
from pathlib import Path

import pytest

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "docs" / "rulesets" / "coverage.py"))


def test_the_page_is_up_to_date():
    assert SCRIPT["PAGE"].read_text("utf-8") == SCRIPT["page"](), "run: python docs/rulesets/coverage.py"


@pytest.mark.parametrize(
    ("source", "articles"),
    [
        ("IPC 13/2-3, 16", ["IPC 13/2", "IPC 13/3", "IPC 16"]),
        ("IPC 18/17; DELB-AV 1/4", ["IPC 18/17", "DELB-AV 1/4"]),
        ("FNB IV.4-5, III", ["FNB IV.4", "FNB IV.5", "FNB III"]),
        ("Disp. 40/2007 art. 9-10", ["Disp. 40/2007 art. 9", "Disp. 40/2007 art. 10"]),
        ("Disp. 27/2005", ["Disp. 27/2005"]),
    ],
)
def test_a_citation_is_split_into_its_articles(source, articles):
    assert list(SCRIPT["articles"](source)) == articles
