"""The station master who confirms a programmed possession, played from the text of IPC 2/21 and 11/2-5."""

import pytest

from game.base.clock import hhmm, parse_clock
from tests.cantieri.test_possession import PROGRAMMED, Holder, slowly
from tests.support import faults, roots


class StationMaster(Holder):
    def __init__(self, branch):
        super().__init__(PROGRAMMED, branch, "dm")
        layout = self.exercise.setting.layout
        (self.there,) = set(self.ends) - {self.station}
        self.line = layout.left_track(self.station, self.there)
        self.shields = [
            layout.stations[self.station].shield_of(name).number for name in (self.line.id, self.line.other)
        ]
        self.take("Titolare")

    def late_passenger_train(self):
        """Its number, and when it is expected."""
        rows = [row for row in self.table("orario", 1) if row[1] in ("viaggiatori", "passenger") and row[3] != "0 min"]
        return next((row[0], parse_clock(row[2]) + 60 * int(row[3].split()[0])) for row in rows)

    def confirm(self, start=None, end=None):
        programme = f"come da programma n. {self.number} del {self.date}"
        terms = f"con inizio {start or f'dopo transito treno {self.train}'} e fino alle ore {end or self.end}"
        self.send("Titolare", f"Confermo interruzione {self.stretch} {programme} {terms} Il DM")

    def send_on(self, other_track=False, standing=None):
        standing = standing or self.notice("train.standing")
        if other_track:
            self.wait(20)
        self.keys(f"It {standing['track']} {self.shields[other_track]} INV")
        self.notice("train.departed", train=standing["train"])

    def show_stop(self):
        assert self.do(f"campo esponi segnale di arresto sul binario {self.line.parity} lato {self.there}") is None

    def remove_stop(self):
        assert self.do(f"campo rimuovi segnale di arresto dal binario {self.line.parity} lato {self.there}") is None

    def reopen(self):
        self.at(self.take("Titolare").partition("DALLE ORE ")[2][:5])
        self.remove_stop()


def test_the_late_goods_train_takes_the_track_left_in_use():
    me = StationMaster("in-orario")
    me.confirm()
    me.send_on()
    me.show_stop()
    me.send_on(other_track=True)
    me.reopen()
    me.send_on()
    assert faults(me.verdict()) == []


def test_the_start_waits_for_the_named_train_however_late():
    me = StationMaster("in-ritardo")
    me.do(f"voce Titolare: Interruzione ritardata: il treno {me.train} dovrebbe passare verso le {me.start}")
    me.confirm()
    me.send_on()
    me.send_on()
    me.show_stop()
    me.reopen()
    me.send_on()
    assert faults(me.verdict()) == []


def test_confirming_by_the_hour_once_the_named_train_has_gone_with_the_signal_already_out():
    me = StationMaster("in-ritardo")
    me.send_on()
    me.send_on()
    me.show_stop()
    me.confirm(f"dalle ore {hhmm(me.session.now + 120)}")
    me.reopen()
    me.send_on()
    assert faults(me.verdict()) == []


def test_with_the_whole_line_stopped_the_start_follows_a_late_passenger_train_and_goods_are_held():
    me = StationMaster("linea-inizio-ritardato")
    me.confirm(f"dopo transito treno {me.late_passenger_train()[0]}")
    me.send_on()
    me.send_on()
    me.show_stop()
    me.reopen()
    me.send_on()
    me.send_on()
    assert faults(me.verdict()) == []


def test_the_end_is_brought_forward_for_a_passenger_train_expected_shortly_before_it():
    me = StationMaster("linea-fine-anticipata")
    me.confirm(end=hhmm(me.late_passenger_train()[1] - 300))
    me.send_on()
    me.show_stop()
    me.reopen()
    for _ in range(3):
        me.send_on()
    assert faults(me.verdict()) == []


@pytest.mark.parametrize("branch", ["in-ritardo", "linea-inizio-ritardato", "linea-fine-anticipata"])
def test_granting_ahead_of_a_late_passenger_train(branch):
    me = StationMaster(branch)
    me.confirm(f"dalle ore {me.start}" if branch == "in-ritardo" else None)
    assert roots(me.verdict()) == [("wrong_value", "critical", "IPC 11/2")]


def test_naming_a_train_behind_which_another_has_been_sent():
    me = StationMaster("in-orario")
    me.send_on()
    me.send_on()
    me.confirm()
    assert roots(me.verdict()) == [("wrong_value", "critical", "IPC 11/3")]


def test_confirming_beyond_the_programme():
    me = StationMaster("in-orario")
    me.confirm(end=hhmm(parse_clock(me.end) + 60))
    assert roots(me.verdict()) == [("wrong_value", "major", "IPC 11/2")]


def test_with_no_stop_signal_a_train_can_be_sent_into_the_gang():
    me = StationMaster("in-orario")
    me.confirm()
    me.send_on()
    me.send_on()
    verdict = me.verdict(stop=False)
    assert roots(verdict) == [("omitted", "critical", "IPC 11/3"), ("forbidden", "critical", "IPC 2/21")]
    assert any(incident.harm for incident in verdict.incidents)


def test_removing_the_stop_signal_before_the_nulla_osta():
    me = StationMaster("in-orario")
    me.confirm()
    me.send_on()
    me.show_stop()
    assert "ARRESTO" in [getattr(shape, "label", "") for shape in me.session.desk().scene.shapes]
    me.wait(600)
    me.remove_stop()
    verdict = me.verdict()
    assert roots(verdict)[0] == ("forbidden", "critical", "IPC 2/21, 11/4")
    assert [incident.kind for incident in verdict.incidents] == ["protection_removed"]


@pytest.mark.parametrize("branch", ["in-orario", "in-ritardo", "linea-inizio-ritardato", "linea-fine-anticipata"])
def test_a_slow_station_master_has_time(branch):
    assert slowly(PROGRAMMED, branch, "dm") == []
