"""The manual names every hook, command and file field, its examples work, and its links lead somewhere."""

import re
from pathlib import Path

import pytest
import typer

from game import api
from game.cli.app import app
from game.content import scenario
from game.content.validation import field_names
from game.railway.plan import LayoutPlan, StationPlan, StretchPlan
from game.railway.terrain import FeaturePlan
from game.rules import hooks, procedure

ROOT = Path(__file__).parents[1]
LEVEL_MODELS = [
    *(getattr(scenario, name) for name in ("Scenario", "Role", "Vary", "Train", "Stop", "FaultPlan", "SlipPlan")),
    *(LayoutPlan, StationPlan, StretchPlan, FeaturePlan),
]
PROCEDURE_MODELS = [procedure.Procedure, procedure.Trigger, procedure.Step, procedure.Pattern, procedure.Rule]


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def examples(name):
    return re.findall(r"```yaml\n(.*?)```", page(name), re.DOTALL)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("plugins.md", [name for name in vars(hooks) if name.startswith("vialibera_")]),
        ("commands.md", list(typer.main.get_command(app).commands)),
        ("levels.md", [field for model in LEVEL_MODELS for field in field_names(model)]),
        ("procedures.md", [field for model in PROCEDURE_MODELS for field in field_names(model)]),
    ],
)
def test_the_page_names_everything(name, words):
    in_code = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", page(name)))))
    assert words and [word for word in words if word not in in_code] == []


def test_the_example_scenario_is_solved_on_the_shipped_layout_and_on_the_example_one(tmp_path):
    level, layout = examples("levels.md")
    (tmp_path / "prova.yaml").write_text(layout, "utf-8")
    moved = level.replace("valdora", "prova").replace("Valdora", "Beta").replace("Sant’Elmo", "Alfa")
    moved = moved.replace("Altavilla", "Est").replace("Roccalta", "Est").replace("Marina", "Ovest")
    for text in (level, moved):
        (tmp_path / "mine.yaml").write_text(text, "utf-8")
        exercise = api.load(tmp_path / "mine.yaml")
        assert exercise.grade(exercise.solve()).verdict.score == 100
        assert not exercise.grade([]).verdict.passed


def test_the_example_procedure_can_be_published(tmp_path):
    (tmp_path / "mine.yaml").write_text(examples("procedures.md")[0], "utf-8")
    version = api.publish(tmp_path / "mine.yaml")
    assert version in [one.version for one in api.load("banalizzate/binario-unico").rulebook.procedures]


def test_links_lead_to_files():
    pages = [*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]
    links = [(path, link) for path in pages for link in re.findall(r"\]\((?!http)([^)#]+)", path.read_text("utf-8"))]
    assert links and [(path.name, link) for path, link in links if not (path.parent / link).exists()] == []
