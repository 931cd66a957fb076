"""A progress bar on standard error."""

import sys
from collections.abc import Callable

from game.base.text import Text

WIDTH = 30


def bar(label: Text) -> Callable[[int, int], None]:
    """Only on a terminal, so that a script's log is not filled with it."""

    def show(done: int, total: int) -> None:
        if sys.stderr.isatty():
            filled = "#" * (WIDTH * done // total)
            end = "\n" if done == total else ""
            print(f"\r{label} [{filled:.<{WIDTH}}] {done}/{total}", end=end, file=sys.stderr, flush=True)

    return show
