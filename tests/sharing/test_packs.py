import json

import pytest

from game.base.errors import InputError
from game.base.files import MAX_BYTES
from game.base.paths import bundled
from game.school.sharing import importing
from game.school.sharing.pack import MAX_FILES, MAX_PACK_BYTES
from tests.school.fixtures import edit

LAYOUT, SCENARIO = "levels/layouts/mia.yaml", "levels/scenarios/circolazione/mio.yaml"
QUESTIONS, EXAM, PROCEDURE = "levels/questions/circolazione/mie.yaml", "levels/exams/prova.yaml", "procedures/a.yaml"
VALDORA = (bundled("levels") / "layouts" / "valdora.yaml").read_text("utf-8")
FILES = {
    LAYOUT: VALDORA,
    SCENARIO: (bundled("assets") / "starters" / "scenario.yaml").read_text("utf-8").replace(": valdora", ": mia"),
    QUESTIONS: """ruleset: circolazione
questions:
  - {id: mia, kind: choice, topic: t, band: 2, source: RCT 1, text: Quale, why: Così, right: a, wrong: [b, c]}
""",
    EXAM: """title: Prova
minutes: 30
parts:
  - {id: a, levels: circolazione/mio}
  - {id: b, questions: circolazione/mia}
""",
    PROCEDURE: (bundled("levels").parent / "rulesets/circolazione/procedures/arrivo.yaml")
    .read_text("utf-8")
    .replace("within: 100", "within: 50"),
}


def put(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")


def held(folder):
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in folder.rglob("*.y*ml")}


@pytest.fixture
def packed(tmp_path):
    def write(files, **more):
        path = tmp_path / "p.vlpack"
        path.write_text(json.dumps({"kind": "vialibera-pack", "format": 1, "files": files, **more}))
        return path

    return write


def test_a_pack_carries_everything_to_another_data_folder(run, home, tmp_path, monkeypatch, start):
    put(home, FILES)
    assert run("pack", tmp_path / "p.vlpack", "--json").json["files"] == sorted(FILES)
    monkeypatch.setenv("VIALIBERA_HOME", str(other := tmp_path / "other"))
    assert run("unpack", tmp_path / "p.vlpack", "--dry-run").status == 0 and held(other) == {}
    assert run("unpack", tmp_path / "p.vlpack").status == 0
    assert held(other) == FILES
    assert run("check", "circolazione/mio", other / EXAM, "--quick").status == 0
    assert start().library.local_procedures("circolazione") == []


@pytest.mark.parametrize(
    ("name", "expected"), [("circolazione/mio", [LAYOUT, SCENARIO]), ("prova", [EXAM, LAYOUT, QUESTIONS, SCENARIO])]
)
def test_a_file_takes_along_what_it_needs(run, home, tmp_path, name, expected):
    put(home, FILES)
    assert run("pack", tmp_path / "p.vlpack", name, "--json").json["files"] == expected


def test_export_overwrites_only_when_told_and_refuses_a_broken_level(run, home, tmp_path):
    put(home, FILES)
    (out := tmp_path / "p.vlpack").write_text("mine")
    assert run("pack", out).status == 2 and run("pack", home / LAYOUT, "--replace").status == 2
    edit(home / SCENARIO, "track: I}", "track: IX}")
    assert run("pack", out, "--replace").status == 2 and out.read_text() == "mine"
    assert run("pack", out, "mia", "--replace").status == 0 and LAYOUT in out.read_text("utf-8")


def test_importing_twice_changes_nothing(run, home, packed):
    run("unpack", packed(FILES))
    stamps = {path: (path.stat().st_ino, path.stat().st_mtime_ns) for path in home.rglob("*.yaml")}
    assert {file["change"] for file in run("unpack", packed(FILES), "--json").json["files"]} == {"same"}
    assert {path: (path.stat().st_ino, path.stat().st_mtime_ns) for path in home.rglob("*.yaml")} == stamps


@pytest.mark.parametrize("mine", [LAYOUT, LAYOUT.replace(".yaml", ".yml")])
def test_a_file_of_the_users_is_replaced_only_on_request_and_then_kept(run, home, packed, mine):
    put(home, {mine: "# mine"})
    refused = run("unpack", packed(FILES))
    assert refused.status == 2 and LAYOUT in refused.err and held(home) == {mine: "# mine"}
    assert run("unpack", packed(FILES), "--replace").status == 0
    assert held(home) == {**FILES, f"replaced/{mine}": "# mine"}


