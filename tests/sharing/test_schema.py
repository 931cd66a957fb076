import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from game.base.paths import bundled

DOCS = Path(__file__).parents[2] / "docs" / "schema"
READERS = (lambda text: yaml.load(text, yaml.BaseLoader), YAML(typ="safe", pure=True).load)
"""Ours, which sees only text, and YAML 1.2 as editors read it."""
STARTERS = bundled("assets") / "starters"


def errors(kind, text, schema=None):
    validator = Draft7Validator(schema or json.loads((DOCS / f"{kind}.json").read_text("utf-8")))
    return [[error.message for error in validator.iter_errors(read(text))] for read in READERS]


def changed(kind, old, new):
    text = (STARTERS / f"{kind}.yaml").read_text("utf-8")
    assert old in text
    return text.replace(old, new)


@pytest.mark.parametrize("kind", ["scenario", "layout"])
def test_the_copy_in_the_manual_is_current(run, kind):
    printed = run("schema", kind).json
    Draft7Validator.check_schema(printed)
    kept = json.loads((DOCS / f"{kind}.json").read_text("utf-8"))
    assert kept == printed, f"vialibera schema {kind} > docs/schema/{kind}.json"


@pytest.mark.parametrize(("kind", "pattern"), [("scenario", "scenarios/*/*.yaml"), ("layout", "layouts/*.yaml")])
def test_every_shipped_level_validates(kind, pattern):
    paths = [*bundled("levels").glob(pattern), STARTERS / f"{kind}.yaml"]
    found = {path.name: errors(kind, path.read_text("utf-8")) for path in paths}
    assert len(found) > 1 and {name: pair for name, pair in found.items() if any(pair)} == {}


@pytest.mark.parametrize(
    ("kind", "old", "new"),
    [
        ("scenario", "time: 8:03", "time: 8.03"),
        ("scenario", "time: 8:03", "time: $ora\n    length: $metri\n    goods: $merci"),
        ("scenario", "numbers: yes", "numbers: true"),
        ("scenario", "goals: trains_run", "goals: [trains_run]\nline: {speed: 140}"),
        ("scenario", "{it: Il mio scenario, en: My scenario}", "Prova"),
        ("layout", "km: 3+000", "km: km 3,5"),
        ("layout", "[5+000, 8+400]", "5.2"),
    ],
)
def test_it_takes_what_people_write(kind, old, new):
    assert errors(kind, changed(kind, old, new)) == [[], []]


@pytest.mark.parametrize(
    ("kind", "old", "new"),
    [
        ("scenario", "goals:", "goal:"),
        ("scenario", "time: 8:03", "time: presto"),
        ("scenario", "kind: stabled", "kind: parked"),
        ("scenario", "numbers: yes", "numbers: forse"),
        ("scenario", "goals: trains_run", "goals: trains_run\nslow_return: 5"),
        ("scenario", "    faults:", "    layout: altro\n    faults:"),
        ("layout", "km: 3+000", "km: tre"),
        ("layout", "loops: dispari", "loops: [dispari, terzo]"),
    ],
)
def test_it_refuses_mistakes(kind, old, new):
    assert all(errors(kind, changed(kind, old, new)))


def test_it_knows_the_installed_plugins(run, lanterna):
    text = (lanterna / "levels/scenarios/lanterna/sera.yaml").read_text("utf-8")
    assert all(errors("scenario", text)) and errors("scenario", text, run("schema", "scenario").json) == [[], []]
