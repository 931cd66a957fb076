"""What a plan must achieve on each approach, and whether it does (IPC 13, 14/4-6, 16)."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from game.railway import Direction
from rulesets.cantieri import decisions, terrain
from rulesets.cantieri.site.plan import EITHER, Duty, Item, Plan, Regime

LEAST_VIEW = 200
"""IPC 13/5: the free view that a lookout must have."""

# Illustrative figures.
RELAY = 3
"""Seconds that each lookout adds to the warning."""
CALL, REMOVAL = 20, 15
"""Seconds for the telephone call, and for having the stop signal removed."""
STOP_DISTANCE = 1200
"""Metres from the site to a stop signal. The regulation distance is in the Regolamento sui Segnali, which we lack."""
WARNER_RANGE = 50


class Approach(NamedTuple):
    side: Direction
    track: str
    """The track that its people watch: a parity where trains run parallel, otherwise both."""
    method: str
    """One of the methods of the `safety-distance` decision."""


def approaches(plan: Plan, regime: Regime | None = None) -> list[Approach]:
    regime = regime or plan.regime
    if regime is None:
        return []
    work = plan.line.parity.upper()
    other = plan.layout.lines[plan.line.other].parity.upper()
    found = []
    for side in (plan.legal_side, plan.legal_side.opposite):
        if regime is Regime.POSSESSION or not (plan.both_ways or side is plan.legal_side):
            method = "adjacent"
        else:
            method = "telephone" if regime is Regime.TELEPHONE else "direct"
        if regime is Regime.LOOKOUTS and plan.plant == "lone" and not plan.noisy:
            method = "lone"
        if plan.layout.working == "parallel" and regime is not Regime.POSSESSION:
            found += [Approach(side, work, method), Approach(side, other, "adjacent" if method != "lone" else method)]
        else:
            found.append(Approach(side, EITHER, method))
    return found


def warning_time(plan: Plan, method: str, lookouts: int) -> int:
    return plan.warning + (CALL + REMOVAL if method == "telephone" else RELAY * lookouts)


def safety_distance(plan: Plan, method: str, lookouts: int) -> int:
    parts = (warning_time(plan, method, lookouts), plan.clearing) if method in decisions.LEAST_MARGIN else ()
    return int(decisions.safety_distance(plan.speed, method, *parts).values["metres"])


def link_range(plan: Plan, inner: int, side: Direction) -> int:
    """How far out the next lookout may stand: within sight, and within earshot."""
    earshot = terrain.HORN // 2 if plan.noisy and plan.beyond(side, inner) <= WARNER_RANGE else terrain.HORN
    return min(earshot, terrain.reach(plan.layout, inner, side, plan.visibility))


def sees_point(plan: Plan, at: int, side: Direction, point: int, lookout: bool) -> bool:
    view = terrain.reach(plan.layout, at, side, plan.visibility)
    return terrain.sees(plan.layout, at, point, plan.visibility) and (view >= LEAST_VIEW or not lookout)


def on_duty(plan: Plan, duty: Duty, track: str) -> list[str]:
    return [name for name, post in plan.postings.items() if post.duty is duty and post.track in (track, EITHER)]


def warners(plan: Plan, track: str) -> list[str]:
    """Those who stand where they have the whole gang under their eyes."""
    near = range(plan.low - WARNER_RANGE, plan.high + WARNER_RANGE + 1)
    return [name for name in on_duty(plan, Duty.WARNER, track) if plan.postings[name].at in near]


def linked(plan: Plan, inner: str, outer: str, side: Direction) -> bool:
    gap = (plan.postings[outer].at - plan.postings[inner].at) * side
    return outer not in plan.screened and 0 <= gap <= link_range(plan, plan.postings[inner].at, side)


def chains(plan: Plan, approach: Approach) -> Iterator[tuple[str, ...]]:
    """Each line of people from a warner out to someone who sees the point, the shortest first."""
    side, point = approach.side, plan.points.get(approach.side)
    if point is None:
        return
    lookouts = on_duty(plan, Duty.LOOKOUT, approach.track)
    lines: list[tuple[str, ...]] = [(name,) for name in warners(plan, approach.track)]
    reached: set[str] = set()
    for line in lines:
        if sees_point(plan, plan.postings[line[-1]].at, side, point.start, len(line) > 1):
            yield line
        for name in lookouts:
            by_telephone = approach.method == "telephone" and len(line) == 1 and name not in plan.screened
            if name not in reached and (
                by_telephone or (approach.method != "telephone" and linked(plan, line[-1], name, side))
            ):
                reached.add(name)
                lines.append((*line, name))


def chosen_chains(plan: Plan) -> dict[Approach, tuple[str, ...]]:
    """The people who serve each approach. Empty where the chain is broken."""
    chosen: dict[Approach, tuple[str, ...]] = {}
    for approach in approaches(plan):
        # IPC 16: a lone worker has one agent for each direction.
        taken = {line[-1] for a, line in chosen.items() if line and a.method == "lone" and a.side is not approach.side}
        chosen[approach] = next((line for line in chains(plan, approach) if line[-1] not in taken), ())
    return chosen


def stop_signal(plan: Plan, approach: Approach) -> str | None:
    """Whoever shows the stop signal on this approach, the furthest out."""
    side = approach.side
    out = [
        name
        for name in on_duty(plan, Duty.STOP_SIGNAL, approach.track)
        if plan.beyond(side, plan.postings[name].at) > 0
    ]
    return max(out, key=lambda name: plan.beyond(side, plan.postings[name].at), default=None)


def stop_signal_right(plan: Plan, approach: Approach) -> bool:
    name = stop_signal(plan, approach)
    return approach.method != "telephone" or (
        name is not None and plan.beyond(approach.side, plan.postings[name].at) >= STOP_DISTANCE
    )


def least_distance(plan: Plan, approach: Approach, lookouts: int) -> int:
    """Metres from the site to the nearest lawful point. By telephone they run from the stop signal (IPC 13/6)."""
    distance = safety_distance(plan, approach.method, lookouts)
    if approach.method != "telephone":
        return distance
    name = stop_signal(plan, approach)
    return distance + max(STOP_DISTANCE, 0 if name is None else int(plan.beyond(approach.side, plan.postings[name].at)))


def far_enough(plan: Plan, approach: Approach, chain: tuple[str, ...]) -> bool:
    point = plan.points.get(approach.side)
    lookouts = max(0, len(chain) - 1)
    return point is not None and plan.beyond(approach.side, point.start) >= least_distance(plan, approach, lookouts)


def shared_between_tracks(plan: Plan, chosen: dict[Approach, tuple[str, ...]]) -> bool:
    """IPC 13/9: where trains run parallel each track has its own people, unless one warner sights every train."""
    if all(len(line) <= 1 for line in chosen.values()):
        return False
    return any(a.track != EITHER and plan.postings[name].track == EITHER for a, line in chosen.items() for name in line)


def kit_due(plan: Plan, chosen: dict[Approach, tuple[str, ...]]) -> list[tuple[str, Item]]:
    """IPC 13/5, 13/6 and 14/4: what each person in use must carry."""
    shunt = [Item.SHUNT] if plan.layout.block in ("ba", "radio") else []
    due: list[tuple[str, Item]] = []
    for approach, line in chosen.items():
        due += [(name, item) for name in line for item in (Item.FLAG_AND_HORN, Item.STOP_SIGNALS, *shunt)]
        due += [(name, Item.SIREN) for name in line[:1] if plan.noisy]
        if approach.method == "telephone":
            signal = [name] if (name := stop_signal(plan, approach)) else []
            due += [(name, Item.TELEPHONE) for name in (*line, *signal)] + [
                (name, Item.STOP_SIGNALS) for name in signal
            ]
    return list(dict.fromkeys(due))


def can_pass_warning(plan: Plan, approach: Approach, line: tuple[str, ...]) -> bool:
    """Whether these people have the means to get a warning through to the gang."""
    means = Item.TELEPHONE if approach.method == "telephone" else Item.FLAG_AND_HORN
    relayed = all(
        (outer, means) in plan.kit and (means is not Item.TELEPHONE or (inner, means) in plan.kit)
        for inner, outer in pairwise(line)
    )
    loud = (line[0], Item.SIREN) in plan.kit or (not plan.noisy and (line[0], Item.FLAG_AND_HORN) in plan.kit)
    return relayed and loud


def regime_allowed(plan: Plan, regime: Regime) -> bool:
    if regime is Regime.POSSESSION:
        return True
    layout = plan.layout
    # IPC 13/6 is the exception for plant that is slow to come off, so it is asked about as if it were light.
    plant = "light" if regime is Regime.TELEPHONE and plan.plant == "slow" else plan.plant
    answer = decisions.protection_regime(plant, layout.speed, layout.block == "radio", plan.noisy)
    return bool(answer.values["lookout_allowed"])


def main_method(plan: Plan) -> str | None:
    """How trains on the work track are sighted, if they run there at all."""
    return next((approach.method for approach in approaches(plan) if approach.method != "adjacent"), None)


def broken_anywhere(plan: Plan) -> bool:
    return not all(chosen_chains(plan).values())
