"""Attempts are recorded as they are played, and stay as they were."""

import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import UTC, datetime
from uuid import uuid4

import pytest

from game import __version__
from game.base.errors import InputError
from game.base.i18n import set_language
from game.play.session import Mode
from game.store.database import FILE_NAME
from tests.school.fixtures import LEVEL, edit


def begin(school, name="Anna", level=LEVEL, mode=Mode.PRACTICE, seed=1):
    return school.begin(school.sign_in(name, "it"), school.catalogue.level(level), seed, None, mode)


def light_unfilled(school):
    attempt = begin(school)
    attempt.session.next_event()
    attempt.session.submit("campo accendi")
    return attempt


def query(home, statement):
    with closing(sqlite3.connect(home / FILE_NAME)) as connection, connection:
        connection.execute("PRAGMA foreign_keys = ON")
        return connection.execute(statement).fetchall()


def test_every_shipped_scenario_reads_back_as_it_was_played(start):
    school, played = start(), {}
    for level in school.catalogue.levels()[0]:
        for mode in (Mode.DEMONSTRATION, Mode.PRACTICE):
            attempt = begin(school, level=level.id, mode=mode, seed=3)
            attempt.session.submit("tasti 9 9 INV")
            attempt.session.advance(attempt.session.setting.end)
            played[attempt.id] = attempt.finish()
    assert any(outcome.verdict.findings for outcome in played.values())
    school = start()
    for attempt_id, outcome in played.items():
        stored = school.outcome(attempt_id)
        assert (stored.actions, stored.verdict) == (outcome.actions, outcome.verdict)
        assert (stored.trace.events, stored.trace.end) == (outcome.trace.events, outcome.trace.end)
        assert (stored.trace.ending, stored.trace.setting.services) == (
            outcome.trace.ending,
            outcome.trace.setting.services,
        )


def test_attempts_are_listed_newest_first_by_person_and_level(lanterna, start):
    school, before = start(), datetime.now(UTC)
    first = light_unfilled(school)
    first.finish()
    second = begin(school, level="circolazione/itinerari", mode=Mode.GUIDED, seed=10**17)
    begin(school, name="Bruno")
    school = start()
    anna = school.sign_in("Anna", "it")
    newer, older = school.attempts(anna)
    assert (newer.id, newer.seed, newer.mode, newer.score, newer.passed) == (second.id, 10**17, Mode.GUIDED, None, None)
    assert (older.id, str(older.title), older.role, older.score, older.passed) == (
        first.id,
        "Una sera al faro",
        "guardiano",
        95,
        True,
    )
    assert (newer.interrupted, older.interrupted) == (True, False)
    assert before <= older.started <= newer.started
    assert school.attempts(anna, LEVEL) == [older]
    assert len(school.attempts(None)) == 3


def test_finishing_twice_stores_one_result(home, lanterna, start):
    attempt = light_unfilled(start())
    assert attempt.finish() is attempt.finish()
    assert query(home, "SELECT count(*) FROM verdict") == [(1,)]


def test_an_action_that_cannot_be_stored_has_no_effect(home, lanterna, start):
    session = begin(start()).session
    query(home, "CREATE TRIGGER broken BEFORE INSERT ON attempt_action BEGIN SELECT RAISE(ABORT, 'no'); END")
    with pytest.raises(InputError, match="database"):
        session.submit("campo accendi")
    assert (session.actions, session.objective_reached) == ([], False)
    query(home, "DROP TRIGGER broken")
    session.submit("campo accendi")
    assert query(home, "SELECT sequence, content FROM attempt_action") == [(1, "accendi")]


def test_findings_are_translated_when_shown(lanterna, start):
    attempt = light_unfilled(start())
    attempt.finish()
    finding = start().outcome(attempt.id).verdict.findings[0]
    assert str(finding.message) == "“campo accendi” è prematuro. Prima occorreva: Riempi il serbatoio."
    set_language("en")
    assert str(finding.message) == "“campo accendi” came too soon. Due first: Fill the tank."


def test_a_finished_attempt_is_not_rewritten_by_a_later_procedure_plugin_or_level(lanterna, stricter, start):
    attempt = light_unfilled(start())
    outcome = attempt.finish()
    start().publish(stricter)
    shutil.rmtree(lanterna / "levels")
    edit(lanterna / "__init__.py", "start + 60", "start + 5 * 60")
    del sys.modules["lanterna"]
    stored = start().outcome(attempt.id)
    assert (stored.verdict, stored.trace.events) == (outcome.verdict, outcome.trace.events)


def test_an_attempt_names_the_versions_that_ran_it(home, lanterna, start):
    begin(start())
    ((engine, plugins),) = query(home, "SELECT engine_version, plugin_versions FROM attempt")
    assert (engine, json.loads(plugins)) == (__version__, {"lanterna": "lanterna 1.2"})


def test_a_killed_attempt_keeps_its_actions_and_is_judged_by_the_versions_it_began_with(stricter, start):
    script = f"""
from game.play.session import Mode
from game.school import School
school = School()
session = school.begin(school.sign_in("Anna", "it"), school.catalogue.level("{LEVEL}"), 1, None, Mode.PRACTICE).session
session.next_event()
session.submit("campo accendi")
print("acknowledged", flush=True)
input()
"""
    with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
        assert program.stdout.readline().strip() == b"acknowledged"
        program.kill()
    school = start()
    school.publish(stricter)
    (summary,) = school.attempts(school.people()[0])
    outcome = school.outcome(summary.id)
    assert summary.interrupted
    assert list(map(str, outcome.actions)) == ["18:01:00 campo accendi", "18:01:00 fine"]
    assert (outcome.verdict.passed, outcome.verdict.score) == (True, 95)


def test_deleting_a_person_takes_their_attempts_and_leaves_the_others(home, lanterna, start):
    school = start()
    light_unfilled(school).finish()
    begin(school, name="Bruno")
    query(home, "DELETE FROM person WHERE name = 'Anna'")
    assert [attempt.person for attempt in school.attempts(None)] == ["Bruno"]
    for table in ("attempt_action", "attempt_trace", "verdict", "finding"):
        assert query(home, f"SELECT * FROM {table}") == []


def test_an_unknown_attempt_is_bad_input(start):
    with pytest.raises(InputError, match="non esiste"):
        start().outcome(uuid4())
