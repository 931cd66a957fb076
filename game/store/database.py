"""Opening the SQLite file, and its transactions."""

import json
import sqlite3
import time
import weakref
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path

from sqlalchemy import QueuePool
from sqlalchemy.exc import DBAPIError
from sqlmodel import Session, create_engine

from game.base.text import msg
from game.store import schema, snapshot
from game.store.archive import back_up_before_migrating
from game.store.errors import StoreError, explained, result_code
from game.store.snapshot import FILE_NAME, PATIENCE


class Database:
    """Every failure of SQLite leaves here as a `StoreError`."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            cause = msg("the data folder cannot be made ({cause}); set VIALIBERA_HOME to another", cause=error.strerror)
            raise StoreError(cause, folder) from None
        self._engine = create_engine(
            "sqlite://",
            creator=partial(_connect, self.path.absolute()),
            poolclass=QueuePool,
            json_serializer=partial(json.dumps, ensure_ascii=False, default=str),
        )
        # Closing the last connection folds the write-ahead log into the file, which can then be copied alone.
        self.close = weakref.finalize(self, self._engine.dispose)
        try:
            self._prepare()
        except StoreError:
            self.close()
            raise

    def reading(self) -> AbstractContextManager[Session]:
        """One consistent view of the database."""
        return self._transaction("BEGIN")

    def writing(self) -> AbstractContextManager[Session]:
        """On the disk when the block ends. The lock is taken first, so what the block reads stays true."""
        return self._transaction("BEGIN IMMEDIATE")

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[Session]:
        with self._explaining(), Session(self._engine, expire_on_commit=False) as session:
            session.connection().exec_driver_sql(begin)
            yield session
            session.commit()

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except DBAPIError as error:
            raise explained(error.orig, self.path) from None

    def _prepare(self) -> None:
        # Closing our own connection would fold a crash's log into a database that may have to be left alone.
        if snapshot.has_log(self.path) and snapshot.is_behind(self.path):
            snapshot.is_behind(self.path, thorough=True)
        with self.reading() as session:
            behind = schema.is_behind(session.connection(), self.path)
        with self._explaining():
            self._use_write_ahead_log()
        if behind:
            with self.writing() as session:
                # Another process may have done it while this one waited for the lock.
                if schema.is_behind(session.connection(), self.path):
                    back_up_before_migrating(self.path)
                    schema.upgrade(session.connection(), self.path)

    def _use_write_ahead_log(self) -> None:
        # SQLite does not apply its own timeout to this switch.
        deadline = time.monotonic() + PATIENCE
        while True:
            try:
                with self._engine.connect() as connection:
                    connection.exec_driver_sql("PRAGMA journal_mode = WAL").scalar()
                return
            except DBAPIError as error:
                if result_code(error.orig) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.02)


def _connect(path: Path) -> sqlite3.Connection:
    # The driver's own transactions leave out SELECT and CREATE, so ours are begun by hand.
    connection = sqlite3.connect(path, timeout=PATIENCE, isolation_level=None, check_same_thread=False)
    try:
        for pragma in ("synchronous = FULL", "fullfsync = ON", "foreign_keys = ON"):
            connection.execute(f"PRAGMA {pragma}")
    except sqlite3.Error:
        connection.close()
        raise
    return connection
