"""What the tables share. Only column types that SQLite and PostgreSQL both have are used."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import JSON, DateTime, Dialect, MetaData, TypeDecorator
from sqlmodel import Field, SQLModel


class Row(SQLModel):
    # SQLite lets a later migration drop a constraint only if it has a name.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )


class _Instant(TypeDecorator[datetime]):
    """Stored in UTC, because SQLite keeps no time zone."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


def now() -> datetime:
    return datetime.now(UTC)


def instant() -> Any:
    """A column for a moment of real time, which defaults to the present."""
    return Field(default_factory=now, sa_type=_Instant)


def document() -> Any:
    """A column of JSON that is only ever read whole."""
    return Field(sa_type=JSON)
