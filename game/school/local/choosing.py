"""Putting the local versions that a scenario or an exam names into a rulebook."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from game.base.model import FieldError
from game.base.text import msg
from game.content.local import LocalVersion
from game.content.procedures import check_procedure
from game.rules.procedure import Rulebook
from game.rules.registry import Kit


def named(names: Sequence[str], published: Mapping[str, LocalVersion]) -> list[LocalVersion]:
    """Raise `FieldError` for a name that is not published, and for two that cannot hold together."""
    chosen: list[LocalVersion] = []
    for index, name in enumerate(names):
        if name not in published:
            cause = msg(
                "the local version “{name}” is not published on this computer; published: {choices}",
                name=name[:80],
                choices=", ".join(published) or "-",
            )
            raise FieldError(cause, "local", index)
        local = published[name]
        for other in chosen:
            if other.procedure.id == local.procedure.id or (other.weights and local.weights):
                cause = msg("“{one}” and “{other}” change the same procedure or weights", one=other.name, other=name)
                raise FieldError(cause, "local", index)
        chosen.append(local)
    return chosen


def belongs(local: LocalVersion, kit: Kit) -> bool:
    procedure = local.procedure
    set_aside = any(procedure.id in ruleset.sets_aside for ruleset in kit.rulesets)
    return not set_aside and any(ruleset.name == procedure.ruleset for ruleset in kit.rulesets)


def with_local(rulebook: Rulebook, kit: Kit, chosen: Sequence[LocalVersion]) -> Rulebook:
    """Of two versions of one procedure, the later wins."""
    order = [ruleset.name for ruleset in kit.rulesets]
    for index, local in enumerate(chosen):
        if not belongs(local, kit):
            cause = msg("“{name}” does not apply under {ruleset}", name=local.name, ruleset=kit.ruleset.name)
            raise FieldError(cause, "local", index)
        try:
            check_procedure(local.procedure, kit)
        except FieldError as error:
            cause = msg("the local version of {name} no longer fits: {cause}", name=local.name, cause=error.cause)
            raise FieldError(cause, "local", index) from None
        procedures = {procedure.id: procedure for procedure in (*rulebook.procedures, local.procedure)}
        rulebook = replace(
            rulebook,
            procedures=tuple(sorted(procedures.values(), key=lambda p: (order.index(p.ruleset), p.id))),
            weights=local.weights_for(kit.ruleset.name) or rulebook.weights,
            local=tuple(dict.fromkeys((*rulebook.local, local.label))),
        )
    return rulebook
