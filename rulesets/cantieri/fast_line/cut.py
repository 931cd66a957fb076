"""Where the speed must be cut (IPC 17/2)."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from game.railway import Direction
from rulesets.cantieri.decisions import LOOKOUT_SPEED
from rulesets.cantieri.site.plan import Plan, Regime
from rulesets.cantieri.toolkit.wording import parities
from rulesets.cantieri.worded import metres

BEFORE_THE_POINT = 1350


class Cut(NamedTuple):
    parity: str
    low: int
    high: int


def cuts_in(slots: Mapping[str, Any]) -> list[Cut]:
    low, high = sorted((metres(slots["dal"]), metres(slots["al"])))
    return [Cut(parity, low, high) for parity in parities(slots["binario"])]


def cuts_due(plan: Plan) -> list[Cut]:
    """For each track with trains and each way that they run: from before the sighting point to the site's far end."""
    if plan.layout.speed <= LOOKOUT_SPEED or plan.regime is None:
        return []
    adjacent = plan.layout.lines[plan.line.other]
    possession = plan.regime is Regime.POSSESSION
    due = []
    for line in [adjacent] if possession else [plan.line, adjacent]:
        for side in Direction if plan.both_ways or possession else [line.left.opposite]:
            if side in plan.points:
                ends = (plan.points[side].start + BEFORE_THE_POINT * side, plan.extent[side is Direction.DOWN])
                due.append(Cut(line.parity, min(ends), max(ends)))
    return due


def covered(due: Cut, cuts: Iterable[Cut]) -> bool:
    """Cuts that touch count as one."""
    reached = due.low
    for cut in sorted(cuts):
        if cut.parity == due.parity and cut.low <= reached:
            reached = max(reached, cut.high)
    return reached >= due.high
