"""IPC 2/14 and Allegato 9, played from the text."""

import pytest

from tests.cantieri.line_support import accepted, drawn, judged
from tests.support import faults

ASK = "voce Sant’Elmo: chiedo norme di rientro e benestare per il treno materiali"
CHECKS = ("campo verifica veicoli", "campo verifica frenatura")
HAND_OVER, DEPART = "modulo M.40 M.L. consegna", "campo licenzia treno"
FORM = {
    "a": "circolate da Sant'Elmo a Valdora sul binario dispari interrotto",
    "b": "peso rimorchiato 240 tonn. Freno continuo tipo M: peso frenato esistente 60%",
    "d": "velocità massima 60 Km/h rispetto veicoli in composizione",
    "e": "ricoveratevi a Valdora osservando le seguenti prescrizioni: entrate senza superare i 30 km/h",
    "f": "rispettate segnale km 5.700",
    "g": "marcia a vista in corrispondenza dei P.L. incontrati durante il percorso",
}
GRADIENT = "massima pendenza effettiva del binario percorso 12‰"


def escort(branch="squadra-in-linea", pace=20):
    """240 t from Sant’Elmo to Valdora, 60% braked and fit for 60 km/h, to enter at 30."""
    return drawn("treno-materiali", branch, "materials_train", pace, tonnes="240")


def form(**changes):
    lines = {**FORM, **changes}
    return [f"modulo M.40 M.L. {letter}) {words}" for letter, words in lines.items() if words]


def leave(me):
    me.notice("voice", formula="ml_benestare")
    accepted(me, DEPART)


def test_ask_check_write_hand_over_and_leave_on_consent():
    me = escort(pace=90)
    accepted(me, ASK, *CHECKS, *form(), HAND_OVER)
    leave(me)
    assert faults(me.verdict(stop=False)) == []


@pytest.mark.parametrize(("branch", "gradient"), [("freno-isolato", None), ("binario-nuovo", GRADIENT)])
def test_the_train_put_right_first_and_the_form_written_backwards_with_a_lower_speed(branch, gradient):
    me = escort(branch, pace=90)
    accepted(me, *CHECKS, "campo fai sistemare", ASK)
    me.notice("ml.put_right")
    accepted(me, *CHECKS, *reversed(form(c=gradient, f=None, d=FORM["d"].replace("60", "50"))), HAND_OVER)
    leave(me)
    assert faults(me.verdict(stop=False)) == []


def test_leaving_on_the_written_rules_without_the_consent():
    me = escort()
    accepted(me, ASK, *CHECKS, *form(), HAND_OVER, DEPART)
    assert judged(me, stop=False) == ([("out_of_order", "critical", "IPC 2/14")], [(True, "derailment")])


def test_leaving_with_the_form_still_on_the_pad():
    me = escort()
    accepted(me, ASK, *CHECKS, *form())
    leave(me)
    found, incidents = judged(me, stop=False)
    assert found == [("omitted", "critical", "IPC 2/14")]
    assert (True, "open_crossing") in incidents


@pytest.mark.parametrize(
    ("changes", "finding", "incidents"),
    [
        ({"g": None}, ("omitted", "critical", "IPC 2/14, Allegato 9"), [(True, "open_crossing")]),
        ({"f": None}, ("omitted", "critical", "IPC Allegato 9"), [(True, "people")]),
        ({"f": "rispettate segnale km 7.700"}, ("omitted", "critical", "IPC Allegato 9"), [(True, "people")]),
        ({"d": FORM["d"].replace("60", "80")}, ("wrong_value", "critical", "IPC Allegato 9"), [(False, "overspeed")]),
        ({"a": FORM["a"].replace("dispari", "pari")}, ("wrong_value", "critical", "IPC Allegato 9"), []),
        ({"b": None}, ("omitted", "major", "IPC Allegato 9"), []),
        ({"e": FORM["e"].replace("30", "60")}, ("omitted", "major", "IPC Allegato 9"), []),
    ],
)
def test_the_driver_does_what_a_faulty_form_says(changes, finding, incidents):
    me = escort()
    accepted(me, ASK, *CHECKS, *form(**changes), HAND_OVER)
    leave(me)
    assert judged(me, stop=False) == ([finding], incidents)


def test_a_line_written_after_the_form_was_handed_over_never_reaches_the_driver():
    me = escort()
    accepted(me, ASK, *CHECKS, *form(g=None), HAND_OVER, form()[-1])
    leave(me)
    assert judged(me, stop=False)[1] == [(True, "open_crossing")]


@pytest.mark.parametrize("checks", [(), CHECKS])
def test_leaving_with_the_braking_unchecked_or_found_wanting(checks):
    me = escort("freno-isolato")
    accepted(me, ASK, *checks, *form(f=None), HAND_OVER)
    leave(me)
    assert judged(me, stop=False) == ([("omitted", "critical", "IPC 2/14")], [(False, "materials_train")])
