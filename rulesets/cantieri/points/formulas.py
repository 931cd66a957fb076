"""IPC 14/8 wants these exchanges on form M.40 and gives no words for them, so all are stand-ins."""

from game.rules import Slot, SlotKind, both
from rulesets.cantieri.toolkit.wording import choice, number, stand_in

_POINTS = number("deviatoio", "Deviatoio", "Points")
_POSITION = choice("posizione", "Posizione", "Position", "NORMALE", "ROVESCIA")
_FROM = Slot("dalle", both("Dalle ore", "From"), SlotKind.TIME)

REQUEST = stand_in(
    "staz_richiesta",
    "M.40: richiesta di nulla osta",
    "M.40: request for the nulla osta",
    "M.40 chiedo nulla osta deviatoio={deviatoio} minuti={minuti} soggezione={soggezione}",
    *(_POINTS, number("minuti", "Minuti", "Minutes")),
    choice("soggezione", "Soggezione", "Effect on traffic", "NESSUNA", "DEVIATOIO NON PERCORRIBILE"),
    source="IPC 18/7",
)
LEVER_OUT = stand_in(
    "staz_inefficiente",
    "M.40: apparecchio di manovra inefficiente",
    "M.40: the lever will be out of use",
    "M.40 apparecchio di manovra inefficiente deviatoio={deviatoio}",
    _POINTS,
    source="IPC 18/9",
)
CEASED = stand_in(
    "staz_cessato",
    "M.40: impedimento cessato",
    "M.40: the impediment has ceased",
    "M.40 impedimento cessato deviatoio={deviatoio}",
    _POINTS,
    source="IPC 18/7",
)
GRANT = stand_in(
    "staz_nulla_osta",
    "M.40: nulla osta",
    "M.40: nulla osta",
    "M.40 nulla osta ai lavori al deviatoio {deviatoio} dalle ore {dalle}",
    *(_POINTS, _FROM),
    source="IPC 18/7",
)
HOLD_IN = stand_in(
    "staz_posizione",
    "M.40: posizione degli aghi",
    "M.40: position of the blades",
    "M.40 immobilizzate il deviatoio {deviatoio} in posizione {posizione}",
    *(_POINTS, _POSITION),
    source="IPC 18/9",
)

START = stand_in("staz_inizia", "Al lavoro", "To work", "al lavoro")
CLAMP = stand_in(
    "staz_immobilizza", "Immobilizza gli aghi", "Clamp the blades", "immobilizza aghi posizione {posizione}", _POSITION
)
THROW = stand_in("staz_manovra", "Manovra il deviatoio", "Throw the points", "manovra deviatoio")

CALL_MAINTAINER = stand_in(
    "staz_intervento",
    "Chiedi l’intervento dell’operaio IE",
    "Ask the signalling maintainer to attend",
    "Chiedo il tuo intervento al deviatoio {deviatoio}",
    _POINTS,
    source="IPC 18/9-10",
)
ASK_THROW = stand_in(
    "staz_chiedi_manovra",
    "Chiedi la manovra di un deviatoio",
    "Ask for points to be thrown",
    "Chiedo la manovra del deviatoio {deviatoio}",
    _POINTS,
    source="IPC 18/8",
)
NO_OBJECTION = stand_in(
    "staz_va_bene",
    "Per me va bene",
    "That is fine by me: get ready",
    "Per me va bene, preparatevi pure.",
)

PAPERS = (REQUEST, LEVER_OUT, CEASED)
AT_HAND = (START, CLAMP, THROW)
SPOKEN = (CALL_MAINTAINER, ASK_THROW, NO_OBJECTION)
