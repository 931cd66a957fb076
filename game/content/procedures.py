"""Reading a ruleset's procedure files, and checking them against what its plugins provide."""

from collections.abc import Iterator
from pathlib import Path

from game.base.errors import InputError
from game.base.files import read_text
from game.base.model import FieldError
from game.base.text import PLACEHOLDER, msg
from game.content.document import Mapping, Sequence, read_document
from game.content.traffic import one_of
from game.content.validation import placed_in, validated
from game.rules.expression import facts_used, names_used
from game.rules.procedure import Procedure
from game.rules.registry import Kit, Registry

Where = tuple[str | int, ...]
_read_before: dict[str, tuple[object, list[Procedure]]] = {}


def shipped_procedures(kit: Kit) -> list[Procedure]:
    """The procedures of the kit's own ruleset, without those of the rulesets below it.

    A script opens the school for every call, so they are read again only if a file or the plugins' offer has changed.
    """
    files = [path for r in kit.rulesets if r.procedures for path in sorted(r.procedures.rglob("*.yaml"))]
    offer = (*kit.facts.items(), *(command.kind for command in kit.commands))
    state = (offer, [(path, read_text(path)) for path in files])
    if _read_before.get(kit.ruleset.name, (None, []))[0] != state:
        _read_before[kit.ruleset.name] = (state, _read_folder(kit))
    return list(_read_before[kit.ruleset.name][1])


def _read_folder(kit: Kit) -> list[Procedure]:
    folder = kit.ruleset.procedures
    found: dict[str, Procedure] = {}
    for path in sorted(folder.glob("*.yaml")) if folder else ():
        document = read_document(path)
        procedure = _procedure(document, kit)
        with placed_in(document):
            one_of(procedure.ruleset, [kit.ruleset.name], "id")
            if procedure.id in found:
                raise FieldError(msg("“{name}” appears twice", name=procedure.id), "id")
        found[procedure.id] = procedure
    return list(found.values())


def read_procedure(path: Path, kit: Kit) -> Procedure:
    return _procedure(read_document(path), kit)


def read_any_procedure(path: Path, registry: Registry) -> Procedure:
    """Read a procedure file against the ruleset that its id names."""
    document = read_document(path)
    with placed_in(document):
        if "id" not in document:
            raise FieldError(msg("this field is required"), "id")
        ruleset = one_of(str(document["id"]).partition("/")[0], [r.name for r in registry.rulesets], "id")
    return _procedure(document, registry.kit(ruleset))


def _procedure(document: Mapping, kit: Kit) -> Procedure:
    document.pop("format", None)
    document.pop("local", None)
    if isinstance(document.get("steps"), Sequence):
        document["steps"] = _with_parts(document["steps"], kit)
    procedure = validated(Procedure, document)
    with placed_in(document):
        check_procedure(procedure, kit)
    return procedure


def _with_parts(steps: Sequence, kit: Kit) -> Sequence:
    """Replace each `include` with the steps of that part. Its other fields apply to each of those steps."""
    parts = {p.stem: p for r in kit.rulesets if r.procedures for p in sorted(r.procedures.glob("parts/*.yaml"))}
    whole = Sequence(steps.origin)
    for index, step in enumerate(steps):
        if not isinstance(step, Mapping) or "include" not in step:
            whole.put(step, steps.origins[index])
            continue
        with placed_in(step):
            part = read_document(parts[one_of(str(step["include"]), parts, "include")])
        if not isinstance(part.get("steps"), Sequence) or not all(isinstance(s, Mapping) for s in part["steps"]):
            raise InputError(msg("{field}: {cause}", field="steps", cause=msg("a list is expected")), *part.origin)
        for shared in part["steps"]:
            for key, value in step.items():
                if key in ("when", "ready") and key in shared:
                    shared[key] = f"({value}) and ({shared[key]})"
                elif key != "include":
                    shared.put(key, value, step.origins[key])
            whole.put(shared, shared.origin)
    return whole


def check_procedure(procedure: Procedure, kit: Kit) -> None:
    """Raise `FieldError` for a fact, deed or name that nothing provides."""
    one_of(procedure.ruleset, [ruleset.name for ruleset in kit.rulesets], "id")
    trigger, deeds = procedure.trigger, sorted({command.kind for command in kit.commands})
    params = [*trigger.params, *([trigger.each] if trigger.each else [])] if trigger else []
    names = [*params, *procedure.let, "began"]
    earlier = [*params, "began"]
    for name, source in procedure.let.items():
        _check(source, None if trigger is None else earlier, kit, ("let", name))
        earlier.append(name)
    for source, where in _conditions(procedure):
        # A rule and an event trigger also read the fields of their event, which only a run can tell.
        _check(source, None if where[0] in ("rules", "trigger") else names, kit, where)
    for index, step in enumerate(procedure.steps):
        for pattern in step.do:
            one_of(pattern.deed, deeds, "steps", index, "do", "deed")
        for name in PLACEHOLDER.findall("".join(w.it + w.en for w in (step.text, step.detail, step.why) if w)):
            one_of(name, names, "steps", index, "text")
    for index, rule in enumerate(procedure.rules):
        if any(rule.id == other.id for other in procedure.rules[:index]):
            raise FieldError(msg("“{name}” appears twice", name=rule.id), "rules", index, "id")
        for deed in rule.deed:
            one_of(deed, deeds, "rules", index, "deed")


def _check(source: str, names: list[str] | None, kit: Kit, where: Where) -> None:
    for fact, count in facts_used(source):
        if count != kit.arity(one_of(fact, kit.facts, *where)):
            raise FieldError(msg("“{fact}” takes {count} arguments", fact=fact, count=kit.arity(fact)), *where)
    for name in sorted(names_used(source)) if names is not None else ():
        one_of(name, names or (), *where)


def _conditions(procedure: Procedure) -> Iterator[tuple[str, Where]]:
    holders: list[tuple[object, Where]] = [(procedure, ()), (procedure.trigger, ("trigger",))]
    holders += [(step, ("steps", index)) for index, step in enumerate(procedure.steps)]
    holders += [(rule, ("rules", index)) for index, rule in enumerate(procedure.rules)]
    for holder, where in holders:
        for name in ("until", "abort", "of", "when", "ready", "done", "by", "require"):
            if source := getattr(holder, name, None):
                yield source, (*where, name)
        for pattern in getattr(holder, "do", ()):
            for value in (*pattern.about.values(), *pattern.values.values(), *pattern.fill.values()):
                if value.startswith("="):
                    yield value[1:], (*where, "do")
