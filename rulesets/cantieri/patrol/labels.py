"""The scenario fields of what a track agent finds, as the editor names them."""

from game.rules import FieldLabel, Offer, both


def _found(above: str) -> list[FieldLabel]:
    return [
        FieldLabel(f"{above}.from", both("Da", "From"), offers=Offer.STATION),
        FieldLabel(f"{above}.to", both("A", "To"), offers=Offer.NEXT_STATION),
        FieldLabel(f"{above}.km", both("Progressive (km)", "Kilometres")),
        FieldLabel(f"{above}.what", both("Che cosa trova l’agente", "What the agent finds")),
        FieldLabel(f"{above}.agent", both("Agente della linea", "Track agent")),
    ]


_WHERE = both(
    "Sul binario percorso normalmente da una stazione alla successiva.",
    "On the track normally run from one station to the next.",
)

LABELS = [
    FieldLabel("obstacle", both("Ostacolo in linea", "Obstacle on the line"), _WHERE),
    *_found("obstacle"),
    FieldLabel(
        "obstacle.cause",
        both("Causa", "Cause"),
        choices={
            "frana": both("Frana", "Landslide"),
            "albero": both("Albero caduto", "Fallen tree"),
            "veicolo": both("Veicolo", "Vehicle"),
            "rotaia rotta": both("Rotaia rotta", "Broken rail"),
        },
    ),
    FieldLabel("obstacle.both_tracks", both("Ingombra entrambi i binari", "It blocks both tracks")),
    FieldLabel(
        "obstacle.minutes",
        both("Tempo di rimozione (min)", "Time to remove it (min)"),
        both("Dal primo avviso.", "From the first report."),
    ),
    FieldLabel(
        "obstacle.telephone",
        both("Unico telefono efficiente (km)", "The only working telephone (km)"),
        both("Se manca, l’agente può telefonare da dove si trova.", "If left out, the agent can call from anywhere."),
    ),
    FieldLabel("slowdown", both("Rallentamento improvviso", "Sudden slowdown"), _WHERE),
    *_found("slowdown"),
    FieldLabel("slowdown.speed", both("Velocità del rallentamento (km/h)", "Speed of the slowdown (km/h)")),
    FieldLabel(
        "slowdown.slow_to_confirm",
        both("Stazione che tarda a confermare", "Station that is slow to confirm"),
        offers=Offer.STATION,
    ),
    FieldLabel(
        "slowdown.minutes",
        both("Conferma dopo (min)", "It confirms after (min)"),
        both("Ogni altra stazione conferma dopo un minuto.", "Any other station takes one minute."),
    ),
]
