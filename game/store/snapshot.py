"""Looking at a database file, and copying it, without changing a byte of it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, NullPool, create_engine
from sqlalchemy.exc import DBAPIError

from game.base.text import msg
from game.store import schema
from game.store.errors import DAMAGED, StoreError, explained, result_code

FILE_NAME = "vialibera.db"
PATIENCE = 30
"""Seconds to wait for another process to release the database."""


def companions(path: Path) -> list[Path]:
    """The files that SQLite keeps beside a database."""
    return [path.with_name(path.name + suffix) for suffix in ("-wal", "-shm", "-journal")]


def has_log(path: Path) -> bool:
    return path.is_file() and companions(path)[0].exists()


def is_behind(path: Path, thorough: bool = False) -> bool:
    """Raise `StoreError` for a database that this version must leave alone. `thorough` reads every page."""
    with _looking(path) as connection:
        behind = schema.is_behind(connection, path)
        if thorough and connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar() != "ok":
            raise StoreError(DAMAGED, path)
        return behind


def revision(path: Path) -> str | None:
    """None for a database that has no tables yet."""
    with _looking(path) as connection:
        if not connection.dialect.has_table(connection, "alembic_version"):
            return None
        return str(connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar())


def password(path: Path, purpose: str) -> str | None:
    """The stored digest, read without migrating."""
    with _looking(path) as connection:
        if not connection.dialect.has_table(connection, "password"):
            return None
        return connection.exec_driver_sql("SELECT digest FROM password WHERE purpose = ?", (purpose,)).scalar()


def copy(path: Path, target: Path) -> None:
    """One consistent state in one file, even while other programs write."""
    try:
        with closing(_connect(path)) as source, closing(sqlite3.connect(target)) as copied:
            source.backup(copied)
    except sqlite3.Error as error:
        raise explained(error, path) from None


def require_unused(path: Path) -> None:
    """A program that had the file open would go on writing to it after it was moved."""
    try:
        with closing(sqlite3.connect(path, timeout=0.5, isolation_level=None)) as connection:
            connection.execute("PRAGMA locking_mode = EXCLUSIVE")
            connection.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        if result_code(error) == sqlite3.SQLITE_BUSY:
            raise StoreError(msg("the database is in use; close Via Libera everywhere and try again"), path) from None


@contextmanager
def _looking(path: Path) -> Iterator[Connection]:
    try:
        with create_engine("sqlite://", creator=lambda: _connect(path), poolclass=NullPool).connect() as connection:
            connection.exec_driver_sql("BEGIN")
            yield connection
    except DBAPIError as error:
        raise explained(error.orig, path) from None


def _connect(path: Path) -> sqlite3.Connection:
    # On closing, a writer would fold a crash's log into the file; a reader would leave an empty log behind.
    mode = "ro" if has_log(path) else "rw"
    address = path.absolute().as_uri().removeprefix("file:")
    # SQLite takes the server of a Windows share as part of the path, not as a host.
    address = address if address.startswith("///") else f"//{address}"
    return sqlite3.connect(f"file:{address}?mode={mode}", uri=True, timeout=PATIENCE, isolation_level=None)
