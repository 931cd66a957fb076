import shutil
from contextlib import closing

import pytest

from game.school import School
from game.school.exams import passwords
from tests.cli.conftest import run
from tests.school.fixtures import lanterna, site, start
from tests.ui.conftest import empty_queue

__all__ = ["empty_queue", "lanterna", "run", "site", "start"]


@pytest.fixture(autouse=True)
def quick(home, prepared, monkeypatch):
    monkeypatch.setattr(passwords, "COST", (16, 1, 1))
    shutil.copytree(prepared, home)


@pytest.fixture
def school(quick):
    with closing(School()) as opened:
        yield opened
