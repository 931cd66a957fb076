"""People. Every other table knows them by a random id alone, so a name is erased in one place."""

from datetime import datetime
from uuid import UUID, uuid4

from sqlmodel import Field

from game.store.tables.base import Row, instant


class PersonRow(Row, table=True):
    __tablename__ = "person"

    id: UUID = Field(default_factory=uuid4, primary_key=True)
    name: str
    name_key: str = Field(unique=True, index=True)
    language: str
    created_at: datetime = instant()
    last_seen_at: datetime = instant()


class RoleRow(Row, table=True):
    __tablename__ = "person_role"

    person_id: UUID = Field(primary_key=True, foreign_key="person.id", ondelete="CASCADE")
    role: str = Field(primary_key=True)
