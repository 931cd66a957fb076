import os

import pytest

from game.base.i18n import set_language

os.environ["SDL_VIDEODRIVER"] = "dummy"
os.environ["SDL_AUDIODRIVER"] = "dummy"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test gets an empty data folder, and starts in Italian."""
    monkeypatch.setenv("VIALIBERA_HOME", str(tmp_path / "home"))
    monkeypatch.delenv("VIALIBERA_LANG", raising=False)
    set_language("it")
    return tmp_path / "home"
