"""Editing a file changes what was edited and nothing else, and loses no work."""

import json
import os
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.base.errors import InputError
from game.base.paths import bundled
from game.content.catalogue import Catalogue
from game.content.document import parse_document
from game.rules.registry import Registry
from game.school.authoring.drafts import drafts
from game.school.authoring.rewriting import rewritten
from game.school.authoring.shelf import Shelf
from game.school.authoring.values import plain, with_value
from game.school.checking import FileKind

SHIPPED = sorted(path for folder in ("layouts", "scenarios") for path in (bundled("levels") / folder).rglob("*.yaml"))
BY_HAND = """\
# La mia stazione: è così
name:   Città   # spaced out
ids: [010, no,   '8:05']
stations:
# the first
- name: A   # end of line
  km: 1,5

# the second
- {name: B,  km: 2}
note: >-
  folded
  by hand

empty:
last: x  # stays
# the end
"""


@pytest.fixture
def shelf():
    return Shelf(Catalogue(Registry()))


@pytest.fixture
def own(home):
    path = home / "levels" / "layouts" / "mia.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(BY_HAND, "utf-8")
    return path


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_shipped_level_saves_unchanged_as_the_users_own_copy(shelf, home, path):
    manuscript = shelf.open(path)
    manuscript.set(("extra",), [{"a": "1"}])
    manuscript.remove(("extra",))
    manuscript.save()
    assert manuscript.path.is_relative_to(home) and manuscript.path.stem != path.stem
    assert manuscript.path.read_bytes() == path.read_bytes()


@pytest.mark.parametrize(
    ("where", "value", "before", "after"),
    [
        (("last",), "08:05", "last: x", 'last: "08:05"'),
        (("ids", 1), "sì, no", "010, no,", '010, "sì, no",'),
        (("ids", 3), 7, "'8:05']", "'8:05', 7]"),
        (("stations", 0, "km"), "2", "km: 1,5", "km: 2"),
        (("stations", 0, "loops"), True, "km: 1,5\n", "km: 1,5\n  loops: yes\n"),
        (("stations", 1), None, "- {name: B,  km: 2}\n", ""),
        (("stations", 2), {"name": "C"}, "km: 2}\n", "km: 2}\n- {name: C}\n"),
        (("note",), "short", ">-\n  folded\n  by hand", "short"),
        (("empty", "a"), "b", "empty:", "empty: {a: b}"),
    ],
)
def test_an_edit_touches_only_its_own_characters(shelf, own, where, value, before, after):
    manuscript = shelf.open(own)
    manuscript.set(where, value)
    assert manuscript.text == BY_HAND.replace(before, after)


def _places(value, where=()):
    inner = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, item in inner:
        yield (*where, key)
        yield from _places(item, (*where, key))
    if not isinstance(value, str):
        yield (*where, "new" if isinstance(value, dict) else len(value))


WORDS = st.text("ab 1:#-'\"\\{[,\nè’&*!|>%@", max_size=8) | st.just("lunga frase: " * 20 + "fine")
VALUES = st.recursive(
    WORDS, lambda v: st.lists(v, max_size=3) | st.dictionaries(st.sampled_from("xyz"), v), max_leaves=4
)


@settings(max_examples=150, deadline=None)
@given(st.data())
def test_any_edits_read_back_as_given_and_keep_the_comments_at_the_margin(data):
    text = BY_HAND
    for _ in range(3):
        old = plain(parse_document(text, "x"))
        new = with_value(old, data.draw(st.sampled_from(list(_places(old)))), data.draw(st.none() | VALUES))
        text = rewritten(text, new)
        assert json.dumps(parse_document(text, "x")) == json.dumps(new)
    assert text.startswith("# La mia stazione") and "# the end\n" in text


def test_the_keys_typed_into_one_field_are_one_step_of_undo(shelf, own):
    manuscript = shelf.open(own)
    for typed in ("R", "Ro", "Roma"):
        manuscript.set(("name",), typed, gesture="name")
    manuscript.undo()
    assert (manuscript.text, manuscript.can_undo, drafts()) == (BY_HAND, False, [])
    manuscript.redo()
    assert manuscript.get(("name",)) == "Roma"


def test_unsaved_work_is_there_after_a_crash_and_gone_after_saving(shelf, own):
    shelf.open(own).set(("name",), "Roma")
    assert own.read_text("utf-8") == BY_HAND
    (draft,) = drafts()
    shelf.recover(draft).save()
    assert drafts() == [] and "name: Roma   # spaced out" in own.read_text("utf-8")


def test_a_damaged_draft_is_passed_over(shelf, own, home):
    shelf.open(own).set(("name",), "Roma")
    (file,) = (home / "drafts").iterdir()
    file.write_bytes(file.read_bytes()[:40])
    assert drafts() == []


def test_a_failed_save_leaves_the_old_file_and_the_draft(shelf, own, monkeypatch):
    manuscript = shelf.open(own)
    manuscript.set(("name",), "Roma")

    def full(_handle):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space"):
        manuscript.save()
    assert own.read_text("utf-8") == BY_HAND and list(own.parent.iterdir()) == [own] and len(drafts()) == 1


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_a_file_from_notepad_keeps_its_bytes_until_edited_and_its_line_ends_after(shelf, own, encoding):
    written = BY_HAND.replace("\n", "\r\n").encode(encoding)
    own.write_bytes(written)
    manuscript = shelf.open(own)
    manuscript.save()
    assert own.read_bytes() == written
    manuscript.set(("last",), "y")
    manuscript.save()
    assert own.read_bytes() == BY_HAND.replace("last: x", "last: y").replace("\n", "\r\n").encode()


def test_a_broken_file_is_listed_with_its_line_and_hides_nothing(shelf, own):
    own.write_text("name: a\nname: b\n")
    first, *others = shelf.items(FileKind.LAYOUT)
    assert (first.own, first.readable, first.problem.line) == (True, False, 2)
    assert "valdora" in [item.id for item in others]


def test_a_layout_in_use_is_not_deleted(shelf, own):
    shelf.new("Prova", {"layout": "mia"}, "circolazione").save()
    with pytest.raises(InputError, match="circolazione/prova"):
        shelf.delete(own)
    assert own.exists()


@pytest.mark.parametrize(("title", "stem"), [("../Città è", "citta-e"), ("CON", "con-1"), ("Valdora", "valdora-2")])
def test_a_title_becomes_a_safe_and_free_file_name(shelf, home, title, stem):
    assert shelf.new(title, {"format": 1}).path == Path(home, "levels", "layouts", f"{stem}.yaml")
