"""Runs written from FNB II.3/3, II.4 and its note, and III. Valdora takes its track to Roccalta, shield 3, out."""

import re

import pytest

from tests.support import Trainee, faults, follow_hints, roots

LEVEL, AGENT = "banalizzate/binario-unico", "Agente Lavori"
TRACK = "BINARIO DISPARI TRA VALDORA E ROCCALTA"
OVER = f"CESSATA INTERRUZIONE {TRACK} PROVVEDO ALLA RIATTIVAZIONE"
IS_IT_LEFT = "voce Roccalta: Da te il blocco è tornato del tutto a sinistra?"


def granted(branch):
    dm = Trainee.on(LEVEL, branch)
    ends = re.search(r"ALLE ORE (\S+)$", dm.take(AGENT))[1]
    dm.keys("Fs 3 INV")
    dm.send("Roccalta", f"ANNUNCIO INTERRUZIONE {TRACK}")
    grant = f"DALLE ORE {dm.clock} ALLE ORE {ends} BINARIO DISPARI FUORI SERVIZIO DA VALDORA A ROCCALTA"
    dm.send(AGENT, f"{grant} NULLA OSTA SUA INTERRUZIONE")
    return dm


def send_by_the_right(dm):
    dm.notice("train.announced")
    dm.keys("It 1 II INV", "Bl 4 Rc INV")
    dm.wait(40)
    dm.keys("It II 4 INV")
    dm.notice("train.departed")


def consent(dm):
    dm.until(lambda: dm.session.desk().bell)
    dm.keys("Bl 4 Cs INV")


def receive(dm):
    dm.notice("train.announced")
    dm.keys("It 4 III INV", "It III 2 INV")
    dm.notice("train.departed")


def worked(branch):
    """Up to the moment before the agent hands the track back."""
    dm = granted(branch)
    send_by_the_right(dm)
    consent(dm)
    receive(dm)
    (receive if branch == "ultimo-a-sinistra" else send_by_the_right)(dm)
    return dm


def handed_back(branch):
    dm = worked(branch)
    dm.take(AGENT)
    dm.send("Roccalta", OVER)
    return dm


def reactivate(dm):
    dm.keys("Fs 3 A INV")
    receive(dm)
    return dm.verdict()


def make_sure(dm):
    dm.wait(10)
    dm.do(IS_IT_LEFT)
    dm.notice("voice", formula="senso_si")


def test_with_the_block_already_left_the_track_is_reactivated_at_once():
    assert faults(reactivate(handed_back("ultimo-a-sinistra"))) == []


@pytest.mark.parametrize("branch", ["ultimo-a-destra", "ritorno-lento"])
def test_the_block_goes_back_to_the_left_at_both_ends_first(branch):
    dm = handed_back(branch)
    consent(dm)
    make_sure(dm)
    assert faults(reactivate(dm)) == []


def test_the_block_may_go_back_before_the_dispatch_which_may_be_in_own_words():
    dm = worked("ultimo-a-destra")
    dm.take(AGENT)
    dm.do("voce Roccalta: riporta il blocco a sinistra")
    consent(dm)
    make_sure(dm)
    dm.send("Roccalta", "Lavori finiti, riattivo il dispari")
    assert faults(reactivate(dm)) == []


def test_all_in_one_second_after_reading_back_the_nulla_osta():
    dm = worked("ultimo-a-sinistra")
    dm.pace = 0
    dm.take(AGENT, confirmed=False)
    dm.do(f"dispaccio Roccalta: {OVER}", "tasti Fs 3 A INV")
    dm.do(f"collaziona Roccalta: confermo {dm.read_back('Roccalta')[1]}")
    receive(dm)
    assert faults(dm.verdict()) == []


def test_reactivating_with_the_other_track_right_handed_is_refused_and_counts():
    dm = handed_back("ultimo-a-destra")
    assert dm.do("tasti Fs 3 A INV")
    consent(dm)
    make_sure(dm)
    assert roots(reactivate(dm)) == [("out_of_order", "major", "FNB II.4")]


def jammed():
    dm = handed_back("ritorno-lento")
    consent(dm)
    dm.wait(15)
    dm.keys("Fs 3 A INV")
    dm.notice("voice", formula="inceppato")
    return dm


def test_a_jam_is_cleared_by_putting_the_fs_back():
    dm = jammed()
    dm.keys("Fs 3 INV")
    make_sure(dm)
    verdict = reactivate(dm)
    assert (verdict.passed, roots(verdict)) == (True, [("out_of_order", "major", "FNB II.4 (nota)")])


def test_a_jam_left_alone_fails():
    assert not jammed().verdict(stop=False).passed


