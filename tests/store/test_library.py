"""Procedures as rows: publishing, upgrading and withdrawing."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from game.base.errors import InputError
from game.content.procedures import shipped_procedures
from game.store.database import FILE_NAME
from tests.school.fixtures import LEVEL, UNFILLED, edit


def verdict(school):
    exercise = school.exercise(school.catalogue.level(LEVEL), 1)
    return exercise.grade(exercise.read(UNFILLED)).verdict


def active(school):
    return [procedure.id for procedure in school.library.active_procedures(["lanterna"])]


@pytest.fixture
def rows(home, lanterna, start):
    start()
    with closing(sqlite3.connect(home / FILE_NAME)) as connection:
        yield connection


def test_every_shipped_procedure_reads_back_as_it_was_written(start):
    school = start()
    assert school.registry.rulesets
    for ruleset in school.registry.rulesets:
        shipped = sorted(shipped_procedures(school.registry.kit(ruleset.name)), key=lambda procedure: procedure.id)
        assert school.library.active_procedures([ruleset.name]) == shipped
        assert school.library.active_weights(ruleset.name) == ruleset.weights


def test_steps_their_order_and_their_citations_are_rows(rows):
    query = """
        SELECT step.id, step.source, step.severity, earlier.after_id
        FROM active_procedure JOIN procedure_step step USING (version)
        LEFT JOIN step_order earlier ON earlier.version = step.version AND earlier.step_id = step.id
        WHERE procedure_id = 'lanterna/sera' ORDER BY step.position
    """
    assert rows.execute(query).fetchall() == [
        ("riempi", "Faro 2/1", "minor", None),
        ("accendi", "Faro 2/2", "major", "riempi"),
    ]


@pytest.mark.parametrize(
    "table", ["procedure_version", "procedure_step", "procedure_rule", "step_order", "weights_version"]
)
@pytest.mark.parametrize("change", ["UPDATE {} SET version = version", "DELETE FROM {}"])
def test_a_published_version_cannot_be_changed(rows, table, change):
    with pytest.raises(sqlite3.IntegrityError, match="never changes"):
        rows.execute(change.format(table))


def test_a_second_start_writes_nothing(rows, start):
    before = rows.execute("PRAGMA data_version").fetchone()
    start()
    assert rows.execute("PRAGMA data_version").fetchone() == before


def test_publishing_a_changed_version_changes_the_verdict(stricter, start):
    school = start()
    assert (verdict(school).passed, verdict(school).score) == (True, 95)
    school.publish(stricter)
    stricter.unlink()
    assert (verdict(school).passed, verdict(school).score) == (False, 50)


def test_a_published_version_outlasts_restarts_and_upgrades_until_it_is_withdrawn(lanterna, stricter, start):
    start().publish(stricter)
    edit(lanterna / "procedures" / "sera.yaml", "severity: minor", "severity: major")
    school = start()
    assert verdict(school).score == 50
    school.withdraw("lanterna/sera")
    assert verdict(school).score == 80
    with pytest.raises(InputError, match="non ha una versione locale"):
        school.withdraw("lanterna/sera")


def test_published_weights_outlast_a_restart(lanterna, start):
    library = start().library
    library.publish_weights(library.active_weights("lanterna").model_copy(update={"minor": 11}))
    assert verdict(start()).score == 89


def test_an_upgrade_activates_the_new_version_and_keeps_the_old(lanterna, start, rows):
    edit(lanterna / "procedures" / "sera.yaml", "severity: minor", "severity: major")
    assert verdict(start()).score == 80
    assert rows.execute("SELECT count(*) FROM procedure_version WHERE procedure_id = 'lanterna/sera'").fetchone() == (
        2,
    )


def test_what_is_no_longer_shipped_is_deactivated_but_a_local_addition_stays(lanterna, stricter, start):
    edit(stricter, "id: lanterna/sera", "id: lanterna/locale")
    school = start()
    school.publish(stricter)
    assert active(school) == ["lanterna/locale", "lanterna/sera"]
    (lanterna / "procedures" / "sera.yaml").unlink()
    assert active(start()) == ["lanterna/locale"]


def test_a_ruleset_with_a_broken_procedure_is_named_and_skipped(lanterna, start):
    edit(lanterna / "procedures" / "sera.yaml", "deed: accendi", "deed: acendi")
    school = start()
    (problem,) = map(str, school.problems)
    assert "lanterna" in problem and "sera.yaml:17" in problem and "acendi" in problem
    ids = [level.id for level in school.catalogue.levels()[0]]
    assert ids and LEVEL not in ids


def test_two_files_with_one_id_are_refused(lanterna, start):
    shutil.copy(lanterna / "procedures" / "sera.yaml", lanterna / "procedures" / "zeta.yaml")
    assert "zeta.yaml:1: id: “lanterna/sera” compare due volte" in str(start().problems[0])


def test_a_local_version_that_asks_a_fact_that_has_gone_is_named(lanterna, start):
    library = start().library
    (procedure,) = library.active_procedures(["lanterna"])
    library.publish(procedure.model_copy(update={"until": "is_dawn()"}))
    school = start()
    assert "la versione locale di lanterna/sera" in str(school.problems[0])
    school.withdraw("lanterna/sera")
    assert start().problems == []
