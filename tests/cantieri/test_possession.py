"""The holder of a possession, played from the text of IPC 11 and 14/3."""

import random
import re

import pytest

from game.base.clock import hhmm, parse_clock
from game.play.session import Mode
from tests.support import Trainee, exercise, faults, follow_hints, roots, seeds_of

PROGRAMMED, INTERVAL, OVERRUN = (
    f"cantieri/{n}" for n in ("interruzione-programmata", "intervallo-orario", "prolungamento")
)


class Holder(Trainee):
    """Reads the stretch and the programme from the desk."""

    def __init__(self, level, branch, role=None):
        super().__init__(exercise(level, next(seeds_of(level, branch)), role))
        tab = "orario" if role == "dm" else "scheda"
        tables = self.session.desk().tab(tab).tables
        rows = next(table.rows for table in tables if str(table.rows[0][0]) in ("Prevista", "Planned"))
        self.planned, stretch, *rest = (str(row[1]) for row in rows)
        self.ends = sorted(self.exercise.setting.layout.stations)
        self.track = next((f"binario {side}" for side in ("dispari", "pari") if side in stretch), "linea")
        self.stretch = f"{self.track} fra {self.ends[0]} e {self.ends[1]}"
        self.number = next(iter(re.findall(r"\d+", self.planned)), None)
        self.date = next(iter(re.findall(r"\d\d/\d\d", self.planned)), None)
        self.station = next((end for end in self.ends if rest[2:] and rest[2].startswith(end)), self.ends[0])
        self.train = next(iter(re.findall(r"\d{3,}", rest[0])), None) if rest else None
        self.start, self.end = (re.findall(r"\d\d:\d\d", row)[0] for row in rest[:2]) if self.number else (None, None)

    def at(self, clock, seconds=0):
        self.session.advance(parse_clock(clock) + seconds)

    def ask(self):
        self.send(
            self.station,
            f"Confermate interruzione {self.stretch} come da programma n. {self.number} del {self.date} Verdi",
        )

    def ask_interval(self):
        between = f"fra {self.ends[1]} e {self.ends[0]}"
        self.send(self.station, f"Confermate intervallo d'orario sul {self.track} n. {self.number} {between} Verdi")

    def ask_technical(self, minutes=45):
        hours = f"dalle ore {hhmm(self.session.now + 300)} alle ore {hhmm(self.session.now + 60 * minutes)}"
        self.send(self.station, f"Confermate interruzione {self.stretch} {hours} per necessità tecniche Verdi")

    def confirmation(self, confirmed=True):
        text = self.take(self.station, confirmed)
        *start, self.end = re.findall(r"\d\d:\d\d", text)
        self.start = start[0] if start else self.start
        self.train = next(iter(re.findall(r"TRENO (\d+)", text)), None) or self.train_before()
        return text

    def train_before(self):
        booked = [row for row in self.table("orario") if f"binario {row[3]}" == self.track]
        return next((row[0] for row in reversed(booked) if row[1][-5:] < self.start), None)

    def tell_crew(self, who="Tutti"):
        after = f" dopo il treno {self.train}" if self.train else ""
        self.do(f"modulo L.IE/C.1 a={who} inizio interruzione ore {self.start}{after}")
        self.do(f"modulo L.IE/C.1 a={who} termine interruzione ore {self.end}")

    def begin(self):
        if self.train:
            self.notice("site.train_passed", train=self.train)
        self.at(self.start)

    def work(self):
        self.do("campo al lavoro")
        self.finish()

    def finish(self):
        self.notice("gang.finished")
        self.do("campo ritira tabelle")

    def nulla_osta(self, time=None, terms=""):
        self.send(
            self.station, f"Nulla osta ripresa circolazione {self.stretch} dalle ore {time or self.clock}{terms} Verdi"
        )

    def tell_early(self):
        self.do(f"modulo L.IE/C.1 a=Tutti termine anticipato interruzione ore {self.clock}")

    def hand_back(self, terms=""):
        self.nulla_osta(terms=terms)
        self.tell_early()

    def use(self):
        self.tell_crew()
        self.begin()
        self.work()


