"""The database: people, published procedures and attempts. docs/store.md describes the tables."""
