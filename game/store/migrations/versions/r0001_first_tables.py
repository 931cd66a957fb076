"""People, published procedures and attempts."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

IMMUTABLE = (
    "procedure_version",
    "procedure_step",
    "procedure_rule",
    "step_order",
    "weights_version",
    "rulebook",
    "rulebook_procedure",
)


def upgrade() -> None:
    _people()
    _procedures()
    _active_versions()
    _attempts()
    _verdicts()
    if op.get_bind().dialect.name == "sqlite":
        for table in IMMUTABLE:
            for change in ("update", "delete"):
                op.execute(
                    f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} "
                    "BEGIN SELECT RAISE(ABORT, 'a published version never changes'); END"
                )


def _table(name: str, key: tuple[str, ...], /, *constraints: sa.Constraint, **columns: Any) -> None:
    required = (sa.Column(column, kind, nullable=False) for column, kind in columns.items())
    op.create_table(name, *required, sa.PrimaryKeyConstraint(*key, name=f"pk_{name}"), *constraints)


def _refers(table: str, column: str, target: str, ondelete: str | None = None) -> sa.Constraint:
    return sa.ForeignKeyConstraint([column], [target], name=f"fk_{table}_{column}", ondelete=ondelete)


def _index(table: str, column: str, unique: bool = False) -> None:
    op.create_index(f"ix_{table}_{column}", table, [column], unique=unique)


def _people() -> None:
    _table(
        "person",
        ("id",),
        id=sa.Uuid,
        name=sa.String,
        name_key=sa.String,
        language=sa.String,
        created_at=sa.DateTime,
        last_seen_at=sa.DateTime,
    )
    _index("person", "name_key", unique=True)
    _table(
        "person_role",
        ("person_id", "role"),
        _refers("person_role", "person_id", "person.id", "CASCADE"),
        person_id=sa.Uuid,
        role=sa.String,
    )


def _procedures() -> None:
    _table(
        "procedure_version",
        ("version",),
        version=sa.String,
        procedure_id=sa.String,
        title_it=sa.String,
        title_en=sa.String,
        source=sa.String,
        logic=sa.JSON,
        published_at=sa.DateTime,
    )
    _index("procedure_version", "procedure_id")
    for table in ("procedure_step", "procedure_rule"):
        _table(
            table,
            ("version", "id"),
            _refers(table, "version", "procedure_version.version"),
            version=sa.String,
            id=sa.String,
            position=sa.Integer,
            text_it=sa.String,
            text_en=sa.String,
            why_it=sa.String,
            why_en=sa.String,
            source=sa.String,
            severity=sa.String,
            illustrative=sa.Boolean,
            logic=sa.JSON,
        )
    step = ["procedure_step.version", "procedure_step.id"]
    _table(
        "step_order",
        ("version", "step_id", "position"),
        sa.ForeignKeyConstraint(["version", "step_id"], step, name="fk_step_order_step_id"),
        sa.ForeignKeyConstraint(["version", "after_id"], step, name="fk_step_order_after_id"),
        version=sa.String,
        step_id=sa.String,
        position=sa.Integer,
        after_id=sa.String,
    )
    _table(
        "weights_version",
        ("version",),
        version=sa.String,
        ruleset=sa.String,
        critical=sa.Integer,
        major=sa.Integer,
        minor=sa.Integer,
        hint=sa.Integer,
        published_at=sa.DateTime,
    )


def _active_versions() -> None:
    _table(
        "active_procedure",
        ("procedure_id",),
        _refers("active_procedure", "version", "procedure_version.version"),
        procedure_id=sa.String,
        ruleset=sa.String,
        version=sa.String,
        local=sa.Boolean,
        activated_at=sa.DateTime,
    )
    _index("active_procedure", "ruleset")
    _table(
        "active_weights",
        ("ruleset",),
        _refers("active_weights", "version", "weights_version.version"),
        ruleset=sa.String,
        version=sa.String,
        local=sa.Boolean,
        activated_at=sa.DateTime,
    )
    _table(
        "rulebook",
        ("id",),
        _refers("rulebook", "weights_version", "weights_version.version"),
        id=sa.String,
        weights_version=sa.String,
    )
    _table(
        "rulebook_procedure",
        ("rulebook_id", "position"),
        _refers("rulebook_procedure", "rulebook_id", "rulebook.id"),
        _refers("rulebook_procedure", "version", "procedure_version.version"),
        rulebook_id=sa.String,
        position=sa.Integer,
        version=sa.String,
    )


def _attempts() -> None:
    _table(
        "attempt",
        ("id",),
        _refers("attempt", "person_id", "person.id", "CASCADE"),
        _refers("attempt", "rulebook_id", "rulebook.id"),
        id=sa.Uuid,
        person_id=sa.Uuid,
        level=sa.String,
        ruleset=sa.String,
        role=sa.String,
        seed=sa.BigInteger,
        mode=sa.String,
        started_at=sa.DateTime,
        rulebook_id=sa.String,
        engine_version=sa.String,
        plugin_versions=sa.JSON,
        title=sa.JSON,
        edition=sa.JSON,
        setting=sa.JSON,
    )
    _index("attempt", "person_id")
    _index("attempt", "level")
    _table(
        "attempt_action",
        ("attempt_id", "sequence"),
        _refers("attempt_action", "attempt_id", "attempt.id", "CASCADE"),
        attempt_id=sa.Uuid,
        sequence=sa.Integer,
        time=sa.Integer,
        channel=sa.String,
        content=sa.String,
        recorded_at=sa.DateTime,
    )
    _table(
        "attempt_trace",
        ("attempt_id",),
        _refers("attempt_trace", "attempt_id", "attempt.id", "CASCADE"),
        attempt_id=sa.Uuid,
        finished_at=sa.DateTime,
        end_time=sa.Integer,
        ending=sa.String,
        events=sa.LargeBinary,
    )


def _verdicts() -> None:
    _table(
        "verdict",
        ("id",),
        _refers("verdict", "attempt_id", "attempt.id", "CASCADE"),
        _refers("verdict", "rulebook_id", "rulebook.id"),
        id=sa.Uuid,
        attempt_id=sa.Uuid,
        number=sa.Integer,
        judged_at=sa.DateTime,
        rulebook_id=sa.String,
        engine_version=sa.String,
        passed=sa.Boolean,
        score=sa.Integer,
        pass_mark=sa.Integer,
        objective_reached=sa.Boolean,
        hints=sa.Integer,
        goals=sa.JSON,
        incidents=sa.JSON,
        duties=sa.JSON,
    )
    _index("verdict", "attempt_id")
    _table(
        "finding",
        ("verdict_id", "position"),
        _refers("finding", "verdict_id", "verdict.id", "CASCADE"),
        verdict_id=sa.Uuid,
        position=sa.Integer,
        time=sa.Integer,
        kind=sa.String,
        severity=sa.String,
        source=sa.String,
        rule=sa.String,
        illustrative=sa.Boolean,
        message=sa.JSON,
        why=sa.JSON,
    )
    op.add_column("finding", sa.Column("follows", sa.Integer))
    _index("finding", "rule")