def test_a_failed_write_is_undone(run, home, packed, monkeypatch):
    put(home, {LAYOUT: "# mine"})
    write = importing.write_atomically

    def full_disk(path, data):
        if path.parent.name == "procedures":
            raise InputError("full")
        write(path, data)

    monkeypatch.setattr(importing, "write_atomically", full_disk)
    assert run("unpack", packed(FILES), "--replace").status == 2 and held(home) == {LAYOUT: "# mine"}


@pytest.mark.parametrize(
    "name",
    [
        *("../x.yaml", "levels/layouts/../../../x.yaml", "levels/scenarios/../x.yaml", "{tmp}/x.yaml", "C:/x.yaml"),
        *(f"levels/layouts/{name}" for name in ("..\\x.yaml", "x.py", "NUL.yaml", "a:b.yaml", "x.yaml\n", "MIA.yml")),
        *("vialibera.sqlite3", "levels/layouts/valdora.yaml", "levels/exams/x.yaml", "levels/layouts/\ud800.yaml"),
    ],
    ids=ascii,
)
def test_a_file_that_has_no_place_refuses_the_whole_pack(run, tmp_path, packed, name):
    result = run("unpack", packed({LAYOUT: VALDORA, name.format(tmp=tmp_path): f"{VALDORA}#"}), "--replace")
    assert result.status == 2 and held(tmp_path) == {}


def test_a_link_does_not_lead_out_of_the_data_folder(run, home, tmp_path, packed):
    (tmp_path / "outside").mkdir()
    home.mkdir()
    (home / "levels").symlink_to(tmp_path / "outside")
    assert run("unpack", packed(FILES)).status == 2 and held(tmp_path) == {}


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        (SCENARIO, "goals: trains_run", "goals: train_run", "did you mean “trains_run”"),
        (SCENARIO, "layout: mia", "layout: ../../altro.yaml", "is not known"),
        (EXAM, "circolazione/mio", "../altro.yaml", "not by a path"),
        (EXAM, "circolazione/mio", "circolazione/mioo", "did you mean"),
        (PROCEDURE, "has_entered(train)", "__import__('os').getcwd()", "cannot be read"),
        (LAYOUT, "speed: 100", "speed: !!python/object/apply:os.getcwd []", "not a whole number"),
    ],
)
def test_one_bad_file_refuses_the_whole_pack_with_its_line(run, home, packed, name, old, new, said):
    result = run("unpack", packed({**FILES, name: FILES[name].replace(old, new)}), "--lang", "en")
    line = FILES[name][: FILES[name].index(old)].count("\n") + 1
    assert result.status == 2 and f"p.vlpack/{name}:{line}: " in result.err and said in result.err
    assert held(home) == {}


def test_a_question_may_not_take_the_id_of_one_of_the_users(run, home, packed):
    put(home, {QUESTIONS.replace("mie", "zeta"): FILES[QUESTIONS]})
    assert "already used" in run("unpack", packed({QUESTIONS: FILES[QUESTIONS]}), "--lang", "en").err


def test_the_limits_are_stated(run, packed):
    many = {f"levels/layouts/l{number}.yaml": "" for number in range(MAX_FILES + 1)}
    assert str(MAX_FILES) in run("unpack", packed(many)).err
    assert f" {MAX_BYTES} " in run("unpack", packed({LAYOUT: "#" * (MAX_BYTES + 1)})).err
    assert str(MAX_PACK_BYTES) in run("unpack", packed(FILES, padding=" " * MAX_PACK_BYTES)).err
    assert "format 1" in run("unpack", packed(FILES, format=2), "--lang", "en").err


@pytest.mark.parametrize(
    "data", [b"", b"PK\3\4\xff", b"[" * 100_000, b'{"kind": "vialibera-pack", "format": 1}'], ids=len
)
def test_what_is_not_a_pack_is_told_so(run, tmp_path, data):
    (tmp_path / "p.vlpack").write_bytes(data)
    assert "not a pack" in run("unpack", tmp_path / "p.vlpack", "--lang", "en").err
