"""The edits that make a local version out of a procedure. Each gives a new procedure, checked."""

from typing import Any

from game.base.errors import InputError
from game.base.model import FieldError
from game.content.procedures import check_procedure
from game.content.validation import validated
from game.rules.procedure import Procedure, Rule, Step
from game.rules.registry import Kit
from game.school.authoring.saving import free_name


def with_step(procedure: Procedure, kit: Kit, fields: dict[str, Any], after: str, before: str) -> Procedure:
    """Add a step between two others, either of which may be "". It applies whenever its neighbour does."""
    data, names = procedure.model_dump(), [step.id for step in procedure.steps]
    steps = data["steps"] = list(data["steps"])
    step = fields | {"id": free_name("locale", names), "after": [after] if after else []}
    if before:
        later = steps[names.index(before)]
        step |= {"when": later["when"], "ready": later["ready"], "after": step["after"] or later["after"]}
        later["after"] = [*later["after"], step["id"]]
    elif after:
        step["when"] = steps[names.index(after)]["when"]
    steps.insert(names.index(before) if before else names.index(after) + 1 if after else len(steps), step)
    return _checked(data, kit)


def without_step(procedure: Procedure, kit: Kit, name: str) -> Procedure:
    """Whatever followed it now follows what it followed."""
    data, gone = procedure.model_dump(), next(step for step in procedure.steps if step.id == name)
    data["steps"] = [step for step in data["steps"] if step["id"] != name]
    for step in data["steps"]:
        step["after"] = list(dict.fromkeys(n for one in step["after"] for n in (gone.after if one == name else [one])))
    return _checked(data, kit)


def with_clause(procedure: Procedure, kit: Kit, clause: Step | Rule, **fields: Any) -> Procedure:
    data = procedure.model_dump()
    for one in data["steps" if isinstance(clause, Step) else "rules"]:
        if one["id"] == clause.id:
            one.update(fields)
    return _checked(data, kit)


def _checked(data: dict[str, Any], kit: Kit) -> Procedure:
    procedure = validated(Procedure, data)
    try:
        check_procedure(procedure, kit)
    except FieldError as error:
        raise InputError(error.cause) from None
    return procedure
