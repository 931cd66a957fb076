"""The scenario fields of a materials train, as the editor names them."""

from game.rules import FieldLabel, Offer, both

LABELS = [
    FieldLabel(
        "materials_train",
        both("Treno materiali", "Materials train"),
        both(
            "Un treno dell’orario, pronto a partire sul binario interrotto.",
            "A train of the timetable, ready to leave on the track under possession.",
        ),
    ),
    FieldLabel("materials_train.train", both("Treno", "Train"), offers=Offer.TRAIN),
    FieldLabel("materials_train.from", both("Da", "From"), offers=Offer.STATION),
    FieldLabel("materials_train.to", both("A", "To"), offers=Offer.NEXT_STATION),
    FieldLabel("materials_train.tonnes", both("Peso rimorchiato (t)", "Trailing weight (t)")),
    FieldLabel(
        "materials_train.braked",
        both("Peso frenato (%)", "Braked weight (%)"),
        both("Con tutti i freni efficienti.", "With every brake working."),
    ),
    FieldLabel(
        "materials_train.speed",
        both("Velocità massima dei veicoli (km/h)", "Top speed of the vehicles (km/h)"),
        both("Quella del veicolo più lento.", "That of the slowest one."),
    ),
    FieldLabel(
        "materials_train.entry_speed", both("Velocità d’ingresso in stazione (km/h)", "Speed into the station (km/h)")
    ),
    FieldLabel(
        "materials_train.defect",
        both("Anormalità", "Defect"),
        choices={
            "brake": both("Freno isolato", "Isolated brake"),
            "load": both("Carico o porte non assicurati", "Load or doors not secured"),
        },
    ),
    FieldLabel(
        "materials_train.gradient",
        both("Pendenza massima (‰)", "Steepest gradient (‰)"),
        both("Solo per un binario non in normale esercizio.", "Only for a track that is not in normal use."),
    ),
    FieldLabel(
        "materials_train.signal",
        both("Segnale di blocco da rispettare", "Block signal to be obeyed"),
        both(
            "Contato dalla partenza: protegge una squadra al lavoro.",
            "Counted from the start: it protects people at work.",
        ),
    ),
    FieldLabel("materials_train.escort", both("Agente di scorta", "Escort")),
]
