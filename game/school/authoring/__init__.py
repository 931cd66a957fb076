"""Writing levels: a file open for editing, its drafts, and the shelf of what an instructor has. No pygame here."""