def test_whoever_sees_the_jam_on_their_own_panel_need_not_wait_to_be_told():
    dm = handed_back("ultimo-a-destra")
    consent(dm)
    dm.pace = 1
    dm.keys("Fs 3 A INV", "Fs 3 INV")
    follow_hints(dm.session)
    assert roots(dm.verdict()) == [("out_of_order", "major", "FNB II.4")]


def test_reactivating_without_telling_the_neighbour():
    dm = worked("ultimo-a-sinistra")
    dm.take(AGENT)
    assert roots(reactivate(dm)) == [("out_of_order", "major", "FNB II.3/3")]


def test_reactivating_under_the_possession_fails_and_so_does_a_train_sent_in():
    dm = granted("ultimo-a-sinistra")
    dm.keys("Fs 3 A INV")
    dm.notice("train.announced")
    dm.keys("It 1 II INV", "It II 3 INV")
    verdict = dm.verdict(stop=False)
    assert roots(verdict) == [("out_of_order", "critical", "FNB II.3/3"), ("forbidden", "critical", "FNB II.3/3")]
    assert [incident.kind for incident in verdict.incidents if incident.harm] == ["people"]


def test_declaring_the_possession_over_before_its_holder_does():
    dm = granted("ultimo-a-sinistra")
    dm.send("Roccalta", OVER)
    assert roots(dm.verdict()) == [("out_of_order", "major", "FNB II.3/3")]


def test_a_departure_keyed_towards_the_fs_is_refused_and_counts():
    dm = granted("ultimo-a-sinistra")
    assert dm.do("tasti It II 3 INV")
    verdict = dm.verdict()
    assert roots(verdict) == [("forbidden", "major", "FNB II.2")]
    assert "binario dispari" in str(verdict.findings[0].message)


def test_a_dm_cannot_ask_the_neighbour_for_a_possession():
    dm = granted("ultimo-a-sinistra")
    wanted = "BINARIO PARI TRA ROCCALTA E VALDORA DALLE ORE 08:00 ALLE ORE 09:00"
    opening = "C.S. STAZIONE DI ROCCALTA DA AGENTE SERVIZIO X PER Y CHIEDO INTERRUZIONE DI SERVIZIO"
    dm.send("Roccalta", f"{opening} {wanted}")
    follow_hints(dm.session)
    verdict = dm.verdict()
    assert (verdict.passed, roots(verdict)) == (True, [("needless", "minor", "FNB II.3/3")])


def test_the_tb_on_a_clear_track_fails():
    dm = Trainee.on(LEVEL, "ultimo-a-sinistra")
    dm.take(AGENT)
    dm.keys("Fs 3 Tb Pb INV")
    assert roots(dm.verdict()) == [("out_of_order", "critical", "FNB II.1/3")]


def neighbour_asked_if_left(branch):
    dm = Trainee.on(LEVEL, branch, "dm-limitrofo")
    dm.take("Valdora")
    for movement in ("in", "out", "in"):
        if movement == "in":
            dm.until(lambda: dm.session.desk().bell)
            dm.keys("Bl 2 Cs INV")
            dm.notice("train.announced")
            dm.keys("It 2 I INV", "It I 3 INV")
        else:
            dm.notice("train.announced")
            dm.keys("It 4 II INV", "Bl 2 Rc INV")
            dm.wait(170)
            dm.keys("It II 2 INV")
        dm.notice("train.departed")
    dm.take("Valdora")
    dm.keys("Bl 2 Rc INV")
    dm.notice("voice", formula="senso")
    return dm


@pytest.mark.parametrize(("branch", "wait"), [("ultimo-a-destra", 0), ("ritorno-lento", 120)])
def test_the_neighbour_turns_the_block_back_and_says_so_when_its_arrow_is_steady(branch, wait):
    dm = neighbour_asked_if_left(branch)
    dm.wait(wait)
    dm.do("voce Valdora: si il blocco e a sinistra")
    dm.notice("train.announced")
    dm.keys("It 4 II INV", "It II 2 INV")
    dm.notice("train.departed")
    assert faults(dm.verdict()) == []


def test_saying_so_while_the_arrow_still_flashes_jams_the_block():
    dm = neighbour_asked_if_left("ritorno-lento")
    dm.do("voce Valdora: Sì, il blocco è a sinistra.")
    follow_hints(dm.session)
    outcome = dm.outcome()
    assert any(event.kind == "ascv.jammed" for event in outcome.trace.events)
    assert (outcome.verdict.objective_reached, roots(outcome.verdict)) == (
        True,
        [("wrong_value", "major", "FNB III.2")],
    )
