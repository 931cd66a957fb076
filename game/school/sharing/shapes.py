"""A model's fields as JSON Schema, in every form that the level reader takes.

An editor may read `010` as a number and `no` as false where our reader sees text, so each scalar admits both.
Pydantic's own schema describes the values after they are read, and would refuse most of what people write.
"""

from collections.abc import Iterable
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator
from pydantic.fields import FieldInfo

from game.base.model import KILOMETRE, Kilometre, OneOrMore, TimeOfDay, Wording

Schema = dict[str, Any]

_VARIABLE = r"\$[A-Za-z_]"
_YES_OR_NO = ("yes", "no", "true", "false", "on", "off", "y", "n", "t", "f", "1", "0")
_LIMITS = {"ge": "minimum", "le": "maximum", "gt": "exclusiveMinimum", "lt": "exclusiveMaximum"}
_SIZES = {"min_length": "minItems", "max_length": "maxItems"}


def ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


class Shapes:
    """`definitions` gathers what the schemas refer to. With `variables`, any scalar may be a `$name`."""

    def __init__(self, variables: bool) -> None:
        self._variables = variables
        self.definitions: Schema = {
            "text": {"type": ["string", "number", "boolean", "null"]},
            "time": self._scalar("number", r"([01]?[0-9]|2[0-3])[:.][0-5][0-9]([:.][0-5][0-9])?"),
            "kilometre": self._scalar("number", KILOMETRE),
            "yes-or-no": self._choice([*(f(w) for w in _YES_OR_NO for f in (str, str.title, str.upper)), True, False]),
            "wording": {
                "anyOf": [ref("text"), self.fields({"it": ref("text"), "en": ref("text")}) | {"minProperties": 1}]
            },
        }

    def properties(self, model: type[BaseModel]) -> Schema:
        return {f.alias or name: self._of(f.annotation, f.metadata) for name, f in model.model_fields.items()}

    def fields(self, properties: Schema, required: Iterable[str] = ()) -> Schema:
        needed = {"required": names} if (names := list(required)) else {}
        return {"type": "object", "properties": properties, **needed, "additionalProperties": False}

    def _of(self, kind: Any, notes: Iterable[Any] = ()) -> Schema:
        if get_origin(kind) is Annotated:
            inner, *own = get_args(kind)
            return self._of(inner, [*own, *notes])
        notes = [part for note in notes for part in (note.metadata if isinstance(note, FieldInfo) else [note])]
        readers = [note for note in notes if isinstance(note, BeforeValidator) and note != OneOrMore]
        if get_args(TimeOfDay)[1] in readers:
            return ref("time")
        if get_args(Kilometre)[1] in readers:
            return ref("kilometre")
        if readers:
            # Only its own code knows what such a field takes.
            return {}
        if get_origin(kind) in (Union, UnionType):
            options = [self._of(option, notes) for option in get_args(kind) if option is not NoneType]
            return options[0] if len(options) == 1 else {"anyOf": options}
        if get_origin(kind) in (tuple, list, set, frozenset):
            return self._list(kind, notes)
        if get_origin(kind) is dict:
            return {"type": "object", "additionalProperties": self._of(get_args(kind)[1])}
        if get_origin(kind) is Literal:
            return self._choice(get_args(kind))
        return self._class(kind, notes) if isinstance(kind, type) else {}

    def _class(self, kind: type, notes: list[Any]) -> Schema:
        if issubclass(kind, Enum):
            return self._choice([member.value for member in kind])
        if kind is int:
            return self._scalar("integer", "[-+]?[0-9]+") | _limits(notes, _LIMITS)
        if kind is float:
            return self._scalar("number", r"[-+]?[0-9]*\.?[0-9]*") | _limits(notes, _LIMITS)
        if name := {bool: "yes-or-no", str: "text", Wording: "wording"}.get(kind):
            return ref(name)
        if not issubclass(kind, BaseModel):
            return {}
        if any(v.info.mode == "before" for v in kind.__pydantic_decorators__.model_validators.values()):
            return {}
        return self.fields(self.properties(kind), required_in(kind))

    def _list(self, kind: Any, notes: list[Any]) -> Schema:
        parts = get_args(kind)
        if get_origin(kind) is tuple and parts[-1] is not ...:
            return {"type": "array", "items": [*map(self._of, parts)], "minItems": len(parts), "maxItems": len(parts)}
        item = self._of(parts[0])
        many = {"type": "array", "items": item} | _limits(notes, _SIZES)
        return {"anyOf": [item, many]} if OneOrMore in notes else many

    def _scalar(self, number: str, pattern: str) -> Schema:
        return {"type": [number, "string"], "pattern": f"^(?:{pattern})$" + f"|{_VARIABLE}" * self._variables}

    def _choice(self, values: Iterable[Any]) -> Schema:
        options = list(dict.fromkeys(values))
        # JSON tells 1 from true, and an editor reads a bare 1 as a number.
        listed = {"enum": options + [int(v) for v in options if isinstance(v, str) and v.isdecimal()]}
        return {"anyOf": [listed, {"type": "string", "pattern": _VARIABLE}]} if self._variables else listed


def required_in(model: type[BaseModel]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items() if field.is_required()]


def _limits(notes: list[Any], names: dict[str, str]) -> Schema:
    found = ((theirs, getattr(note, ours, None)) for note in notes for ours, theirs in names.items())
    return {name: value for name, value in found if value is not None}
