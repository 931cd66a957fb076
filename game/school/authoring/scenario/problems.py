"""What is wrong with a scenario being edited, field by field."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.catalogue import Catalogue
from game.content.document import Mapping, Origin, Sequence
from game.school.authoring.scenario.fields import FormField, Shape
from game.school.authoring.scenario.outline import Outline
from game.school.authoring.values import Where, found

_HERE = ""


def problems_of(catalogue: Catalogue, outline: Outline, data: Mapping, path: Path) -> dict[Where, Text]:
    """Empty exactly when every variant loads. The loader stops at its first error; the other fields are tried alone."""
    first = _first_error(catalogue, outline, data, path)
    if first is None:
        return {}
    problems = dict([first])
    branches = data.get("branches")
    parts: list[tuple[Where, Any]] = [((), data)]
    parts += [(("branches", name), own) for name, own in branches.items()] if isinstance(branches, dict) else []
    for where, part in parts:
        for name, field in outline.fields.items():
            if name != "branches" and (value := found(part, (name,))) is not None:
                problems = dict(_complaints(field, value, (*where, name), bool(where))) | problems
    return dict([first]) | problems


def _first_error(catalogue: Catalogue, outline: Outline, data: Mapping, path: Path) -> tuple[Where, Text] | None:
    # Branches are merged before anything is checked, and only a value's line survives that. So each gets its own.
    places: list[Where] = []
    try:
        level = catalogue.level_from(_numbered(data, (), places), path, None)
        list(catalogue.every_variant(replace(level, frozen_layout=catalogue.layout_of(level))))
    except InputError as error:
        if error.file != _HERE or error.line is None:
            return ("layout",), msg("the layout has an error: {cause}", cause=error.cause)
        where, params = places[error.line], error.cause.params
        if params.keys() != {"field", "cause"}:
            return where, error.cause
        missing = params["field"] not in where[-2:] and outline.at((*where, params["field"])) is not None
        return (*where, params["field"]) if missing else where, params["cause"]
    except Exception as error:
        # A plugin's own check may trip over a half-written scenario, and the editor must stay open.
        return (), msg("it cannot be run: {cause}", cause=f"{type(error).__name__}: {error}")
    return None


def _numbered(value: Any, where: Where, places: list[Where]) -> Any:
    def origin(at: Where) -> Origin:
        places.append(at)
        return _HERE, len(places) - 1

    if isinstance(value, dict):
        fields = Mapping(origin(where))
        for key, item in value.items():
            fields.put(key, _numbered(item, (*where, key), places), origin((*where, key)))
        return fields
    if isinstance(value, list):
        items = Sequence(origin(where))
        for index, item in enumerate(value):
            items.put(_numbered(item, (*where, index), places), origin((*where, index)))
        return items
    return value


def _complaints(field: FormField, value: Any, where: Where, partial: bool) -> Iterator[tuple[Where, Text]]:
    """A group in a branch is `partial`: it only adds to the scenario's."""
    if field.shape is Shape.GROUP and isinstance(value, dict):
        for part in field.parts:
            if part.name in value:
                yield from _complaints(part, value[part.name], (*where, part.name), False)
            elif part.required and not partial:
                yield (*where, part.name), msg("this field is required")
    elif field.shape in (Shape.LIST, Shape.MAP) and isinstance(value, list | dict) and value:
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _complaints(field.parts[0], item, (*where, key), False)
    elif "$" not in str(value) and (complaint := field.complaint(value)) is not None:
        yield where, complaint
