"""Passwords, sittings and their logs."""

import sqlalchemy as sa
from alembic import op

from game.store.migrations.versions.r0001_first_tables import _index, _refers, _table

revision = "0002"
down_revision = "0001"

APPEND_ONLY = ("exam_entry", "exam_document")


def upgrade() -> None:
    _table("password", ("purpose",), purpose=sa.String, digest=sa.String, changed_at=sa.DateTime)
    _table("exam_sitting", ("id",), id=sa.Uuid, created_at=sa.DateTime)
    op.add_column("exam_sitting", sa.Column("secret", sa.String))
    _of_a_sitting("exam_candidate", name=sa.String, staff_number=sa.String, salt=sa.String)
    _of_a_sitting("exam_log", length=sa.Integer, head=sa.String)
    _of_a_sitting(
        "exam_ticket",
        code_digest=sa.String,
        elapsed_ms=sa.Integer,
        part=sa.Integer,
        simulated_time=sa.Integer,
        saved_at=sa.DateTime,
    )
    _index("exam_ticket", "code_digest", unique=True)
    _table(
        "exam_entry",
        ("log_id", "sequence"),
        _refers("exam_entry", "log_id", "exam_log.id"),
        log_id=sa.Uuid,
        sequence=sa.Integer,
        body=sa.String,
        hash=sa.String,
    )
    _table("exam_document", ("hash",), hash=sa.String, content=sa.LargeBinary)
    if op.get_bind().dialect.name == "sqlite":
        for table in APPEND_ONLY:
            for change in ("update", "delete"):
                op.execute(
                    f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} "
                    "BEGIN SELECT RAISE(ABORT, 'the record of an exam never changes'); END"
                )


def _of_a_sitting(name: str, /, **columns: object) -> None:
    _table(name, ("id",), _refers(name, "sitting_id", "exam_sitting.id"), id=sa.Uuid, sitting_id=sa.Uuid, **columns)
    _index(name, "sitting_id")
