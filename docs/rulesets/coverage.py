"""Writes coverage.md, beside this file, from the installed rulesets: `python docs/rulesets/coverage.py`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from game.content.catalogue import Catalogue
from game.content.procedures import shipped_procedures
from game.rules.registry import Kit, Registry

PAGE = Path(__file__).with_suffix(".md")
COLUMNS = ("steps", "safety rules", "decisions", "scenarios")
_HEAD = """\
# Coverage

Which article is encoded where. `python docs/rulesets/coverage.py` writes this page; do not edit it by hand.

Steps and safety rules are named `procedure#id`, and † marks an illustrative one: a stand-in of ours for something that
the sources leave out. A row with only scenarios is an article that they cite and that no step, rule or decision of that
ruleset cites by the same number. The rules are model-transcribed and approved by no railway.
"""
_DOCUMENT = re.compile(r"Disp\. \d+/\d{4}(?: art\.)?|[A-Z][A-Z-]+(?= )")


def articles(source: str) -> Iterator[str]:
    """`IPC 13/2-3, 16` is `IPC 13/2`, `IPC 13/3` and `IPC 16`."""
    document = ""
    for part in re.split(r"\s*[,;]\s*", source.strip()):
        if named := _DOCUMENT.match(part):
            document, part = named[0], part[named.end() :].strip()
        span = re.fullmatch(r"(.*?)(\d+)-(\d+)", part)
        places = [f"{span[1]}{number}" for number in range(int(span[2]), int(span[3]) + 1)] if span else []
        yield from (f"{document} {place}".strip() for place in places or [part])


def _citations(registry: Registry, kit: Kit, catalogue: Catalogue) -> Iterator[tuple[str, str, str]]:
    """The source, column and name of everything that this ruleset itself brings."""
    for procedure in shipped_procedures(kit):
        name = procedure.id.partition("/")[2]
        for column, items in (("steps", procedure.steps), ("safety rules", procedure.rules)):
            yield from ((item.source, column, f"`{name}#{item.id}`{'†' * item.illustrative}") for item in items)
    below = {decision.name for ruleset in kit.rulesets[:-1] for decision in registry.kit(ruleset.name).decisions}
    yield from ((one.source, "decisions", f"`{one.name}`") for one in kit.decisions if one.name not in below)
    levels, errors = catalogue.levels()
    if errors:
        raise errors[0]
    for level in levels:
        if level.ruleset == kit.ruleset.name:
            yield level.heading.source, "scenarios", f"`{level.id.partition('/')[2]}`"


def _in_order(article: str) -> list[str]:
    return [part.zfill(4) if part.isdigit() else part for part in re.split(r"(\d+)", article)]


def page() -> str:
    registry = Registry()
    if registry.problems:
        raise LookupError(str(registry.problems[0]))
    catalogue, lines = Catalogue(registry), [_HEAD]
    for ruleset in registry.rulesets:
        rows: defaultdict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        for source, column, name in _citations(registry, registry.kit(ruleset.name), catalogue):
            for article in articles(source):
                rows[article][column].add(name)
        lines += [f"## {ruleset.name}\n", f"| article | {' | '.join(COLUMNS)} |", "|---" * (len(COLUMNS) + 1) + "|"]
        for article in sorted(rows, key=_in_order):
            lines.append(f"| {article} | {' | '.join(', '.join(sorted(rows[article][c])) for c in COLUMNS)} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
