"""The lines of form M.40 M.L. as Allegato 9 prints them, and stand-ins for what is said and done around it."""

from game.rules import Formula, Slot, both
from rulesets.cantieri.toolkit.wording import SPEED, choice, kilometre, number, stand_in

_STATION = Slot("stazione", both("Stazione", "Station"))
_TONNES = number("peso", "Peso rimorchiato (t)", "Weight hauled (t)")


def _line(name: str, it: str, en: str, printed: str, *slots: Slot) -> Formula:
    label = both(f"M.40 M.L. {printed[:2]} {it}", f"M.40 M.L. {printed[:2]} {en}")
    return Formula(f"ml_{name}", label, f"M40-ML {printed}", slots, "IPC Allegato 9")


LINES = (
    _line(
        "a",
        "percorso",
        "journey",
        "a) circolate da {da} a {a} sul binario {binario} interrotto",
        *(Slot("da", both("Da", "From")), Slot("a", both("A", "To"))),
        choice("binario", "Binario", "Track", "PARI", "DISPARI"),
    ),
    _line(
        "b",
        "freno continuo",
        "continuous brake",
        "b) peso rimorchiato {peso} tonn. Freno continuo tipo M: peso frenato esistente {frenato} %",
        *(_TONNES, number("frenato", "Peso frenato (%)", "Braked weight (%)")),
    ),
    _line("b_mano", "freno a mano", "hand brake", "b) peso rimorchiato {peso} tonn. Freno a mano", _TONNES),
    _line(
        "c",
        "pendenza",
        "gradient",
        "c) massima pendenza effettiva del binario percorso {pendenza} ‰",
        number("pendenza", "Pendenza (‰)", "Gradient (‰)"),
    ),
    _line("d", "velocità", "speed", "d) velocità massima {velocita} Km/h rispetto veicoli in composizione", SPEED),
    _line(
        "e",
        "ricovero",
        "return",
        "e) ricoveratevi a {stazione} osservando le seguenti prescrizioni {prescrizioni}",
        *(_STATION, Slot("prescrizioni", both("Prescrizioni", "Orders"))),
    ),
    _line("f", "segnali", "signals", "f) rispettate segnale km {km}", kilometre("km", "Al km", "At km")),
    _line("g", "PL", "crossings", "g) marcia a vista in corrispondenza dei P.L. incontrati durante il percorso"),
)
HAND_OVER = stand_in("ml_consegna", "M.40 M.L.: firma e consegna", "M.40 M.L.: sign and hand over", "M40-ML consegna")

CHECK_BRAKES = stand_in("ml_frenatura", "Verifica la frenatura", "Check the braking", "verifica frenatura")
CHECK_VEHICLES = stand_in("ml_veicoli", "Verifica veicoli e carico", "Check vehicles and load", "verifica veicoli")
PUT_RIGHT = stand_in("ml_sistema", "Fai sistemare il treno", "Have the train put right", "fai sistemare")
DEPART = stand_in("ml_licenzia", "Licenzia il treno", "Give the right away", "licenzia treno")
SECURE = stand_in("ml_itinerario", "Assicura l’itinerario", "Secure the route", "assicura itinerario treno materiali")
RETURN_RULES = stand_in(
    "ml_norme",
    "Norme per il rientro",
    "Rules for the return",
    "norme per il rientro: ricovero a {stazione}, ingresso a {velocita} km/h",
    *(_STATION, SPEED),
    source="IPC 2/14",
)

ASK = stand_in(
    "ml_chiedi",
    "Treno materiali: chiedi norme e benestare",
    "Materials train: ask for the rules and consent",
    "Chiedo norme di rientro e benestare per il treno materiali.",
    source="IPC 2/14",
)
CONSENT = stand_in(
    "ml_benestare",
    "Treno materiali: benestare",
    "The route is secured: you have my consent to leave",
    "Itinerario assicurato: benestare alla partenza del treno materiali.",
    source="IPC 2/14",
)

AT_HAND = (CHECK_BRAKES, CHECK_VEHICLES, PUT_RIGHT, DEPART)
SPOKEN = (ASK, CONSENT)
