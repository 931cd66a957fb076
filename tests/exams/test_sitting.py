"""The candidate's side: the countdown, the desk, interruptions."""

import pytest

from game.base.clock import parse_clock
from game.base.errors import InputError
from game.play.session import Mode
from game.school.exams import ExamOver, Finish, Stage
from tests.exams.room import PASSWORD, RIGHT, act, letter, take, write


def test_right_work_passes_and_stays_out_of_attempts_and_profiles(room):
    result = room.take()
    assert (result.passed, result.score, result.written, result.practical) == (True, 100, 100, 100)
    assert room.school.attempts(None) == room.school.people() == []
    assert room.exams.admit(room.codes[0].lower().replace("-", " ").replace("0", "o")).candidate.result is None


def test_the_desk_gives_no_help_and_does_not_name_the_scenario(room):
    run = room.sit()
    write(run)
    session = act(run, [])
    setting = session.setting
    assert (str(setting.title), setting.level, setting.source, setting.explanation) == ("Practical part", "", "", None)
    session.next_event()
    assert session.hint().line is session.guidance().line is None
    for line in ("aiuto", "istruttore bravo"):
        with pytest.raises(InputError, match="no help"):
            session.submit(line)
    act(run)
    assert not session.complete


def test_waiting_ends_at_what_is_perceived_and_never_because_a_step_falls_due(start):
    school = start()
    exercise = school.exercise(school.catalogue.level("banalizzate/inversione-cdb-guasto"), 1)
    outcome = exercise.grade(exercise.solve())
    session, woken = exercise.session(Mode.EXAM), set()
    assert exercise.session(Mode.PRACTICE).desk().keypad.help and not session.desk().keypad.help
    for action in outcome.actions:
        while session.now < action.time:
            session.wait(action.time)
            woken |= {session.now} - {action.time}
        session.submit(f"{action.channel} {action.content}")
    setting, acted = exercise.setting, {action.time for action in outcome.actions}
    perceived = {event.time for event in outcome.trace.events if setting.trainee.perceives(event)}
    assert woken == {time for time in perceived if setting.start < time < max(acted)} - acted
    assert {duty.due for duty in outcome.verdict.duties if duty.due > setting.start} - perceived


def test_simulated_time_follows_real_time_and_cannot_be_paused(room):
    run = room.sit()
    write(run)
    session, run.speed = run.open_desk(), 0
    for _ in range(40):
        room.clock.now += 0.25
        run.tick()
    assert (session.now, run.seconds_left) == (parse_clock("18:00:10"), 1790)


def test_at_expiry_what_was_done_is_graded_and_nothing_more_is_taken(room):
    run = room.sit()
    write(run)
    room.clock.now += 1795
    session = act(run, RIGHT[:1])
    room.clock.now += 600
    with pytest.raises(ExamOver):
        session.submit("campo accendi")
    one = room.candidate()
    assert (one.finish, one.seconds_used, one.result.written, one.result.practical) == (Finish.EXPIRED, 1800, 100, 50)
    assert room.sitting.review(one)[-1].outcome.trace.end == parse_clock("18:01:15")


def test_stopping_at_once_or_never_reaching_a_part_earns_nothing(room):
    assert room.take(0, lines=[]).practical == 0
    room.sit(1).hand_in()
    assert (room.result(1).score, room.result(1).passed) == (0, False)


def test_extra_time_comes_from_the_roster_and_reaches_a_running_exam(room):
    run = room.sit(1)
    assert run.seconds_left == 35 * 60
    room.clock.now += 35 * 60 - 1
    run.tick()
    room.sitting.grant_time(room.candidate(1), 3, "Allarme antincendio")
    room.clock.now += 61
    run.tick()
    assert (run.over, run.seconds_left) == (False, 120)
    assert "3 min. Reason: Allarme antincendio" in room.record(1)


def test_resuming_needs_consent_each_time_and_keeps_the_work_and_the_time(room):
    run = room.sit()
    write(run)
    room.clock.now += 100
    act(run, RIGHT[:1]).wait(parse_clock("18:03"))
    run.tick()
    room.clock.now += 5000
    room.restart()
    assert room.exams.admit(room.codes[0]).needs_consent
    with pytest.raises(InputError, match="consent"):
        room.sit()
    with pytest.raises(InputError, match="password is wrong"):
        room.exams.supervise(room.sitting.id, room.codes[0])
    room.exams.supervise(room.sitting.id, PASSWORD).consent(room.candidate(), "Mancata corrente", minutes=2)
    again = room.sit()
    session = again.open_desk()
    assert (again.seconds_left, session.now, len(session.actions)) == (1820, parse_clock("18:03"), 1)
    with pytest.raises(InputError, match="consent"):
        room.sit()
    with pytest.raises(ExamOver):
        run.end_part()
    session.submit("campo accendi")
    again.end_part()
    assert room.result().score == 100
    assert "Mancata corrente" in room.record()


def test_an_answer_can_be_changed_until_the_part_ends(room):
    run = room.sit()
    run.answer(0, letter(run.part.questions[0], "Sand"))
    with pytest.raises(InputError, match="letters from A to D"):
        run.answer(0, "Z")
    write(run)
    with pytest.raises(InputError, match="no question 1"):
        run.answer(0, "A")
    run.hand_in()
    assert room.result().written == 100


def test_the_examiner_closes_an_abandoned_exam(room):
    run = room.sit()
    write(run, right=3)
    with pytest.raises(InputError, match="close it first"):
        room.sitting.retake(room.candidate(), "Prova")
    room.sitting.close(room.candidate(), "Malore")
    room.clock.now += 3
    run.tick()
    assert run.over and (room.candidate().finish, room.result().written) == (Finish.CLOSED, 75)


def test_a_second_sitting_needs_the_examiner_and_keeps_the_first(room):
    room.take(1, right=0)
    with pytest.raises(InputError, match="second sitting"):
        room.sit(1)
    code = room.sitting.retake(room.candidate(1), "Tastiera guasta")
    with pytest.raises(InputError, match="replaced this code"):
        room.sit(1)
    assert (room.candidate(1).stage, room.candidate(1).extra_minutes) == (Stage.WAITING, 5)
    take(room.exams.sit(code))
    assert [go.result.score for go in room.sitting.goes(room.candidate(1))] == [50, 100]
    assert "Exam not passed (50/100). Reason: Tastiera guasta" in room.record(1)
