"""Work on points within a station (IPC 14/8, 18/7-10)."""

from game.rules import facts_in
from rulesets.cantieri.part import Part
from rulesets.cantieri.points import facts, formulas, station_facts
from rulesets.cantieri.points.commands import COMMANDS
from rulesets.cantieri.points.fields import PointsFields
from rulesets.cantieri.points.goals import GOALS
from rulesets.cantieri.points.job import Job
from rulesets.cantieri.points.labels import LABELS
from rulesets.cantieri.points.memory import AtPoints
from rulesets.cantieri.points.view import add_points

PART = Part(
    fields=[PointsFields],
    labels=LABELS,
    apparatus=[Job],
    commands=COMMANDS,
    formulas=[("voce", formula) for formula in formulas.SPOKEN],
    memories=[AtPoints],
    facts=facts_in(facts, station_facts),
    goals=GOALS,
    view=add_points,
)
