"""The scenario fields of work with the contact line dead, as the editor names them."""

from game.rules import FieldLabel, both

LABELS = [
    FieldLabel(
        "power_off",
        both("Tolta tensione", "Power off"),
        both("Il lavoro richiede la linea di contatto disalimentata.", "The work needs the contact line dead."),
    ),
    FieldLabel("power_off.agent", both("Agente TE", "Overhead line agent")),
    FieldLabel("power_off.contractor", both("Impresa appaltatrice", "Contractor")),
    FieldLabel(
        "power_off.lingers",
        both("L’impresa si attarda (min)", "The contractor lingers (min)"),
        both(
            "Quanto il suo personale resta alla linea di contatto dopo che la squadra ha liberato il binario.",
            "How long its people stay at the wire after the gang has cleared the track.",
        ),
    ),
]
