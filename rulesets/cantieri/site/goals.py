"""The goals of a worksite."""

from game.rules import Goal, Knowledge, both
from rulesets.cantieri.site.memory import OnSite


def _work_done(known: Knowledge) -> bool:
    return known.recall(OnSite).finished_at is not None


def _boards_removed(known: Knowledge) -> bool:
    site = known.recall(OnSite)
    return site.has_site and site.finished_at is not None and not site.plan.boards


GOALS = [
    Goal("work_done", both("Lavoro ultimato e binario libero", "Work finished and track clear"), _work_done),
    Goal("boards_removed", both("Tabelle ritirate a fine lavoro", "Boards removed after the work"), _boards_removed),
]
