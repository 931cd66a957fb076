"""The scenario fields of work on a fast line, as the editor names them."""

from game.rules import FieldLabel, both

LABELS = [
    FieldLabel(
        "other_gangs",
        both("Altri cantieri nel tratto a velocità abbattuta", "Other gangs within the speed cut"),
        both(
            "Solo oltre i 160 km/h. Entrano sul binario dopo la squadra dell’organizzatore.",
            "Only above 160 km/h. They come onto the track after the organiser’s gang.",
        ),
    ),
    FieldLabel("other_gangs.name", both("Squadra o agente", "Gang or agent")),
    FieldLabel("other_gangs.km", both("Progressiva (km)", "Kilometre")),
    FieldLabel(
        "other_gangs.stays",
        both("Resta al lavoro per altri (min)", "Works on for (min)"),
        both("Dopo che la squadra dell’organizzatore ha finito.", "After the organiser’s gang has finished."),
    ),
]
