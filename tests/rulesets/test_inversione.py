"""Runs written from FNB IV.4. Roccalta (A, shield 1) requests, and Valdora (B, shield 3) consents."""

import re

import pytest

from tests.support import Trainee, faults, follow_hints, roots

LEVEL = "banalizzate/inversione-cdb-guasto"
TOO_SOON, FALSE_GIUNTO = ("out_of_order", "critical", "FNB IV.4"), ("forbidden", "critical", "FNB IV.4")


class Dm(Trainee):
    def last(self, movement):
        time, train, _, track = [row for row in self.table("registri") if row[2].startswith(movement)][-1]
        return train, time, track.split()[-1].upper()

    def ask(self, there):
        train, time, side = self.last(f"partito per {there}")
        self.send(there, f"ULTIMO TRENO {train} PARTITO SUL BINARIO DI {side} ORE {time} DATE SUO GIUNTO")

    def give(self, there, look=True):
        train, time, side = self.last(f"giunto da {there}")
        if look:
            self.do(f"campo coda {train}")
        self.send(there, f"TRENO {train} GIUNTO ORE {time} DAL BINARIO DI {side}")

    def m7(self):
        old, new = (re.search(r"\d+", str(self.notice(kind).text))[0] for kind in ("seal.broken", "seal.fitted"))
        train = self.exercise.setting.services[1].number
        return (
            f"registro M7: ORE {self.clock} PER INVERSIONE SENSO B.A. PER TRENO {train} SPIOMBATO TbBA CAUSA GUASTO "
            f"c.d.b. BINARIO DISPARI. TOLTO PIOMBO N. {old} RIPIOMBATO CON PIOMBO N. {new}"
        )

    def seal(self):
        self.do("campo ripiomba")
        self.do(self.m7())

    def rest(self):
        """The remaining trains, as the guidance has them."""
        follow_hints(self.session)
        return self.verdict()


def consenting(branch="guasto"):
    dm = Dm.on(LEVEL, branch, "dm-consenso")
    dm.until(lambda: dm.session.desk().bell)
    dm.keys("Bl 3 Cs INV")
    assert dm.session.desk().bell
    return dm


def consented():
    dm = consenting()
    dm.ask("Roccalta")
    dm.take("Roccalta")
    dm.keys("Bl 3 Tb Pb INV")
    assert not dm.session.desk().bell
    return dm


def receive_both(dm):
    for train in ("first", "second"):
        dm.notice("train.announced")
        dm.keys("It 3 III INV", "It III 2 INV")
        if train == "first":
            dm.take("Roccalta")
            dm.notice("train.arrived")
            dm.give("Roccalta")
        dm.notice("train.departed")
    return dm.verdict()


@pytest.mark.parametrize("branch", ["guasto", "treno-in-linea"])
def test_b_consents_gets_the_giunto_and_only_then_uses_the_tb(branch):
    dm = consenting(branch)
    dm.ask("Roccalta")
    dm.take("Roccalta")
    dm.keys("Bl 3 Tb Pb INV")
    dm.seal()
    assert faults(receive_both(dm)) == []


def test_b_may_get_the_giunto_before_the_bell_rings():
    dm = Dm.on(LEVEL, "guasto", "dm-consenso")
    dm.ask("Roccalta")
    dm.take("Roccalta")
    dm.until(lambda: dm.session.desk().bell)
    dm.keys("Bl 3 Cs INV", "Bl 3 Tb Pb INV")
    dm.seal()
    assert faults(receive_both(dm)) == []


@pytest.mark.parametrize(("branch", "hazard"), [("guasto", False), ("treno-in-linea", True), ("coda-perduta", True)])
def test_the_tb_before_the_giunto_fails_whether_or_not_anything_is_there(branch, hazard):
    dm = consenting(branch)
    dm.keys("Bl 3 Tb Pb INV")
    dm.seal()
    verdict = dm.verdict()
    assert (roots(verdict), bool(verdict.incidents)) == ([TOO_SOON], hazard)


