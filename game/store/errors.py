"""What the user is told when the database cannot be used."""

import sqlite3
from pathlib import Path

from game.base.errors import InputError
from game.base.text import Text, msg

DAMAGED = msg("the database is damaged; restore a backup, or move this file away to start afresh")
_UNWRITABLE = msg("the database cannot be written; check the permissions, or set VIALIBERA_HOME to another folder")
_CAUSES = {
    sqlite3.SQLITE_CORRUPT: DAMAGED,
    sqlite3.SQLITE_NOTADB: DAMAGED,
    sqlite3.SQLITE_CANTOPEN: _UNWRITABLE,
    sqlite3.SQLITE_READONLY: _UNWRITABLE,
    sqlite3.SQLITE_PERM: _UNWRITABLE,
    sqlite3.SQLITE_FULL: msg("the disk is full; what was stored before is safe"),
    sqlite3.SQLITE_BUSY: msg("another program keeps the database locked; close it and try again"),
}


class StoreError(InputError):
    """The database is out of reach, damaged or too new."""

    def __init__(self, cause: Text, path: Path) -> None:
        super().__init__(cause, str(path))


def result_code(error: BaseException | None) -> int:
    """SQLite's primary result code; the higher bits only refine it."""
    return int(getattr(error, "sqlite_errorcode", 0)) & 0xFF


def explained(error: BaseException | None, path: Path) -> StoreError:
    cause = _CAUSES.get(result_code(error)) or msg("the database cannot be used: {cause}", cause=str(error))
    return StoreError(cause, path)
