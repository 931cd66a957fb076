"""YAML as plain text values that remember their line. No tag is resolved, so `010`, `10:15` and `no` stay text."""

from pathlib import Path
from typing import Any

import yaml

from game.base.errors import InputError
from game.base.files import read_text
from game.base.text import msg
from game.content.commas import decimals_joined

MAX_NODES = 20_000
MAX_DEPTH = 20
FORMAT = 1
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_OPENS = (yaml.MappingStartEvent, yaml.SequenceStartEvent)
_CLOSES = (yaml.MappingEndEvent, yaml.SequenceEndEvent)

Origin = tuple[str, int]
"""A file and a line in it."""


class Mapping(dict[str, Any]):
    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.origin = origin
        self.origins: dict[str | int, Origin] = {}

    def put(self, key: str, value: Any, origin: Origin) -> None:
        self[key] = value
        self.origins[key] = origin


class Sequence(list[Any]):
    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.origin = origin
        self.origins: dict[str | int, Origin] = {}

    def put(self, value: Any, origin: Origin) -> None:
        self.origins[len(self)] = origin
        self.append(value)


def overlaid(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """The fields of both, each with its own line. Where they share one, `changes` wins."""
    if not (isinstance(base, Mapping) and isinstance(changes, Mapping)):
        return {**base, **changes} if changes else base
    both = Mapping(base.origin)
    for part in (base, changes):
        for key, value in part.items():
            both.put(key, value, part.origins[key])
    return both


def locate(data: Any, where: tuple[str | int, ...]) -> Origin | tuple[None, None]:
    """The line of the deepest part of `where` that exists in `data`."""
    origin = getattr(data, "origin", (None, None))
    for key in where:
        if key in getattr(data, "origins", ()):
            origin, data = data.origins[key], data[key]
    return origin


def read_document(path: Path) -> Mapping:
    return parse_document(read_text(path), str(path))


def parse_document(text: str, name: str) -> Mapping:
    try:
        _check_size(text, name)
        root = yaml.compose(text, Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = min(mark.line + 1, max(1, len(text.splitlines()))) if mark else 1
        if "\t" in "".join(text.splitlines()[line - 1 : line]):
            raise InputError(msg("YAML is indented with spaces, not tabs"), name, line) from None
        raise InputError(msg("this is not valid YAML: {cause}", cause=error.problem), name, line) from None
    except yaml.YAMLError:
        line = next((n for n, row in enumerate(text.split("\n"), 1) if not row.replace("\t", "").isprintable()), 1)
        raise InputError(msg("the line holds a control character"), name, line) from None
    if not isinstance(root, yaml.MappingNode):
        raise InputError(msg("the file should hold “name: value” fields"), name, 1)
    document: Mapping = _convert(root, name)
    if document.get("format", str(FORMAT)) != str(FORMAT):
        cause = msg("this version reads format {known}, not “{found}”", known=FORMAT, found=str(document["format"]))
        raise InputError(cause, *document.origins["format"])
    return document


def _check_size(text: str, name: str) -> None:
    depth = 0
    for count, event in enumerate(yaml.parse(text, Loader=_Loader)):
        depth += isinstance(event, _OPENS) - isinstance(event, _CLOSES)
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent):
            raise InputError(msg("YAML aliases (*name) are not allowed; write the value out"), name, line)
        if count > MAX_NODES or depth > MAX_DEPTH:
            cause = msg("a file holds at most {nodes} values, {depth} levels deep", nodes=MAX_NODES, depth=MAX_DEPTH)
            raise InputError(cause, name, line)


def _convert(node: yaml.Node, name: str) -> Any:
    def origin(part: yaml.Node) -> Origin:
        return name, part.start_mark.line + 1

    if isinstance(node, yaml.SequenceNode):
        items = Sequence(origin(node))
        for item in decimals_joined(node):
            items.put(_convert(item, name), origin(item))
        return items
    if isinstance(node, yaml.MappingNode):
        fields = Mapping(origin(node))
        for key, value in decimals_joined(node):
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(msg("a field's name must be plain text"), *origin(key))
            if key.value in fields:
                raise InputError(msg("“{name}” appears twice", name=key.value), *origin(key))
            fields.put(key.value, _convert(value, name), origin(key))
        return fields
    return node.value
