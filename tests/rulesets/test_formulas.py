"""The prescribed wording, copied here from FNB, and what may differ from it."""

import pytest

from rulesets.banalizzate.formulas import BY_CHANNEL

FORMULAS = {formula.id: formula for group in BY_CHANNEL.values() for formula in group}
GIUNTO = {"treno": "2416", "ore": "08:05", "binario": "SINISTRA"}
PRESCRIBED = {
    "ultimo": "ULTIMO TRENO 2416 PARTITO SUL BINARIO DI DESTRA ORE 07:58 DATE SUO GIUNTO",
    "giunto": "TRENO 2416 GIUNTO ORE 08:05 DAL BINARIO DI SINISTRA",
    "richiesta": "C.S. STAZIONE DI VALDORA DA AGENTE SERVIZIO LAV ROSSI PER CIRCOLAZIONE CARRELLO CHIEDO INTERRUZIONE "
    "DI SERVIZIO BINARIO PARI TRA VALDORA E ROCCALTA DALLE ORE 08:00 ALLE ORE 09:00",
    "concessione": "DALLE ORE 08:00 ALLE ORE 09:00 BINARIO DISPARI FUORI SERVIZIO DA VALDORA A ROCCALTA NULLA OSTA SUA "
    "INTERRUZIONE",
    "nulla_osta": "DA QUESTO MOMENTO ORE 09:00 NULLA OSTA ALLA RIPRESA DELLA CIRCOLAZIONE SUL BINARIO PARI DA VALDORA "
    "A ROCCALTA",
    "m7_inversione": "M7: ORE 08:14 PER INVERSIONE SENSO B.A. PER TRENO 2419 SPIOMBATO TbBA CAUSA GUASTO c.d.b. "
    "BINARIO PARI. TOLTO PIOMBO N. 1 RIPIOMBATO CON PIOMBO N. 2",
    "m7_mancata_esclusione": "M7: ORE 08:14 MANCATA ESCLUSIONE DALLA CIRCOLAZIONE DEL TRATTO DI BINARIO PARI TRA "
    "QUESTA E LA STAZIONE DI ROCCALTA SPIOMBATO TASTO TbFs TOLTO PIOMBO N. 1 RIPIOMBATO CON PIOMBO N. 2",
}


@pytest.mark.parametrize(("name", "text"), PRESCRIBED.items())
def test_a_prescribed_formula_is_written_word_for_word(name, text):
    assert FORMULAS[name].write(FORMULAS[name].read(text)) == text
    assert not FORMULAS[name].illustrative


def test_every_other_dispatch_or_phrase_is_marked_as_ours():
    unmarked = {f.id for channel in ("dispaccio", "voce") for f in BY_CHANNEL[channel] if not f.illustrative}
    assert unmarked <= PRESCRIBED.keys()


@pytest.mark.parametrize(
    "text",
    [
        "treno 2416 giunto ore 8.05 dal binario di sinistra.",
        "  Tréno 2416, giùnto   ore 08,05 - dal binario di Sinistra!",
        "TRENO 2 4 1 6 GIUNTO ORE 8:05 DALBINARIO DI SINISTRA",
    ],
)
def test_case_accents_spacing_and_punctuation_are_forgiven(text):
    assert FORMULAS["giunto"].read(text) == GIUNTO


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("2416", "2461"), ("2416", "24160"), ("SINISTRA", "DESTRA"), ("GIUNTO", "NON GIUNTO"), ("08:05", "08:50")],
)
def test_a_train_a_track_a_time_or_a_negation_never_is(right, wrong):
    assert FORMULAS["giunto"].read(PRESCRIBED["giunto"].replace(right, wrong)) != GIUNTO


@pytest.mark.parametrize(("right", "wrong"), [("ROCCALTA", "ROCALTA"), ("DISPARI", "PARI"), ("NULLA", "NON NULLA")])
def test_nor_is_a_place(right, wrong):
    formula, text = FORMULAS["concessione"], PRESCRIBED["concessione"]
    assert formula.read(text.replace(right, wrong)) != formula.read(text)
