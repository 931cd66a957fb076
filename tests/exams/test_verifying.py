"""What `verify` finds in a database that somebody has edited."""

import json
import sqlite3
import zlib
from contextlib import closing

import pytest

from game.base.errors import InputError
from game.store.chain import link
from game.store.database import FILE_NAME
from tests.exams.room import UNFILLED, sql

LAST = "(SELECT max(sequence) FROM exam_entry WHERE log_id = ?1)"


@pytest.fixture
def seal(room):
    room.take(lines=UNFILLED)
    return room.sitting.seal()


def problems(room, seal=None):
    return " ".join(map(str, room.exams.verify(room.sitting.id, seal).problems))


def rechain(log):
    previous = ""
    for sequence, body in sql("SELECT sequence, body FROM exam_entry WHERE log_id = ? ORDER BY sequence", log.hex):
        previous = link(log, sequence, previous, body)
        sql("UPDATE exam_entry SET hash = ? WHERE log_id = ? AND sequence = ?", previous, log.hex, sequence)
    sql("UPDATE exam_log SET length = ?, head = ? WHERE id = ?", sequence, previous, log.hex)


def test_a_seal_stays_valid_and_tells_what_came_after(room, seal):
    assert room.sitting.seal() == seal
    room.sitting.void(room.candidate(), "pratica", "Ricorso")
    found = room.exams.verify(room.sitting.id, seal[:32].upper())
    assert (found.sound, found.seal, found.entries_after_seal) == (True, seal, 1)
    assert room.sitting.seal() != seal


@pytest.mark.parametrize("statement", ["UPDATE exam_entry SET body = ''", "DELETE FROM exam_document"])
def test_the_database_refuses_to_change_the_record(room, home, statement):
    with closing(sqlite3.connect(home / FILE_NAME)) as connection, pytest.raises(sqlite3.Error, match="never changes"):
        connection.execute(statement)


@pytest.mark.parametrize(
    ("statement", "found"),
    [
        ("UPDATE exam_entry SET body = replace(body, 'accendi', 'riempi')", "entry 7 is altered"),
        ("UPDATE exam_entry SET body = replace(body, ':95', ':99')", "The sitting's log: entry 5 is altered"),
        ("DELETE FROM exam_entry WHERE body LIKE '%accendi%'", "entry 7 is altered or missing"),
        ("DELETE FROM exam_entry WHERE body LIKE '%\"finished\"%'", "it ends at entry 8"),
        ("DELETE FROM exam_entry WHERE body LIKE '%\"sealed\"%'", "The sitting's log: it ends at entry 5"),
        ("UPDATE exam_candidate SET staff_number = '1' WHERE staff_number = '0042'", "not the one recorded"),
    ],
)
def test_an_edit_is_found_and_no_papers_are_made_from_it(room, seal, tmp_path, statement, found):
    sql(statement)
    assert found in problems(room)
    with pytest.raises(InputError, match="altered or damaged"):
        room.sitting.write_papers(tmp_path / "atti")


def test_an_altered_verdict_is_found(room, seal):
    for key, content in sql("SELECT hash, content FROM exam_document"):
        if "findings" in (document := json.loads(zlib.decompress(content))):
            better = zlib.compress(json.dumps(document | {"findings": []}).encode())
            sql("UPDATE exam_document SET content = ? WHERE hash = ?", better, key)
    assert "is altered or missing" in problems(room)


def test_a_candidates_log_chained_anew_is_found(room, seal):
    ticket = room.candidate().ticket
    sql("UPDATE exam_entry SET body = replace(body, 'accendi', 'riempi')")
    rechain(ticket)
    assert "is not what entry 5 of the sitting recorded" in problems(room)


@pytest.mark.parametrize(
    "statement",
    [
        f"DELETE FROM exam_entry WHERE log_id = ?1 AND sequence = {LAST}",
        "UPDATE exam_entry SET body = replace(body, ':95', ':99') WHERE log_id = ?1",
    ],
)
def test_only_the_printed_seal_finds_a_record_rewritten_whole(room, seal, statement):
    sql(statement, room.sitting.id.hex)
    rechain(room.sitting.id)
    assert problems(room) == ""
    assert "This seal is not in the record" in problems(room, seal)


def test_erasing_or_correcting_a_name_breaks_no_seal(room, seal):
    room.sitting.rename(room.candidate(1), "Rossi Mario", "0043", "Refuso")
    sql("DELETE FROM exam_candidate WHERE staff_number = '0042'")
    assert problems(room, seal) == ""
    assert [one.name for one in room.sitting.results().candidates] == [room.candidate().id.hex[:8], "Rossi Mario"]
    assert not sql("SELECT 1 FROM exam_entry WHERE body LIKE '%Anna%' OR body LIKE '%Rossi%'")
