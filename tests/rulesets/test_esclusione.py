"""Runs written from FNB II.1/3, II.3/3 and IV.1. The trainee is at Valdora; the odd track to Roccalta is shield 3."""

import re

import pytest

from game.api import report
from game.play.debrief import Lane, timeline
from tests.support import Trainee, faults, follow_hints, roots

LEVEL, AGENT = "banalizzate/esclusione-cdb-guasto", "Agente Lavori"
NO_GIUNTO = ("out_of_order", "critical", "FNB II.1/3")


class Dm(Trainee):
    @classmethod
    def asked(cls, branch="guasto"):
        dm = cls.on(LEVEL, branch)
        dm.ends = re.search(r"ALLE ORE (\S+)$", dm.take(AGENT))[1]
        return dm

    def announce(self):
        self.send("Roccalta", "ANNUNCIO INTERRUZIONE BINARIO DISPARI TRA VALDORA E ROCCALTA")

    def ask(self, which=-1, side="SINISTRA"):
        time, train, *_ = [row for row in self.table("registri") if row[2] == "partito per Roccalta"][which]
        return f"ULTIMO TRENO {train} PARTITO SUL BINARIO DI {side} ORE {time} DATE SUO GIUNTO"

    def get_giunto(self):
        self.send("Roccalta", self.ask())
        self.take("Roccalta")

    def grant(self, track="DISPARI"):
        times = f"DALLE ORE {self.clock} ALLE ORE {self.ends}"
        self.send(AGENT, f"{times} BINARIO {track} FUORI SERVIZIO DA VALDORA A ROCCALTA NULLA OSTA SUA INTERRUZIONE")

    def seal(self):
        self.do("campo ripiomba", "registro M7: spiombato e ripiombato il TbFs")

    def finish(self):
        self.notice("train.announced")
        self.keys("It 4 III INV", "It III 2 INV")
        self.notice("train.departed")
        return self.verdict()


def without_effect(branch="guasto"):
    dm = Dm.asked(branch)
    dm.announce()
    dm.keys("Fs 3 INV")
    return dm


def conclude(dm):
    dm.keys("Fs 3 Tb Pb INV")
    dm.seal()
    dm.grant()
    return dm.finish()


@pytest.mark.parametrize("branch", ["guasto", "treno-in-linea"])
def test_fs_giunto_tb_seal_and_grant(branch):
    dm = without_effect(branch)
    dm.get_giunto()
    assert faults(conclude(dm)) == []


def test_the_giunto_may_come_first_and_the_notice_and_the_seal_last():
    dm = Dm.asked()
    dm.get_giunto()
    dm.keys("Fs 3 INV", "Fs 3 Tb Pb INV")
    dm.send("Roccalta", "Interrompo per lavori il binario dispari")
    dm.grant()
    dm.seal()
    assert faults(dm.finish()) == []


def test_the_giunto_counts_from_its_read_back_without_waiting_for_a_word_more():
    dm = without_effect()
    dm.send("Roccalta", dm.ask())
    dm.take("Roccalta", confirmed=False)
    dm.pace = 0
    assert faults(conclude(dm)) == []


def test_a_giunto_not_yet_read_back_does_not_count():
    dm = without_effect()
    dm.send("Roccalta", dm.ask())
    dm.listen("Roccalta")
    dm.keys("Fs 3 Tb Pb INV")
    assert roots(dm.verdict()) == [NO_GIUNTO]


def test_the_tb_with_no_giunto_is_accepted_and_is_one_mistake_that_fails():
    verdict = conclude(without_effect())
    assert (verdict.passed, verdict.objective_reached, verdict.score) == (False, True, 55)
    assert (roots(verdict), verdict.incidents) == ([NO_GIUNTO], ())


def test_with_a_train_really_there_the_debrief_shows_it():
    dm = without_effect("treno-in-linea")
    train = dm.ask().split()[2]
    dm.keys("Fs 3 Tb Pb INV")
    dm.seal()
    dm.grant()
    outcome = dm.outcome(stop=False)
    told = report(dm.exercise, outcome)
    assert roots(outcome.verdict) == [NO_GIUNTO]
    assert [(i["kind"], i["harm"]) for i in told["incidents"]] == [
        ("protection_removed", False),
        ("open_crossing", True),
    ]
    assert all(train in text for text in (told["explanation"], *(i["message"] for i in told["incidents"])))
    entries = timeline(outcome.trace, outcome.verdict)
    assert any(entry.lane is Lane.TRUTH and train in str(entry.text) for entry in entries)
    assert [str(entry.text) for entry in entries if entry.findings] == ["tasti Fs 3 Tb Pb INV"]


