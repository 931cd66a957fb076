"""A sound plan from whatever stands now. It gives the hints and the model solution, and is never graded against."""

from dataclasses import dataclass, field, replace

from game.railway import Direction, Feature
from rulesets.cantieri import terrain
from rulesets.cantieri.decisions import LEAST_MARGIN, REDUCED_TIME
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.plan import Duty, Plan, Posting, Regime, Sums
from rulesets.cantieri.site.sighting import Approach

MOST_LOOKOUTS = 3
"""IPC 13/5: as a rule no more than three in a chain."""
_SPARE = 20


@dataclass
class Proposal:
    points: dict[Direction, Feature] = field(default_factory=dict)
    postings: dict[str, Posting] = field(default_factory=dict)
    lookouts: int = 0
    """The most in any chain that must give the full safety time."""


def propose(plan: Plan, regime: Regime) -> Proposal | None:
    """None if no plan under this regime works with the landmarks, the weather and the people at hand."""
    plan = replace(plan, regime=regime, screened=set())
    chosen, proposal = sighting.chosen_chains(plan), Proposal()
    shared = sighting.shared_between_tracks(plan, chosen)
    wanted: list[Posting] = []
    for side in (plan.legal_side, plan.legal_side.opposite):
        mine = {approach: line for approach, line in chosen.items() if approach.side is side}
        if not shared and all(_sound(plan, approach, line) for approach, line in mine.items()):
            proposal.points[side] = plan.points[side]
            for approach, line in mine.items():
                names = [
                    *line,
                    *filter(None, [sighting.stop_signal(plan, approach) if approach.method == "telephone" else None]),
                ]
                proposal.postings |= {name: plan.postings[name] for name in names}
                _count(proposal, approach, len(line) - 1)
        elif (found := _new_side(plan, side, list(mine), proposal)) is not None:
            wanted += [posting for posting in found if posting not in wanted]
        else:
            return None
    return proposal if _assign(plan, proposal, wanted) else None


def best_regime(plan: Plan) -> Regime:
    for regime in (Regime.LOOKOUTS, *([Regime.TELEPHONE] if plan.telephones else [])):
        if sighting.regime_allowed(plan, regime) and propose(plan, regime) is not None:
            return regime
    return Regime.POSSESSION


def _sound(plan: Plan, approach: Approach, line: tuple[str, ...]) -> bool:
    return bool(line) and sighting.far_enough(plan, approach, line) and sighting.stop_signal_right(plan, approach)


def _count(proposal: Proposal, approach: Approach, lookouts: int) -> None:
    if approach.method == "direct":
        proposal.lookouts = max(proposal.lookouts, lookouts)


def _new_side(plan: Plan, side: Direction, approaches: list[Approach], proposal: Proposal) -> list[Posting] | None:
    """Keep the point already chosen if it can be served; otherwise take the nearest that can."""
    marks = (mark for mark in terrain.landmarks(plan.layout) if plan.beyond(side, mark.start) > 0)
    for point in sorted(marks, key=lambda mark: (mark != plan.points.get(side), plan.beyond(side, mark.start))):
        lines = [_new_chain(plan, approach, point.start) for approach in approaches]
        if all(lines):
            proposal.points[side] = point
            for approach, line in zip(approaches, lines, strict=True):
                _count(proposal, approach, len(line) - 1)
            return [posting for line in lines for posting in line]
    return None


def _new_chain(plan: Plan, approach: Approach, point: int) -> list[Posting]:
    """The warner first, then the others from the outermost in. Empty if the point cannot be served."""
    side, track = approach.side, approach.track
    present = [plan.postings[name] for name in sighting.warners(plan, track) if plan.postings[name].track == track]
    line = [present[0] if present else Posting(Duty.WARNER, plan.middle, track)]
    signal = []
    if approach.method == "telephone":
        if not sighting.stop_signal_right(plan, approach):
            signal = [Posting(Duty.STOP_SIGNAL, plan.edge(side) + sighting.STOP_DISTANCE * side, track)]
        elif (name := sighting.stop_signal(plan, approach)) is not None:
            signal = [plan.postings[name]]
        line.append(Posting(Duty.LOOKOUT, point - 100 * side, track))
    elif approach.method == "lone" and side is not plan.legal_side:
        line.append(Posting(Duty.LOOKOUT, line[0].at + _SPARE * side, track))
    while not sighting.sees_point(plan, line[-1].at, side, point, len(line) > 1):
        step = min(sighting.link_range(plan, line[-1].at, side), (point - line[-1].at) * side - 100) - _SPARE
        if step < _SPARE or len(line) > MOST_LOOKOUTS or approach.method == "telephone":
            return []
        line.append(Posting(Duty.LOOKOUT, line[-1].at + step // 10 * 10 * side, track))
    if plan.beyond(side, point) < sighting.least_distance(plan, approach, len(line) - 1):
        return []
    return [line[0], *line[:0:-1], *signal]


def _assign(plan: Plan, proposal: Proposal, wanted: list[Posting]) -> bool:
    """Whoever is in a wanted place stays there; the other places go to the free people in the crew's order."""
    proposal.postings |= {name: posting for name, posting in plan.postings.items() if posting in wanted}
    free = [name for name in plan.crew if name not in proposal.postings and name not in plan.lost]
    vacant = [posting for posting in wanted if posting not in proposal.postings.values()]
    proposal.postings |= dict(zip(free, vacant, strict=False))
    return len(vacant) <= len(free)


def model_sums(plan: Plan, proposal: Proposal | None) -> Sums | None:
    """The calculation for the work track. None under a possession, where only the fixed 15 s apply."""
    method = sighting.main_method(plan)
    if method is None:
        return None
    lookouts = proposal.lookouts if proposal else 0
    metres = sighting.safety_distance(plan, method, lookouts)
    if method not in LEAST_MARGIN:
        return Sums(REDUCED_TIME, 0, 0, metres)
    return Sums(sighting.warning_time(plan, method, lookouts), plan.clearing, LEAST_MARGIN[method], metres)
