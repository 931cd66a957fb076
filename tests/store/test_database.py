"""Opening the database: its schema, and every way in which it may be unusable."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect
from sqlalchemy.dialects import postgresql
from sqlalchemy.schema import CreateTable

from game.base.errors import InputError
from game.base.i18n import set_language
from game.store.database import FILE_NAME, Database
from game.store.people import People
from game.store.schema import HEAD
from game.store.tables import Row


@pytest.fixture(autouse=True)
def english(home):
    set_language("en")


@pytest.fixture
def database(home):
    with closing(Database(home)) as opened:
        yield opened


def execute(home, statement):
    with closing(sqlite3.connect(home / FILE_NAME)) as connection, connection:
        return connection.execute(statement).fetchall()


def test_the_migrations_build_what_the_models_describe(database):
    with database.reading() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Row.metadata) == []
        built = inspect(session.connection())
        for name, table in Row.metadata.tables.items():
            assert built.get_pk_constraint(name)["constrained_columns"] == table.primary_key.columns.keys()
            assert {key["name"] for key in built.get_foreign_keys(name)} == {
                key.name for key in table.foreign_key_constraints
            }


def test_head_is_the_last_migration():
    config = Config()
    config.set_main_option("script_location", "game.store:migrations")
    assert ScriptDirectory.from_config(config).get_heads() == [HEAD]


def test_no_table_relies_on_a_counter_or_on_sqlite_alone():
    for table in Row.metadata.sorted_tables:
        assert "SERIAL" not in str(CreateTable(table).compile(dialect=postgresql.dialect()))


def test_commits_are_logged_ahead_and_fully_synced(database):
    with database.reading() as session:
        ask = session.connection().exec_driver_sql
        assert [ask(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous", "foreign_keys")] == [
            "wal",
            2,
            1,
        ]


def test_alembic_is_loaded_only_when_the_schema_is_behind():
    script = "import sys; from game.school import School; School(); print('alembic' in sys.modules)"
    runs = [subprocess.check_output([sys.executable, "-c", script], text=True).strip() for _ in range(2)]
    assert runs == ["True", "False"]


def test_programs_that_start_together_on_a_fresh_folder_all_work(home):
    script = (
        "import alembic.command; from game.school import School; print(flush=True); input();"
        "school = School(); school.sign_in('Anna', 'it'); assert not school.problems"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    programs = [subprocess.Popen([sys.executable, "-c", script], **pipes) for _ in range(4)]
    for program in programs:
        program.stdout.readline()
    for program in programs:
        print(file=program.stdin, flush=True)
    assert [(program.communicate()[1], program.returncode) for program in programs] == [("", 0)] * 4
    assert execute(home, "SELECT name FROM person") == [("Anna",)]


def test_a_newer_database_is_refused_untouched(home):
    Database(home).close()
    execute(home, "UPDATE alembic_version SET version_num = '9999'")
    before = (home / FILE_NAME).read_bytes()
    with pytest.raises(InputError, match=r"vialibera\.db: .*newer version"):
        Database(home)
    assert (home / FILE_NAME).read_bytes() == before


def test_another_programs_database_is_refused_untouched(home):
    home.mkdir()
    execute(home, "CREATE TABLE recipes (name)")
    before = (home / FILE_NAME).read_bytes()
    with pytest.raises(InputError, match="not a Via Libera database"):
        Database(home)
    assert (home / FILE_NAME).read_bytes() == before


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: b"a letter\n" * 500,
        lambda data: data[:6000],
        lambda data: data[:4096] + b"\xff" * (len(data) - 4096),
    ],
    ids=["overwritten", "truncated", "scrambled"],
)
def test_a_damaged_database_is_refused_untouched(home, spoil):
    Database(home).close()
    damaged = spoil((home / FILE_NAME).read_bytes())
    (home / FILE_NAME).write_bytes(damaged)
    with pytest.raises(InputError, match=r"vialibera\.db: the database is damaged"):
        Database(home)
    assert (home / FILE_NAME).read_bytes() == damaged


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"data: the data folder cannot be made .*VIALIBERA_HOME"):
        Database(tmp_path / "file" / "data")


def test_a_database_that_cannot_be_opened_is_named(home):
    (home / FILE_NAME).mkdir(parents=True)
    with pytest.raises(InputError, match="cannot be written"):
        Database(home)


def test_a_full_disk_is_explained_and_loses_nothing(database):
    people = People(database)
    with database.reading() as session:
        session.connection().exec_driver_sql("PRAGMA max_page_count = 1")
    stored = []
    with pytest.raises(InputError, match="the disk is full"):
        for number in range(1000):
            stored.append(people.sign_in(f"Allievo {number}", "it"))
    assert set(people.all()) == set(stored) != set()


def test_a_folder_may_have_any_name(tmp_path):
    folder = tmp_path / "dati 100% D’Alò #1"
    Database(folder).close()
    assert os.listdir(folder) == [FILE_NAME]