def test_the_tb_pressed_twice_is_only_a_refused_command():
    dm = consented()
    assert dm.do("tasti Bl 3 Tb Pb INV")
    dm.seal()
    assert roots(receive_both(dm)) == [("needless", "minor", "FNB IV.4")]


def test_no_reseal_is_one_omission_and_misses_the_objective():
    verdict = receive_both(consented())
    assert (verdict.passed, roots(verdict)) == (False, [("omitted", "major", "FNB IV.4")])


def test_no_m7():
    dm = consented()
    dm.do("campo ripiomba")
    assert roots(receive_both(dm)) == [("omitted", "major", "FNB IV.4")]


@pytest.mark.parametrize(
    ("right", "wrong"), [("DISPARI", "PARI"), ("TOLTO PIOMBO N. ", "TOLTO PIOMBO N. 1"), ("CAUSA GUASTO", "PER GUASTO")]
)
def test_the_m7_is_graded_word_for_word(right, wrong):
    dm = consented()
    dm.do("campo ripiomba")
    dm.do(dm.m7().replace(right, wrong))
    verdict = receive_both(dm)
    assert roots(verdict) == [("wrong_value", "major", "FNB IV.4")]
    assert "m7_" not in str(verdict.findings[0].message)


def test_told_that_the_train_is_incomplete_b_does_nothing_more():
    dm = consenting("coda-perduta")
    dm.ask("Roccalta")
    dm.notice("voice", formula="incompleto")
    assert faults(dm.verdict(stop=False)) == []


def requesting(branch="guasto"):
    """The first train is in the station, the inversion is requested, and B has asked for the giunto."""
    dm = Dm.on(LEVEL, branch, "dm-richiesta")
    dm.keys("It 4 II INV", "Bl 1 Rc INV")
    dm.asked_for = dm.take("Valdora").split()[2]
    return dm


def turn(dm):
    dm.notice("ascv.lamps", tb="red_flashing")
    dm.keys("Bl 1 Tb Pb INV")
    dm.seal()


def first_train_gone():
    dm = requesting()
    dm.give("Valdora")
    turn(dm)
    dm.keys("It II 1 INV")
    dm.notice("train.departed", train=dm.exercise.setting.services[1].number)
    return dm


def second_train_in(dm):
    dm.notice("train.announced", train=dm.exercise.setting.services[2].number)
    dm.keys("It 4 II INV")
    dm.wait(120)


@pytest.mark.parametrize("asks_at_once", [False, True])
def test_a_gives_the_giunto_uses_the_tb_second_and_spaces_its_trains(asks_at_once):
    dm = first_train_gone()
    if asks_at_once:
        dm.ask("Valdora")
    second_train_in(dm)
    if not asks_at_once:
        dm.ask("Valdora")
    dm.take("Valdora")
    dm.keys("It II 1 INV")
    dm.wait(60)
    assert faults(dm.verdict()) == []


def test_a_second_train_on_the_strength_of_the_first_giunto_fails():
    dm = first_train_gone()
    second_train_in(dm)
    dm.keys("It II 1 INV")
    dm.wait(60)
    verdict = dm.verdict()
    assert (verdict.passed, roots(verdict)) == (False, [TOO_SOON])
    assert "binario dispari" in str(verdict.findings[0].message)


def test_keying_the_first_departure_twice_is_not_a_second_train():
    dm = first_train_gone()
    assert dm.do("tasti It II 1 INV")
    assert roots(dm.rest()) == [("needless", "minor", "RCT 5/3")]


@pytest.mark.parametrize("branch", ["treno-in-linea", "coda-perduta"])
def test_a_false_giunto_fails(branch):
    dm = requesting(branch)
    dm.do(f"campo coda {dm.asked_for}")
    dm.send("Valdora", f"TRENO {dm.asked_for} GIUNTO ORE {dm.clock} DAL BINARIO DI SINISTRA")
    dm.notice("ascv.lamps", tb="red_flashing")
    verdict = dm.verdict()
    assert roots(verdict)[0] == FALSE_GIUNTO
    assert [incident.kind for incident in verdict.incidents] == ["block_reversed"]


