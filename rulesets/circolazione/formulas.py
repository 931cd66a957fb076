"""The wording of the shared rules. IPC 4 prescribes how a dispatch travels, not these words: all are stand-ins."""

from game.rules import Formula, Slot, SlotKind, both

TRAIN = Slot("treno", both("Treno", "Train"), SlotKind.NUMBER)
CONTROL = Slot("numero", both("N. di controllo", "Control no."), SlotKind.FRACTION)
FREE = Formula("libero", both("Testo libero", "Free text"), "{testo}", (Slot("testo", both("Testo", "Text")),))

DISPATCHES = (
    Formula(
        "ritardo",
        both("Avviso di ritardo", "Notice of delay"),
        "TRENO {treno} VIAGGIA CON {minuti} MINUTI DI RITARDO",
        (TRAIN, Slot("minuti", both("Minuti", "Minutes"), SlotKind.NUMBER)),
        illustrative=True,
    ),
    Formula(
        "coincidenza",
        both("Attesa di coincidenza", "Hold for a connection"),
        "TRENO {treno} ATTENDE COINCIDENZA CON TRENO {atteso}",
        (TRAIN, Slot("atteso", both("Treno atteso", "Awaited train"), SlotKind.NUMBER)),
        illustrative=True,
    ),
)

SPOKEN = (
    Formula(
        "sollecito", both("Sollecito", "I am waiting for your answer"), "Attendo la tua risposta.", illustrative=True
    ),
    Formula(
        "non_capito",
        both("Non ho capito", "I did not understand: say it again with one of the formulas"),
        "Non ho capito: ripeti con una delle formule.",
        illustrative=True,
    ),
    Formula(
        "serve_dispaccio",
        both("Serve un dispaccio", "That does not count by voice: send a dispatch"),
        "A voce non vale: trasmettilo con dispaccio.",
        illustrative=True,
    ),
)

CONFIRM = Formula(
    "confermo",
    both("Risposta: ripetizione esatta", "Answer: read-back is right"),
    "CONFERMO NUMERO DI CONTROLLO {numero}",
    (CONTROL,),
    "IPC 4/6",
    illustrative=True,
)
CORRECT = Formula(
    "errato", both("Risposta: ripetizione errata", "Answer: read-back is wrong"), "ERRATO RIPETO", (), "IPC 4/6", True
)
ASK_NUMBER = Formula(
    "date_numero",
    both("Risposta: manca il numero", "Answer: the number is missing"),
    "DATE NUMERO DI CONTROLLO",
    (),
    "IPC 4/6",
    illustrative=True,
)
TAIL = Formula(
    "coda",
    both("Accerta che il treno sia completo", "Check that the train is complete"),
    "coda {treno}",
    (TRAIN,),
    "",
    True,
)


def read_back_of(formula: Formula) -> Formula:
    """IPC 4/6 b: the whole text again, and last the receiver's own number."""
    return Formula(
        f"ripeti_{formula.id}",
        both("Ripeti: {label}", "Read back: {label}", label=formula.label),
        f"{formula.pattern} NUMERO DI CONTROLLO {{numero}}",
        (*formula.slots, CONTROL),
        "IPC 4/6",
        formula.illustrative,
    )
