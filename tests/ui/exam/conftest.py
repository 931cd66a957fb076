import shutil

import pytest

from game.school import School, exams
from game.school.exams import passwords
from game.ui.widgets.chooser import Chooser
from tests.exams.room import Clock
from tests.ui.exam.people import User


@pytest.fixture
def window(prepared, home, tmp_path, monkeypatch):
    """Opens the window on a data folder, with the exam's clock in the test's hands."""
    clock, real, opened = Clock(), exams.Exams, []
    monkeypatch.setattr(passwords, "COST", (16, 1, 1))
    monkeypatch.setattr(exams, "Exams", lambda school: real(school, clock))
    monkeypatch.setattr(Chooser, "last_folder", tmp_path)

    def open_window(folder=home, size=(1280, 720)):
        if not folder.exists():
            shutil.copytree(prepared, folder)
        monkeypatch.setenv("VIALIBERA_HOME", str(folder))
        opened.append(User(School(), clock, tmp_path, size))
        return opened[-1]

    yield open_window
    for user in opened:
        user.quit()
