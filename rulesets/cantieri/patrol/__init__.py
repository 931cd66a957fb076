"""A track agent who finds an obstacle (IPC 3/2-6, 2/22) or must order a sudden slowdown (IPC 5/1, 18/5)."""

from game.rules import facts_in
from rulesets.cantieri.part import Part
from rulesets.cantieri.patrol import facts, formulas, obstacle_facts, slowdown_facts
from rulesets.cantieri.patrol.agent import Agent
from rulesets.cantieri.patrol.approach import Approach
from rulesets.cantieri.patrol.commands import COMMANDS
from rulesets.cantieri.patrol.fields import PatrolFields
from rulesets.cantieri.patrol.goals import GOALS
from rulesets.cantieri.patrol.labels import LABELS
from rulesets.cantieri.patrol.memory import OnPatrol
from rulesets.cantieri.patrol.stations import Stations
from rulesets.cantieri.patrol.view import add_patrol

PART = Part(
    fields=[PatrolFields],
    labels=LABELS,
    apparatus=[Agent, Approach, Stations],
    commands=COMMANDS,
    formulas=[*(("dispaccio", f) for f in formulas.DISPATCHES), *(("voce", f) for f in formulas.SPOKEN)],
    memories=[OnPatrol],
    facts=facts_in(facts, obstacle_facts, slowdown_facts),
    goals=GOALS,
    view=add_patrol,
)
