"""The goal of a job on points."""

from game.rules import Goal, Knowledge, both
from rulesets.cantieri.points.memory import AtPoints


def _handed_back(known: Knowledge) -> bool:
    return known.recall(AtPoints).finished and known.recall(AtPoints).ceased


GOALS = [
    Goal(
        "points_handed_back",
        both("Lavoro ultimato e deviatoio restituito al DM", "Work finished and the points handed back to the DM"),
        _handed_back,
    )
]
