"""The names of local versions."""

import sqlalchemy as sa
from alembic import op

from game.store.migrations.versions.r0001_first_tables import _refers

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "local_version",
        sa.Column("name", sa.String, nullable=False),
        sa.Column("local_order", sa.String, nullable=False),
        sa.Column("version", sa.String, nullable=False),
        sa.Column("weights_version", sa.String),
        sa.Column("published_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("name", name="pk_local_version"),
        _refers("local_version", "version", "procedure_version.version"),
        _refers("local_version", "weights_version", "weights_version.version"),
    )
