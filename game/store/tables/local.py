"""The names under which local versions are published."""

from datetime import datetime

from sqlmodel import Field

from game.store.tables.base import Row, instant


class LocalVersionRow(Row, table=True):
    """Only the name moves: the versions that it points to never change, and outlast it."""

    __tablename__ = "local_version"

    name: str = Field(primary_key=True)
    local_order: str
    version: str = Field(foreign_key="procedure_version.version")
    weights_version: str | None = Field(foreign_key="weights_version.version")
    published_at: datetime = instant()
