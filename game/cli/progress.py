"""A progress bar on standard error, when that is a terminal."""

import shutil
import sys

from game.cli.output import harmless

_WIDTH = 24


class ProgressBar:
    def __init__(self) -> None:
        self._shown = ""

    def show(self, share: float, label: object) -> None:
        if not sys.stderr.isatty():
            return
        line = f"[{'#' * round(share * _WIDTH):.<{_WIDTH}}] {share:4.0%} {harmless(label)}"
        # A line that wraps cannot be written over.
        self._write(line[: shutil.get_terminal_size().columns - 1])

    def clear(self) -> None:
        self._write("")

    def _write(self, line: str) -> None:
        if line != self._shown:
            print(f"\r{line:{len(self._shown)}}\r", end="", file=sys.stderr, flush=True)
            self._shown = line
