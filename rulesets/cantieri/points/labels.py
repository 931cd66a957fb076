"""The scenario fields of work on points, as the editor names them."""

from game.rules import FieldLabel, Offer, both

LABELS = [
    FieldLabel("points_work", both("Lavori a un deviatoio", "Work on points")),
    FieldLabel("points_work.station", both("Stazione", "Station"), offers=Offer.STATION),
    FieldLabel("points_work.points", both("Deviatoio n.", "Points no.")),
    FieldLabel("points_work.work", both("Lavoro", "Work")),
    FieldLabel(
        "points_work.worked",
        both("Manovra", "How they are worked"),
        both(
            "A mano: senza fermascambio di sicurezza, e il lavoro rende inefficiente l’apparecchio di manovra.",
            "By hand: they have no safety lock, and the work takes their lever out of use.",
        ),
        choices={"centrally": both("Centralizzata", "Centrally"), "by_hand": both("A mano", "By hand")},
    ),
    FieldLabel(
        "points_work.position",
        both("Posizione voluta dal DM", "Position that the DM wants"),
        both(
            "Quella in cui immobilizzare gli aghi di un deviatoio a mano.",
            "That in which the blades of hand points are to be held.",
        ),
        choices={"normale": both("Normale", "Normal"), "rovescia": both("Rovescia", "Reverse")},
    ),
    FieldLabel("points_work.minutes", both("Durata (min)", "Duration (min)")),
    FieldLabel(
        "points_work.throw",
        both("Da manovrare a metà lavoro", "To be thrown halfway through"),
        both("Solo per deviatoi centralizzati.", "Only for centralised points."),
    ),
    FieldLabel(
        "points_work.maintainer_takes", both("L’operaio IE arriva dopo (min)", "The maintainer comes after (min)")
    ),
    FieldLabel("points_work.organiser", both("Agente preposto ai lavori", "Agent in charge of the work")),
]