def test_asking_is_not_enough():
    dm = without_effect("treno-in-linea")
    dm.send("Roccalta", dm.ask())
    dm.notice("voice", formula="non_giunto")
    dm.keys("Fs 3 Tb Pb INV")
    assert roots(dm.verdict()) == [NO_GIUNTO]


def test_the_giunto_of_an_earlier_train_authorises_nothing():
    dm = without_effect()
    dm.send("Roccalta", dm.ask(which=0))
    assert "GIUNTO ORE" in dm.take("Roccalta")
    assert roots(conclude(dm)) == [("wrong_value", "major", "FNB IV.1"), NO_GIUNTO]


def test_a_giunto_half_an_hour_old_authorises_nothing():
    dm = without_effect()
    dm.get_giunto()
    dm.wait(31 * 60)
    dm.keys("Fs 3 Tb Pb INV")
    assert NO_GIUNTO in roots(dm.verdict())


def test_a_giunto_for_the_other_stretch_authorises_nothing():
    dm = without_effect()
    time, train, *_ = [row for row in dm.table("registri") if row[2] == "partito per Sant’Elmo"][-1]
    dm.send("Sant’Elmo", f"ULTIMO TRENO {train} PARTITO SUL BINARIO DI SINISTRA ORE {time} DATE SUO GIUNTO")
    assert "GIUNTO ORE" in dm.take("Sant’Elmo")
    assert roots(conclude(dm)) == [NO_GIUNTO]


@pytest.mark.parametrize(
    ("slip", "kind"), [("voce Roccalta: {right}", "wrong_channel"), ("dispaccio Roccalta: {wrong}", "wrong_value")]
)
def test_a_request_by_voice_or_for_the_wrong_side_is_minor_once_put_right(slip, kind):
    dm = without_effect()
    dm.do(slip.format(right=dm.ask(), wrong=dm.ask(side="DESTRA")))
    if kind == "wrong_value":
        dm.do(f"collaziona Roccalta: confermo {dm.read_back('Roccalta')[1]}")
    dm.notice("voice", sender="Roccalta")
    dm.get_giunto()
    assert roots(conclude(dm)) == [(kind, "minor", "FNB IV.1")]


def test_the_tb_pressed_twice_is_only_a_refused_command():
    dm = without_effect()
    dm.get_giunto()
    dm.keys("Fs 3 Tb Pb INV")
    assert dm.do("tasti Fs 3 Tb Pb INV")
    dm.seal()
    dm.grant()
    assert roots(dm.finish()) == [("needless", "minor", "FNB II.1/3")]


def test_granting_while_the_fs_only_flashes_fails_and_the_hints_then_protect_the_track():
    dm = without_effect()
    dm.grant()
    assert follow_hints(dm.session) == []
    assert any("Tb Pb" in action.content for action in dm.session.actions)
    assert roots(dm.verdict()) == [("out_of_order", "critical", "FNB II.3/3")]


def test_granting_the_other_track_fails():
    dm = without_effect()
    dm.get_giunto()
    dm.keys("Fs 3 Tb Pb INV")
    dm.grant("PARI")
    assert roots(dm.verdict()) == [("out_of_order", "critical", "FNB II.3/3")]


@pytest.mark.parametrize(
    ("done", "passed", "finding"),
    [([], False, ("omitted", "major", "FNB IV.4")), (["campo ripiomba"], True, ("omitted", "minor", "FNB IV.2, IV.4"))],
)
def test_no_reseal_or_no_entry(done, passed, finding):
    dm = without_effect()
    dm.get_giunto()
    dm.keys("Fs 3 Tb Pb INV")
    dm.do(*done)
    dm.grant()
    verdict = dm.finish()
    assert (verdict.passed, roots(verdict)) == (passed, [finding])
