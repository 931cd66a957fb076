import pytest

from game.base.i18n import set_language
from tests.cli.conftest import run
from tests.school.fixtures import lanterna, site, start

__all__ = ["lanterna", "run", "site", "start"]


@pytest.fixture(autouse=True)
def english(home, monkeypatch):
    monkeypatch.setenv("VIALIBERA_LANG", "en")
    set_language("en")
