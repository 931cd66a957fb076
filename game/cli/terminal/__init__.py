"""The trainer in plain lines of text, for a computer with no display and for screen readers."""

from game.cli.terminal.menus import play_scenario, run_trainer, sign_in

__all__ = ["play_scenario", "run_trainer", "sign_in"]
