"""Handing work to others: packs, the schema of level files, and starter files."""
