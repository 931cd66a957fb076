"""Bringing a database to the schema of this version."""

from pathlib import Path

from sqlalchemy import Connection, inspect

from game.base.text import msg
from game.store.errors import DAMAGED, StoreError

HEAD = "0003"
"""The last migration. Revisions count upwards, so a newer database is told from an older one without Alembic."""


def is_behind(connection: Connection, path: Path) -> bool:
    """Raise `StoreError` for a database that this version must leave alone."""
    tables = inspect(connection).get_table_names()
    if not tables:
        return True
    revision = None
    if "alembic_version" in tables:
        revision = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if not isinstance(revision, str):
        raise StoreError(msg("this is not a Via Libera database; move it away or set VIALIBERA_HOME"), path)
    if revision > HEAD:
        raise StoreError(msg("the database was written by a newer version of Via Libera; upgrade the program"), path)
    return revision < HEAD


def upgrade(connection: Connection, path: Path) -> None:
    """Run the missing migrations, inside the caller's transaction."""
    # Alembic takes as long to import as the rest of the program, and is seldom needed.
    from alembic import command
    from alembic.config import Config
    from alembic.util import CommandError

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "game.store:migrations")
    try:
        command.upgrade(config, HEAD)
    except CommandError:
        raise StoreError(DAMAGED, path) from None
