"""The dispatches of IPC 11, word for word, and stand-ins for the messages whose words it does not give."""

from game.rules import Formula, Slot, SlotKind, Text, both
from rulesets.cantieri.possession.programme import Kind

WHOLE_LINE = "LINEA"
TRACK = Slot("binario", both("Binario", "Track"), SlotKind.CHOICE, ("BINARIO DISPARI", "BINARIO PARI", WHOLE_LINE))
_ON_TRACK = Slot("binario", TRACK.label, SlotKind.CHOICE, ("SUL BINARIO DISPARI", "SUL BINARIO PARI", "SULLA LINEA"))
_SLOTS = (
    TRACK,
    Slot("da", both("Fra", "Between")),
    Slot("a", both("E", "And")),
    Slot("programma", both("Numero", "Number"), SlotKind.NUMBER),
    Slot("data", both("Del (gg/mm)", "Dated (dd/mm)"), SlotKind.FRACTION),
    Slot("treno", both("Treno", "Train"), SlotKind.NUMBER),
    Slot("dalle", both("Dalle ore", "From"), SlotKind.TIME),
    Slot("alle", both("Alle ore", "Until"), SlotKind.TIME),
    Slot("ore", both("Ore", "Time"), SlotKind.TIME),
    Slot("minuti", both("Minuti", "Minutes"), SlotKind.NUMBER),
    Slot("chi", both("A chi", "To whom")),
    Slot("modo", both("Modalità", "Terms"), SlotKind.CHOICE, ("SERVIZIO NORMALE", "RALLENTAMENTO", "PILOTAGGIO")),
    Slot("dove", both("Dove", "Where"), SlotKind.CHOICE, ("SUL POSTO", "A DISTANZA")),
    Slot("lato", both("Lato", "Side")),
    Slot("firma", both("Firma", "Signature")),
)


def wording(name: str, label: Text, pattern: str, source: str = "", track: Slot = TRACK) -> Formula:
    """Its slots are those that the pattern names. With no `source`, the words are ours."""
    used = [track if slot is TRACK else slot for slot in _SLOTS if f"{{{slot.name}}}" in pattern]
    slots = tuple(sorted(used, key=lambda slot: pattern.index(f"{{{slot.name}}}")))
    return Formula(name, label, pattern, slots, source, illustrative=not source)


STRETCH = "{binario} FRA {da} E {a}"
_PROGRAMME = f"INTERRUZIONE {STRETCH} COME DA PROGRAMMA N. {{programma}}"
_INTERVAL = "INTERVALLO D’ORARIO {binario} N. {programma} FRA {da} E {a}"
_TECHNICAL = f"INTERRUZIONE {STRETCH} DALLE ORE {{dalle}} ALLE ORE {{alle}} PER NECESSITÀ TECNICHE {{firma}}"
_AFTER_TRAIN = "CON INIZIO DOPO TRANSITO TRENO {treno} E FINO ALLE ORE {alle} {firma}"
_FROM_HOUR = "CON INIZIO DALLE ORE {dalle} E FINO ALLE ORE {alle} {firma}"
_RESUME = f"NULLA OSTA RIPRESA CIRCOLAZIONE {STRETCH}"

REQUESTS = {
    Kind.PROGRAMME: wording(
        "int_richiesta",
        both("Interruzione programmata: richiesta", "Programmed possession: request"),
        f"CONFERMATE {_PROGRAMME} DEL {{data}} {{firma}}",
        "IPC 11/3",
    ),
    Kind.TIMETABLED: wording(
        "int_richiesta_orario",
        both("Interruzione prevista in orario: richiesta", "Timetabled possession: request"),
        f"CONFERMATE {_PROGRAMME} PREVISTO IN ORARIO {{firma}}",
        "IPC 11/7",
    ),
    Kind.INTERVAL: wording(
        "int_richiesta_intervallo",
        both("Intervallo d’orario: richiesta", "Timetable interval: request"),
        f"CONFERMATE {_INTERVAL} {{firma}}",
        "IPC 11/7",
        _ON_TRACK,
    ),
    Kind.TECHNICAL: wording(
        "int_richiesta_tecnica",
        both("Necessità tecniche: richiesta", "Technical needs: request"),
        f"CONFERMATE {_TECHNICAL}",
        "IPC 11/8",
    ),
}
GRANTS = {
    Kind.PROGRAMME: (
        wording(
            "int_conferma_treno",
            both("Interruzione programmata: conferma dopo un treno", "Programmed possession: confirm after a train"),
            f"CONFERMO {_PROGRAMME} DEL {{data}} {_AFTER_TRAIN}",
            "IPC 11/3",
        ),
        wording(
            "int_conferma_ore",
            both("Interruzione programmata: conferma da un’ora", "Programmed possession: confirm from a time"),
            f"CONFERMO {_PROGRAMME} DEL {{data}} {_FROM_HOUR}",
            "IPC 11/3",
        ),
    ),
    Kind.TIMETABLED: (
        wording(
            "int_conferma_orario",
            both("Interruzione prevista in orario: conferma", "Timetabled possession: confirm"),
            f"CONFERMO {_PROGRAMME} PREVISTO IN ORARIO {_AFTER_TRAIN}",
            "IPC 11/7",
        ),
    ),
    Kind.INTERVAL: (
        wording(
            "int_conferma_intervallo",
            both("Intervallo d’orario: conferma", "Timetable interval: confirm"),
            f"CONFERMO {_INTERVAL} {_FROM_HOUR}",
            "IPC 11/7",
            _ON_TRACK,
        ),
    ),
    # IPC 11/8 prints the request twice; by 11/3 the reply opens with CONFERMO.
    Kind.TECHNICAL: (
        wording(
            "int_conferma_tecnica",
            both("Necessità tecniche: conferma", "Technical needs: confirm"),
            f"CONFERMO {_TECHNICAL}",
            "IPC 11/8",
        ),
    ),
}
RESUMPTION = wording(
    "int_ripresa",
    both("Ripresa dopo un prolungamento", "Resumption after an overrun"),
    f"{_RESUME} DALLE ORE {{ore}} CON {{modo}} {{firma}}",
)
NULLA_OSTA = wording(
    "int_nulla_osta",
    both("Nulla osta alla ripresa, da un’ora", "Nulla osta to resume, from a time"),
    f"{_RESUME} DALLE ORE {{ore}} {{firma}}",
    "IPC 11/4",
)
NULLA_OSTA_TRAIN = wording(
    "int_nulla_osta_treno",
    both("Nulla osta alla ripresa, da un treno", "Nulla osta to resume, from a train"),
    f"{_RESUME} DAL TRENO {{treno}} {{firma}}",
    "IPC 11/4",
)
# The longer wording comes first, or the signature of the shorter would take in its last words.
HANDING_BACK = (RESUMPTION, NULLA_OSTA, NULLA_OSTA_TRAIN)
OVERRUN = wording(
    "int_prolungamento",
    both("Avviso di prolungamento", "Notice of an overrun"),
    f"INTERRUZIONE {STRETCH} PROLUNGATA PRESUMIBILMENTE DI {{minuti}} MINUTI {{firma}}",
)
REFUSAL = wording(
    "int_non_concessa",
    both("Interruzione non concessa", "Possession not granted"),
    "INTERRUZIONE RICHIESTA NON CONCESSA {firma}",
)
USER_CLEAR = wording(
    "int_utente_libero",
    both("Nulla osta di un altro utente", "Another user’s nulla osta"),
    "NULLA OSTA DA PARTE MIA: UOMINI E MEZZI FUORI DAL BINARIO {firma}",
)
DISPATCHES = (
    *REQUESTS.values(),
    *(formula for formulas in GRANTS.values() for formula in formulas),
    *HANDING_BACK,
    *(OVERRUN, REFUSAL, USER_CLEAR),
)

