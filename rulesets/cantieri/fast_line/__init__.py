"""Cutting the speed to 160 km/h for a worksite on a faster line, by key or through the RBC operator (IPC 17/2)."""

from game.rules import facts_in
from rulesets.cantieri.fast_line import facts, formulas
from rulesets.cantieri.fast_line.commands import COMMANDS
from rulesets.cantieri.fast_line.fields import FastLineFields
from rulesets.cantieri.fast_line.goals import GOALS
from rulesets.cantieri.fast_line.labels import LABELS
from rulesets.cantieri.fast_line.memory import Cuts
from rulesets.cantieri.fast_line.neighbours import Neighbours
from rulesets.cantieri.fast_line.speed import SpeedCut
from rulesets.cantieri.fast_line.view import add_cut
from rulesets.cantieri.part import Part

PART = Part(
    fields=[FastLineFields],
    labels=LABELS,
    apparatus=[SpeedCut, Neighbours],
    commands=COMMANDS,
    formulas=[*(("dispaccio", f) for f in formulas.DISPATCHES), ("voce", formulas.NEARLY_DONE)],
    memories=[Cuts],
    facts=facts_in(facts),
    goals=GOALS,
    view=add_cut,
)
