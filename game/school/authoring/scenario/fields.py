"""Pydantic models read as forms, so that a plugin's fields need no editor of their own."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, StrEnum
from functools import cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, create_model

from game.base.errors import InputError
from game.base.model import Model, TimeOfDay, Wording
from game.base.text import Text, verbatim
from game.content.validation import validated
from game.rules.labels import FieldLabel, Offer
from game.school.authoring.values import plain

Labels = Mapping[str, FieldLabel]


class Shape(StrEnum):
    TEXT = "text"
    NUMBER = "number"
    TIME = "time"
    FLAG = "flag"
    CHOICE = "choice"
    WORDING = "wording"
    SEVERAL = "several"
    """Any of the choices."""
    SERIES = "series"
    """Plain values in a row, of the kind of its one part."""
    GROUP = "group"
    LIST = "list"
    """Items like its one part."""
    MAP = "map"
    """Named items like its one part."""


@dataclass(frozen=True, eq=False)
class FormField:
    name: str
    label: Text
    shape: Shape
    annotation: Any = str
    required: bool = False
    default: Any = None
    note: Text | None = None
    choices: Mapping[str, Text] = field(default_factory=dict)
    offers: Offer | None = None
    parts: tuple["FormField", ...] = ()

    def part(self, name: str | int) -> "FormField | None":
        if self.shape is Shape.GROUP:
            return next((part for part in self.parts if part.name == name), None)
        return self.parts[0] if self.parts else None

    def complaint(self, value: Any) -> Text | None:
        """What is wrong with the value taken alone."""
        try:
            validated(self._model, {"value": value})
        except InputError as error:
            cause: Text = error.cause.params.get("cause", error.cause)
            return cause
        return None

    @cached_property
    def _model(self) -> type[Model]:
        return create_model("One", __base__=Model, value=(self.annotation, ...))


def readable(name: str) -> Text:
    """The label of a field, or of a choice, that was given none."""
    return verbatim(name.replace("_", " ").capitalize())


def by_path(labels: Iterable[FieldLabel]) -> dict[str, FieldLabel]:
    """A later label for the same field adds to the choices of an earlier one."""
    found: dict[str, FieldLabel] = {}
    for label in labels:
        earlier = found.get(label.path, label)
        found[label.path] = replace(label, choices={**earlier.choices, **label.choices})
    return found


def fields_of(model: type[BaseModel], labels: Labels, above: str = "") -> tuple[FormField, ...]:
    fields = []
    for name, info in model.model_fields.items():
        annotation = Annotated[info.annotation, *info.metadata] if info.metadata else info.annotation
        made = _field(info.alias or name, annotation, labels, f"{above}{info.alias or name}")
        default = None if info.is_required() else info.get_default(call_default_factory=True)
        shown = None if default is None or isinstance(default, BaseModel) or made.shape is Shape.TIME else default
        note = made.note or (verbatim(info.description) if info.description else None)
        fields.append(
            replace(made, required=info.is_required(), default=None if shown is None else plain(shown), note=note)
        )
    return tuple(fields)


def _field(name: str, annotation: Any, labels: Labels, path: str) -> FormField:
    label = labels.get(path) or FieldLabel(path, readable(name))
    base = FormField(name, label.text, Shape.TEXT, annotation, False, None, label.note, label.choices, label.offers)
    kind, marks = _bare(annotation)
    origin, inner = get_origin(kind), get_args(kind)
    if origin in (tuple, list, set, frozenset) and inner:
        item = _field(name, inner[0], labels, path)
        if item.shape is Shape.CHOICE:
            return replace(base, shape=Shape.SEVERAL, choices=item.choices)
        simple = item.shape in (Shape.TEXT, Shape.NUMBER, Shape.TIME, Shape.FLAG)
        return replace(base, shape=Shape.SERIES if simple else Shape.LIST, parts=(item,))
    if origin is dict and inner:
        unlabelled = {key: other for key, other in labels.items() if key != path}
        return replace(base, shape=Shape.MAP, parts=(_field(name, inner[1], unlabelled, path),))
    if origin is Literal or _is(kind, Enum):
        values = [str(value) for value in inner or (member.value for member in kind)]
        return replace(base, shape=Shape.CHOICE, choices={v: label.choices.get(v) or readable(v) for v in values})
    if _is(kind, Wording):
        return replace(base, shape=Shape.WORDING)
    # A model that holds itself would unfold for ever.
    if _is(kind, BaseModel) and path.count(".") < 5:
        return replace(base, shape=Shape.GROUP, parts=fields_of(kind, labels, f"{path}."))
    if label.offers or label.choices:
        return replace(base, shape=Shape.CHOICE)
    if get_args(TimeOfDay)[1] in marks:
        return replace(base, shape=Shape.TIME)
    return replace(base, shape={bool: Shape.FLAG, int: Shape.NUMBER, float: Shape.NUMBER}.get(kind, Shape.TEXT))


def _is(kind: Any, parent: type) -> bool:
    return isinstance(kind, type) and get_origin(kind) is None and issubclass(kind, parent)


def _bare(annotation: Any) -> tuple[Any, list[Any]]:
    """The type without `Annotated` and `| None`, and the annotations."""
    marks: list[Any] = []
    while get_origin(annotation) in (Annotated, Union, UnionType):
        first, *rest = (part for part in get_args(annotation) if part is not NoneType)
        marks += rest if get_origin(annotation) is Annotated else []
        annotation = first
    return annotation, marks
