"""Where the shipped files and the user's data are."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent.parent


def bundled(name: str) -> Path:
    """The `levels`, `assets` or `locales` folder: inside the package in a wheel, beside it in a checkout."""
    packed = _PACKAGE / "_bundled" / name
    return packed if packed.is_dir() else _PACKAGE.parent / name


def home() -> Path:
    """The user's data folder. It may not exist yet."""
    chosen = os.environ.get("VIALIBERA_HOME")
    return Path(chosen).expanduser() if chosen else platformdirs.user_data_path("vialibera", appauthor=False)
