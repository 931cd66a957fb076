"""What a local version changes, in words, and which of the changes weaken a safety barrier."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from game.base.model import Wording
from game.base.text import PLACEHOLDER, Text, msg
from game.content.local import LocalVersion
from game.play.debrief import SEVERITIES
from game.rules.procedure import Procedure, Rule, Severity, Step, Weights

WEIGHTS = {
    "critical": msg("Critical finding"),
    "major": msg("Major finding"),
    "minor": msg("Minor finding"),
    "hint": msg("Hint taken"),
}
_WORDS = {"text", "detail", "why", "source", "illustrative"}
_FRAME = ("roles", "trigger", "let", "until", "abort")


class Change(NamedTuple):
    text: Text
    loosens: bool = False


def spoken(wording: Wording) -> str:
    """In the current language, with a gap for each parameter."""
    return re.sub(r"\s+", " ", str(wording.text(dict.fromkeys(PLACEHOLDER.findall(wording.it + wording.en), "…"))))


def deadline(step: Step) -> Text:
    return msg("no deadline") if step.within is None else msg("within {seconds} s", seconds=step.within)


def earlier_than(procedure: Procedure) -> dict[str, set[str]]:
    """For each step, all those that it must follow, directly or not."""
    found: dict[str, set[str]] = {}
    for step in procedure.steps:
        found[step.id] = {name for direct in step.after for name in (direct, *found[direct])}
    return found


def changes(original: Procedure | None, weights: Weights, local: LocalVersion) -> list[Change]:
    """Those that loosen come first."""
    found = list(_procedure(original, local.procedure)) if original else [Change(msg("It is a new procedure."))]
    for name, label in WEIGHTS.items() if local.weights else ():
        old, new = getattr(weights, name), getattr(local.weights, name)
        if old != new:
            text = msg("{what}: from {old} to {new} points.", what=label, old=old, new=new)
            found.append(Change(text, name == "critical" and new < old))
    return sorted(found, key=lambda change: not change.loosens)


def _procedure(old: Procedure, new: Procedure) -> Iterator[Change]:
    if any(getattr(old, name) != getattr(new, name) for name in _FRAME):
        clauses: list[Step | Rule] = [*old.steps, *old.rules]
        yield Change(msg("It changes when, or for whom, the procedure holds."), any(map(_critical, clauses)))
    if (old.title, old.source) != (new.title, new.source):
        yield Change(msg("It changes the title or the articles of the procedure."))
    before, after = _clauses(old), _clauses(new)
    for key, clause in (before | after).items():
        if key not in after:
            yield Change(msg("Removed: “{text}”.", text=spoken(clause.text)), _critical(clause))
        elif key not in before:
            yield Change(msg("Added: “{text}”.", text=spoken(clause.text)))
        else:
            yield from _clause(before[key], clause)
    was, now, steps = earlier_than(old), earlier_than(new), {step.id: step for step in old.steps}
    for name in filter(now.__contains__, was):
        for step in (steps[first] for first in steps if first in was[name] - now[name] and first in now):
            text = msg(
                "“{text}” need no longer follow “{first}”.", text=spoken(steps[name].text), first=spoken(step.text)
            )
            yield Change(text, _critical(step) or _critical(steps[name]))
        for step in (steps[first] for first in steps if first in now[name] - was[name]):
            yield Change(
                msg("“{text}” must now follow “{first}”.", text=spoken(steps[name].text), first=spoken(step.text))
            )


def _clause(old: Step | Rule, new: Step | Rule) -> Iterator[Change]:
    text, critical = spoken(old.text), _critical(old)
    if old.severity is not new.severity:
        was, now = SEVERITIES[old.severity], SEVERITIES[new.severity]
        told = msg("“{text}”: the severity goes from {old} to {new}.", text=text, old=was, new=now)
        yield Change(
            msg("{change} It no longer fails the attempt by itself.", change=told) if critical else told, critical
        )
    if isinstance(old, Step) and isinstance(new, Step) and old.within != new.within:
        longer = old.within is not None and (new.within is None or new.within > old.within)
        told = msg("“{text}”: {new} (before: {old}).", text=text, old=deadline(old), new=deadline(new))
        yield Change(told, critical and longer)
    differing = {name for name, value in old if getattr(new, name) != value} - {"severity", "within", "after"}
    if differing - _WORDS:
        yield Change(msg("“{text}”: what is required, or when, changes.", text=text), critical)
    elif differing - {"source"} or (differing and old.model_copy(update={"source": new.source}) == new):
        yield Change(msg("“{text}”: its wording or its articles change.", text=text))


def _clauses(procedure: Procedure) -> dict[tuple[type, str], Step | Rule]:
    clauses: list[Step | Rule] = [*procedure.steps, *procedure.rules]
    return {(type(clause), clause.id): clause for clause in clauses}


def _critical(clause: Step | Rule) -> bool:
    return clause.severity is Severity.CRITICAL
