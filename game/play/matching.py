"""The one rule that matches a deed to a step.

A deed is an attempt at a step that applies if its kind and `about` fields fit one of the step's alternatives.
Among several such steps it goes to, in this order: one still to be done rather than one already done; one whose channel
and values it has right; one whose earlier steps are done; the one due longest; the oldest instance; the first step in
the file.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import inf
from typing import Any

from game.base.events import Event
from game.base.text import fold
from game.play.instance import Instance, Progress
from game.rules.procedure import Pattern


@dataclass(frozen=True, slots=True)
class Match:
    instance: Instance
    progress: Progress
    wrong: str | None
    """The first field that is wrong: `channel`, or one of the values."""
    expected: Any = None


def best_match(instances: Iterable[Instance], deed: Event) -> Match | None:
    def rank(match: Match) -> tuple[bool, bool, bool, float]:
        progress = match.progress
        due = inf if progress.due_since is None else progress.due_since
        return progress.met, match.wrong is not None, progress.missing is not None, due

    return min(_matches(instances, deed), key=rank, default=None)


def _matches(instances: Iterable[Instance], deed: Event) -> Iterator[Match]:
    for instance in instances:
        for progress in instance.steps.values():
            for pattern in progress.step.do if progress.applies else ():
                if pattern.deed == deed.kind and all(_fits(instance, deed, *item) for item in pattern.about.items()):
                    match = _compared(instance, progress, pattern, deed)
                    if not (progress.met and match.wrong):
                        yield match


def _compared(instance: Instance, progress: Progress, pattern: Pattern, deed: Event) -> Match:
    if pattern.channel not in (None, deed["channel"]):
        return Match(instance, progress, "channel", pattern.channel)
    for name, value in pattern.values.items():
        if not _fits(instance, deed, name, value):
            return Match(instance, progress, name, instance.accepted(value)[0])
    return Match(instance, progress, None)


def _fits(instance: Instance, deed: Event, name: str, value: str) -> bool:
    given = deed.data.get(name)
    return any(given == one or fold(str(given)) == fold(str(one)) != "" for one in instance.accepted(value))
