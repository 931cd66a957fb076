"""The goal of work on a fast line."""

from game.rules import Goal, Knowledge, both
from rulesets.cantieri.fast_line import formulas
from rulesets.cantieri.fast_line.memory import Cuts
from rulesets.cantieri.site.memory import OnSite
from rulesets.circolazione import Correspondence


def _speed_restored(known: Knowledge) -> bool:
    register = known.recall(Correspondence).register.values()
    unfinished = any(entry.content["formula"] == formulas.FINISHED.id and not entry.complete for entry in register)
    return known.recall(OnSite).finished_at is not None and not known.recall(Cuts).asked and not unfinished


GOALS = [Goal("speed_restored", both("Velocità normale ripristinata", "Normal speed restored"), _speed_restored)]
