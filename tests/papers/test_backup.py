"""Backing up, restoring, and what must stay untouched."""

import json
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from game.base.errors import InputError
from game.school import School
from game.school.exams import Exams
from game.store import schema
from game.store.database import FILE_NAME, Database
from game.store.people import People

NEWER = "UPDATE alembic_version SET version_num = '9999'"


def enrol(home, name):
    with closing(Database(home)) as database:
        People(database).sign_in(name, "it")


def execute(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def names(folder):
    return sorted(name for (name,) in execute(folder / FILE_NAME, "SELECT name FROM person"))


def contents(folder):
    """SQLite rebuilds its -shm index at will; it holds no data."""
    files = (path for path in folder.rglob("*") if path.is_file() and not path.name.endswith("-shm"))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def scramble(path):
    """One table, deep enough in the file for the database to open."""
    [(page,)] = execute(path, "SELECT rootpage FROM sqlite_master WHERE name = 'finding'")
    with path.open("r+b") as stream:
        stream.seek((page - 1) * 4096)
        stream.write(b"\xff" * 4096)


def repacked(path, changes):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()} | changes
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            if data is not None:
                archive.writestr(name, data)


@pytest.fixture
def saved(run, home, tmp_path):
    """A backup that knows Anna and one level, of a folder that has since gained Bruno and another."""
    enrol(home, "Anna")
    (home / "levels/layouts").mkdir(parents=True)
    (home / "levels/layouts/città.yaml").write_text("prima")
    assert run("backup", tmp_path / "copia.zip").status == 0
    enrol(home, "Bruno")
    (home / "levels/layouts/dopo.yaml").write_text("dopo")
    return tmp_path / "copia.zip"


@pytest.fixture
def old(home, monkeypatch):
    """A data folder of the first schema."""
    with monkeypatch.context() as patch:
        patch.setattr(schema, "HEAD", "0001")
        enrol(home, "Anna")
    return home


def test_a_restore_goes_back_and_keeps_what_it_replaces(run, home, saved):
    before = contents(home)
    result = run("restore", saved)
    [aside] = (home / "backups").iterdir()
    assert result.status == 0 and str(aside) in result.out
    assert contents(aside) == before
    assert (names(home), contents(home / "levels")) == (["Anna"], {"layouts/città.yaml": b"prima"})


def test_a_backup_moves_to_a_new_computer(run, saved, tmp_path, monkeypatch):
    other = tmp_path / "dati 100% D’Alò #1"
    monkeypatch.setenv("VIALIBERA_HOME", str(other))
    assert (run("restore", saved).status, run("backup", tmp_path).status) == (0, 0)
    assert (names(other), sorted(path.name for path in other.iterdir())) == (["Anna"], ["levels", FILE_NAME])


def test_an_open_database_is_backed_up_whole_and_is_never_replaced(run, home, tmp_path):
    with closing(Database(home)) as database:
        People(database).sign_in("Anna", "it")
        assert run("backup", tmp_path / "copia.zip").status == 0
        People(database).sign_in("Bruno", "it")
        assert "the database is in use" in run("restore", tmp_path / "copia.zip").err
    assert names(home) == ["Anna", "Bruno"]
    assert (run("restore", tmp_path / "copia.zip").status, names(home)) == (0, ["Anna"])


def test_the_examiners_password_guards_both_commands(run, home, saved):
    with closing(School()) as school:
        Exams(school).set_password("binario-unico")
    before = contents(home.parent)
    for command in (["backup"], ["restore", saved]):
        assert "password is wrong" in run(*command, typed="binario-doppio\n").err
        assert run(*command).status == 2
    assert contents(home.parent) == before
    assert run("backup", typed="binario-unico\n").status == 0
    assert (run("restore", saved, typed="binario-unico\n").status, names(home)) == (0, ["Anna"])


def test_a_backup_replaces_no_file(run, home, saved):
    before = contents(home)
    assert "never replaces a file" in run("backup", home / FILE_NAME).err
    assert contents(home) == before
    assert (run("backup").status, run("backup").status, len(contents(home / "backups"))) == (0, 0, 2)


def test_nothing_and_damage_are_not_backed_up(run, home):
    assert "nothing to back up" in run("backup").err
    enrol(home, "Anna")
    scramble(home / FILE_NAME)
    before = contents(home)
    assert "the database is damaged" in run("backup").err
    assert contents(home) == before


