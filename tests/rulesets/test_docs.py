"""Each ruleset's page names what the ruleset adds."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from tests.support import cases

DOCS = Path(__file__).parents[2] / "docs" / "rulesets"


@pytest.mark.parametrize("name", ["circolazione", "banalizzate"])
def test_the_page_lists_the_facts_goals_fields_and_branches(name):
    plugin, page = import_module(f"rulesets.{name}"), (DOCS / f"{name}.md").read_text("utf-8")
    assert set(re.findall(r"^\| `(\w+)\(", page, re.MULTILINE)) == {fact.__name__ for fact in plugin.vialibera_facts()}
    names = [goal.name for goal in plugin.vialibera_goals()]
    names += [field for model in plugin.vialibera_level_fields() for field in model.model_fields]
    names += [word for level, *rest in cases() if level.startswith(name) for word in (level.split("/")[1], *rest)]
    assert [word for word in names if f"`{word}" not in page] == []
