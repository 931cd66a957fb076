"""The goals of a track agent."""

from game.rules import Goal, Knowledge, both
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.memory import OnPatrol
from rulesets.cantieri.patrol.slowdown_facts import slowdown_confirmed
from rulesets.circolazione import Correspondence


def _running_resumed(known: Knowledge) -> bool:
    mine, register = known.recall(OnPatrol), known.recall(Correspondence).register
    authorised = any(entry.complete and entry.content["formula"] == formulas.RESUME.id for entry in register.values())
    return mine.removed and mine.left and authorised


def _slowdown_handed_over(known: Knowledge) -> bool:
    return known.recall(OnPatrol).left and slowdown_confirmed(known)


GOALS = [
    Goal(
        "obstacle_cleared",
        both("Ostacolo rimosso e circolazione ripresa", "Obstacle removed and running resumed"),
        _running_resumed,
    ),
    Goal(
        "slowdown_handed_over",
        both("Rallentamento confermato e posto lasciato", "Slowdown confirmed and the spot left"),
        _slowdown_handed_over,
    ),
]