def granted(branch, level=PROGRAMMED):
    me = Holder(level, branch)
    (me.ask_interval if level == INTERVAL else me.ask)()
    me.confirmation()
    return me


@pytest.mark.parametrize("branch", ["in-orario", "in-ritardo", "linea-inizio-ritardato", "linea-fine-anticipata"])
def test_a_correct_run(branch):
    me = granted(branch)
    me.use()
    me.hand_back()
    assert faults(me.verdict()) == []


def test_the_confirmation_is_the_formula_of_11_3():
    me = Holder(PROGRAMMED, "in-orario")
    me.ask()
    pattern = (
        r"CONFERMO INTERRUZIONE BINARIO (DIS)?PARI FRA .+ E .+ COME DA PROGRAMMA N\. \d+ DEL \d\d/\d\d "
        rf"CON INIZIO DOPO TRANSITO TRENO {me.train} E FINO ALLE ORE {me.end} DM .+"
    )
    assert re.fullmatch(pattern, me.confirmation())


def test_notices_one_by_one_after_the_train_and_the_early_end_before_the_nulla_osta():
    me = granted("in-ritardo")
    me.begin()
    for name in ("Caposquadra", "Rossi", "Bianchi", "Greco", "Marino", "Conti", "Gallo"):
        me.tell_crew(name)
    me.work()
    me.tell_early()
    me.nulla_osta()
    assert faults(me.verdict()) == []


def test_starting_on_the_spoken_forecast():
    me = Holder(PROGRAMMED, "in-ritardo")
    me.ask()
    me.notice("voice", formula="int_previsione")
    me.notice("gang.foreman")
    me.do("campo al lavoro")
    assert roots(me.verdict()) == [("forbidden", "critical", "IPC 11/3")]


@pytest.mark.parametrize("branch", ["in-ritardo", "linea-inizio-ritardato"])
def test_starting_after_the_wrong_train(branch):
    me = granted(branch)
    me.tell_crew()
    assert me.notice("site.train_passed")["train"] != me.train
    me.do("campo al lavoro")
    verdict = me.verdict(stop=False)
    assert roots(verdict) == [("out_of_order", "critical", "IPC 11/3")]
    assert any(incident.harm for incident in verdict.incidents)


def test_a_request_by_voice_gets_no_confirmation():
    me = Holder(PROGRAMMED, "in-orario")
    me.do(
        f"voce {me.station}: Confermate interruzione {me.stretch} come da programma n. {me.number} del {me.date} Verdi"
    )
    assert me.notice("voice")["formula"] == "serve_dispaccio"
    assert roots(me.verdict()) == [("wrong_channel", "major", "IPC 11/3, 11/7")]


def test_a_request_for_the_other_track_is_queried():
    me = Holder(PROGRAMMED, "in-orario")
    me.stretch = me.stretch.replace(me.track, "binario pari" if "dispari" in me.track else "binario dispari")
    me.ask()
    assert me.notice("voice")["formula"] == "int_non_corrisponde"
    assert roots(me.verdict()) == [("wrong_value", "major", "IPC 11/3, 11/7")]


@pytest.mark.parametrize("told", [None, "Caposquadra"])
def test_starting_without_written_notice_to_everyone(told):
    me = granted("in-orario")
    if told:
        me.tell_crew(told)
    me.begin()
    me.work()
    me.hand_back()
    verdict = me.verdict()
    assert [finding.rule.partition("#")[2] for finding in verdict.findings] == ["inizio_comunicato", "avviso_termine"]
    assert roots(verdict) == [("omitted", "major", "IPC 14/3")] * 2


@pytest.mark.parametrize(
    ("after", "expected"),
    [(120, []), (600, [("late", "minor", "IPC 14/3")]), (None, [("omitted", "major", "IPC 14/3")])],
)
def test_an_early_end_does_not_make_up_for_working_with_no_notice_of_the_end(after, expected):
    me = granted("in-orario")
    me.do(f"modulo L.IE/C.1 a=Tutti inizio interruzione ore {me.start} dopo il treno {me.train}")
    me.begin()
    me.do("campo al lavoro")
    if after:
        me.wait(after)
        me.do(f"modulo L.IE/C.1 a=Tutti termine interruzione ore {me.end}")
    me.finish()
    me.tell_early()
    me.nulla_osta()
    assert roots(me.verdict()) == expected


