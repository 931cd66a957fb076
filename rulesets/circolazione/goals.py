"""The goals that a scenario's objective can name."""

from itertools import pairwise

from game.railway import Direction
from game.rules import Goal, Knowledge, both
from rulesets.circolazione import routing
from rulesets.circolazione.correspondence import Correspondence
from rulesets.circolazione.movements import Movements
from rulesets.circolazione.route_facts import has_entered, runs_on
from rulesets.circolazione.telephone_facts import errand_done


def _trains_run(known: Knowledge) -> bool:
    return all(has_entered(known, train) and not runs_on(known, train) for train, _ in routing.still_to_leave(known))


def _timetable_order(known: Knowledge) -> bool:
    for way in Direction:
        left = sorted(
            (visit.gone, call.departs)
            for train, visit in known.recall(Movements).visits.items()
            if visit.left_by and (call := routing.call_of(known, train)) and known.timetable[train].direction is way
        )
        if any(first[1] > second[1] for first, second in pairwise(left)):
            return False
    return True


def _dispatches_done(known: Knowledge) -> bool:
    mail = known.recall(Correspondence)
    return all(entry.complete for entry in mail.register.values()) and all(errand_done(known, e) for e in mail.errands)


GOALS = [
    Goal("trains_run", both("Tutti i treni ricevuti e inoltrati", "Every train received and sent on"), _trains_run),
    Goal("timetable_order", both("Partenze nell’ordine d’orario", "Departures in timetable order"), _timetable_order),
    Goal(
        "dispatches_done",
        both(
            "Ogni dispaccio collazionato, con il numero di controllo",
            "Every dispatch read back, with its control number",
        ),
        _dispatches_done,
    ),
]
