"""Backup and restore of the data folder, behind the examiner's password where one is set.

A backup holds the exams' secrets, and a restore can undo a sitting. No `School` may be open during a restore.
"""

from collections.abc import Callable
from pathlib import Path

from game.base.errors import InputError
from game.base.paths import home
from game.base.text import msg
from game.school.exams.passwords import matches
from game.store import backups

_EXAMINER = "examiner"


def back_up(target: Path | None, ask_password: Callable[[], str]) -> Path:
    """Returns the file written. `target` is a new file, a folder, or None for the data folder's own."""
    _authorise(ask_password)
    return backups.back_up(home(), target)


def restore(source: Path, ask_password: Callable[[], str]) -> Path | None:
    """Returns where the data that it replaced was put, if there was any."""
    _authorise(ask_password)
    return backups.restore(home(), source)


def _authorise(ask_password: Callable[[], str]) -> None:
    digest = backups.guarding_password(home(), _EXAMINER)
    if digest is not None and not matches(ask_password(), digest):
        raise InputError(msg("The password is wrong."))
