"""Kills, a full disk and an upgrade lose nothing that was acknowledged."""

import os
import random
import signal
import sqlite3
import time
from contextlib import closing
from itertools import count

import pytest
from sqlalchemy import event

from game.content.roster import RosterEntry
from game.play.session import Mode
from game.school import School
from game.school.exams import Exams
from game.store import schema
from game.store.database import FILE_NAME, Database
from game.store.errors import StoreError
from game.store.exams import ExamStore
from tests.exams.room import PASSWORD, write
from tests.school.fixtures import LEVEL


def act_until_killed(room, life, pipe):
    """In a child. The school was opened before the fork, but none of its connections was."""
    try:
        session = room.sit().open_desk()
        os.write(pipe, b"ready\n")
        for number in count():
            session.submit(f"campo {life}-{number}")
            os.write(pipe, f"{life}-{number}\n".encode())
    finally:
        os._exit(1)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_fifty_kills_at_random_moments_lose_no_acknowledged_action(room):
    write(room.sit())
    acknowledged, chance = [], random.Random(4)
    for life in range(50):
        room.sitting.consent(room.candidate(), "Mancata corrente")
        room.school._database._engine.dispose()
        reader, writer = os.pipe()
        if (child := os.fork()) == 0:
            act_until_killed(room, life, writer)
        os.close(writer)
        with open(reader) as told:
            ready = told.readline()
            time.sleep(chance.uniform(0, 0.04))
            os.kill(child, signal.SIGKILL)
            assert (ready, os.waitpid(child, 0)[1]) == ("ready\n", signal.SIGKILL)
            acknowledged += told.read().split()
    room.sitting.close(room.candidate(), "Fine")
    stored = [action.content for action in room.sitting.review(room.candidate())[-1].outcome.actions]
    assert acknowledged and [content for content in stored if content in set(acknowledged)] == acknowledged
    assert len(stored) == len(set(stored)) <= len(acknowledged) + 50
    assert room.exams.verify(room.sitting.id).sound


def test_a_full_disk_is_explained_and_the_exam_resumes_with_all_that_was_stored(room):
    run = room.sit()
    write(run)
    session = run.open_desk()
    engine = room.school._database._engine
    event.listen(engine, "checkout", lambda connection, *_: connection.execute("PRAGMA max_page_count = 1"))
    with pytest.raises(StoreError, match="the disk is full; what was stored before is safe"):
        for number in range(2000):
            session.submit(f"campo {number}")
    assert len(session.actions) == number
    with pytest.raises(StoreError, match="the disk is full"):
        room.sitting.enrol([RosterEntry(f"N{n}", "", 0, n) for n in range(20)])
    assert len(room.sitting.candidates()) == 2
    room.restart()
    room.sitting.consent(room.candidate(), "Disco pieno")
    assert room.sit().open_desk().actions == session.actions
    assert room.exams.verify(room.sitting.id).sound


def test_a_database_of_the_first_schema_keeps_its_attempts(lanterna, start, home, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(schema, "HEAD", "0001")
        with closing(School()) as old:
            attempt = old.begin(old.sign_in("Anna", "it"), old.catalogue.level(LEVEL), 1, None, Mode.PRACTICE)
            attempt.session.submit("campo accendi")
            outcome = attempt.finish()
    with closing(sqlite3.connect(home / FILE_NAME)) as connection:
        assert connection.execute("SELECT * FROM alembic_version").fetchall() == [("0001",)]
    school = start()
    kept = school.outcome(attempt.id)
    assert (kept.actions, kept.verdict) == (outcome.actions, outcome.verdict)
    Exams(school).set_password(PASSWORD)
    with closing(Database(home)) as database, ExamStore(database).reading() as records:
        assert records.password("examiner").startswith("scrypt$")
