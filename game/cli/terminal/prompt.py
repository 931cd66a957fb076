"""Asking for a line."""

import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from game.base.text import Text, msg
from game.cli.output import harmless, say


class Left(Exception):
    """The input has ended, or Ctrl-C was pressed."""


class Prompt:
    def __init__(self) -> None:
        self.interactive = sys.stdin is not None and sys.stdin.isatty()
        self.interrupted = False
        self._ended = sys.stdin is None
        self._asking = False
        if self.interactive:
            with suppress(ImportError):
                import readline  # noqa: F401 (importing it gives `input` line editing and history)

    def ask(self, question: Text | str) -> str:
        """Once it has raised `Left`, it always does."""
        try:
            self._asking = True
            if self._ended or self.interrupted:
                raise Left
            answer = input(f"{harmless(question)} ")
        except (EOFError, KeyboardInterrupt):
            self._ended = True
            say()
            raise Left from None
        finally:
            self._asking = False
        if not self.interactive:
            say(answer)
        return answer.strip(" \t\r;\ufeff")

    def choose(self, question: Text, options: Sequence[object], default: int = 0) -> int:
        """The index of one of the options, picked by its number."""
        say(question, *(f"{number}. {option}" for number, option in enumerate(options, 1)))
        while answer := self.ask(msg("Number (Enter for {default}):", default=default + 1)):
            if (index := picked(answer, len(options))) is not None:
                return index
            say(msg("Type a number from 1 to {count}.", count=len(options)))
        return default

    @contextmanager
    def holding_interrupts(self) -> Iterator[None]:
        """Let Ctrl-C take effect only at a question, never half-way through an action or a commit."""

        def note(*_signal: object) -> None:
            self.interrupted = True
            if self._asking:
                raise KeyboardInterrupt

        previous = signal.signal(signal.SIGINT, note)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, previous)


def picked(answer: str, count: int) -> int | None:
    """The index of the option whose number is `answer`."""
    return next((index for index in range(count) if answer.rstrip(".") == str(index + 1)), None)
