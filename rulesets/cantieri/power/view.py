"""The contact line on the holder's sheet, and form Man. 6.05."""

from game.rules import Desk, Knowledge, Table, World, both
from rulesets.cantieri.power import formulas
from rulesets.cantieri.power.memory import Power
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.view.pages import FIELD, offer


def add_power(world: World, known: Knowledge, desk: Desk) -> None:
    power = known.recall(Power)
    if power.agent is None or known.post.kind != ORGANISER:
        return
    firm = both("ditta appaltatrice {name}", "the contractor {name}", name=power.contractor)
    rows = (
        (both("Distanza", "Distance"), both("si lavora a meno di 1 m dai conduttori", "work within 1 m of the wires")),
        (both("Esegue", "Done by"), firm if power.contractor else both("personale FS", "railway staff")),
        (both("Agente abilitato", "Qualified agent"), power.agent),
    )
    columns = (both("Voce", "Item"), both("Dato", "Detail"))
    desk.tab("scheda").tables.insert(1, Table(both("Linea di contatto", "Contact line"), columns, rows))
    offer(desk, "modulo", [formulas.HAND_OVER])
    offer(desk, FIELD, [formulas.CALL_BACK])