FORECAST = wording(
    "int_previsione",
    both("L’interruzione è ritardata da un treno", "The possession is delayed by a train"),
    "Interruzione ritardata: il treno {treno} dovrebbe passare verso le {ore}.",
)
AGREEMENT = wording(
    "int_accordo",
    both("Puoi utilizzare l’interruzione", "You may use the possession"),
    "Puoi utilizzare l’interruzione fino alle {alle}, poi dammi il nulla osta.",
)
SPOKEN = (
    FORECAST,
    AGREEMENT,
    wording(
        "int_chiedo_uso",
        both("Chiedo di utilizzare l’interruzione", "I ask to use your possession"),
        "Chiedo di utilizzare la tua interruzione.",
    ),
    wording("int_sei_libero", both("Hai liberato il binario?", "Are you clear?"), "Hai liberato il binario?"),
    wording(
        "int_non_ancora",
        both("Siamo ancora sul binario", "We are still on the track"),
        "Siamo ancora sul binario: ti chiamo appena è libero.",
    ),
    wording(
        "int_non_corrisponde",
        both("Il dispaccio non corrisponde", "That dispatch does not fit: check it and send it again"),
        "Il dispaccio non mi torna: controlla stazione, binario, tratta, numero e ore.",
    ),
)

SHOW_STOP = wording(
    "int_arresto",
    both("Esponi il segnale di arresto", "Set out the stop signal"),
    "esponi segnale di arresto sul {binario} lato {lato}",
    track=Slot("binario", TRACK.label, SlotKind.CHOICE, TRACK.choices[:2]),
)
REMOVE_STOP = wording(
    "int_togli_arresto",
    both("Rimuovi il segnale di arresto", "Remove the stop signal"),
    "rimuovi segnale di arresto dal {binario} lato {lato}",
    track=SHOW_STOP.slots[0],
)
PROTECT = wording(
    "int_proteggi",
    both("Proteggi il tratto con un segnale di arresto", "Protect the stretch with a stop signal"),
    "proteggi il tratto {dove} lato {lato}",
)
UNPROTECT = wording(
    "int_ritira_protezione",
    both("Ritira i segnali di arresto dal tratto", "Remove the stretch’s stop signals"),
    "ritira la protezione del tratto",
)
START_AFTER_TRAIN = wording(
    "int_lie_inizio_treno",
    both("L.IE/C.1: inizio, ora e treno", "L.IE/C.1: start, time and train"),
    "L.IE/C.1 a={chi} inizio interruzione ore {ore} dopo il treno {treno}",
)
START_AT = wording(
    "int_lie_inizio",
    both("L.IE/C.1: inizio, solo ora", "L.IE/C.1: start, time only"),
    "L.IE/C.1 a={chi} inizio interruzione ore {ore}",
)
END_AT = wording(
    "int_lie_termine", both("L.IE/C.1: termine", "L.IE/C.1: end"), "L.IE/C.1 a={chi} termine interruzione ore {ore}"
)
EARLY_END = wording(
    "int_lie_anticipo",
    both("L.IE/C.1: termine anticipato", "L.IE/C.1: early end"),
    "L.IE/C.1 a={chi} termine anticipato interruzione ore {ore}",
)
