"""Changing a YAML text to hold new data, touching only the characters that have to change.

Loading and dumping, even with a round-trip library, rewraps and respaces lines that nobody edited.
"""

import json
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any, NamedTuple

import yaml

from game.school.authoring.emitting import WIDTH, document, entry, inline

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _Part(NamedTuple):
    """A field or an item as it stands in the text."""

    key: yaml.Node | None
    node: yaml.Node
    start: int
    end: int


def rewritten(text: str, data: dict[str, Any]) -> str:
    """`text` is a valid level file, and `data` is `plain`."""
    root = yaml.compose(text, Loader=_Loader)
    assert root is not None
    source = _Source(text)
    body = source.changed(root, data, in_brackets=False)
    if body is not None:
        result = text[: source.start(root)] + body + text[source.reach(root) :]
        try:
            if _same(yaml.load(result, Loader=_Loader), data):
                return result
        except yaml.YAMLError:
            pass
    # YAML has rarer forms than are handled here. The data and the comments outlive the arrangement.
    return "".join(f"{line}\n" for line in text.split("\n") if line.lstrip().startswith("#")) + document(data)


def _same(one: Any, other: Any) -> bool:
    return json.dumps(one) == json.dumps(other)


def _value(node: yaml.Node) -> Any:
    if isinstance(node, yaml.MappingNode):
        return {key.value: _value(item) for key, item in node.value}
    return [_value(item) for item in node.value] if isinstance(node, yaml.SequenceNode) else node.value


def _is_block(node: yaml.Node) -> bool:
    return isinstance(node, yaml.CollectionNode) and not node.flow_style


def _pairs(old: list[str], new: list[str]) -> Iterator[tuple[int | None, int | None]]:
    """Which old part becomes which new one. None stands for one that is added, or removed."""
    for _kind, i, last_old, j, last_new in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for step in range(max(last_old - i, last_new - j)):
            yield (i + step if i + step < last_old else None), (j + step if j + step < last_new else None)


class _Source:
    def __init__(self, text: str) -> None:
        self.text = text

    def start(self, node: yaml.Node) -> int:
        return int(node.start_mark.index)

    def end(self, node: yaml.Node) -> int:
        if _is_block(node):
            return self.end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
        return self.start(node) + len(self.text[self.start(node) : node.end_mark.index].rstrip())

    def reach(self, node: yaml.Node) -> int:
        """A block takes the comment at the end of its last line with it."""
        return self._line_end(self.end(node)) if _is_block(node) else self.end(node)

    def changed(self, node: yaml.Node, new: Any, in_brackets: bool) -> str | None:
        """What replaces the node up to its reach. None if the whole field has to be written anew."""
        old = _value(node)
        if _same(old, new):
            return self.text[self.start(node) : self.reach(node)]
        if isinstance(new, str) or not (old and new) or type(old) is not type(new):
            return inline(new) if in_brackets and old != "" else None
        parts = list(self._parts(node))
        fresh: list[tuple[str | None, Any]] = list(new.items()) if isinstance(new, dict) else [(None, v) for v in new]
        labels = [list(side) if isinstance(side, dict) else list(map(json.dumps, side)) for side in (old, new)]
        pairs = list(_pairs(*labels))
        return (self._block if _is_block(node) else self._brackets)(node, parts, fresh, pairs)

    def _parts(self, node: yaml.Node) -> Iterator[_Part]:
        for item in node.value:
            key, inner = item if isinstance(node, yaml.MappingNode) else (None, item)
            start = self.start(key or inner)
            if key is None and _is_block(node):
                start = self._dash(start, node.start_mark.column)
            yield _Part(key, inner, start, self._line_end(self.end(inner)) if _is_block(node) else self.end(inner))

    def _dash(self, position: int, column: int) -> int:
        line = self.text.rfind("\n", 0, position) + 1
        while line and (line + column >= position or self.text[line : line + column + 1].lstrip(" -") != ""):
            line = self.text.rfind("\n", 0, line - 1) + 1
        return line + column

    def _line_end(self, position: int) -> int:
        end = self.text.find("\n", position)
        return len(self.text) if end < 0 else end

    def _kept(self, part: _Part, key: str | None, value: Any, in_brackets: bool) -> str | None:
        body = self.changed(part.node, value, in_brackets)
        if body is None:
            return None
        head = self.text[part.start : self.start(part.node)]
        if part.key is not None and part.key.value != key:
            head = inline(key) + self.text[self.end(part.key) : self.start(part.node)]
        return head + body + self.text[self.reach(part.node) : part.end]

    def _block(
        self,
        node: yaml.Node,
        parts: list[_Part],
        fresh: list[tuple[str | None, Any]],
        pairs: list[tuple[int | None, int | None]],
    ) -> str:
        indent = node.start_mark.column
        out = ""
        for i, j in pairs:
            # Comments and blank lines between two parts stay, also when the part below them goes.
            between = self.text[parts[i - 1].end : parts[i].start] if i else "\n" + " " * indent
            if j is None:
                out += between[: between.rfind("\n")]
            else:
                out += between + self._line(None if i is None else parts[i], *fresh[j], indent)
        return out.removeprefix("\n" + " " * indent) if out.startswith("\n" + " " * indent) else out

    def _line(self, part: _Part | None, key: str | None, value: Any, indent: int) -> str:
        if part is None:
            return entry(key, value, indent)
        kept = self._kept(part, key, value, in_brackets=False)
        # A pair of languages that has outgrown its one line reads better as a block.
        outgrown = kept is not None and key is not None and len(kept) > WIDTH >= part.end - part.start
        if kept is not None and not (outgrown and not _is_block(part.node) and "\n" not in kept):
            return kept
        remark = self.text[self.end(part.node) : part.end]
        first, newline, rest = entry(key, value, indent).partition("\n")
        return first + remark + newline + rest

    def _brackets(
        self,
        node: yaml.Node,
        parts: list[_Part],
        fresh: list[tuple[str | None, Any]],
        pairs: list[tuple[int | None, int | None]],
    ) -> str:
        out, first = self.text[self.start(node) : parts[0].start], True
        for i, j in pairs:
            if j is not None:
                key, value = fresh[j]
                kept = None if i is None else self._kept(parts[i], key, value, in_brackets=True)
                out += "" if first else self.text[parts[i - 1].end : parts[i].start] if i else ", "
                out += kept or ("" if key is None else f"{inline(key)}: ") + inline(value)
                first = False
        return out + self.text[parts[-1].end : self.end(node)]
