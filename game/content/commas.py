"""Decimal commas inside brackets, where YAML takes every comma for a separator."""

import re
from itertools import pairwise
from typing import Any

import yaml

from game.base.model import Unspaced

_WHOLE = re.compile(r"(?:km\.? *)?-?[0-9]+", re.IGNORECASE)


def decimals_joined(node: yaml.CollectionNode) -> list[Any]:
    """The node's items or pairs, with `{km: 10,4}` and `[5,0, 8,4]` read as meant."""
    if not node.flow_style:
        return list(node.value)
    return _pairs(node.value) if isinstance(node, yaml.MappingNode) else _items(node.value)


def _pairs(pairs: list[tuple[yaml.Node, yaml.Node]]) -> list[tuple[yaml.Node, yaml.Node]]:
    joined: list[tuple[yaml.Node, yaml.Node]] = []
    for key, value in pairs:
        if joined and value.value == "" and _one_number(joined[-1][1], key):
            joined[-1] = joined[-1][0], _joined(joined[-1][1], key)
        else:
            joined.append((key, value))
    return joined


def _items(items: list[yaml.Node]) -> list[yaml.Node]:
    tight = [_one_number(one, other) for one, other in pairwise(items)]
    # Only a writer who puts a space between values shows that a comma without one is something else.
    spaced = any(other.start_mark.index > one.end_mark.index + 1 for one, other in pairwise(items))
    plain = spaced and not any(one and other for one, other in pairwise(tight))
    joined = items[:1]
    for item, is_tight in zip(items[1:], tight, strict=True):
        if is_tight and plain:
            joined[-1] = _joined(joined[-1], item)
            continue
        if is_tight:
            joined[-1].value = Unspaced(joined[-1].value)
        joined.append(item)
    return joined


def _one_number(whole: yaml.Node, decimals: yaml.Node) -> bool:
    return (
        all(isinstance(node, yaml.ScalarNode) and not node.style for node in (whole, decimals))
        and decimals.start_mark.index == whole.end_mark.index + 1
        and _WHOLE.fullmatch(whole.value) is not None
        and decimals.value.isdecimal()
    )


def _joined(whole: yaml.Node, decimals: yaml.Node) -> yaml.Node:
    return yaml.ScalarNode(whole.tag, f"{whole.value},{decimals.value}", whole.start_mark, decimals.end_mark)
