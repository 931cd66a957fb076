"""Exams. What happened is in the logs; the other tables find a log, or hold what must stay out of it."""

from datetime import datetime
from uuid import UUID

from sqlmodel import Field

from game.store.tables.base import Row, instant


class PasswordRow(Row, table=True):
    __tablename__ = "password"

    purpose: str = Field(primary_key=True)
    digest: str
    changed_at: datetime = instant()


class SittingRow(Row, table=True):
    __tablename__ = "exam_sitting"

    id: UUID = Field(primary_key=True)
    created_at: datetime = instant()
    secret: str | None
    """None on a computer that only opened the exported file."""


class CandidateRow(Row, table=True):
    """The logs know a candidate by the id alone, so deleting this row erases the name and breaks no seal."""

    __tablename__ = "exam_candidate"

    id: UUID = Field(primary_key=True)
    sitting_id: UUID = Field(foreign_key="exam_sitting.id", index=True)
    name: str
    staff_number: str
    salt: str
    """The log holds a hash of salt and name, which says nothing once the salt is gone."""


class LogRow(Row, table=True):
    """Where a log should end. Its id is the sitting's, or that of one candidate's ticket."""

    __tablename__ = "exam_log"

    id: UUID = Field(primary_key=True)
    sitting_id: UUID = Field(foreign_key="exam_sitting.id", index=True)
    length: int
    head: str


class EntryRow(Row, table=True):
    __tablename__ = "exam_entry"

    log_id: UUID = Field(primary_key=True, foreign_key="exam_log.id")
    sequence: int = Field(primary_key=True)
    body: str
    """Text and not JSON, because the hash is of these very characters."""
    hash: str


class TicketRow(Row, table=True):
    """The way in for one go at the exam, and its clock, which moves too often to be logged."""

    __tablename__ = "exam_ticket"

    id: UUID = Field(primary_key=True)
    sitting_id: UUID = Field(foreign_key="exam_sitting.id", index=True)
    code_digest: str = Field(unique=True, index=True)
    elapsed_ms: int = 0
    part: int = 0
    simulated_time: int = 0
    saved_at: datetime = instant()


class DocumentRow(Row, table=True):
    """A frozen exam, a variant, a trace or a verdict, which a log names by its hash."""

    __tablename__ = "exam_document"

    hash: str = Field(primary_key=True)
    content: bytes
