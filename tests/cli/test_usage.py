"""Languages, help, usage errors and consoles."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from game import __version__
from game.cli.app import app
from tests.school.fixtures import LEVEL, UNFILLED, edit, register

COMMANDS = typer.main.get_command(app).commands
DOCS = (Path(__file__).parents[2] / "docs" / "commands.md").read_text("utf-8")


def spawn(*arguments, typed=b"", **environment):
    command = [sys.executable, "-m", "game", *arguments]
    return subprocess.run(command, input=typed, capture_output=True, env=os.environ | environment)


@pytest.mark.parametrize(
    ("arguments", "variable", "word"),
    [
        ("grade --help", "", "Uso:"),
        ("--lang en grade --help", "", "Usage:"),
        ("grade --help --lang en", "", "Usage:"),
        ("grade --lang=EN --help", "it", "Usage:"),
        ("grade --help", "en_GB.UTF-8", "Usage:"),
        ("grade --help --lang it", "en", "Uso:"),
    ],
)
def test_the_language_is_italian_unless_chosen(run, monkeypatch, arguments, variable, word):
    monkeypatch.setenv("VIALIBERA_LANG", variable)
    result = run(*arguments.split())
    assert (result.status, result.out.split()[0]) == (0, word)


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_no_line_of_italian_help_is_left_in_english(run, command):
    italian, english = (set(run(*command.split(), "--help", "--lang", code).out.splitlines()) for code in ("it", "en"))
    assert italian & english == {""}


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_and_option_is_documented(name):
    flags = [flag for param in COMMANDS[name].params for flag in param.opts if flag.startswith("--")]
    (row,) = (line for line in DOCS.splitlines() if line.startswith(f"| `vialibera {name}"))
    assert [flag for flag in flags if flag not in row] == []


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("grad", "forse intendevi “grade”"),
        ("grade", "manca LEVEL"),
        ("levels --jsno", "forse intendevi “--json”"),
        ("levels --json=1", "--json non accetta un valore"),
        ("solve a b", "troppi argomenti: b"),
        ("solve a --seed", "--seed richiede un valore"),
        ("solve a --seed uno", "--seed: “uno” non è un numero intero"),
        ("solve circolazione/itinerari --seed " + "9" * 19, "al massimo 18 cifre"),
        ("solve circolazione/itinerario", "forse intendevi “circolazione/itinerari”"),
        ("solve " + "x" * 5000, "non esiste"),
        ("solve nowhere.yaml", "nowhere.yaml: il file non esiste"),
        ("solve circolazione/itinerari --role re", "--role: “re” non esiste"),
        ("play circolazione/itinerari --mode esame", "--mode: “esame” non esiste"),
        ("grade circolazione/itinerari .", "impossibile leggere il file"),
        ("attempts --transcript", "--transcript: richiede"),
        ("attempts --name Nessuno", "--name: “Nessuno” non esiste"),
        ("attempts abc", "la prova “abc” non esiste"),
        ("--lang fr levels", "--lang: “fr” non esiste"),
        ("levels --lang", "--lang:"),
    ],
    ids=lambda value: value[:40],
)
def test_bad_usage_is_explained_in_italian_with_status_2(run, arguments, cause):
    result = run(*arguments.split())
    assert (result.status, result.out) == (2, "")
    assert cause in result.err


def test_the_version_is_printed(run):
    assert run("--version").out == f"vialibera {__version__}\n"


def test_help_loads_neither_the_database_nor_the_window():
    script = (
        "import sys, game.cli; game.cli.main(['--help']); sys.exit(bool({'sqlalchemy', 'pygame'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0


def test_an_unusable_data_folder_is_bad_input(run, home):
    home.touch()
    result = run("levels")
    assert result.status == 2 and "VIALIBERA_HOME" in result.err


def test_an_ascii_console_gets_the_nearest_letters_and_json_stays_utf8(lanterna):
    text = spawn("grade", LEVEL, "-", typed=UNFILLED.encode(), PYTHONIOENCODING="ascii")
    assert (text.returncode, text.stderr) == (0, b"")
    assert '"campo accendi" e prematuro' in text.stdout.decode("ascii")
    data = spawn("grade", LEVEL, "-", "--json", typed=UNFILLED.encode(), PYTHONIOENCODING="ascii")
    assert "“campo accendi” è prematuro" in json.loads(data.stdout.decode("utf-8"))["findings"][0]["message"]


@pytest.mark.parametrize("source", ["import nowhere", "def (", "raise SystemExit(3)", "print('hello')"])
def test_a_plugin_that_fails_to_load_is_named_and_the_rest_works(run, site, source):
    (site / "guasto.py").write_text(source)
    register(site, "guasto")
    result = run("levels", "--json")
    assert result.status == 0 and "Il plugin “guasto” non si è caricato" in result.err
    assert "circolazione/itinerari" in [level["id"] for level in result.json]


def test_a_fault_inside_a_plugin_is_one_line_and_no_traceback(run, lanterna, monkeypatch):
    monkeypatch.delenv("VIALIBERA_DEBUG")
    edit(lanterna / "__init__.py", "return known.recall(Lit).lit", "return 1 / 0")
    result = run("solve", LEVEL)
    assert (result.status, len(result.err.splitlines())) == (2, 1)
    assert "ZeroDivisionError" in result.err
