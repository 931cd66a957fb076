"""The example plugin, found through its entry point by the real command, as a stranger's would be."""

import ast
import io
import json
import shutil
import sys
import tomllib
from pathlib import Path

import pytest

from game.cli import main
from game.rules import hooks

EXAMPLE = Path(__file__).parent / "example"
LEVEL = "bagagli/mattino"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """What installing the example would leave in site-packages."""
    folder = tmp_path_factory.mktemp("site")
    project = tomllib.loads((EXAMPLE / "pyproject.toml").read_text())["project"]
    shutil.copytree(EXAMPLE / "bagagli", folder / "bagagli")
    info = folder / f"{project['name'].replace('-', '_')}-{project['version']}.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {project['version']}\n")
    points = "".join(f"{name} = {module}\n" for name, module in project["entry-points"][hooks.GROUP].items())
    (info / "entry_points.txt").write_text(f"[{hooks.GROUP}]\n{points}")
    return folder


@pytest.fixture
def vialibera(site, monkeypatch, capsysbinary):
    monkeypatch.syspath_prepend(site)
    monkeypatch.setenv("VIALIBERA_LANG", "en")
    monkeypatch.setenv("VIALIBERA_DEBUG", "1")

    def run(*args, given="", status=0):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(given.encode()), "utf-8"))
        ended = main(list(map(str, args)))
        out, err = (stream.decode() for stream in capsysbinary.readouterr())
        assert ended == status, out + err
        return out

    yield run
    sys.modules.pop("bagagli", None)


@pytest.fixture
def solution(vialibera):
    return vialibera("solve", LEVEL).splitlines()


def graded(vialibera, lines, status):
    return json.loads(vialibera("grade", LEVEL, "-", "--json", given="\n".join(lines), status=status))


def test_it_implements_every_hook_against_the_public_api_alone():
    nodes = list(ast.walk(ast.parse((EXAMPLE / "bagagli" / "__init__.py").read_text(encoding="utf-8"))))
    implemented = {node.name for node in nodes if isinstance(node, ast.FunctionDef) and node.decorator_list}
    assert implemented == {name for name in vars(hooks) if name.startswith("vialibera_")}
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    imported |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    assert imported - sys.stdlib_module_names == {"game.rules"}


def test_its_scenario_is_listed_beside_the_built_in_ones(vialibera):
    levels = {level["id"]: level for level in json.loads(vialibera("levels", "--json"))}
    assert (levels[LEVEL]["title"], levels[LEVEL]["roles"]) == ("A morning at left luggage", ["addetto"])
    assert "circolazione/itinerari" in levels


def test_the_solution_follows_its_procedure_and_scores_full_marks(vialibera, solution):
    assert [(line[:5], line[9:]) for line in solution] == [
        ("08:01", "etichetta COLLO 1 SCAFFALE BASSO"),
        ("08:04", "etichetta COLLO 2 SCAFFALE ALTO"),
    ]
    report = graded(vialibera, solution, status=0)
    assert (report["passed"], report["score"], report["findings"]) == (True, 100, [])


def test_its_judge_fails_a_run_that_the_shared_judge_would_pass(vialibera, solution):
    report = graded(vialibera, ["08:00:30 etichetta collo 9, scaffale alto", *solution], status=1)
    assert (report["passed"], report["score"], report["objective_reached"]) == (False, 95, True)
    (finding,) = report["findings"]
    assert finding["severity"] == "minor" and "not on the counter" in finding["message"]


def test_a_wrong_shelf_and_a_bag_left_are_findings_with_their_article(vialibera):
    report = graded(vialibera, ["08:01:10 etichetta COLLO 1 SCAFFALE ALTO"], status=1)
    assert not report["objective_reached"]
    roots = [(finding["kind"], finding["source"]) for finding in report["findings"] if finding["follows"] is None]
    assert roots == [("wrong_value", "RB 2"), ("omitted", "RB 2")]


def test_it_is_played_in_the_terminal(vialibera, solution):
    lines = ["panel", "keys", "formulas", solution[0], "pages 1", solution[1], "finish"]
    said = vialibera("play", LEVEL, "--text", "--seed", 1, given="\n".join(lines))
    for words in (
        "This post has no panel.",
        "This post has no keyboard.",
        "etichetta COLLO <Bag> SCAFFALE <ALTO | BASSO>",
        "Bag 1 handed in",
        "Shelf: BASSO",
    ):
        assert words in said


def test_the_window_draws_its_desk(vialibera, tmp_path):
    import pygame

    pictures = []
    for name, time in (("before.png", "08:00:30"), ("after.png", "08:05:00")):
        vialibera("screenshot", LEVEL, tmp_path / name, "--at", time, "--size", "1280x720")
        pictures.append(pygame.image.load(tmp_path / name))
    assert pictures[0].get_size() == (1280, 720)
    # The desk's pages are on the right, below the clock.
    before, after = (pygame.image.tobytes(picture.subsurface(900, 100, 380, 300), "RGB") for picture in pictures)
    assert before != after