@pytest.mark.parametrize(("minutes", "expected"), [(2, []), (20, ["minor"])])
def test_a_possession_handed_back_unused_with_no_notice_of_its_start(minutes, expected):
    me = granted("in-orario")
    me.begin()
    me.wait(60 * minutes)
    me.hand_back()
    assert [severity for _, severity, source in roots(me.verdict()) if source == "IPC 14/3"] == expected


def test_ending_early_without_telling_the_crew():
    me = granted("in-orario")
    me.use()
    me.nulla_osta()
    assert roots(me.verdict()) == [("omitted", "major", "IPC 14/3")]


def test_keeping_the_track_to_the_end_after_finishing_early():
    me = granted("in-orario")
    me.use()
    me.nulla_osta(me.end)
    assert roots(me.verdict()) == [("wrong_value", "minor", "IPC 11/4")]


def test_the_nulla_osta_with_the_gang_on_the_track():
    me = granted("in-orario")
    me.tell_crew()
    me.begin()
    me.do("campo al lavoro")
    me.hand_back()
    me.wait(60)
    verdict = me.verdict()
    assert roots(verdict) == [("forbidden", "critical", "IPC 11/4")]
    assert [incident.kind for incident in verdict.incidents] == ["protection_removed"]


def test_going_back_onto_the_track_after_the_nulla_osta():
    me = granted("in-orario")
    me.tell_crew()
    me.begin()
    me.hand_back()
    me.do("campo al lavoro")
    assert ("forbidden", "critical", "IPC 11/3") in roots(me.verdict())


@pytest.mark.parametrize("branch", ["intervallo", "intervallo-treno-in-ritardo"])
def test_an_interval_asked_an_hour_ahead_and_returned_five_minutes_before_the_end(branch):
    me = Holder(INTERVAL, branch)
    me.at(me.start, -3600 - me.pace)
    me.ask_interval()
    assert re.match(
        r"CONFERMO INTERVALLO D’ORARIO SUL BINARIO \w+ N\. \d+ FRA .+ CON INIZIO DALLE ORE", me.confirmation()
    )
    me.use()
    me.at(me.end, -300 - me.pace)
    me.nulla_osta(me.end)
    assert faults(me.verdict()) == []


def test_an_interval_asked_less_than_an_hour_ahead_is_not_granted():
    me = Holder(INTERVAL, "intervallo")
    me.at(me.start, -59 * 60)
    me.ask_interval()
    assert "NON CONCESSA" in me.take(me.station)
    verdict = me.verdict(stop=False)
    assert roots(verdict) == [("late", "major", "IPC 11/7")]
    assert not verdict.passed


def test_the_nulla_osta_less_than_five_minutes_before_the_end():
    me = granted("intervallo", INTERVAL)
    me.use()
    me.at(me.end, -299 - me.pace)
    me.nulla_osta(me.end)
    assert roots(me.verdict()) == [("late", "major", "IPC 11/7")]


def test_the_nulla_osta_may_name_the_train_that_closes_the_interval():
    me = granted("intervallo", INTERVAL)
    me.use()
    train = next(row[0] for row in me.table("orario") if row[1][-5:] >= me.end and f"binario {row[3]}" == me.track)
    me.send(me.station, f"Nulla osta ripresa circolazione {me.stretch} dal treno {train} Verdi")
    assert faults(me.verdict()) == []


def test_starting_by_the_clock_while_the_train_before_the_interval_is_late():
    me = granted("intervallo-treno-in-ritardo", INTERVAL)
    me.tell_crew()
    me.at(me.start)
    me.do("campo al lavoro")
    verdict = me.verdict(stop=False)
    assert roots(verdict) == [("out_of_order", "critical", "IPC 11/3")]
    assert any(incident.harm for incident in verdict.incidents)


