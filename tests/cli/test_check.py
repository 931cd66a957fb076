import shutil

import pytest

from game.base.paths import bundled
from tests.school.fixtures import LEVEL, edit, register


@pytest.fixture
def scenario(lanterna):
    return lanterna / "levels" / "scenarios" / "lanterna" / "sera.yaml"


def problems(result):
    return [(problem["line"], problem["message"]) for file in result.json["files"] for problem in file["problems"]]


def test_everything_installed_is_in_order(run):
    result = run("check", "--json")
    assert (result.status, result.err, result.json["passed"]) == (0, "", True)
    assert {file["kind"] for file in result.json["files"]} >= {"scenario", "layout", "questions"}


def test_a_folder_is_checked_file_by_file(run, lanterna):
    shutil.copy(bundled("levels") / "layouts" / "valdora.yaml", lanterna)
    (lanterna / "appunti.yml").write_text("# notes\nmilk: 2\n")
    result = run("check", lanterna, "--json")
    assert result.status == 1
    assert [(file["kind"], file["passed"]) for file in result.json["files"]] == [
        (None, False),
        ("scenario", True),
        ("procedure", True),
        ("layout", True),
    ]


def test_a_level_is_found_by_its_id(run, scenario):
    result = run("check", LEVEL)
    assert result.status == 0 and f"{scenario}: in regola" in result.out


def test_a_mistake_in_any_branch_is_found(run, scenario):
    edit(scenario, "goals: lit\n", "goals: lit\nbranches:\n  a: {}\n  b: {}\n  c: {pass_mark: molti}\n")
    result = run("check", scenario)
    assert result.status == 1 and f"{scenario}:13: pass_mark: “molti” non è un numero intero" in result.err


def test_a_branch_that_the_model_cannot_pass_is_reported(run, scenario):
    edit(scenario, "goals: lit\n", "goals: lit\nbranches:\n  a: {}\n  b: {goals: sunrise}\n")
    ((line, message),) = problems(run("check", scenario, "--json", "--lang", "en"))
    assert line == 12 and "--role guardiano, the model solution is not a pass" in message


def test_a_level_that_passes_by_doing_nothing_is_reported(run, scenario):
    edit(scenario, "goals: lit", "goals: awake")
    ((line, message),) = problems(run("check", scenario, "--json", "--lang", "en"))
    assert line == 9 and message.endswith("doing nothing passes")


def test_the_procedure_that_breaks_its_own_ruleset_gets_its_real_cause(run, lanterna):
    path = lanterna / "procedures" / "sera.yaml"
    edit(path, "is_lit()", "is_lot()")
    assert problems(run("check", path, "--json")) == [(18, "done: “is_lot” non esiste; forse intendevi “is_lit”?")]


def test_a_skipped_plugin_fails_only_the_check_of_everything(run, site):
    register(site, "assente")
    result = run("check", "--json")
    assert (result.status, problems(result)) == (1, []) and "assente" in result.json["plugins"][0]
    assert run("check", "circolazione/itinerari").status == 0


@pytest.mark.parametrize("name", ["nowhere.yaml", "nowhere", "."])
def test_nothing_to_check_is_bad_input(run, tmp_path, name):
    result = run("check", tmp_path / name)
    assert (result.status, result.out) == (2, "") and result.err
