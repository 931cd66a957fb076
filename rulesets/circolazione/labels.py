"""The scenario fields of the shared rules, as the editor names them."""

from game.rules import FieldLabel, Offer, both

LABELS = [
    FieldLabel(
        "dispatches",
        both("Dispacci da trasmettere", "Dispatches to send"),
        both("L’Ufficio movimento li passa a chi li deve trasmettere.", "The traffic office hands them to the sender."),
    ),
    FieldLabel("dispatches.at", both("Ore", "Time")),
    FieldLabel("dispatches.from", both("Trasmette", "Sender"), offers=Offer.POST),
    FieldLabel("dispatches.to", both("Riceve", "Receiver"), offers=Offer.POST),
    FieldLabel("dispatches.text", both("Testo", "Text")),
    FieldLabel(
        "noise",
        both("Disturbi sulla linea telefonica", "Noise on the telephone line"),
        both("Chi riceve capisce male una cifra del dispaccio.", "The receiver mishears a digit of the dispatch."),
    ),
    FieldLabel("noise.post", both("Chi capisce male", "Who mishears"), offers=Offer.POST),
    FieldLabel("noise.dispatch", both("Dispaccio ricevuto n.", "Dispatch received no.")),
    FieldLabel(
        "slips.values",
        both("Valori errati", "Wrong values"),
        choices={
            "text": both("Testo", "Text"),
            "number": both("Numero di protocollo", "Register number"),
            "to": both("Destinatario", "Recipient"),
            "figures": both("Cifre", "Figures"),
            "track": both("Binario", "Track"),
            "movement": both("Movimento", "Movement"),
            "way": both("Senso", "Direction"),
            "route": both("Itinerario", "Route"),
            "line": both("Binario di linea", "Line track"),
            "formula": both("Formula", "Formula"),
            "dispatch": both("Dispaccio", "Dispatch"),
        },
    ),
]
