"""The escort's goal."""

from game.rules import Goal, Knowledge, both
from rulesets.cantieri.materials.facts import ml_done


def _train_in(known: Knowledge) -> bool:
    return ml_done(known, "arrived")


GOALS = [Goal("materials_train_in", both("Treno materiali ricoverato", "Materials train brought in"), _train_in)]
