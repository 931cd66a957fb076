"""The examiner's area in the window."""

import pygame

from game.play.session import solve
from game.school.exams import Exams
from tests.ui.exam.people import NAMES, PASSWORD


def test_a_whole_sitting_from_the_first_password_to_the_minutes(window, tmp_path):
    user = window()
    user.use("examiner")
    user.fill(by="Ing. Neri", password=PASSWORD, again="another one")
    assert user.stage.top.complaint and PASSWORD not in user.sees()
    user.fill(again=PASSWORD)
    user.use("close", "new", "other")
    user.fill(path=user.write_exam())
    user.put("commission", "Ing. Neri; Dott. Bianchi")
    (tmp_path / "doppi.csv").write_text("Nominativo;Matricola\nRossi;1\nVerdi;2\nRossi;1\n")
    (tmp_path / "elenco.csv").write_text(f"Nominativo;Matricola\n{NAMES[0]};0042\n{NAMES[1]};0043\n", "cp1252")
    user.click("roster", "file:doppi.csv", "accept")
    assert "2" in user.screen.complaint and "4" in user.screen.complaint and not user.stage.find("create").click
    user.click("roster", "file:elenco.csv", "accept", "entry:1")
    user.fill(minutes=10)
    user.click("create")
    user.settle()
    sitting = user.screen.sitting
    (_first, code), (second, _code) = sitting.codes()
    assert (sitting.commission, second.extra_minutes) == (("Ing. Neri", "Dott. Bianchi"), 10)
    assert all(text in user.sees() for text in (code, *NAMES))
    user.click("slips", "accept", "close", "back", "back")
    assert code in next(tmp_path.glob("codici-*.txt")).read_text("utf-8")

    user.come_in(code)
    user.enter()
    user.answer_all()
    user.to_desk()
    session = user.session
    for action in solve(session.setting, session.kit, session.rulebook):
        user.let_pass(action.time - session.now)
        if action.content:
            user.give_by_mouse(f"{action.channel} {action.content}", type_slots=True)
    while not session.over:
        user.press(pygame.K_F10)
    user.click("confirm", "leave")

    user.open_sitting()
    user.click("oral")
    user.fill(score=70)
    result = user.screen.candidates[0].result
    assert (result.written, result.practical, result.score, result.passed) == (100, 100, 90, True)
    user.click("review", "void")
    user.use("accept")
    assert user.stage.top.complaint
    user.fill(reason="Ambigua")
    user.click("item:4", "override")
    user.fill(score=40, reason="Ricorso")
    assert [(mark.voided, mark.score) for mark in sitting.marks(sitting.candidates()[0])][::4] == [(1, 100), (0, 40)]
    user.click("replay", "later")
    assert user.session.now == session.actions[0].time and user.session.actions
    user.click("scrub")
    user.press(pygame.K_END)
    assert user.session.actions == session.actions
    user.press(pygame.K_HOME)
    user.type("it 1 2")
    user.enter()
    assert not user.session.actions
    user.click("back", "back", "regrade")
    user.fill(reason="Procedura corretta")
    assert "Nessun giudizio è cambiato." in user.sees()
    user.click("close", "papers")
    user.fill(path=tmp_path / "carte")
    assert sorted(path.suffix for path in (tmp_path / "carte").rglob("*.*")) == [".csv"] * 2 + [".pdf"] * 2 + [".xlsx"]
    user.click("close", "verify")
    user.fill(seal=sitting.seal())
    assert "Il registro è integro" in user.sees()
    user.click("close", "verify")
    user.fill(seal="0" * 64)
    assert "Il registro è stato alterato" in user.sees()
    user.click("close", "retake")
    user.fill(reason="Ricorso accolto")
    assert code != sitting.codes()[0][1] in user.sees()


def test_an_exam_goes_to_a_room_with_no_network_and_comes_back(window, tmp_path):
    office = window()
    code = office.prepare()
    office.open_sitting()
    office.click("export")
    office.fill(path="aula")
    room_code = next(word for word in office.sees().split()[::-1] if len(word) == 14 and word.count("-") == 2)
    room = window(tmp_path / "room")
    room.click("exam", "file", "file:aula.vlexam", "accept")
    room.type(room_code)
    room.put("code", code)
    room.use("enter", "begin", "time")
    room.fill(password=office.sitting.supervisor_code, minutes=5, reason="Allarme")
    room.let_pass(3)
    assert room.run.seconds_left == 2097
    room.answer_all()
    room.let_pass(3000)
    room.click("save")
    room.fill(path=tmp_path / "chiavetta")
    (tmp_path / "chiavetta" / "rotto.vlresult").write_text("{}")
    for _time in range(2):
        office.click("close", "import")
        office.fill(path=tmp_path / "chiavetta")
        assert office.screen.candidates[0].result.written == 100
    assert "già importato" in office.sees() and "rotto.vlresult" in office.sees()


def test_the_area_locks_on_leaving_and_the_recovery_code_replaces_the_password(window, tmp_path):
    user = window()
    user.prepare()
    user.unlock()
    user.click("backup", "accept")
    user.fill(password=PASSWORD)
    assert len(list(tmp_path.glob("*.zip"))) == 1
    user.click("close", "back", "examiner")
    user.fill(password="not the one")
    assert user.stage.top.complaint and user.stage.screen.__class__.__name__ == "StartScreen"
    user.click("forgotten", "accept")
    user.put("recovery", user.recovery)
    for name in ("password", "again"):
        user.click(f"{name}/keys", *(f"letter:{letter}" for letter in "abcdefg"), "letter:case", "letter:H")
        user.click("letter:done")
    user.click("accept", "close")
    assert user.has("new") and Exams(user.school).unlock("abcdefgH")


def test_a_late_candidate_is_added_and_an_abandoned_exam_is_closed(window):
    user = window(size=(1600, 900))
    code = user.prepare()
    Exams(user.school).sit(code)
    user.open_sitting()
    user.use("time")
    user.fill(minutes=7, reason="Allarme")
    assert user.screen.candidates[0].extra_minutes == 7
    user.use("end")
    user.fill(reason="Ritirata")
    user.use("enrol")
    user.fill(name="Verdi Ugo", number="007")
    user.click("candidate:1", "rename")
    user.fill(name="Verdi Ugolino", reason="Refuso")
    first, second = user.sitting.candidates()
    assert (first.finish, second.name) == ("closed", "Verdi Ugolino")


def test_the_chooser_walks_folders_and_asks_before_replacing(window, tmp_path):
    user = window()
    user.prepare()
    (tmp_path / "dentro").mkdir()
    (old := tmp_path / "dentro" / "aula.vlexam").write_text("old")
    user.open_sitting()
    user.click("export", "file:dentro", "file:aula.vlexam", "accept", "stay")
    assert old.read_text() == "old"
    user.click("accept", "replace")
    user.settle()
    assert old.read_text() != "old"
    user.click("close", "import")
    user.fill(path="assente.vlresult")
    assert user.stage.top.complaint == "Questo file non esiste."
