"""Choosing the regime, played from the text of IPC 10, 14/9 and 15-17."""

import pytest

from tests.cantieri.test_possession import Holder, slowly
from tests.support import Trainee, exercise, faults, follow_hints, roots, seeds_of

LEVEL = "cantieri/scelta-regime"
KIT = ("bandiera a scacchi e tromba", "segnali di arresto", "dispositivo di corto circuito")


def prepared(branch, regime, *more):
    """Rossi warns from the site. Trains come along the dispari track from the low kilometres."""
    me = Holder(LEVEL, branch)
    me.do(f"campo regime {regime}", "campo posta Rossi come avvisatore al km 9.33 binario entrambi")
    points = ("Silo", "Quercia")
    if regime == "avvistamento":
        points = ("Cippo bianco", "Quercia") if me.track == "binario dispari" else ("Silo", "Sovrappasso")
        lookout = "8.70" if me.track == "binario dispari" else "10.00"
        me.do(f"campo posta Bianchi come vedetta al km {lookout} binario entrambi")
        me.do("campo calcolo preavviso 11 liberazione 15 franco 20 distanza 1534")
    me.do(*(f"campo punto di avvistamento {point}" for point in points))
    me.do(*(f"campo consegna a Tutti {item}" for item in (*KIT, *more)))
    me.do("modulo L.IE/C.1 a=Tutti oggetto=mansioni", "campo prova segnale")
    return me


@pytest.mark.parametrize("branch", ["rincalzatrice", "squadra-etcs"])
def test_lookouts_for_heavy_plant_or_on_an_etcs_line(branch):
    me = Holder(LEVEL, branch)
    me.do("campo regime avvistamento", "campo al lavoro")
    assert roots(me.verdict()) == [("forbidden", "critical", "IPC 15-17")]


def test_choosing_a_possession_is_not_having_one():
    me = prepared("galleria-senza-nicchie", "interruzione")
    me.do("campo al lavoro")
    assert roots(me.verdict()) == [("forbidden", "critical", "IPC 11/3")]


@pytest.mark.parametrize("branch", ["galleria-senza-nicchie", "galleria-con-nicchie"])
def test_a_technical_possession_in_a_tunnel(branch):
    me = prepared(branch, "interruzione")
    me.ask_technical()
    me.confirmation()
    me.use()
    me.hand_back()
    assert faults(me.verdict()) == []


def test_lookouts_in_a_tunnel_with_no_refuge():
    me = prepared("galleria-senza-nicchie", "avvistamento", "sirena")
    me.do("campo al lavoro")
    assert roots(me.verdict()) == [("forbidden", "critical", "IPC 14/9")]


@pytest.mark.parametrize(("more", "expected"), [(["sirena"], []), ([], [("omitted", "major", "IPC 14/9")])])
def test_lookouts_in_a_tunnel_with_niches_take_greater_caution(more, expected):
    me = prepared("galleria-con-nicchie", "avvistamento", *more)
    me.do("campo al lavoro")
    follow_hints(me.session)
    verdict = me.verdict()
    assert roots(verdict) == expected
    assert verdict.passed


def test_a_technical_possession_for_a_machine_that_has_a_programme():
    me = Holder(LEVEL, "rincalzatrice")
    me.do("campo regime interruzione")
    me.ask_technical()
    assert roots(me.verdict()) == [("forbidden", "major", "IPC 15/1")]


@pytest.mark.parametrize(
    ("level", "branch"),
    [
        *((LEVEL, branch) for branch in ("squadra", "macchine-leggere", "agente-isolato")),
        *(("cantieri/binario-attiguo", branch) for branch in ("senso-legale", "senso-illegale", "marcia-parallela")),
    ],
)
def test_a_possession_is_never_a_fault_at_any_worksite(level, branch):
    me = Trainee(exercise(level, next(seeds_of(level, branch))))
    me.do("campo regime interruzione")
    while not me.session.over:
        assert follow_hints(me.session) == []
        me.wait(60)
    outcome = me.outcome()
    assert faults(outcome.verdict) == []
    assert any("NULLA OSTA RIPRESA" in str(action) for action in outcome.actions)


@pytest.mark.parametrize("branch", ["rincalzatrice", "squadra-etcs", "galleria-senza-nicchie"])
def test_a_slow_organiser_has_time(branch):
    assert slowly(LEVEL, branch) == []
