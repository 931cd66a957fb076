"""What a new step can ask for. Commands do not declare their fields, so these are learnt from the procedures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from game.rules.expression import names_used
from game.rules.formula import Formula
from game.rules.procedure import Pattern, Procedure
from game.rules.registry import Kit
from game.school.local.changes import spoken


@dataclass(frozen=True)
class Deed:
    id: str
    label: str
    example: str
    pattern: Pattern
    """What is fixed: the kind, the channel and the formula."""
    fields: dict[str, str]
    """Each field to give, with its place in a pattern: `about`, `values` or `fill`."""
    formula: Formula | None = None

    def label_of(self, field: str) -> str:
        return next((str(s.label) for s in (self.formula.slots if self.formula else ()) if s.name == field), field)

    def filled(self, values: Mapping[str, str]) -> Pattern:
        data = self.pattern.model_dump()
        for name, place in self.fields.items():
            data[place][name] = values[name]
        return Pattern.model_validate(data)


def deeds(kit: Kit, procedures: Sequence[Procedure]) -> list[Deed]:
    used = [(step, pattern) for procedure in procedures for step in procedure.steps for pattern in step.do]
    found: list[Deed] = []
    for command in kit.commands:
        kind, channel = command.kind, command.channel
        examples = [(step, pattern) for step, pattern in used if pattern.deed == kind]
        ids = {formula.id for _channel, formula in kit.formulas}
        worded = [(name, p) for _step, p in examples for name, value in _fields(p).items() if value in ids]
        formulas = [formula for on, formula in kit.formulas if on == channel and not formula.is_free]
        if worded and formulas:
            key, first = worded[0]
            slots = {slot.name for _channel, formula in kit.formulas for slot in formula.slots}
            shared = {
                name: place
                for name, place in _places(first).items()
                if name != key and name not in slots and all(name in _fields(p) for _name, p in worded)
            }
            for formula in formulas:
                pattern = Pattern(deed=kind, channel=channel, about={key: formula.id})
                fields = shared | {slot.name: "values" for slot in formula.slots}
                name = f"{channel}/{formula.id}"
                found.append(Deed(name, str(formula.label), formula.pattern, pattern, fields, formula))
        elif examples:
            step, first = examples[0]
            pattern = Pattern(deed=kind, channel=channel)
            found.append(Deed(f"{channel}/{kind}", spoken(step.text), kind, pattern, _places(first)))
    return found


def parameters(procedure: Procedure) -> list[str]:
    trigger = procedure.trigger
    return [*trigger.params, *filter(None, [trigger.each]), *procedure.let] if trigger else []


def offers(deed: Deed, field: str, procedure: Procedure, procedures: Sequence[Procedure]) -> list[str]:
    """The values that other steps give this field and that mean something here, then the procedure's own names."""
    names = parameters(procedure)
    patterns = [p for other in (procedure, *procedures) for step in other.steps for p in step.do]
    values = [_fields(p)[field] for p in patterns if p.deed == deed.pattern.deed and field in _fields(p)]
    fitting = [value for value in values if not value.startswith("=") or set(names_used(value[1:])) <= set(names)]
    choices = [c for slot in (deed.formula.slots if deed.formula else ()) if slot.name == field for c in slot.choices]
    return list(dict.fromkeys([*choices, *fitting, *(f"={name}" for name in names)]))


def _fields(pattern: Pattern) -> dict[str, str]:
    return pattern.about | pattern.values | pattern.fill


def _places(pattern: Pattern) -> dict[str, str]:
    return {name: place for place in ("about", "values", "fill") for name in getattr(pattern, place)}
