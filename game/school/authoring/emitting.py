"""New values written as YAML, in the style of the shipped levels."""

import io
import re
import textwrap
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

WIDTH = 120
_SAFE = re.compile(r"[\w$][\w$./+’-]*( [\w$./+’-]+)*")


def inline(value: Any) -> str:
    """On one line, fit for the inside of brackets too."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    return str(value) if _SAFE.fullmatch(value) else _quoted(value)


def entry(key: str | None, value: Any, indent: int) -> str:
    """A field, or with no key an item of a list. Its first line is not indented, and its last has no line end."""
    head, deeper = "-" if key is None else f"{inline(key)}:", "\n" + " " * (indent + 2)
    short = f"{head} {inline(value)}"
    if isinstance(value, str):
        if indent + len(short) <= WIDTH or " ".join(value.split()) != value or not value.isprintable():
            return short
        lines = textwrap.wrap(value, WIDTH - indent - 2, break_long_words=False, break_on_hyphens=False)
        return f"{head} >-{deeper}{deeper.join(lines)}"
    parts = value.values() if isinstance(value, dict) else value
    flat = key is None or all(isinstance(part, str) for part in parts)
    if not value or (flat and indent + len(short) <= WIDTH):
        return short
    return head + (" " if key is None else deeper) + deeper.join(entries(value, indent + 2))


def entries(value: dict[str, Any] | list[Any], indent: int) -> Iterator[str]:
    for key, item in value.items() if isinstance(value, dict) else ((None, item) for item in value):
        yield entry(key, item, indent)


def document(data: dict[str, Any]) -> str:
    return "".join(f"{line}\n" for line in entries(data, 0)) or "{}\n"


@lru_cache(maxsize=512)
def _quoted(text: str) -> str:
    from ruamel.yaml import YAML
    from ruamel.yaml.scalarstring import DoubleQuotedScalarString

    writer, out = YAML(pure=True), io.StringIO()
    writer.width = 10**9
    writer.dump([DoubleQuotedScalarString(text)], out)
    return out.getvalue().removeprefix("- ").removesuffix("\n")
