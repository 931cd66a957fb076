"""A level's content as plain dictionaries, lists and text, and the paths that lead into it."""

from typing import Any

Where = tuple[str | int, ...]


def plain(value: Any) -> Any:
    """A deep copy in which every value is text, as the level reader would give it back. None is left out."""
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value if item is not None]
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)


def found(data: Any, where: Where, default: Any = None) -> Any:
    for key in where:
        in_list = isinstance(data, list) and isinstance(key, int) and key < len(data)
        if not (in_list or (isinstance(data, dict) and key in data)):
            return default
        data = data[key]
    return data


def with_value(data: Any, where: Where, value: Any) -> Any:
    """`data` with `value` at `where`, or with nothing there for None. An index past the end appends."""
    if not where:
        return value
    key, inner = where[0], found(data, where[:1])
    if inner is None and value is None:
        return data
    changed = with_value(inner, where[1:], value)
    if isinstance(key, int):
        items = data if isinstance(data, list) else []
        return [*items[:key], *([] if changed is None else [changed]), *items[key + 1 :]]
    fields = {**(data if isinstance(data, dict) else {}), key: changed}
    return {name: item for name, item in fields.items() if item is not None}


def listed(value: Any) -> list[Any]:
    """Where a list may be written as its one item."""
    return list(value) if isinstance(value, list) else [] if value in (None, "") else [value]


def named(value: Any) -> dict[str, Any]:
    """Where a hand-written file may hold anything instead of fields."""
    return dict(value) if isinstance(value, dict) else {}


def renamed(fields: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    return {new if name == old else name: value for name, value in fields.items()}
