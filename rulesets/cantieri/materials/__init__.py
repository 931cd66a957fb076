"""Escorting a materials train over a track under possession (IPC 2/14, Allegato 9)."""

from game.rules import facts_in
from rulesets.cantieri.materials import facts, formulas
from rulesets.cantieri.materials.commands import COMMANDS
from rulesets.cantieri.materials.fields import MaterialsFields
from rulesets.cantieri.materials.goals import GOALS
from rulesets.cantieri.materials.journey import Journey
from rulesets.cantieri.materials.labels import LABELS
from rulesets.cantieri.materials.memory import Escorting
from rulesets.cantieri.materials.view import add_escort
from rulesets.cantieri.part import Part

PART = Part(
    fields=[MaterialsFields],
    labels=LABELS,
    apparatus=[Journey],
    commands=COMMANDS,
    formulas=[("voce", formula) for formula in formulas.SPOKEN],
    memories=[Escorting],
    facts=facts_in(facts),
    goals=GOALS,
    view=add_escort,
)
