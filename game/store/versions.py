"""Procedures, weights and rulebooks as immutable rows, and back."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, TypeVar

from sqlmodel import Session, col, select

from game.rules.procedure import Procedure, Rule, Rulebook, Step, Weights
from game.store.tables.procedures import (
    Clause,
    OrderRow,
    ProcedureRow,
    RulebookEntryRow,
    RulebookRow,
    RuleRow,
    StepRow,
    WeightsRow,
)

C = TypeVar("C", bound=Clause)
_PROCEDURE_COLUMNS = {"id", "title", "source", "steps", "rules"}
_CLAUSE_COLUMNS = {"id", "text", "why", "source", "severity", "illustrative", "after"}


def write_procedure(session: Session, procedure: Procedure) -> str:
    """Return its version. Writing the same content again changes nothing."""
    version = procedure.version
    if session.get(ProcedureRow, version) is not None:
        return version
    session.add(
        ProcedureRow(
            version=version,
            procedure_id=procedure.id,
            title_it=procedure.title.it,
            title_en=procedure.title.en,
            source=procedure.source,
            logic=procedure.model_dump(mode="json", exclude_defaults=True, exclude=_PROCEDURE_COLUMNS),
        )
    )
    session.flush()
    session.add_all(_clause_row(StepRow, version, index, step) for index, step in enumerate(procedure.steps))
    session.add_all(_clause_row(RuleRow, version, index, rule) for index, rule in enumerate(procedure.rules))
    session.flush()
    session.add_all(
        OrderRow(version=version, step_id=step.id, position=index, after_id=earlier)
        for step in procedure.steps
        for index, earlier in enumerate(step.after)
    )
    return version


def read_procedures(session: Session, versions: Sequence[str]) -> list[Procedure]:
    after: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for order in session.exec(select(OrderRow).where(col(OrderRow.version).in_(versions)).order_by("position")):
        after[order.version, order.step_id].append(order.after_id)
    found = {
        row.version: {
            **row.logic,
            "id": row.procedure_id,
            "title": {"it": row.title_it, "en": row.title_en},
            "source": row.source,
            "steps": [],
            "rules": [],
        }
        for row in session.exec(select(ProcedureRow).where(col(ProcedureRow.version).in_(versions)))
    }
    for step in _clauses(session, StepRow, versions):
        found[step.version]["steps"].append({**_clause_fields(step), "after": after[step.version, step.id]})
    for rule in _clauses(session, RuleRow, versions):
        found[rule.version]["rules"].append(_clause_fields(rule))
    return [Procedure.model_validate(found[version]) for version in versions]


def write_weights(session: Session, weights: Weights) -> str:
    if session.get(WeightsRow, weights.version) is None:
        session.add(WeightsRow(version=weights.version, **weights.model_dump()))
        session.flush()
    return weights.version


def read_weights(session: Session, version: str) -> Weights:
    return Weights.model_validate(session.get_one(WeightsRow, version).model_dump(include=set(Weights.model_fields)))


def write_rulebook(session: Session, rulebook: Rulebook) -> str:
    """Return the id under which this very set of versions can be read again."""
    weights = write_weights(session, rulebook.weights)
    key = hashlib.sha256(" ".join([weights, *(p.version for p in rulebook.procedures)]).encode()).hexdigest()
    if session.get(RulebookRow, key) is None:
        session.add(RulebookRow(id=key, weights_version=weights))
        session.flush()
        for index, procedure in enumerate(rulebook.procedures):
            session.add(RulebookEntryRow(rulebook_id=key, position=index, version=write_procedure(session, procedure)))
    return key


def read_rulebook(session: Session, key: str) -> Rulebook:
    entries = select(RulebookEntryRow.version).where(RulebookEntryRow.rulebook_id == key).order_by("position")
    procedures = read_procedures(session, session.exec(entries).all())
    return Rulebook(tuple(procedures), read_weights(session, session.get_one(RulebookRow, key).weights_version))


def _clause_row(table: type[C], version: str, position: int, clause: Step | Rule) -> C:
    return table(
        version=version,
        id=clause.id,
        position=position,
        text_it=clause.text.it,
        text_en=clause.text.en,
        why_it=clause.why.it,
        why_en=clause.why.en,
        source=clause.source,
        severity=clause.severity,
        illustrative=clause.illustrative,
        logic=clause.model_dump(mode="json", exclude_defaults=True, exclude=_CLAUSE_COLUMNS),
    )


def _clauses(session: Session, table: type[C], versions: Sequence[str]) -> Sequence[C]:
    return session.exec(select(table).where(col(table.version).in_(versions)).order_by("position")).all()


def _clause_fields(row: Clause) -> dict[str, Any]:
    return {
        **row.logic,
        "id": row.id,
        "text": {"it": row.text_it, "en": row.text_en},
        "why": {"it": row.why_it, "en": row.why_en},
        "source": row.source,
        "severity": row.severity,
        "illustrative": row.illustrative,
    }
