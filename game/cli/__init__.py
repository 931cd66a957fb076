"""The `vialibera` command. docs/commands.md describes it."""

from game.cli.app import main

__all__ = ["main"]
