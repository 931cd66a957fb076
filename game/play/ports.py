"""What an attempt needs from the outside. `game.store` provides it."""

from collections.abc import Sequence
from typing import Protocol

from game.content.transcript import Action
from game.rules.procedure import Procedure, Rulebook, Weights
from game.rules.registry import Kit


class ProcedureSource(Protocol):
    def active_procedures(self, rulesets: Sequence[str]) -> list[Procedure]:
        """The active version of every procedure of these rulesets."""

    def active_weights(self, ruleset: str) -> Weights: ...


class Journal(Protocol):
    def append(self, sequence: int, action: Action) -> None:
        """Make the action durable before returning. The first has sequence 1."""


def rulebook_for(kit: Kit, source: ProcedureSource) -> Rulebook:
    names = [ruleset.name for ruleset in kit.rulesets]
    set_aside = {name for ruleset in kit.rulesets for name in ruleset.sets_aside}
    procedures = (procedure for procedure in source.active_procedures(names) if procedure.id not in set_aside)
    in_order = sorted(procedures, key=lambda procedure: (names.index(procedure.ruleset), procedure.id))
    return Rulebook(tuple(in_order), source.active_weights(kit.ruleset.name))
