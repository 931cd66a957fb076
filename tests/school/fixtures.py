"""A small ruleset, installed through a real entry point as a stranger's package would be."""

import importlib
import os
import shutil
import sys
from contextlib import ExitStack, closing
from pathlib import Path

import pytest

from game.school import School

LEVEL = "lanterna/sera"
RIGHT = "18:01:10 campo riempi\n18:01:20 campo accendi\n"
UNFILLED = "18:01:20 campo accendi\n"
"""It skips a step that the shipped procedure calls minor."""


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def register(site, name):
    record = site / f"{name}-1.2.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.2\n")
    (record / "entry_points.txt").write_text(f"[vialibera]\n{name} = {name}\n")
    # Python remembers a folder's listing until its modification time changes, which may take a clock tick.
    os.utime(site, (0, len(list(site.iterdir()))))
    importlib.invalidate_caches()


@pytest.fixture
def site(tmp_path, monkeypatch):
    """A folder of installed packages, which child processes see too."""
    folder = tmp_path / "site"
    folder.mkdir()
    monkeypatch.syspath_prepend(folder)
    monkeypatch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)
    yield folder
    for path in folder.iterdir():
        sys.modules.pop(path.stem, None)


@pytest.fixture
def lanterna(site):
    """The folder of the installed ruleset. A test may change its files."""
    shutil.copytree(Path(__file__).parent / "lanterna", site / "lanterna", ignore=shutil.ignore_patterns("__pycache__"))
    register(site, "lanterna")
    return site / "lanterna"


@pytest.fixture
def stricter(lanterna, tmp_path):
    """A procedure file in which the skipped step is critical."""
    path = Path(shutil.copy(lanterna / "procedures" / "sera.yaml", tmp_path / "stricter.yaml"))
    edit(path, "severity: minor", "severity: critical")
    return path


@pytest.fixture
def start():
    """Each call starts the program anew on the same data folder."""
    with ExitStack() as opened:
        yield lambda: opened.enter_context(closing(School()))
