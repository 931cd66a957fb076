import shutil
import sys

import pytest

from game.base.paths import bundled
from game.content.catalogue import Catalogue
from tests.school.fixtures import LEVEL, edit, register


@pytest.fixture
def scenario(lanterna):
    return lanterna / "levels" / "scenarios" / "lanterna" / "sera.yaml"


def problems(result):
    return [(problem["line"], problem["message"]) for file in result.json["files"] for problem in file["problems"]]


@pytest.fixture
def few_levels(monkeypatch):
    """CI checks every shipped level. Here one stands for them all."""
    paths = Catalogue.paths
    monkeypatch.setattr(Catalogue, "paths", lambda self: {k: v for k, v in paths(self).items() if "itinerari" in k})
    monkeypatch.setattr("game.school.checking.files.exam_paths", lambda catalogue: {})


def test_with_no_path_what_is_installed_is_checked(run, few_levels):
    result = run("check", "--quick", "--json")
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


def test_a_skipped_plugin_fails_only_the_check_of_everything(run, site, few_levels):
    register(site, "assente")
    result = run("check", "--json")
    assert (result.status, problems(result)) == (1, []) and "assente" in result.json["plugins"][0]
    assert run("check", "circolazione/itinerari").status == 0


@pytest.mark.parametrize("name", ["nowhere.yaml", "nowhere", "."])
def test_nothing_to_check_is_bad_input(run, tmp_path, name):
    result = run("check", tmp_path / name)
    assert (result.status, result.out) == (2, "") and result.err


@pytest.fixture
def procedure(lanterna):
    return lanterna / "procedures" / "sera.yaml"


def flaws(result):
    found = [problem for file in result.json["files"] for problem in file["problems"]]
    return [(problem["kind"], problem["run"]["slip"], problem["run"]["rule"]) for problem in found]


def test_a_step_that_the_next_one_hides_is_reported_with_a_run_that_proves_it(run, procedure):
    edit(procedure, "    after: riempi\n", "")
    edit(procedure, "steps:", "abort: is_lit()\nsteps:")
    result = run("check", LEVEL, "--json")
    assert (result.status, flaws(result)) == (1, [("unmarked", "drop", "lanterna/sera#riempi")])
    shown = result.json["files"][0]["problems"][0]["run"]
    assert "riempi" not in shown["transcript"]
    assert run("grade", LEVEL, "-", "--seed", shown["seed"], "--json", typed=shown["transcript"]).json["score"] == 100


def test_the_same_step_is_no_problem_once_it_is_optional(run, procedure):
    edit(procedure, "steps:", "abort: is_lit()\nsteps:")
    edit(procedure, "severity: minor", "optional: yes")
    assert run("check", LEVEL).status == 0


def test_a_critical_step_that_can_be_left_out_is_unsafe(run, procedure):
    edit(procedure, "    after: riempi\n", "")
    edit(procedure, "severity: minor", "severity: critical\n    done: is_lit()")
    assert ("unsafe", "drop", "lanterna/sera#riempi") in flaws(run("check", LEVEL, "--json"))


def test_a_swap_that_costs_nothing_is_reported(run, lanterna):
    edit(lanterna / "__init__.py", "major=20, minor=5", "major=20, minor=0")
    assert ("unmarked", "swap", "lanterna/sera#accendi") in flaws(run("check", LEVEL, "--json"))


def test_a_rulesets_own_judge_has_the_last_word(run, lanterna):
    with (lanterna / "__init__.py").open("a") as source:
        source.write(
            "\n@hookimpl\ndef vialibera_judge(default):\n    from dataclasses import replace\n"
            "    return replace(default, score=100) if default.objective_reached else None\n"
        )
    assert ("unmarked", "swap", "lanterna/sera#accendi") in flaws(run("check", LEVEL, "--json"))


def test_a_run_that_passes_despite_a_hazard_is_unsafe(run, lanterna):
    hazard = """
    def perform(self, world, post, fields):
        if self.kind == "accendi" and not any(event.kind == "riempi" for event in world.events):
            world.emit("hazard", (), both("A secco.", "It is dry."), what="dry")

    def write("""
    edit(lanterna / "__init__.py", "\n    def write(", hazard)
    result = run("check", LEVEL, "--json", "--lang", "en")
    assert ("unsafe", "swap", "lanterna/sera#accendi") in flaws(result) and "It is dry." in result.err


def test_a_scenario_that_passes_by_stopping_at_once_is_reported(run, scenario, procedure):
    edit(scenario, "goals: lit", "goals: awake")
    edit(procedure, "severity: minor", "severity: critical")
    edit(procedure, "    after: riempi\n", "")
    (problem,) = run("check", LEVEL, "--json").json["files"][0]["problems"]
    assert (problem["kind"], problem["run"]["transcript"]) == ("idle", "18:00:00 fine\n")


def test_a_role_typed_in_capitals_does_not_switch_a_procedure_off(run, procedure):
    edit(procedure, "steps:", "roles: Keeper\nsteps:")
    assert run("check", LEVEL).status == 0


def test_a_branch_kept_for_exams_is_checked_too(run, scenario):
    edit(scenario, "goals: lit\n", "goals: lit\nbranches:\n  a: {}\n  b: {goals: sunrise, exam_only: yes}\n")
    (problem,) = run("check", scenario, "--json").json["files"][0]["problems"]
    assert (problem["kind"], problem["run"]["branch"]) == ("unsolved", "b")


@pytest.mark.parametrize(("flags", "solved"), [((), 2), (("--quick",), 1), (("--thorough",), 10), (("--seeds", 4), 4)])
def test_the_flags_set_how_many_seeds_are_solved(run, scenario, flags, solved):
    assert run("check", LEVEL, "--json", *flags).json["files"][0]["runs"] == {"solved": solved, "spoiled": 3}


@pytest.mark.parametrize("flags", [("--seeds", "0"), ("--seeds", "²"), ("--quick", "--thorough")])
def test_senseless_flags_are_bad_input(run, flags):
    result = run("check", *flags)
    assert result.status == 2 and flags[0] in result.err


def test_a_terminal_gets_a_progress_bar_and_json_stays_clean(run, scenario, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    result = run("check", LEVEL, "--json")
    assert result.json["passed"] and "% sera.yaml" in result.err and not result.err.split("\r")[-2].strip()
