import shutil

import pytest

from game.base.i18n import set_language
from game.school.exams import passwords
from tests.cli.conftest import run
from tests.exams.room import Room
from tests.school.fixtures import lanterna, site, start, stricter

__all__ = ["lanterna", "run", "site", "start", "stricter"]


@pytest.fixture(autouse=True)
def cheap_and_english(home, monkeypatch):
    monkeypatch.setattr(passwords, "COST", (16, 1, 1))
    monkeypatch.setenv("VIALIBERA_LANG", "en")
    set_language("en")


@pytest.fixture
def room(lanterna, start, prepared, home, tmp_path):
    """Two candidates enrolled for four questions and an evening at the lighthouse."""
    shutil.copytree(prepared, home)
    return Room(start, tmp_path)