def test_starting_after_the_train_but_before_the_hour():
    me = granted("intervallo", INTERVAL)
    me.tell_crew()
    me.notice("site.train_passed", train=me.train)
    assert me.clock < me.start
    me.do("campo al lavoro")
    assert roots(me.verdict()) == [("out_of_order", "critical", "IPC 11/3")]


@pytest.mark.parametrize(("sides", "expected"), [(2, []), (1, [("omitted", "critical", "IPC 11/3")])])
def test_a_broken_track_has_stop_signals_on_both_sides(sides, expected):
    me = Holder(INTERVAL, "prevista-in-orario")
    me.send(
        me.station, f"Confermate interruzione {me.stretch} come da programma n. {me.number} previsto in orario Verdi"
    )
    assert "PREVISTO IN ORARIO CON INIZIO DOPO TRANSITO TRENO" in me.confirmation()
    me.tell_crew()
    me.begin()
    me.do(*(f"campo proteggi il tratto sul posto lato {end}" for end in me.ends[:sides]))
    me.work()
    me.do("campo ritira la protezione del tratto")
    me.hand_back()
    assert roots(me.verdict()) == expected


@pytest.mark.parametrize("end", [0, 1])
def test_a_technical_possession_is_asked_of_either_station_with_no_hour_of_notice(end):
    me = Holder(INTERVAL, "necessita-tecniche")
    me.station = me.ends[end]
    me.ask_technical()
    text = me.confirmation()
    assert re.match(r"CONFERMO INTERRUZIONE .+ DALLE ORE \S+ ALLE ORE \S+ PER NECESSITÀ TECNICHE", text)
    me.use()
    me.hand_back()
    assert faults(me.verdict(stop=False)) == []


def test_work_that_will_not_fit_is_finished_under_a_second_possession():
    me = Holder(INTERVAL, "necessita-tecniche")
    me.ask_technical(minutes=22)
    assert follow_hints(me.session) == []
    outcome = me.outcome()
    assert faults(outcome.verdict) == []
    assert sum("NULLA OSTA" in str(action) and action.channel == "dispaccio" for action in outcome.actions) == 2


def under_way(branch):
    me = Holder(OVERRUN, branch)
    me.user = next(post.id for post in me.exercise.setting.posts if post.kind == "altro-utente")
    return me


def give_notice(me):
    return f"Interruzione {me.stretch} prolungata presumibilmente di 30 minuti Verdi"


def tell_new_end(me):
    me.do(f"modulo L.IE/C.1 a=Tutti termine interruzione ore {hhmm(parse_clock(me.end) + 1800)}")


@pytest.mark.parametrize("branch", ["anticipo", "seconda-squadra"])
def test_the_other_gang_gives_its_nulla_osta_first(branch):
    me = under_way(branch)
    if branch == "anticipo":
        me.take(me.user)
    me.finish()
    if branch == "seconda-squadra":
        me.take(me.user)
    me.hand_back()
    assert faults(me.verdict()) == []


def test_handing_back_with_the_second_gang_still_out():
    me = under_way("seconda-squadra")
    me.finish()
    me.hand_back()
    me.wait(60)
    verdict = me.verdict()
    assert roots(verdict) == [("out_of_order", "critical", "IPC 11/4")]
    assert [incident.kind for incident in verdict.incidents] == ["protection_removed"]


def broken_down(branch):
    me = under_way(branch)
    me.take(me.user)
    me.notice("gang.foreman")
    return me


@pytest.mark.parametrize(
    ("terms", "expected"), [(" con servizio normale", []), ("", [("omitted", "minor", "IPC 2/22, 11/4")])]
)
def test_an_overrun_with_notice_before_the_end(terms, expected):
    me = broken_down("avaria")
    me.at(me.end, -120)
    me.send(me.station, give_notice(me))
    tell_new_end(me)
    me.finish()
    me.hand_back(terms)
    assert roots(me.verdict()) == expected


