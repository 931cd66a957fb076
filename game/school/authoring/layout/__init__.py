"""Editing a layout: its stations' drawings, the line between them, and what depends on either."""
