"""The scenario fields of reversible lines, as the editor names them."""

from game.rules import FieldLabel, Offer, both

LABELS = [
    FieldLabel(
        "possessions",
        both("Interruzioni", "Possessions"),
        both(
            "Un agente chiede il binario di sinistra da una stazione alla successiva.",
            "An agent asks for the left-hand track from one station to the next.",
        ),
    ),
    FieldLabel("possessions.from", both("Da", "From"), offers=Offer.STATION),
    FieldLabel("possessions.to", both("A", "To"), offers=Offer.NEXT_STATION),
    FieldLabel("possessions.at", both("Dalle ore", "From time")),
    FieldLabel("possessions.until", both("Alle ore", "Until")),
    FieldLabel("possessions.agent", both("Agente", "Agent")),
    FieldLabel("possessions.signs", both("Firma", "Signs as")),
    FieldLabel("possessions.reason", both("Motivo", "Reason")),
    FieldLabel(
        "slow_return",
        both("Ritardo del ritorno a sinistra (s)", "Lag of the return to the left (s)"),
        both(
            "Di quanto il ciclo d’inversione si chiude più tardi nella stazione che lo chiede.",
            "How much later the inversion ends at the station that requests it.",
        ),
    ),
    FieldLabel(
        "slips.values",
        both("Valori errati", "Wrong values"),
        choices={
            "treno": both("Treno", "Train"),
            "train": both("Treno", "Train"),
            "binario": both("Binario", "Track"),
            "ore": both("Ore", "Time"),
            "dalle": both("Dalle ore", "From time"),
            "alle": both("Alle ore", "Until"),
            "da": both("Da", "From"),
            "a": both("A", "To"),
            "stazione": both("Stazione", "Station"),
            "agente": both("Agente", "Agent"),
            "motivo": both("Motivo", "Reason"),
            "tolto": both("Piombo tolto", "Seal removed"),
            "nuovo": both("Piombo nuovo", "New seal"),
        },
    ),
]
