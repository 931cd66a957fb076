"""Power off and on, played from the text of IPC 11/3 and 18/13-14."""

import pytest

from tests.cantieri.test_possession import Holder, slowly
from tests.support import faults, roots

LEVEL = "cantieri/tolta-tensione"


class UnderTheWire(Holder):
    def __init__(self, branch, wait=True):
        super().__init__(LEVEL, branch)
        self.agent = self.table("scheda", 1)[2][1]
        if wait:
            self.begin()

    def ask_off(self):
        hours = f"dalle ore {self.clock} alle ore {self.end}"
        self.send(self.agent, f"Chiedo tolta tensione linea di contatto {self.stretch} {hours} Verdi")

    def power_off(self):
        self.ask_off()
        assert "DISALIMENTATA, MESSA A TERRA E PROTETTA" in self.take(self.agent)

    def hand_over(self):
        self.do(f"modulo Man. 6.05 linea di contatto {self.track} disalimentata fino alle ore {self.end}")
        self.notice("te.form", out=True)

    def ask_on(self):
        self.send(self.agent, f"Chiedo rialimentazione linea di contatto {self.stretch} dalle ore {self.clock} Verdi")


def harmed(verdict):
    return [incident.kind for incident in verdict.incidents if incident.harm]


def test_railway_staff():
    me = UnderTheWire("personale-fs")
    me.power_off()
    me.work()
    me.ask_on()
    me.take(me.agent)
    me.hand_back()
    assert faults(me.verdict()) == []


@pytest.mark.parametrize("waits_for_power", [True, False])
def test_a_contractor(waits_for_power):
    me = UnderTheWire("appaltatore")
    me.power_off()
    me.hand_over()
    me.work()
    me.notice("te.form", out=False)
    me.ask_on()
    for step in (lambda: me.take(me.agent), me.hand_back)[:: 1 if waits_for_power else -1]:
        step()
    assert faults(me.verdict()) == []


def test_work_on_the_agents_word_before_the_written_confirmation():
    me = UnderTheWire("personale-fs")
    me.ask_off()
    me.notice("voice", sender=me.agent)
    me.do("campo al lavoro")
    verdict = me.verdict()
    assert roots(verdict) == [("forbidden", "critical", "IPC 18/13-14")]
    assert harmed(verdict) == ["live_wire"]


def test_work_on_a_line_switched_off_and_not_yet_earthed():
    me = UnderTheWire("personale-fs")
    me.ask_off()
    me.wait(200)
    me.do("campo al lavoro")
    verdict = me.verdict()
    assert roots(verdict) == [("forbidden", "critical", "IPC 18/13-14")]
    assert [incident.kind for incident in verdict.incidents] == ["wire_not_earthed"]


def test_power_off_before_the_train_has_passed():
    me = UnderTheWire("personale-fs", wait=False)
    me.ask_off()
    assert roots(me.verdict()) == [("out_of_order", "major", "IPC 11/3")]


def test_the_form_before_the_written_confirmation():
    me = UnderTheWire("appaltatore")
    me.ask_off()
    me.hand_over()
    assert roots(me.verdict()) == [("out_of_order", "critical", "IPC 18/14")]


def test_a_contractor_at_work_without_the_form():
    me = UnderTheWire("appaltatore")
    me.power_off()
    me.do("campo al lavoro")
    assert roots(me.verdict()) == [("omitted", "critical", "IPC 18/14")]


def test_power_back_on_the_foremans_word_before_the_form_returns():
    me = UnderTheWire("appaltatore")
    me.power_off()
    me.hand_over()
    me.work()
    me.ask_on()
    verdict = me.verdict(stop=False)
    assert roots(verdict) == [("out_of_order", "critical", "IPC 18/14")]
    assert harmed(verdict) == ["live_wire"]


def test_power_back_with_the_gang_at_work():
    me = UnderTheWire("personale-fs")
    me.power_off()
    me.do("campo al lavoro")
    me.ask_on()
    verdict = me.verdict(stop=False)
    assert roots(verdict) == [("forbidden", "critical", "IPC 18/14")]
    assert harmed(verdict) == ["live_wire"]


def test_handing_back_a_track_that_is_still_earthed():
    me = UnderTheWire("personale-fs")
    me.power_off()
    me.work()
    me.hand_back()
    assert roots(me.verdict())[0] == ("out_of_order", "critical", "IPC 11/4")


@pytest.mark.parametrize("branch", ["personale-fs", "appaltatore"])
def test_a_slow_holder_has_time(branch):
    assert slowly(LEVEL, branch) == []
