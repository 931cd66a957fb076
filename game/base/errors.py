"""The one error that reaches users."""

import difflib
from collections.abc import Iterable

from game.base.text import Text, msg


class InputError(Exception):
    """Bad input. Shown as `file:line: cause`, never as a traceback."""

    def __init__(self, cause: Text, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.cause, self.file, self.line = cause, file, line

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return f"{place}: {self.cause}" if place else str(self.cause)


def unknown(name: str, known: Iterable[str]) -> Text:
    """Say that a name is not known, with the nearest one or the choice."""
    choices = list(known)
    near = difflib.get_close_matches(name, choices, n=1)
    if near:
        return msg("“{name}” is not known; did you mean “{near}”?", name=name[:80], near=near[0])
    return msg("“{name}” is not known; choose from: {choices}", name=name[:80], choices=", ".join(choices) or "-")
