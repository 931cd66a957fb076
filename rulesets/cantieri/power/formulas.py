"""IPC 18/14 says what each message must state, and neither its words nor the layout of Man. 6.05: all are stand-ins."""

from game.rules import both
from rulesets.cantieri.possession.formulas import STRETCH, wording

_WIRE = f"LINEA DI CONTATTO {STRETCH}"
_HOURS = "DALLE ORE {dalle} ALLE ORE {alle}"

ASK_OFF = wording(
    "te_richiesta",
    both("Tolta tensione: richiesta", "Power off: request"),
    f"CHIEDO TOLTA TENSIONE {_WIRE} {_HOURS} {{firma}}",
)
CONFIRM_OFF = wording(
    "te_conferma",
    both("Tolta tensione: conferma", "Power off: confirm"),
    f"CONFERMO {_WIRE} DISALIMENTATA, MESSA A TERRA E PROTETTA {_HOURS} {{firma}}",
)
ASK_ON = wording(
    "te_rialimentare",
    both("Rialimentazione: richiesta", "Power on: request"),
    f"CHIEDO RIALIMENTAZIONE {_WIRE} DALLE ORE {{ore}} {{firma}}",
)
CONFIRM_ON = wording(
    "te_rialimentata",
    both("Rialimentazione: conferma", "Power on: confirm"),
    f"CONFERMO {_WIRE} RIALIMENTATA {{firma}}",
)
DISPATCHES = (ASK_OFF, CONFIRM_OFF, ASK_ON, CONFIRM_ON)
NEARLY = wording(
    "te_quasi",
    both("Il DOTE sta togliendo tensione", "Power control is switching off; the form follows"),
    "Ho sentito il DOTE, è questione di un attimo: poi ti mando il modulo.",
)

SWITCH_OFF = wording("te_disalimenta", both("Disalimenta e metti a terra", "Switch off and earth"), "disalimenta")
SWITCH_ON = wording("te_rialimenta", both("Togli le terre e rialimenta", "Unearth and switch on"), "rialimenta")
HAND_OVER = wording(
    "te_man_605",
    both("Man. 6.05: consegna all’appaltatore", "Man. 6.05: give to the contractor"),
    "Man. 6.05 linea di contatto {binario} disalimentata fino alle ore {alle}",
)
CALL_BACK = wording(
    "te_chiedi_605",
    both("Chiedi indietro il Man. 6.05", "Ask for Man. 6.05 back"),
    "chiedi la restituzione del Man. 6.05",
)