def with_database(spoil):
    def change(path):
        copy = Path(zipfile.ZipFile(path).extract(FILE_NAME, path.parent / "unpacked"))
        spoil(copy)
        repacked(path, {FILE_NAME: copy.read_bytes()})

    return change


def flip(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 0xFF
    path.write_bytes(data)


SPOILT = {
    "missing": (Path.unlink, "no such file"),
    "text": (lambda path: path.write_text("a letter"), "not a Via Libera backup"),
    "truncated": (lambda path: path.write_bytes(path.read_bytes()[:-200]), "damaged"),
    "flipped": (flip, "damaged"),
    "no database": (lambda path: repacked(path, {FILE_NAME: None}), "damaged"),
    "empty database": (lambda path: repacked(path, {FILE_NAME: b""}), "damaged"),
    "no manifest": (lambda path: repacked(path, {"backup.json": None}), "damaged"),
    "stray path": (lambda path: repacked(path, {"levels/../../stray": b"x"}), "damaged"),
    "newer format": (lambda path: repacked(path, {"backup.json": json.dumps({"format": 2})}), "newer version"),
    "newer database": (with_database(lambda path: execute(path, NEWER)), "newer version"),
    "damaged database": (with_database(scramble), "damaged"),
}


@pytest.mark.parametrize(("spoil", "told"), SPOILT.values(), ids=SPOILT)
def test_a_bad_backup_changes_nothing(run, home, saved, spoil, told):
    spoil(saved)
    before = contents(home.parent)
    result = run("restore", saved)
    assert result.status == 2 and result.err.startswith(f"{saved}: ") and told in result.err
    assert contents(home.parent) == before


def test_a_restore_leaves_a_newer_database_alone(run, home, saved):
    execute(home / FILE_NAME, NEWER)
    before = contents(home)
    assert "newer version" in run("restore", saved).err
    assert contents(home) == before


def test_a_restore_mends_a_damaged_database_and_keeps_the_wreck(run, home, saved):
    (home / FILE_NAME).write_bytes(b"a letter\n" * 500)
    before = contents(home)
    assert (run("restore", saved).status, names(home)) == (0, ["Anna"])
    assert contents(next((home / "backups").iterdir())) == before


def test_a_restore_that_fails_half_way_is_undone(run, home, saved, monkeypatch):
    before, rename = contents(home), Path.rename

    def failing(old, new):
        if old.name == FILE_NAME and old.parent.name.startswith(".scratch"):
            raise PermissionError(13, "Permission denied")
        return rename(old, new)

    monkeypatch.setattr(Path, "rename", failing)
    assert "Permission denied" in run("restore", saved).err
    assert contents(home) == before


def test_a_newer_database_is_untouched_even_with_a_crashs_log(home, tmp_path):
    enrol(home, "Anna")
    with closing(sqlite3.connect(home / FILE_NAME, isolation_level=None)) as connection:
        connection.execute(NEWER)
        crashed = shutil.copytree(home, tmp_path / "crashed")
    before = contents(crashed)
    with pytest.raises(InputError, match="newer version"):
        Database(crashed)
    assert contents(crashed) == before and before[f"{FILE_NAME}-wal"]


def test_a_migration_is_preceded_by_a_backup_that_can_be_restored(run, old):
    enrol(old, "Bruno")
    enrol(old, "Carla")
    (old / "levels").mkdir()
    (old / "levels/mio.yaml").write_text("mio")
    [automatic] = (old / "backups").iterdir()
    assert run("restore", automatic).status == 0
    assert execute(old / FILE_NAME, "SELECT * FROM alembic_version") == [("0001",)]
    assert (names(old), contents(old / "levels")) == (["Anna"], {"mio.yaml": b"mio"})


@pytest.mark.parametrize(
    ("spoil", "told"),
    [
        (lambda home: scramble(home / FILE_NAME), "damaged"),
        (lambda home: (home / "backups").touch(), "backup before it"),
    ],
    ids=["damaged", "no backup"],
)
def test_no_migration_runs_without_a_sound_backup(old, spoil, told):
    spoil(old)
    before = contents(old)
    with pytest.raises(InputError, match=told):
        Database(old)
    assert contents(old) == before
