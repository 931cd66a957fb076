"""Attempts: what was done, what happened, and apart from both, how it was judged.

Rows are only added, and no key is a counter of one database, so that the records of many computers merge.
"""

from datetime import datetime
from typing import Any
from uuid import UUID, uuid4

from sqlalchemy import BigInteger
from sqlmodel import Field

from game.store.tables.base import Row, document, instant


class AttemptRow(Row, table=True):
    __tablename__ = "attempt"

    id: UUID = Field(default_factory=uuid4, primary_key=True)
    person_id: UUID = Field(foreign_key="person.id", ondelete="CASCADE", index=True)
    level: str = Field(index=True)
    ruleset: str
    role: str
    seed: int = Field(sa_type=BigInteger)
    mode: str
    started_at: datetime = instant()
    rulebook_id: str = Field(foreign_key="rulebook.id")
    engine_version: str
    plugin_versions: dict[str, Any] = document()
    title: dict[str, Any] = document()
    edition: dict[str, Any] = document()
    setting: dict[str, Any] = document()


class ActionRow(Row, table=True):
    __tablename__ = "attempt_action"

    attempt_id: UUID = Field(primary_key=True, foreign_key="attempt.id", ondelete="CASCADE")
    sequence: int = Field(primary_key=True)
    time: int
    channel: str
    content: str
    recorded_at: datetime = instant()


class TraceRow(Row, table=True):
    """An attempt has one once it is finished."""

    __tablename__ = "attempt_trace"

    attempt_id: UUID = Field(primary_key=True, foreign_key="attempt.id", ondelete="CASCADE")
    finished_at: datetime = instant()
    end_time: int
    ending: str
    events: bytes


class VerdictRow(Row, table=True):
    """An attempt may be judged again; the verdict with the highest `number` stands."""

    __tablename__ = "verdict"

    id: UUID = Field(default_factory=uuid4, primary_key=True)
    attempt_id: UUID = Field(foreign_key="attempt.id", ondelete="CASCADE", index=True)
    number: int
    judged_at: datetime = instant()
    rulebook_id: str = Field(foreign_key="rulebook.id")
    engine_version: str
    passed: bool
    score: int
    pass_mark: int
    objective_reached: bool
    hints: int
    goals: list[Any] = document()
    incidents: list[Any] = document()
    duties: list[Any] = document()


class FindingRow(Row, table=True):
    __tablename__ = "finding"

    verdict_id: UUID = Field(primary_key=True, foreign_key="verdict.id", ondelete="CASCADE")
    position: int = Field(primary_key=True)
    time: int
    kind: str
    severity: str
    source: str
    rule: str = Field(index=True)
    illustrative: bool
    follows: int | None
    message: dict[str, Any] = document()
    why: dict[str, Any] = document()
