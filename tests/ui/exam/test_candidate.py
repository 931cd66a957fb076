"""Sitting an exam in the window."""

import pygame
import pytest
from sqlalchemy import event

from game.school.exams import Finish, Stage
from tests.ui.exam.people import NAMES, PASSWORD


def seated(window, level="circolazione/dispacci"):
    user = window()
    user.code = user.prepare(level)
    user.come_in(user.code)
    user.enter()
    return user


def test_a_wrong_code_is_refused_and_a_right_one_starts_no_clock(window):
    user = window()
    code = user.prepare()
    user.come_in("AAAA-AAAA-AAAA")
    assert user.screen.complaint
    user.put("code", code)
    user.enter()
    assert NAMES[0] in user.sees()
    assert user.sitting.candidates()[0].stage is Stage.WAITING


def test_the_record_holds_only_what_the_screen_shows_as_saved(window):
    user = seated(window)
    user.turn_to("number")
    user.type("12")
    assert user.run.answer_to(user.screen.number) == "12"
    user.type("x")
    assert user.run.answer_to(user.screen.number) == ""
    assert "Non salvato" in user.sees()
    user.turn_to("form")
    user.put("answer:0", "2416")
    user.put("answer:1", "08:")
    assert user.run.answer_to(user.screen.number).startswith("2416 |")
    user.click("clear")
    assert user.run.answer_to(user.screen.number) == ""


def test_time_runs_under_a_dialog_and_expiry_hands_in_what_was_done(window):
    user = seated(window)
    user.answer_all()
    user.to_desk()
    start = user.session.now
    user.click("briefing")
    user.let_pass(61)
    assert user.stage.layers and user.session.now == start + 61
    assert "0:28:59" in user.sees()
    user.click("close")
    user.let_pass(1500)
    mended = pygame.image.tobytes(user.stage.canvas.surface, "RGB")
    assert "In scadenza" in user.sees()
    assert mended == pygame.image.tobytes(user.stage.canvas.surface, "RGB")
    user.let_pass(300)
    assert "Il tempo è scaduto" in user.sees()
    (candidate,) = user.sitting.candidates()
    assert (candidate.finish, candidate.result.written) == (Finish.EXPIRED, 100)
    user.click("leave")
    user.come_in(user.code)
    assert not user.has("begin")


def test_a_closed_window_resumes_with_consent_and_with_everything_kept(window):
    user = seated(window)
    user.answer_all()
    user.let_pass(100)
    answers = [user.run.answer_to(number) for number in range(4)]
    user.quit()
    again = window()
    again.let_pass(5000)
    again.come_in(user.code)
    assert not again.has("begin")
    again.enter()
    again.fill(password="not the one", reason="Corrente")
    assert again.stage.top.complaint
    again.fill(password=PASSWORD, minutes=2)
    again.enter()
    assert again.run.seconds_left == 1820
    assert [draft.read()[0] for draft in again.screen.drafts] == answers
    again.to_desk()
    again.press(pygame.K_F10)
    again.give_by_keyboard("tasti It 1 2 INV")
    lines, now = again.lines, again.session.now
    again.quit()
    third = window()
    third.open_sitting()
    third.click("consent")
    third.fill(reason="Finestra chiusa")
    third.click("back", "back")
    third.come_in(user.code)
    third.use("begin", "begin")
    assert lines and (third.lines, third.session.now) == (lines, now)


@pytest.mark.parametrize("level", ["banalizzate/inversione-cdb-guasto", "cantieri/avvistamento"])
def test_the_exam_desk_teaches_nothing(window, level):
    user = seated(window, level)
    user.click("finish", "confirm")
    seen = user.sees()
    user.click("begin")
    user.press(pygame.K_b, pygame.KMOD_CTRL)
    seen += user.sees()
    assert str(user.school.catalogue.level(level).heading.title.text()) not in seen
    assert str(user.session.setting.seed) not in seen
    user.press(pygame.K_ESCAPE)
    assert not any(map(user.has, ("pause", "assist", "conclude", "sequences", "tab:@rules")))
    spots = user.state.desk.scene.spots
    assert spots and not any(user.stage.find(f"spot:{n}").tip for n, spot in enumerate(spots) if not spot.line)
    for key in (pygame.K_PAUSE, *range(pygame.K_F1, pygame.K_F9)):
        user.press(key)
        assert user.state.tab != "@rules"
    user.press(pygame.K_k, pygame.KMOD_CTRL)
    start = user.session.now
    user.let_pass(3)
    assert (user.session.now, user.lines, user.stage.layers, user.state.guidance) == (start + 3, [], [], None)
    user.click("finish", "confirm")
    assert "Esame consegnato" in user.sees() and "idoneo" not in user.sees().lower()


def test_waiting_goes_forward_only_and_stops_at_what_is_perceived(window):
    user = seated(window)
    user.to_desk()
    start = user.session.now
    user.press(pygame.K_F9)
    user.fill(until=f"{start // 3600 - 1}:00")
    assert user.stage.top.complaint and user.session.now == start
    user.fill(until=f"{start // 3600 + 2}:00")
    assert start < user.session.now < user.session.setting.end
    assert user.run.seconds_left == 1800


def test_a_full_disk_stops_the_exam_with_a_clear_message(window):
    user = seated(window)
    user.turn_to("number")
    engine = user.school._database._engine
    event.listen(engine, "checkout", lambda connection, *_: connection.execute("PRAGMA max_page_count = 1"))
    for number in range(400):
        if user.has("answer:0"):
            user.put("answer:0", number)
    assert "L’esame è interrotto" in user.sees() and "disco" in user.screen.text
    assert not user.stage.layers
