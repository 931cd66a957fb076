import shutil
from contextlib import closing

import pytest

from game.content.procedures import shipped_procedures
from game.school import School, plugins
from game.school.exams import passwords
from tests.cli.conftest import run
from tests.school.fixtures import lanterna, site, start
from tests.ui.conftest import empty_queue

__all__ = ["empty_queue", "lanterna", "run", "site", "start"]


_SHIPPED = {}


def _read_once(kit):
    """Reading the same files at every start would take most of these tests' time."""
    folder = kit.ruleset.procedures
    if folder not in _SHIPPED:
        _SHIPPED[folder] = shipped_procedures(kit)
    return _SHIPPED[folder]


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("VIALIBERA_HOME", str(folder))
        School().close()
    return folder


@pytest.fixture(autouse=True)
def quick(home, installed, monkeypatch):
    monkeypatch.setattr(passwords, "COST", (16, 1, 1))
    monkeypatch.setattr(plugins, "shipped_procedures", _read_once)
    shutil.copytree(installed, home)


@pytest.fixture
def school(quick):
    with closing(School()) as opened:
        yield opened
