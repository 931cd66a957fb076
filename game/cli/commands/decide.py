"""`vialibera decide`."""

import sys
from contextlib import redirect_stdout
from typing import TYPE_CHECKING, Annotated

from game.base.errors import InputError, unknown
from game.base.text import msg
from game.cli.output import say, warn, write_json
from game.cli.parameters import AsJson, argument

if TYPE_CHECKING:
    from game.rules import Decision


def decide(
    name: Annotated[str | None, argument("NAME", msg("The decision. With none, they are all listed."))] = None,
    inputs: Annotated[list[str] | None, argument("KEY=VALUE...", msg("The situation to decide on."))] = None,
    as_json: AsJson = False,
) -> None:
    decisions = _installed()
    if name is None:
        _list(list(decisions.values()), as_json)
        return
    if name not in decisions:
        raise InputError(unknown(name, decisions))
    answer = decisions[name].ask(_pairs(inputs or []))
    if as_json:
        write_json({"answer": dict(answer.values), "source": answer.source})
        return
    for key, value in answer.values.items():
        say(f"{key}: {(msg('yes') if value else msg('no')) if isinstance(value, bool) else value}")
    say(answer.source)


def _installed() -> dict[str, "Decision"]:
    """Decisions are pure, so the database is not opened."""
    from game.rules.registry import Registry

    with redirect_stdout(sys.stderr):
        registry = Registry()
    for problem in registry.problems:
        warn(problem)
    return registry.decisions


def _pairs(words: list[str]) -> dict[str, str]:
    given: dict[str, str] = {}
    for word in words:
        key, sign, value = word.partition("=")
        key = key.strip().lower()
        if not sign:
            raise InputError(msg("“{value}” is not written as key=value", value=word[:40]))
        if key in given:
            raise InputError(msg("“{name}” appears twice", name=key))
        given[key] = value
    return given


def _list(decisions: list["Decision"], as_json: bool) -> None:
    if as_json:
        write_json([decision.describe() for decision in decisions])
        return
    for decision in decisions:
        say(f"{decision.name}: {decision.title} ({decision.source})")
        for field in decision.inputs:
            say(f"  {field.name}={'|'.join(field.accepted) or 'N'}  {field.label}")