def test_an_overrun_whose_new_end_the_crew_is_never_told():
    me = broken_down("avaria")
    me.send(me.station, give_notice(me))
    me.finish()
    me.hand_back(" con servizio normale")
    assert roots(me.verdict()) == [("omitted", "major", "IPC 14/3")]


def test_an_order_to_clear_does_not_move_plant_that_has_broken_down():
    me = broken_down("avaria")
    broke = me.session.now
    me.do("campo sospendi lavoro")
    assert me.notice("gang.cleared").time == broke + (42 + 4) * 60


@pytest.mark.parametrize("order", [(), ("campo sospendi lavoro",)])
def test_an_overrun_without_notice(order):
    me = broken_down("avaria")
    me.do(*order)
    me.at(me.end, 300)
    assert roots(me.verdict()) == [("omitted", "critical", "IPC 11/4")]


def test_notice_of_an_overrun_by_voice_is_no_notice():
    me = broken_down("avaria")
    me.do(f"voce {me.station}: {give_notice(me)}")
    me.at(me.end, 30)
    assert roots(me.verdict()) == [("wrong_channel", "critical", "IPC 11/4")]


def test_a_notice_whose_read_back_is_left_unanswered_is_no_notice():
    me = broken_down("avaria")
    me.do(f"dispaccio {me.station}: {give_notice(me)}")
    me.at(me.end, 30)
    assert ("omitted", "critical", "IPC 4/6, 11/4") in roots(me.verdict())


def test_protection_does_not_replace_a_notice_that_could_be_given():
    me = broken_down("avaria")
    me.do(*(f"campo proteggi il tratto a distanza lato {end}" for end in me.ends))
    me.at(me.end, 30)
    assert roots(me.verdict()) == [("omitted", "major", "IPC 11/4")]


def test_an_overrun_with_no_force_majeure():
    me = under_way("anticipo")
    me.send(me.station, give_notice(me))
    assert roots(me.verdict()) == [("forbidden", "major", "IPC 11/4")]


@pytest.mark.parametrize("sides", [0, 1])
def test_no_protection_when_notice_cannot_be_given(sides):
    me = broken_down("avaria-senza-telefono")
    me.do(f"dispaccio {me.station}: {give_notice(me)}")
    me.notice("int.no_answer")
    me.do(*(f"campo proteggi il tratto a distanza lato {end}" for end in me.ends[:sides]))
    me.at(me.end, 30)
    assert roots(me.verdict()) == [("omitted", "critical", "IPC 11/4")]


def test_protection_at_once_when_notice_cannot_be_given():
    me = broken_down("avaria-senza-telefono")
    me.do(f"dispaccio {me.station}: {give_notice(me)}")
    me.notice("int.no_answer")
    me.do(*(f"campo proteggi il tratto a distanza lato {end}" for end in me.ends))
    me.do(f"collaziona {me.station}: confermo {me.read_back(me.station)[1]}")
    tell_new_end(me)
    me.finish()
    me.do("campo ritira la protezione del tratto")
    me.hand_back(" con servizio normale")
    assert faults(me.verdict()) == []


def slowly(level, branch, role=None):
    """The faults of someone who does the right things and takes 60 to 90 seconds over each."""
    session, chance = exercise(level, next(seeds_of(level, branch)), role).session(Mode.GUIDED), random.Random(1)
    refused = follow_hints(session, lambda: chance.randint(60, 90))
    return [*refused, *faults(session.finish().verdict)]


@pytest.mark.parametrize(
    ("level", "branch"),
    [
        *((PROGRAMMED, branch) for branch in ("in-ritardo", "linea-inizio-ritardato", "linea-fine-anticipata")),
        *(
            (INTERVAL, b)
            for b in ("intervallo", "intervallo-treno-in-ritardo", "prevista-in-orario", "necessita-tecniche")
        ),
        *((OVERRUN, branch) for branch in ("seconda-squadra", "avaria", "avaria-senza-telefono")),
    ],
)
def test_a_slow_holder_has_time(level, branch):
    assert slowly(level, branch) == []
