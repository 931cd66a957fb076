"""Having the contact line switched off for the work, and on again (IPC 18/13-14)."""

from game.rules import facts_in
from rulesets.cantieri.part import Part
from rulesets.cantieri.power import facts, formulas
from rulesets.cantieri.power.commands import COMMANDS
from rulesets.cantieri.power.fields import PowerFields
from rulesets.cantieri.power.labels import LABELS
from rulesets.cantieri.power.memory import Power
from rulesets.cantieri.power.view import add_power
from rulesets.cantieri.power.wire import Wire

PART = Part(
    fields=[PowerFields],
    labels=LABELS,
    apparatus=[Wire],
    commands=COMMANDS,
    formulas=[*(("dispaccio", formula) for formula in formulas.DISPATCHES), ("voce", formulas.NEARLY)],
    memories=[Power],
    facts=facts_in(facts),
    view=add_power,
)
