import importlib
import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("language", "own", "other"), [("it", "Dopo ogni", "After each"), ("en", "After each", "Dopo")]
)
@pytest.mark.parametrize("kind", ["layout", "scenario"])
def test_a_starter_is_commented_in_the_users_language_and_passes(run, tmp_path, kind, language, own, other):
    path = tmp_path / "mine.yaml"
    assert run("new", kind, path, "--lang", language).out == f"{path}\n"
    assert f"# {own}" in path.read_text("utf-8") and other not in path.read_text("utf-8")
    assert run("check", path).status == 0


def test_a_bare_name_goes_to_the_data_folder_and_is_listed(run):
    assert run("new", "scenario", "Città alta").status == 0
    assert "circolazione/citta-alta" in [level["id"] for level in run("levels", "--json").json]


@pytest.mark.parametrize("kind", ["layout", "scenario", "plugin"])
def test_nothing_is_overwritten(run, tmp_path, kind):
    (path := tmp_path / ("mine" if kind == "plugin" else "mine.yaml")).write_text("mine")
    assert run("new", kind, path).status == 2 and path.read_text() == "mine"


@pytest.mark.parametrize(
    "arguments", [("layout", "valdora"), ("plugin", "json"), ("plugin", "cantieri"), ("plugin", "1a"), ("level",)]
)
def test_a_name_that_cannot_work_is_refused(run, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    assert run("new", *arguments).status == 2 and list(tmp_path.rglob("*.yaml")) == []


def test_the_starter_plugin_installs_as_a_package_of_its_own_and_is_graded(run, tmp_path, site):
    assert run("new", "plugin", tmp_path / "casello").status == 0
    pip = [sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
    subprocess.run([*pip, "--disable-pip-version-check", "--target", site, tmp_path / "casello"], check=True)
    importlib.invalidate_caches()
    paths = {level["id"]: level["path"] for level in run("levels", "--json").json}
    assert paths["casello/primo"].startswith(str(site))
    solution = run("solve", "casello/primo").out
    assert run("grade", "casello/primo", "-", "--json", typed=solution).json["score"] == 100
    checked = run("check", "casello/primo", "--json").json
    assert checked["passed"] and checked["files"][0]["runs"]["spoiled"] == 4
