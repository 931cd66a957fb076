"""The scenario editor has a name in both languages for every field and choice of the built-in rulesets."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import pytest

import rulesets
from game.school.authoring.scenario.fields import FormField, Shape
from game.school.authoring.scenario.outline import Outline
from tests.support import school


def every(fields: Iterable[FormField], above: str = "") -> Iterator[tuple[str, FormField]]:
    for field in fields:
        yield above + field.name, field
        group = field.parts[0] if field.shape in (Shape.LIST, Shape.MAP) else field
        if group.shape is Shape.GROUP:
            yield from every(group.parts, f"{above}{field.name}.")


@pytest.mark.parametrize(
    "ruleset", sorted(path.parent.name for path in Path(rulesets.__file__).parent.glob("*/__init__.py"))
)
def test_no_field_or_choice_is_left_to_the_fallback(ruleset: str) -> None:
    registry = school().registry
    kit = registry.kit(ruleset)
    fields = dict(every(field for _, own in Outline(registry, kit).sections for field in own))
    labels = {label.path: label for given in kit.hook.vialibera_field_labels() for label in given}
    assert set(fields) == set(labels) - {"slips.values"}
    unnamed = [
        (path, value) for path, field in fields.items() for value in field.choices if value not in labels[path].choices
    ]
    assert unnamed == []
