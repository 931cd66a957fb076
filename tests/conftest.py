import gc
import os

import pytest

from game.base.i18n import set_language
from game.school import School

# Thousands of runs stay cached in one process, and the collector would walk them all again and again.
gc.set_threshold(100_000, 20, 100)
os.environ["SDL_VIDEODRIVER"] = "dummy"
os.environ["SDL_AUDIODRIVER"] = "dummy"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test gets an empty data folder, and starts in Italian."""
    monkeypatch.setenv("VIALIBERA_HOME", str(tmp_path / "home"))
    monkeypatch.delenv("VIALIBERA_LANG", raising=False)
    set_language("it")
    return tmp_path / "home"


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    """A data folder with the schema and the shipped procedures, which take longer to make than most tests to run."""
    folder = tmp_path_factory.mktemp("prepared")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("VIALIBERA_HOME", str(folder))
        School().close()
    return folder
