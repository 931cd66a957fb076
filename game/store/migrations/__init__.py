"""Alembic migrations. docs/store.md tells how to add one."""
