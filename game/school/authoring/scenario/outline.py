"""All the fields of a scenario under one ruleset."""

from dataclasses import replace

from game.base.text import Text, joined, msg, verbatim
from game.content.scenario import ExamUse, Heading, Scenario
from game.content.validation import field_names
from game.rules.registry import Kit, Registry
from game.rules.ruleset import Ruleset
from game.school.authoring.scenario.fields import FormField, Shape, by_path, fields_of
from game.school.authoring.scenario.labels import LABELS
from game.school.authoring.values import Where

FIXED = frozenset(field_names(Heading)) - frozenset(field_names(ExamUse))
"""What a branch cannot change."""


def split(where: Where) -> tuple[str, Where]:
    """The branch that a path lies in, if any, and the rest of it."""
    return (str(where[1]), where[2:]) if where[:1] == ("branches",) and len(where) > 2 else ("", where)


def within(branch: str) -> Where:
    return ("branches", branch) if branch else ()


class Outline:
    def __init__(self, registry: Registry, kit: Kit) -> None:
        self.kit = kit
        labels = by_path([*LABELS, *(label for given in kit.hook.vialibera_field_labels() for label in given)])
        self.fields = {field.name: field for field in fields_of(Scenario, labels)}
        goals = {name: goal.text for name, goal in kit.goals.items()}
        self.fields["goals"] = replace(self.fields["goals"], shape=Shape.SEVERAL, choices=goals, parts=())
        self.sections: list[tuple[Ruleset, tuple[FormField, ...]]] = []
        """The fields that each ruleset adds, the scenario's own ruleset first."""
        for ruleset in kit.rulesets:
            models = registry.kit(ruleset.name).level_fields
            own = tuple(f for model in models for f in fields_of(model, labels) if f.name not in self.fields)
            self.fields |= {field.name: field for field in own}
            self.sections[:0] = [(ruleset, own)] if own else []

    def at(self, where: Where) -> FormField | None:
        field: FormField | None = FormField("", verbatim(""), Shape.GROUP, parts=tuple(self.fields.values()))
        for key in split(where)[1]:
            if field is None or field.shape in (Shape.WORDING, Shape.SEVERAL):
                break
            field = field.part(key)
        return field

    def describe(self, where: Where) -> Text:
        """The way to a field, in the words that the editor shows."""
        branch, rest = split(where)
        steps: list[Text | str] = [branch] if branch else []
        for count, key in enumerate(rest, 1):
            above, field = self.at(rest[: count - 1]), self.at(rest[:count])
            if isinstance(key, int):
                steps.append(msg("no. {number}", number=key + 1))
            else:
                steps.append(field.label if field and above and above.shape is Shape.GROUP else key)
        return joined(steps, " / ")
