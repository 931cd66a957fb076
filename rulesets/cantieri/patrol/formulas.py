"""A track agent's lines. IPC says what the messages must hold; only the opening of the alarm is its wording."""

from collections.abc import Mapping
from typing import Any

from game.rules import Slot, both, plain
from rulesets.cantieri.toolkit.wording import (
    FROM_KM,
    SPEED,
    TO_KM,
    TRACK,
    TRACKS,
    TRAIN,
    choice,
    kilometre,
    number,
    stand_in,
)
from rulesets.cantieri.worded import KM, metres

_HELP = choice("intervento", "Intervento", "Help", "OCCORRONO PERSONALE E MEZZI", "NON OCCORRE INTERVENTO")
_TERMS = choice(
    "modalita", "Modalità", "Terms", "SERVIZIO NORMALE", "SERVIZIO SU UN BINARIO", "RALLENTAMENTO", "PILOTAGGIO"
)

WALK = stand_in("lin_vai", "Vai a piedi", "Walk", "vai al km {km}", KM)
SHUNT = stand_in(
    "lin_corto",
    "Applica il dispositivo di corto circuito",
    "Apply the shorting device",
    "applica dispositivo binario {binario}",
    TRACKS,
)
SIGNAL = stand_in("lin_arresto", "Esponi qui l’arresto", "Set the stop signal here", "esponi arresto")
FLARE = stand_in("lin_torcia", "Accendi la torcia", "Light the flare", "accendi torcia")
EXPLAIN = stand_in(
    "lin_informa", "Informa il macchinista", "Tell the driver why", "informa macchinista treno {treno}", TRAIN
)
PRESCRIBE = stand_in(
    "lin_prescrivi",
    "Dai le prescrizioni al macchinista",
    "Give the driver orders",
    "prescrivi treno {treno} velocità {velocita} dal km {dal} al km {al}",
    *(TRAIN, SPEED, FROM_KM, TO_KM),
)
WITHDRAW = stand_in("lin_lascia", "Togli la protezione e vai", "Lift the protection and go", "togli protezione")
SUSPEND = stand_in("lin_sospendi", "Sospendi le partenze", "Stop departures", "sospendi partenze")

ALARM = stand_in(
    "ost_allarme",
    "Allarme: fermate i treni",
    "Alarm: stop the trains",
    "CANTIERE KM {km} URGENTE {chi} FERMATE I TRENI",
    *(KM, Slot("chi", both("Qualifica e nome", "Grade and name"))),
    source="IPC 3/2, 4/9",
)
NONE_COMING = stand_in(
    "ost_fermati",
    "Partenze sospese, nessun treno in linea",
    "Departures stopped, and no train is on its way to you",
    "Partenze sospese. Nessun treno è in linea verso di te.",
)
ONE_COMING = stand_in(
    "ost_partito",
    "Partenze sospese, un treno è in linea",
    "Departures stopped, but that train has already left",
    "Partenze sospese, ma il treno {treno} è già partito.",
    TRAIN,
)
REPORT = stand_in(
    "ost_notizia",
    "Notizia di un ostacolo",
    "Word of an obstacle",
    "OSTACOLO AL KM {km} BINARIO {binario} {intervento}",
    *(KM, TRACKS, _HELP),
    source="IPC 3/6",
)
BLOCKED = stand_in(
    "ost_interruzione",
    "Interruzione accidentale",
    "Line blocked by accident",
    "INTERROTTO BINARIO {binario} AL KM {km} PER METRI {metri} CAUSA {causa} "
    "DURATA PRESUMIBILE MINUTI {minuti} {intervento}",
    *(TRACKS, KM, number("metri", "Estensione (m)", "Extent (m)")),
    choice("causa", "Causa", "Cause", "FRANA", "ALBERO", "VEICOLO", "ROTAIA ROTTA"),
    *(number("minuti", "Minuti", "Minutes"), _HELP),
    source="IPC 2/22",
)
REMOVED = stand_in(
    "ost_rimosso",
    "Notizia dell’ostacolo rimosso",
    "Word that the obstacle is gone",
    "OSTACOLO RIMOSSO SI RIPRENDE CON {modalita}",
    _TERMS,
    source="IPC 3/6",
)
RESUME = stand_in(
    "ost_ripresa",
    "Ripresa della circolazione",
    "Authority to resume running",
    "OSTACOLO RIMOSSO AUTORIZZO RIPRESA CIRCOLAZIONE CON {modalita}",
    _TERMS,
    source="IPC 2/22",
)
SLOWDOWN = stand_in(
    "ral_notifica",
    "Rallentamento improvviso",
    "Sudden slowdown",
    "RALLENTAMENTO A {velocita} KM/H BINARIO {binario} DAL KM {inizio} PER KM {estesa} {senso} SEGNALI {segnali}",
    *(SPEED, TRACK, kilometre("inizio", "Inizio (km)", "Start (km)")),
    kilometre("estesa", "Estensione (km)", "Extent (km)"),
    choice("senso", "Progressive", "Kilometres", "CRESCENTI", "DECRESCENTI"),
    choice("segnali", "Segnali e tavole", "Signals and boards", "POSATI", "NON POSATI"),
    source="IPC 5/1",
)
NOTED = stand_in(
    "ral_capito", "Ho capito, provvedo", "Understood, I am seeing to it", "Ho capito, ai treni ci penso io."
)
ADVISED = stand_in(
    "ral_conferma",
    "Conferma del rallentamento",
    "Confirmation of a slowdown",
    "CONFERMO CHE I TRENI SARANNO AVVISATI DEL RALLENTAMENTO",
    source="IPC 5/1",
)

AT_HAND = (WALK, SHUNT, SIGNAL, FLARE, EXPLAIN, PRESCRIBE, WITHDRAW)
DISPATCHES = (BLOCKED, RESUME, SLOWDOWN, ADVISED)
SPOKEN = (ALARM, NONE_COMING, ONE_COMING, REPORT, REMOVED, NOTED)


def sounds_alarm(text: str) -> bool:
    """Anyone understands these words, whatever is said around them."""
    words = set(plain(text).split())
    return bool(words & {"ALLARME", "URGENTE"}) and "CESSATO" not in words


def notified_span(slots: Mapping[str, Any]) -> tuple[int, int]:
    """The lower and upper ends of the slowdown that a dispatch describes."""
    start, extent = metres(slots["inizio"]), metres(slots["estesa"])
    return (start, start + extent) if slots["senso"] == "CRESCENTI" else (start - extent, start)
