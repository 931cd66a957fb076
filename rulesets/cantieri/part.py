"""One self-contained share of the ruleset. The hooks add up the parts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from game.rules import Apparatus, Command, Desk, Fact, FieldLabel, Formula, Goal, Knowledge, LevelFields, Memory, World


@dataclass(frozen=True)
class Part:
    fields: Sequence[type[LevelFields]] = ()
    labels: Sequence[FieldLabel] = ()
    apparatus: Sequence[type[Apparatus]] = ()
    commands: Sequence[Command] = ()
    formulas: Sequence[tuple[str, Formula]] = ()
    memories: Sequence[type[Memory]] = ()
    facts: Sequence[Fact] = ()
    goals: Sequence[Goal] = ()
    view: Callable[[World, Knowledge, Desk], None] | None = None
