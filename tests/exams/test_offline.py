"""A room with no network: the exam goes out in a file, and results come back in files."""

import json
import shutil
import zlib

import pytest

from game.base.errors import InputError
from game.school.exams import Exams
from game.school.exams.envelopes import RESULT, locked, unlocked
from game.store.chain import compact, link
from tests.exams.room import PASSWORD, UNFILLED, dump, sql, take, write


@pytest.fixture
def seat(room, start, prepared, tmp_path, monkeypatch):
    """Open the exported exam on a computer of that name."""
    room.file = tmp_path / "aula.vlexam"
    room.room_code = room.sitting.export(room.file)

    def opened(name="seat", index=0):
        shutil.copytree(prepared, tmp_path / name)
        with monkeypatch.context() as patch:
            patch.setenv("VIALIBERA_HOME", str(tmp_path / name))
            exams = Exams(start(), room.clock)
        exams.open_file(room.file, room.room_code, room.codes[index])
        return exams

    return opened


def sat(room, exams, **how):
    take(run := exams.sit(room.codes[0]), **how)
    return exams.write_result(run.ticket, room.folder / f"out{id(exams)}")


def test_a_result_is_graded_on_import_and_importing_twice_changes_nothing(room, seat):
    exams = seat()
    path = sat(room, exams, right=3, lines=UNFILLED)
    first = room.office.import_result(path)
    assert (first.new, first.candidate.result.written, first.candidate.result.practical) == (True, 75, 95)
    before = dump()
    for again in (path, *exams.collect(room.folder / "again")):
        assert not room.office.import_result(again).new
    assert dump() == before
    assert room.exams.verify(room.sitting.id).sound and exams.verify(room.sitting.id).sound


def test_both_codes_are_needed_and_neither_is_repeated_in_the_error(room, seat):
    exams = seat()
    for room_code, code, cause in (("ABCD", room.codes[1], "room code is wrong"), (room.room_code, "WXYZ", "no paper")):
        with pytest.raises(InputError, match=cause) as caught:
            exams.open_file(room.file, room_code, code)
        assert room_code not in str(caught.value) and code not in str(caught.value)
    assert json.loads(room.file.read_text()).keys() == {"format", "version", "salt", "data"}


def test_a_seat_holds_one_paper_and_no_key(room, seat, tmp_path, monkeypatch):
    exams = seat()
    with pytest.raises(InputError, match="not known on this computer"):
        exams.admit(room.codes[1])
    exams.set_password("a candidate's own")
    with pytest.raises(InputError, match="judged there"):
        exams.unlock("a candidate's own").sitting(room.sitting.id)
    with pytest.raises(InputError, match="code is wrong"):
        exams.supervise(room.sitting.id, "a candidate's own")
    monkeypatch.setenv("VIALIBERA_HOME", str(tmp_path / "seat"))
    held = "".join(zlib.decompress(content).decode() for (content,) in sql("SELECT content FROM exam_document"))
    assert held.count('"en":"Question ') == 4
    for telling in ("Secret reason", '"right"', "An evening", "like any other"):
        assert telling not in held
    assert sql("SELECT name FROM exam_candidate") + sql("SELECT secret FROM exam_sitting") == [("D'Alò Anna",), (None,)]


def test_the_supervisors_consent_and_extra_time_come_home_with_the_result(room, seat):
    exams = seat()
    write(exams.sit(room.codes[0]))
    admission = exams.open_file(room.file, room.room_code, room.codes[0])
    assert admission.needs_consent
    supervisor = exams.supervise(admission.sitting, room.sitting.supervisor_code, "Sig. Bruni")
    supervisor.consent(admission.candidate, "Riavvio", 4)
    run = exams.sit(room.codes[0])
    room.clock.now += 9999
    run.tick()
    one = room.office.import_result(exams.write_result(run.ticket, room.folder)).candidate
    assert (one.extra_minutes, one.seconds_used, one.result.written) == (4, 34 * 60, 100)
    assert "Riavvio" in room.record()


def test_a_code_used_on_two_computers_is_noticed(room, seat):
    room.office.import_result(sat(room, seat("one"), right=1))
    with pytest.raises(InputError, match="used twice"):
        room.office.import_result(sat(room, seat("two")))
    assert room.result().written == 25


GRANT = {"id": "0" * 32, "what": "time", "minutes": 60, "reason": "", "by": "", "at": "2026-01-01T00:00Z", "proof": "0"}


@pytest.mark.parametrize(
    "change",
    [
        lambda log: log[-1].update(score=100),
        lambda log: log[-1].update(ms=31 * 60_000),
        lambda log: log[-3].update(channel="aiuto"),
        lambda log: log[-3].update(time=1),
        lambda log: log[1].update(question=99),
        lambda log: log.insert(1, {"kind": "granted", "at": log[0]["at"], "ms": 0, "grant": GRANT}),
        lambda log: log.insert(1, log[0] | {"kind": "resumed"}),
        lambda log: log.pop(),
        lambda log: log.clear(),
    ],
    ids=["score", "overtime", "hint", "backwards", "question", "grant", "no consent", "unfinished", "empty"],
)
def test_a_log_that_the_program_would_not_write_is_refused(room, seat, change):
    exams = seat()
    path, ticket = sat(room, exams), room.candidate().ticket
    key = bytes.fromhex(exams._ledger(room.sitting.id).tickets[ticket].issued["result_key"])
    outer = json.loads(path.read_text())
    log = [json.loads(body) for _sequence, body, _hash in unlocked(key, RESULT, outer["data"])]
    change(log)
    rows, previous = [], ""
    for sequence, body in enumerate(map(compact, log), 1):
        rows.append([sequence, body, previous := link(ticket, sequence, previous, body)])
    path.write_text(json.dumps(outer | {"data": locked(key, RESULT, rows)}))
    with pytest.raises(InputError, match=r"\.vlresult: (entry \d+ of the log is not|the log stops)"):
        room.office.import_result(path)
    assert room.result() is None


def test_a_damaged_file_is_named_and_the_others_are_imported(room, seat, run):
    good = sat(room, seat())
    text = good.read_text()
    spoilt = [text[:200], text[:-30] + text[-29:], text.replace('"version":1', '"version":2'), "[]", ""]
    for number, content in enumerate(spoilt):
        (good.parent / f"{number}.vlresult").write_text(content)
    done = run("exam", "import", good.parent, "--json", typed=f"{PASSWORD}\n")
    assert (done.status, done.err.count(".vlresult: "), sum(one["new"] for one in done.json)) == (2, 5, 1)
