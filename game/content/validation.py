"""Pydantic's complaints turned into one error with file, line and cause, in the user's language."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from game.base.errors import InputError, unknown
from game.base.model import FieldError
from game.base.text import Text, msg
from game.content.document import locate

M = TypeVar("M", bound=BaseModel)


def validated(model: type[M], data: Any, context: dict[str, Any] | None = None, also: tuple[str, ...] = ()) -> M:
    """`also` lists top-level fields that other models read, for "did you mean"."""
    try:
        return model.model_validate(data, context=context)
    except ValidationError as failure:
        # A misspelt name also shows up as a missing one, and is the more useful of the two.
        error = min(failure.errors(), key=lambda error: error["type"] != "extra_forbidden")
        where, own = tuple(error["loc"]), error.get("ctx", {}).get("error")
        if isinstance(own, FieldError):
            raise _placed(own.cause, data, where + own.where) from None
        if error["type"] == "extra_forbidden":
            names = [*_fields_at(model, where[:-1]), *(also if len(where) == 1 else ())]
            raise InputError(unknown(str(where[-1]), names), *locate(data, where)) from None
        raise _placed(_cause(error), data, where) from None


@contextmanager
def placed_in(data: Any, *where: str | int) -> Iterator[None]:
    """Give a `FieldError` raised inside the block its file and line."""
    try:
        yield
    except FieldError as error:
        raise _placed(error.cause, data, where + error.where) from None


def field_names(model: type[BaseModel]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items()]


def _placed(cause: Text, data: Any, where: tuple[str | int, ...]) -> InputError:
    field = next((part for part in reversed(where) if isinstance(part, str) and "[" not in part), None)
    text = cause if field is None else msg("{field}: {cause}", field=field, cause=cause)
    return InputError(text, *locate(data, where))


def _fields_at(model: type[BaseModel], where: tuple[str | int, ...]) -> list[str]:
    for part in where:
        field = next((f for name, f in model.model_fields.items() if part in (name, f.alias)), None)
        if field is not None:
            model = _inner_model(field.annotation) or model
    return field_names(model)


def _inner_model(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_inner_model, get_args(annotation))), None)


def _cause(error: Mapping[str, Any]) -> Text:
    kind, context, value = error["type"], error.get("ctx", {}), str(error["input"])[:40]
    if kind == "missing":
        return msg("this field is required")
    if kind in ("literal_error", "enum"):
        return unknown(value, context["expected"].replace(" or ", ", ").replace("'", "").split(", "))
    if kind.startswith(("int_", "float_", "finite_")):
        whole = kind.startswith("int_")
        return (
            msg("“{value}” is not a whole number", value=value)
            if whole
            else msg("“{value}” is not a number", value=value)
        )
    if kind.startswith("bool_"):
        return msg("write yes or no, not “{value}”", value=value)
    if kind.startswith("greater_than"):
        return msg("the least allowed is {limit}", limit=next(iter(context.values())))
    if kind.startswith("less_than"):
        return msg("the most allowed is {limit}", limit=next(iter(context.values())))
    if kind.endswith("too_long"):
        return msg("it is too long: the limit is {limit}", limit=context["max_length"])
    if kind.endswith("too_short"):
        return msg("it cannot be empty")
    if kind in ("tuple_type", "list_type"):
        return msg("a list is expected")
    if kind in ("dict_type", "model_type"):
        return msg("“name: value” fields are expected")
    return msg("“{value}” is not a valid value here", value=value)
