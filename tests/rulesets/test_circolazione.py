"""Runs written from RCT 4-5, Disp. 27/2005 and IPC 4/4-7."""

import pytest

from tests.support import Trainee, faults, roots

ROUTES, TELEPHONE = "circolazione/itinerari", "circolazione/dispacci"


def morning(branch):
    """The first train has been passed through, and the one to be overtaken is announced."""
    dm = Trainee.on(ROUTES, branch, towards="Marina")
    dm.notice("train.announced")
    dm.keys("It 4 III INV", "It III 2 INV")
    dm.notice("train.departed")
    dm.notice("train.announced")
    return dm


def overtake(dm, slow, fast):
    dm.keys(f"It 1 {slow} INV")
    dm.notice("train.announced")
    dm.keys(f"It 1 {fast} INV", f"It {fast} 3 INV")
    return send_last(dm, slow)


def send_last(dm, track):
    dm.notice("train.departed")
    dm.wait(40)
    dm.keys(f"It {track} 3 INV")
    dm.notice("train.departed")
    return dm.verdict()


@pytest.mark.parametrize(
    ("branch", "slow", "fast"),
    [("precedenza", "I", "II"), ("precedenza", "II", "I"), ("binario-occupato", "III", "II")],
)
def test_the_dm_may_overtake_on_any_clear_tracks(branch, slow, fast):
    assert faults(overtake(morning(branch), slow, fast)) == []


def test_the_departure_may_be_set_first_and_before_the_train_is_announced():
    dm = Trainee.on(ROUTES, "precedenza", towards="Marina")
    dm.keys("It III 2 INV", "It 4 III INV")
    dm.notice("train.announced")
    dm.notice("train.departed")
    dm.notice("train.announced")
    assert faults(overtake(dm, "I", "II")) == []


def test_a_route_to_an_occupied_track_is_refused_and_counts():
    dm = morning("binario-occupato")
    assert dm.do("tasti It 1 I INV")
    assert roots(overtake(dm, "III", "II")) == [("forbidden", "major", "RCT 5/4")]


def test_keying_a_route_again_as_the_train_runs_in_is_only_a_slip():
    dm = morning("precedenza")
    dm.keys("It 1 I INV")
    dm.notice("train.stopped", track="I")
    assert dm.do("tasti It 1 I INV")
    assert roots(dm.verdict()) == [("needless", "minor", "RCT 5/3")]


def test_an_arrival_route_set_after_the_train_has_waited_is_late():
    dm = morning("precedenza")
    dm.notice("train.held")
    dm.wait(30)
    assert roots(overtake(dm, "I", "II")) == [("late", "minor", "RCT 5/3")]


def test_the_through_signals_are_cleared_for_a_stopping_train_too():
    dm = Trainee.on(ROUTES, "precedenza", towards="Marina")
    dm.notice("train.announced")
    dm.keys("It 4 III INV")
    dm.notice("train.stopped")
    dm.keys("It III 2 INV")
    assert roots(dm.verdict()) == [("late", "minor", "Disp. 27/2005 art. 1")]


def test_a_train_never_received_is_one_omission():
    dm = morning("precedenza")
    dm.wait(200)
    verdict = dm.verdict()
    assert (verdict.passed, roots(verdict)) == (False, [("omitted", "major", "RCT 5/3")])


def test_sending_the_slow_train_first_misses_the_objective():
    dm = morning("precedenza")
    dm.keys("It 1 I INV", "It I 3 INV")
    dm.notice("train.announced")
    dm.wait(600)
    dm.do("tasti It 1 II INV", "tasti It II 3 INV")
    dm.wait(300)
    verdict = dm.verdict()
    assert not verdict.passed
    assert [met for _, met in verdict.goals] == [True, False]


def test_a_route_may_be_changed_while_the_train_is_far_off():
    dm = morning("precedenza")
    dm.keys("It 1 II INV", "It 1 II A INV")
    dm.until(lambda: dm.session.guidance().line)
    assert faults(overtake(dm, "I", "II")) == []


def test_putting_the_signal_back_in_the_face_of_a_train_fails():
    dm = morning("precedenza")
    dm.keys("It 1 II INV")
    dm.wait(55)
    dm.keys("It 1 II A INV")
    dm.wait(30)
    verdict = dm.verdict()
    assert roots(verdict) == [("forbidden", "critical", "RCT 5/3")]
    assert verdict.findings[0].illustrative
    assert [incident.kind for incident in verdict.incidents] == ["signal_passed"]