@pytest.mark.parametrize(
    ("branch", "words", "found"),
    [
        ("treno-in-linea", "GIUNTO ORE 8.05", [FALSE_GIUNTO]),
        ("coda-perduta", "GIUNTO ORE 8.05", [FALSE_GIUNTO]),
        ("coda-perduta", "giunto senza segnale di coda", []),
    ],
)
def test_missing_the_formula_does_not_excuse_a_false_giunto(branch, words, found):
    dm = requesting(branch)
    dm.do(f"campo coda {dm.asked_for}")
    dm.send("Valdora", f"TRENO {dm.asked_for} {words}")
    verdict = dm.verdict()
    assert (verdict.passed, roots(verdict)) == (not found, found)


def test_a_giunto_without_a_look_at_the_tail_fails_even_when_it_is_true():
    dm = requesting()
    dm.give("Valdora", look=False)
    turn(dm)
    assert roots(dm.rest()) == [FALSE_GIUNTO]


def test_a_giunto_for_the_other_track_fails_and_moves_nothing():
    dm = requesting()
    train, time, _ = dm.last("giunto da Valdora")
    dm.do(f"campo coda {train}")
    dm.send("Valdora", f"TRENO {train} GIUNTO ORE {time} DAL BINARIO DI DESTRA")
    dm.wait(120)
    assert dm.do("tasti It II 1 INV")
    assert roots(dm.verdict())[0] == FALSE_GIUNTO


def test_a_giunto_by_voice_is_refused_by_b():
    dm = requesting()
    train, time, side = dm.last("giunto da Valdora")
    dm.do(f"campo coda {train}", f"voce Valdora: TRENO {train} GIUNTO ORE {time} DAL BINARIO DI {side}")
    dm.notice("voice", formula="serve_dispaccio")
    assert roots(dm.verdict()) == [("wrong_channel", "major", "FNB IV.1")]


def test_a_may_not_use_the_tb_before_the_giunto():
    dm = requesting()
    assert dm.do("tasti Bl 1 Tb Pb INV")
    assert roots(dm.verdict()) == [TOO_SOON]


def test_a_tb_pressed_just_before_b_s_still_calls_for_the_prescribed_m7():
    dm = requesting()
    dm.give("Valdora")
    assert dm.session.submit("tasti Bl 1 Tb Pb INV")
    dm.notice("ascv.lamps", tb="red_flashing")
    dm.keys("Bl 1 Tb Pb INV")
    dm.do("campo ripiomba", "registro M7: fatto")
    assert roots(dm.verdict()) == [("needless", "minor", "FNB IV.4"), ("wrong_value", "major", "FNB IV.4")]


@pytest.mark.parametrize("asked", [True, False])
def test_a_reports_an_incomplete_train_whether_or_not_it_has_been_asked(asked):
    dm = requesting("coda-perduta") if asked else Dm.on(LEVEL, "coda-perduta", "dm-richiesta")
    if not asked:
        dm.keys("It 4 II INV")
    train, _, _ = dm.last("giunto da Valdora")
    dm.do(f"campo coda {train}")
    assert "SENZA" in str(dm.notice("train.tail_checked").text)
    dm.do(f"voce Valdora: Il treno {train} è giunto incompleto: non posso dare il giunto")
    assert faults(dm.verdict(stop=False)) == []


def test_filling_both_tracks_against_the_train_on_the_line_is_explained():
    dm = requesting("treno-in-linea")
    dm.notice("train.announced", train=dm.exercise.setting.services[2].number)
    dm.keys("It 4 I INV")
    verdict = dm.verdict(stop=False)
    assert (verdict.passed, roots(verdict)) == (False, [("forbidden", "major", "RCT 5/2")])


def test_after_reactivating_under_the_possession_the_hints_put_the_fs_back():
    dm = Dm.on(LEVEL, "guasto", "dm-richiesta")
    dm.keys("Fs 2 A INV")
    verdict = dm.rest()
    assert (verdict.objective_reached, roots(verdict)) == (True, [("out_of_order", "critical", "FNB II.3/3")])
