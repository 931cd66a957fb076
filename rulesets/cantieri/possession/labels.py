"""The scenario fields of a possession, as the editor names them."""

from game.rules import FieldLabel, Offer, both

LABELS = [
    FieldLabel(
        "programme",
        both("Interruzione prevista", "Planned possession"),
        both(
            "Riguarda il binario del cantiere. Se manca, resta quella per necessità tecniche.",
            "It is of the worksite’s track. With none, one can still be asked for technical needs.",
        ),
    ),
    FieldLabel(
        "programme.kind",
        both("Tipo", "Kind"),
        choices={
            "programme": both("Interruzione programmata", "Programmed possession"),
            "timetabled": both("Interruzione prevista in orario", "Timetabled possession"),
            "interval": both("Intervallo d’orario", "Timetable interval"),
        },
    ),
    FieldLabel("programme.number", both("Numero", "Number")),
    FieldLabel("programme.date", both("Data del programma (gg/mm)", "Date of the programme (dd/mm)")),
    FieldLabel("programme.station", both("Stazione designata", "Designated station"), offers=Offer.STATION),
    FieldLabel("programme.from", both("Dalle ore", "From time")),
    FieldLabel("programme.until", both("Alle ore", "Until")),
    FieldLabel("programme.after", both("Dopo il transito del treno", "After the passing of train"), offers=Offer.TRAIN),
    FieldLabel("programme.ask_by", both("Conferma da chiedere entro le ore", "Confirmation to be asked for by")),
    FieldLabel("programme.whole_line", both("Interruzione di tutta la linea", "The whole line stops")),
    FieldLabel("other_users", both("Altri agenti che utilizzano l’interruzione", "Other users of the possession")),
    FieldLabel("other_users.name", both("Agente", "Agent")),
    FieldLabel("other_users.work", both("Lavoro", "Work")),
    FieldLabel(
        "other_users.minutes",
        both("Durata (min)", "Duration (min)"),
        both("Dal benestare del titolare.", "From when the holder agrees."),
    ),
    FieldLabel("breakdown", both("Avaria del mezzo d’opera", "Breakdown of the plant")),
    FieldLabel("breakdown.after", both("Dopo (min di lavoro)", "After (min of work)")),
    FieldLabel("breakdown.minutes", both("Il mezzo resta fermo per (min)", "The plant cannot move for (min)")),
    FieldLabel(
        "breakdown.phone_down",
        both("Telefono guasto per (min)", "Telephone dead for (min)"),
        both("Dall’avaria, nessuna stazione risponde.", "From the breakdown, no station answers."),
    ),
    FieldLabel("track_broken", both("Il lavoro interrompe la continuità del binario", "The work breaks the track")),
]
