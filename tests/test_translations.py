"""Every message in the source has one Italian translation, and every translation has a message."""

import ast
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest
from babel.messages.pofile import read_po

from game.base.i18n import _, language, set_language
from game.base.text import PLACEHOLDER

ROOT = Path(__file__).parent.parent
CATALOGUES = sorted((ROOT / "locales" / "it" / "LC_MESSAGES").glob("*.po"))
PASS_IDS_ON = {"game/base/text.py", "game/cli/usage.py"}
"""These translate ids that `msg` declared elsewhere."""


@cache
def calls() -> list[tuple[str, ast.Call]]:
    return [
        (path.relative_to(ROOT).as_posix(), node)
        for path in sorted((ROOT / "game").rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in ("msg", "_") and node.args
    ]


def message_ids() -> set[str]:
    return {call.args[0].value for _file, call in calls() if isinstance(call.args[0], ast.Constant)}


@cache
def translations() -> dict[str, set[str]]:
    found = defaultdict(set)
    for path in CATALOGUES:
        with path.open("rb") as stream:
            for message in read_po(stream, abort_invalid=True):
                if message.id:
                    found[message.id].add("" if message.fuzzy else message.string)
    return dict(found)


def test_every_message_id_is_written_out_where_it_can_be_found():
    computed = {
        f"{f}:{c.lineno}" for f, c in calls() if not isinstance(c.args[0], ast.Constant) and f not in PASS_IDS_ON
    }
    assert computed == set()


def test_no_translation_is_missing():
    assert message_ids() - translations().keys() == set()


def test_no_translation_is_unused():
    assert translations().keys() - message_ids() == set()


def test_no_translation_is_empty():
    assert [name for name, texts in translations().items() if not all(text.strip() for text in texts)] == []


def test_the_catalogues_agree_where_they_share_a_message():
    assert {name: texts for name, texts in translations().items() if len(texts) > 1} == {}


def test_a_translation_has_the_placeholders_of_its_message():
    def slots(text):
        return set(PLACEHOLDER.findall(text))

    assert [text for name, texts in translations().items() for text in texts if slots(text) != slots(name)] == []


def test_a_message_given_parameters_is_given_all_of_its_own():
    wrong = [
        f"{file}:{call.lineno}"
        for file, call in calls()
        if isinstance(call.args[0], ast.Constant)
        and (given := {keyword.arg for keyword in call.keywords})
        and None not in given
        and given != set(PLACEHOLDER.findall(call.args[0].value))
    ]
    assert wrong == []


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.name)
def test_a_catalogue_holds_no_file_locations(path):
    assert "\n#: " not in path.read_text("utf-8")


def test_the_program_reads_every_catalogue():
    before = language()
    set_language("it")
    try:
        assert [name for name, texts in translations().items() if _(name) not in texts] == []
    finally:
        set_language(before)