def errand(dm):
    dm.notice("errand")
    return str(dm.last_call(dm.session.desk().tab("telefono").messages[-1].party).body)


def first_errand(branch):
    dm = Trainee.on(TELEPHONE, branch)
    dm.take("Sant’Elmo")
    return dm, errand(dm)


def finish_shift(dm):
    dm.send("Roccalta", errand(dm))
    return pass_the_train(dm)


def pass_the_train(dm):
    dm.notice("train.announced")
    dm.keys("It 1 II INV", "It II 3 INV")
    dm.notice("train.departed")
    return dm.verdict()


def test_dispatches_sent_read_back_and_numbered():
    dm, text = first_errand("linea-chiara")
    dm.send("Roccalta", text)
    assert faults(finish_shift(dm)) == []
    register = dm.table("registri", 1)
    progressive = [int(row[1].split("/")[0]) for row in register]
    assert progressive == [progressive[0], progressive[0] + 1, progressive[0] + 2]
    assert all(1 <= int(number.split("/")[1]) <= 99 for row in register for number in (row[1], row[3]))


def test_two_dispatches_may_be_open_at_once_and_closed_in_either_order():
    dm, text = first_errand("linea-chiara")
    dm.do(f"dispaccio Roccalta: {text.lower()}")
    _, first = dm.read_back("Roccalta")
    dm.send("Roccalta", errand(dm))
    dm.do(f"collaziona Roccalta: esatto, {first}")
    assert faults(pass_the_train(dm)) == []


def test_a_wrong_digit_in_the_read_back_is_corrected():
    dm, text = first_errand("prima-cifra-errata")
    dm.do(f"dispaccio Roccalta: {text}")
    assert dm.read_back("Roccalta")[0] != text
    dm.do("collaziona Roccalta: errato, ripeto")
    heard, number = dm.read_back("Roccalta")
    assert heard == text
    dm.do(f"collaziona Roccalta: confermo {number}")
    assert faults(finish_shift(dm)) == []


def test_letting_a_wrong_digit_pass_fails():
    dm, text = first_errand("prima-cifra-errata")
    dm.send("Roccalta", text)
    verdict = finish_shift(dm)
    assert (verdict.passed, roots(verdict)) == (False, [("wrong_value", "critical", "IPC 4/6")])


def test_a_missing_control_number_is_asked_for():
    dm, text = first_errand("senza-numero")
    dm.do(f"dispaccio Roccalta: {text}")
    assert dm.read_back("Roccalta") == (text, "")
    dm.do("collaziona Roccalta: date numero di controllo")
    dm.do(f"collaziona Roccalta: confermo {dm.read_back('Roccalta')[1]}")
    assert faults(finish_shift(dm)) == []


def test_a_dispatch_left_without_its_control_number_fails():
    dm, text = first_errand("senza-numero")
    dm.send("Roccalta", text)
    verdict = finish_shift(dm)
    assert (verdict.passed, roots(verdict)) == (False, [("out_of_order", "major", "IPC 4/6")])


def test_a_read_back_without_the_number_is_minor_once_it_is_given():
    dm = Trainee.on(TELEPHONE, "linea-chiara")
    text, number = dm.listen("Sant’Elmo")
    dm.do(f"collaziona Sant'Elmo: {text}")
    dm.notice("dispatch.number_wanted")
    assert roots(dm.exercise.grade(dm.session.actions).verdict)[0] == ("wrong_value", "major", "IPC 4/6")
    dm.do(f"collaziona santelmo: {number}")
    dm.send("Roccalta", errand(dm))
    assert roots(finish_shift(dm)) == [("wrong_value", "minor", "IPC 4/6")]


def test_a_digit_misheard_by_the_trainee_is_no_fault_of_theirs():
    dm = Trainee.on(TELEPHONE, "seconda-cifra-errata")
    misheard = dm.take("Sant’Elmo", confirmed=False)
    text, number = dm.listen("Sant’Elmo", "dispatch.corrected")
    dm.do(f"collaziona Sant’Elmo: {text} {number}")
    dm.notice("dispatch.accepted")
    assert text != misheard
    assert dm.verdict().findings == ()


def test_by_voice_is_not_a_dispatch():
    dm, text = first_errand("linea-chiara")
    dm.do(f"voce Roccalta: {text}")
    dm.notice("voice", formula="serve_dispaccio")
    verdict = finish_shift(dm)
    assert (verdict.passed, roots(verdict)) == (False, [("wrong_channel", "major", "IPC 4/4")])
