"""Exam files, variants, freezing and the password."""

import pytest

from game.base.errors import InputError
from game.content.exam import read_exam
from game.content.roster import RosterEntry
from game.school.checking import check_file
from game.school.exams import Exams
from tests.exams.room import EXAM, PASSWORD, UNFILLED, dump, sql, take, write_exam
from tests.school.fixtures import LEVEL, edit

BRANCHES = "branches:\n  mite: {band: 1}\n  solita: {}\n  segreta: {exam_only: yes}\n"


def extend(lanterna, text):
    path = lanterna / "levels/scenarios/lanterna/sera.yaml"
    path.write_text(path.read_text("utf-8") + text, "utf-8")
    return path


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("minutes: 30", "minutes: 0", 2, "the least allowed is 1"),
        ("draw: 4", "draw: 9", 5, "9 questions of band 2 are needed, and there are 8"),
        ("draw: 4", "topics: mare", 5, "“mare” is not known"),
        ("domande.yaml", "altre.yaml", 5, "no such file"),
        ("lanterna/sera", "lanterna/serra", 6, "did you mean “lanterna/sera”"),
        ("lanterna/sera", "{level: lanterna/sera, role: re}", 6, "“re” is not known"),
        ("id: pratica", "id: pratica, band: 3", 6, "has nothing in band 3"),
        ("id: pratica", "id: scritto", 6, "appears twice"),
        (", levels: lanterna/sera", "", 6, "either"),
    ],
)
def test_a_bad_exam_file_gets_file_line_and_cause(lanterna, start, tmp_path, old, new, line, cause):
    path = write_exam(tmp_path, EXAM.replace(old, new))
    (problem,) = check_file(start(), path).problems
    assert (problem.file, problem.line) == (str(path), line)
    assert cause in str(problem)


def test_variants_differ_and_stay_in_the_declared_band(room, lanterna):
    extend(lanterna, BRANCHES)
    room.set(EXAM.replace("draw: 4", "draw: {2: 3, 3: 1}"), [RosterEntry(f"N{n}", "", 0, n) for n in range(24)])
    papers, settings = set(), []
    for index in range(24):
        room.take(index)
        *written, practical = room.sitting.review(room.candidate(index))
        assert sum(review.item.id in ("lanterna/q8", "lanterna/q9") for review in written) == 1
        papers.add(tuple((review.item.id, review.answer) for review in written))
        settings.append(practical.outcome.trace.setting)
    assert len(papers) > 20
    assert len({setting.seed for setting in settings}) == 24
    assert {setting.branch for setting in settings} == {"solita", "segreta"}


def test_what_is_kept_for_exams_is_out_of_a_trainees_reach(lanterna, start, run):
    path = extend(lanterna, BRANCHES)
    level = start().catalogue.level(LEVEL)
    assert {level.branch(seed) for seed in range(60)} == {"mite", "solita"}
    extend(lanterna, "exam_only: yes\n")
    assert LEVEL not in run("levels").out + run("solve", "lanterna/serra").err
    for command in (("solve", LEVEL), ("solve", path), ("play", LEVEL, "--text"), ("grade", LEVEL, "-")):
        assert "is kept for exams" in run(*command).err
    assert run("check", path).status == 0
    assert run("play", "circolazione/dispacci", "--mode", "exam").status == 2


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("goals: lit", "goals: sunrise", "the model solution is not a pass"),
        ("goals: lit", "goals: awake", "doing nothing passes"),
        ("goals: lit", "goals: lit\nbranches: {a: {briefing: Fog}, b: {}}", "would give them away"),
    ],
)
def test_an_unfit_level_is_refused_and_nothing_is_stored(room, lanterna, old, new, cause):
    edit(lanterna / "levels/scenarios/lanterna/sera.yaml", old, new)
    with pytest.raises(InputError, match=rf"faro\.yaml:\d+: .*{cause}"):
        room.set()
    assert len(room.exams.sittings()) == 1


def test_later_edits_reach_neither_a_candidate_nor_a_latecomer(room, lanterna, stricter):
    room.school.publish(stricter)
    (lanterna / "levels/scenarios/lanterna/sera.yaml").unlink()
    (room.folder / "domande.yaml").unlink()
    room.restart()
    room.sitting.enrol([RosterEntry("Verdi Ugo", "7", 0, 2)])
    for _candidate, code in room.sitting.codes():
        take(room.exams.sit(code), lines=UNFILLED)
    assert [(one.result.practical, one.result.passed) for one in room.sitting.candidates()] == [(95, True)] * 3


def test_nobody_is_enrolled_twice(room):
    with pytest.raises(InputError, match="D'Alò Anna 0042 is already enrolled"):
        room.sitting.enrol([RosterEntry("Verdi Ugo", "7", 0, 2), RosterEntry("Altra", "42", 0, 3)])
    assert len(room.sitting.candidates()) == 2


def test_the_shipped_exams_can_be_set(start):
    exams = Exams(start())
    exams.set_password(PASSWORD)
    files, errors = exams.files()
    assert files and not errors
    for file in files:
        assert len(exams.unlock(PASSWORD).create(read_exam(file.path), [RosterEntry("A", "", 0, 1)]).codes()) == 1


def test_the_database_holds_neither_password_nor_codes(room):
    stored = dump()
    assert "scrypt$" in stored
    for secret in (PASSWORD, room.recovery, *room.codes, room.sitting.supervisor_code):
        assert secret not in stored and secret.replace("-", "") not in stored


def test_changing_the_password_needs_the_old_one_or_the_recovery_code(room):
    for proof in ({}, {"old": "sbagliata"}, {"recovery_code": room.codes[0]}):
        with pytest.raises(InputError, match="is wrong"):
            room.exams.set_password("una nuova password", **proof)
    with pytest.raises(InputError, match="at least 8"):
        room.exams.set_password("corta", PASSWORD)
    room.exams.set_password("una nuova password", recovery_code=room.recovery.lower())
    with pytest.raises(InputError, match="is wrong"):
        room.exams.unlock(PASSWORD)
    with pytest.raises(InputError, match="is wrong"):
        room.exams.set_password("ancora un'altra", recovery_code=room.recovery)
    (note,) = room.exams.unlock("una nuova password").sitting(room.sitting.id).results().notes
    assert "replaced without the old one" in str(note.text)


def test_a_password_removed_by_hand_leaves_a_trace_when_it_is_set_again(room):
    sql("DELETE FROM password")
    with pytest.raises(InputError, match="no examiner's password yet"):
        room.exams.unlock("")
    room.exams.set_password(PASSWORD)
    assert len(room.sitting.results().notes) == 1
