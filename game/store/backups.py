"""Backing up and restoring a data folder. Neither opens the database for use, so neither migrates it."""

import os
from contextlib import suppress
from pathlib import Path

from game.base.errors import InputError
from game.base.text import msg
from game.store import snapshot
from game.store.archive import BACKUPS, LEVELS, scratch_in, unpack_archive, unused_name, write_archive
from game.store.errors import DAMAGED, StoreError
from game.store.snapshot import FILE_NAME


def back_up(folder: Path, target: Path | None = None) -> Path:
    """`target` is a new file or an existing folder."""
    database = folder / FILE_NAME
    if not database.is_file() or snapshot.revision(database) is None:
        raise InputError(msg("there is nothing to back up yet"), str(folder))
    if target is None or target.is_dir():
        target = unused_name(target or folder / BACKUPS, "vialibera", ".zip")
    elif os.path.lexists(target):
        raise InputError(msg("a backup never replaces a file; choose another name"), str(target))
    write_archive(folder, target)
    return target


def restore(folder: Path, source: Path) -> Path | None:
    """Returns the folder that the data found there was moved to, if there was any."""
    database = folder / FILE_NAME
    with scratch_in(folder) as scratch:
        unpack_archive(source, scratch)
        if database.is_file():
            _require_replaceable(database)
        fresh = [name for name in (LEVELS, FILE_NAME) if (scratch / name).exists()]
        # The log goes before its database: left behind by a crash, it would be applied to the wrong one.
        present = [
            path for path in (*snapshot.companions(database), *(folder / n for n in fresh)) if os.path.lexists(path)
        ]
        aside = unused_name(folder / BACKUPS, "set-aside") if present else None
        moves = []
        if aside is not None:
            aside.mkdir(parents=True)
            moves = [(path, aside / path.name) for path in present]
        _move_all(moves + [(scratch / name, folder / name) for name in fresh])
    return aside


def guarding_password(folder: Path, purpose: str) -> str | None:
    """None also where damage hides it: a restore must still be possible then."""
    database = folder / FILE_NAME
    try:
        return snapshot.password(database, purpose) if database.is_file() else None
    except StoreError as error:
        if error.cause != DAMAGED:
            raise
        return None


def _require_replaceable(database: Path) -> None:
    try:
        snapshot.is_behind(database)
    except StoreError as error:
        if error.cause != DAMAGED:
            raise
    snapshot.require_unused(database)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for old, new in moves:
            old.rename(new)
            done.append((old, new))
    except BaseException:
        with suppress(OSError):
            for old, new in reversed(done):
                new.rename(old)
        raise
