"""Published procedures and weights, keyed by the hash of their content, and which of them are active.

A `logic` column holds the fields that have no column of their own: triggers, conditions, deeds and deadlines.
"""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKeyConstraint
from sqlmodel import Field

from game.store.tables.base import Row, document, instant


class ProcedureRow(Row, table=True):
    __tablename__ = "procedure_version"

    version: str = Field(primary_key=True)
    procedure_id: str = Field(index=True)
    title_it: str
    title_en: str
    source: str
    logic: dict[str, Any] = document()
    published_at: datetime = instant()


class Clause(Row):
    """What a step and a safety rule have in common."""

    version: str = Field(primary_key=True, foreign_key="procedure_version.version")
    id: str = Field(primary_key=True)
    position: int
    text_it: str
    text_en: str
    why_it: str
    why_en: str
    source: str
    severity: str
    illustrative: bool
    logic: dict[str, Any] = document()


class StepRow(Clause, table=True):
    __tablename__ = "procedure_step"


class RuleRow(Clause, table=True):
    __tablename__ = "procedure_rule"


class OrderRow(Row, table=True):
    __tablename__ = "step_order"
    __table_args__ = tuple(
        ForeignKeyConstraint(
            ["version", column], ["procedure_step.version", "procedure_step.id"], name=f"fk_step_order_{column}"
        )
        for column in ("step_id", "after_id")
    )

    version: str = Field(primary_key=True)
    step_id: str = Field(primary_key=True)
    position: int = Field(primary_key=True)
    after_id: str


class WeightsRow(Row, table=True):
    __tablename__ = "weights_version"

    version: str = Field(primary_key=True)
    ruleset: str
    critical: int
    major: int
    minor: int
    hint: int
    published_at: datetime = instant()


class ActiveProcedureRow(Row, table=True):
    __tablename__ = "active_procedure"

    procedure_id: str = Field(primary_key=True)
    ruleset: str = Field(index=True)
    version: str = Field(foreign_key="procedure_version.version")
    local: bool
    activated_at: datetime = instant()


class ActiveWeightsRow(Row, table=True):
    __tablename__ = "active_weights"

    ruleset: str = Field(primary_key=True)
    version: str = Field(foreign_key="weights_version.version")
    local: bool
    activated_at: datetime = instant()


class RulebookRow(Row, table=True):
    """One set of versions. Attempts and verdicts point to the set that they used."""

    __tablename__ = "rulebook"

    id: str = Field(primary_key=True)
    weights_version: str = Field(foreign_key="weights_version.version")


class RulebookEntryRow(Row, table=True):
    __tablename__ = "rulebook_procedure"

    rulebook_id: str = Field(primary_key=True, foreign_key="rulebook.id")
    position: int = Field(primary_key=True)
    version: str = Field(foreign_key="procedure_version.version")
