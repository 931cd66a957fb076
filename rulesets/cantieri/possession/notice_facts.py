"""Facts about the written notices of start and end that the holder owes the crew and the foreman (IPC 14/3)."""

from collections.abc import Callable
from math import inf

from game.rules import Knowledge, hhmm
from rulesets.cantieri.possession.book import Book
from rulesets.cantieri.possession.duties import Duties, Notice
from rulesets.cantieri.possession.programme import AN_HOUR, next_minute
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.plan_facts import FOREMAN

_ROUNDING = 180
"""Seconds by which the notice of an early end may be later than the nulla osta's time. Ours."""
_UNTOLD = 300
"""Seconds for which the gang may work without the end, or a new end, in writing. Ours."""
_UNUSED = 15 * 60
"""Seconds after which a possession counts as taken up, though nobody has worked under it. Ours."""


def _everyone_has(known: Knowledge, right: Callable[[Notice], bool]) -> bool:
    held = known.recall(Book).last
    since = 0 if held is None else held.asked_at
    told = {notice.name for notice in known.recall(Duties).notices if notice.given_at >= since and right(notice)}
    return told >= {FOREMAN, *known.recall(OnSite).plan.postings}


def int_notice_trains(known: Knowledge) -> tuple[str | None, ...]:
    """The train to name in the notice of the start. None will do only if, by the hour, no train is still to pass."""
    book = known.recall(Book)
    if (terms := book.terms) is None or terms.start is None:
        return (terms.after if terms else None,)
    trains = [run.train for run in reversed(book.preceding(terms.start))]
    return (*trains, None) if all(train in known.recall(OnSite).passed for train in trains) else tuple(trains)


def int_notice_hours(known: Knowledge) -> tuple[str, ...]:
    """The hours that the notice of the start may state, the model one first. After a train, the hour is a forecast."""
    book = known.recall(Book)
    if (terms := book.terms) is None:
        return (hhmm(known.now),)
    run = book.runs.get(terms.after or "")
    model = next_minute(max(known.now, terms.start or 0, run.enters if run else 0))
    earliest = terms.start or next_minute(min(known.now, run.enters if run else known.now) - AN_HOUR)
    return tuple(map(hhmm, (model, *range(earliest, terms.end, 60))))


def int_start_notified(known: Knowledge) -> bool:
    """Everyone has in writing the hour of the start, and the train after which it really begins."""
    terms, trains = known.recall(Book).terms, int_notice_trains(known)
    start = (terms and terms.start) or 0
    return _everyone_has(known, lambda n: n.subject == "start" and n.train in trains and (n.time or 0) >= start)


def int_worked_under_it(known: Knowledge) -> bool:
    """The gang has gone onto the track since the confirmation."""
    held = known.recall(Book).last
    return held is not None and held.terms is not None and known.recall(Duties).last_start >= held.granted_at


def int_long_in_force(known: Knowledge) -> bool:
    """It began a good while ago: its hour came, and the train that it had to follow went by."""
    held, passed = known.recall(Book).current, known.recall(OnSite).passed
    trains = [train for train in int_notice_trains(known) if train]
    if held is None or held.terms is None or any(train not in passed for train in trains):
        return False
    return known.reached(max(held.granted_at, held.terms.start or 0, *(passed[train] for train in trains)) + _UNUSED)


def int_end_notice_by(known: Knowledge) -> int | None:
    """When everyone must have the end as it now stands. Unknown until the gang has gone to work."""
    held = known.recall(Book).last
    if held is None or held.terms is None:
        return None
    first = next((time for time in known.recall(Duties).starts if time >= held.granted_at), None)
    return None if first is None else max(first, held.extended_at) + _UNTOLD


def int_end_notified(known: Knowledge) -> bool:
    """Everyone has in writing the end as it now stands. An early end replaces it only until that notice is overdue."""
    held = known.recall(Book).last
    if held is None or held.end is None:
        return False
    end, by = held.end, int_end_notice_by(known) or inf

    def right(notice: Notice) -> bool:
        if notice.subject == "early":
            return notice.given_at <= by and (notice.time or 0) <= end
        return (notice.subject, notice.time) == ("end", end)

    return (held.resumes is not None and held.resumes < end and known.now <= by) or _everyone_has(known, right)


def int_was_confirmed(known: Knowledge, round_: int) -> bool:
    """That possession, counted from 0, was confirmed."""
    return any(held.terms is not None for held in known.recall(Book).possessions[round_ : round_ + 1])


def int_early_ends(known: Knowledge) -> list[int]:
    """The time from which I handed the track back, if that is before the end and somebody has not been told."""
    held = known.recall(Book).last
    if held is None or held.end is None or held.resumes is None or held.resumes >= held.end:
        return []
    latest = held.resumes + _ROUNDING
    told = _everyone_has(known, lambda notice: notice.subject == "early" and (notice.time or 0) <= latest)
    return [] if told else [held.resumes]
