"""Facts about the protection plan: whether each part is right, and what the program would do next."""

from typing import Any

from game.rules import Knowledge
from rulesets.cantieri import decisions
from rulesets.cantieri.site import boards, planner, sighting
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.plan import Board, Plan, Regime
from rulesets.cantieri.site.sighting import Approach
from rulesets.cantieri.worded import km

FOREMAN = "Caposquadra"


def _plan(known: Knowledge) -> Plan:
    return known.recall(OnSite).plan


def _chains(known: Knowledge) -> dict[Approach, tuple[str, ...]]:
    return known.recall(OnSite).worked_out("chains", sighting.chosen_chains)


def _proposal(known: Knowledge) -> planner.Proposal | None:
    return known.recall(OnSite).worked_out(
        "proposal", lambda plan: planner.propose(plan, plan.regime) if plan.regime else None
    )


def _of(known: Knowledge, methods: str) -> dict[Approach, tuple[str, ...]]:
    return {
        approach: line for approach, line in _chains(known).items() if approach.method in methods.split() or not methods
    }


def regime(known: Knowledge) -> str | None:
    """AVVISTAMENTO, TELEFONICO or INTERRUZIONE, once chosen."""
    site = known.recall(OnSite)
    return site.plan.regime.value if site.has_site and site.plan.regime else None


def plant(known: Knowledge) -> str:
    """heavy, slow, light, hand or lone."""
    return _plan(known).plant


def regime_allowed(known: Knowledge) -> bool:
    """The rules allow the chosen regime for this plant on this line."""
    plan = _plan(known)
    return plan.regime is not None and sighting.regime_allowed(plan, plan.regime)


def regime_works(known: Knowledge) -> bool:
    """It is allowed, and some plan under it can be made with the weather and the people as they are."""
    return regime_allowed(known) and (_proposal(known) is not None or _plan(known).regime is Regime.POSSESSION)


def best_regime(known: Knowledge) -> str:
    """The regime that the program would choose."""
    return known.recall(OnSite).worked_out("regime", planner.best_regime).value


def sums_due(known: Knowledge) -> bool:
    """Trains run on the work track, so a safety time must be worked out."""
    return sighting.main_method(_plan(known)) is not None


def margin_right(known: Knowledge) -> bool:
    """The calculation, if there is one, keeps the least margin for the method."""
    plan = _plan(known)
    return plan.sums is None or plan.sums.margin >= decisions.LEAST_MARGIN.get(sighting.main_method(plan) or "", 0)


def sums_right(known: Knowledge) -> bool:
    """The calculation covers the measured times, and its distance is no shorter than they give."""
    plan, method = _plan(known), sighting.main_method(_plan(known))
    if plan.sums is None or method is None or not margin_right(known):
        return False
    seconds = sum(plan.sums[:3])
    if method in decisions.LEAST_MARGIN:
        if plan.sums.warning < sighting.warning_time(plan, method, 0) or plan.sums.clearing < plan.clearing:
            return False
        seconds = max(seconds, decisions.LEAST_SAFETY_TIME)
    return seconds >= decisions.REDUCED_TIME and plan.sums.metres >= decisions.run_in(plan.speed, seconds)


def model_sum(known: Knowledge, part: str) -> int | None:
    """The `warning`, `clearing`, `margin` or `metres` of the program's calculation."""
    sums = planner.model_sums(_plan(known), _proposal(known))
    return None if sums is None else int(getattr(sums, part))


def points_chosen(known: Knowledge, methods: str) -> bool:
    """Each approach watched by one of these methods (any, if none is named) has a sighting point."""
    return all(approach.side in _plan(known).points for approach in _of(known, methods))


def points_far_enough(known: Knowledge, methods: str) -> bool:
    """On those approaches no chosen point is inside the safety distance."""
    return short_point(known, methods, "name") is None


def short_point(known: Knowledge, methods: str, part: str) -> Any:
    """The `name`, the distance it `has` or the distance it `needs`, of the first point that is too close."""
    plan = _plan(known)
    for approach, line in _of(known, methods).items():
        point = plan.points.get(approach.side)
        if point is not None and not sighting.far_enough(plan, approach, line):
            needs = sighting.least_distance(plan, approach, max(0, len(line) - 1))
            return {"name": point.name, "has": int(plan.beyond(approach.side, point.start)), "needs": needs}[part]
    return None


def next_point(known: Knowledge) -> str | None:
    """The landmark that the program would name next."""
    proposal = _proposal(known)
    changed = (
        (point for side, point in proposal.points.items() if _plan(known).points.get(side) != point) if proposal else ()
    )
    return next((point.name for point in changed), None)


def chain_whole(known: Knowledge) -> bool:
    """On every approach someone sees the point, and is linked to a warner."""
    return all(_chains(known).values())


def chain_whole_for(known: Knowledge, methods: str) -> bool:
    """The same, for the approaches watched by these methods."""
    return all(_of(known, methods).values())


def stop_signals_right(known: Knowledge) -> bool:
    """Each approach watched by telephone has a stop signal at the regulation distance or beyond."""
    return all(sighting.stop_signal_right(_plan(known), approach) for approach in _chains(known))


def tracks_apart(known: Knowledge) -> bool:
    """Where trains run parallel, nobody watches both tracks unless one warner sights every train."""
    return not sighting.shared_between_tracks(_plan(known), _chains(known))


def link_screened(known: Knowledge) -> bool:
    """A lookout is hidden for the moment, so the thing to do is to wait."""
    return bool(_plan(known).screened)


def next_posting(known: Knowledge, part: str) -> str | None:
    """The `name`, `duty`, `km` or `track` of the next person whom the program would post."""
    proposal = _proposal(known)
    for name, posting in proposal.postings.items() if proposal else ():
        if _plan(known).postings.get(name) != posting:
            return {"name": name, "duty": posting.duty.value, "km": km(posting.at), "track": posting.track}[part]
    return None


def missing_item(known: Knowledge) -> str | None:
    """Something that one of the people in use must carry and has not been given."""
    plan = _plan(known)
    return next(
        (item.value for name, item in sighting.kit_due(plan, _chains(known)) if (name, item) not in plan.kit), None
    )


def duties_notified(known: Knowledge) -> bool:
    """Everyone in use has had their duty in writing."""
    plan = _plan(known)
    return all((name, "MANSIONI") in plan.notices for name, _ in sighting.kit_due(plan, _chains(known)))


def machines_notified(known: Knowledge) -> bool:
    """The foreman has the written ban on getting on or off machines on the side between the tracks."""
    return (FOREMAN, "DIVIETO LATO INTERVIA") in _plan(known).notices


def warning_tested(known: Knowledge) -> bool:
    """The signal has been tried, and the whole gang heard it."""
    return _plan(known).tested


def missing_board(known: Knowledge, part: str) -> str | None:
    """The `kind`, `km`, `track` or `hand` of the next board that is due."""
    return _board(known.recall(OnSite).worked_out("missing", boards.missing_boards), part)


def stray_board(known: Knowledge, part: str) -> str | None:
    """The same, of the first board that stands where none such is due."""
    return _board(known.recall(OnSite).worked_out("stray", boards.stray_boards), part)


def _board(found: list[Board], part: str) -> str | None:
    for board in found:
        return {"kind": board.kind, "km": km(board.at), "track": board.track, "hand": board.hand}[part]
    return None


def boards_standing(known: Knowledge) -> bool:
    """Some board is still out."""
    return bool(_plan(known).boards)
