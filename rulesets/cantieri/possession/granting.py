"""The station master's reasoning: on what terms a possession may be confirmed (IPC 11/2, 11/8)."""

from game.rules import Knowledge
from rulesets.cantieri.possession.book import Book, Possession
from rulesets.cantieri.possession.programme import Kind, Programme, Terms, next_minute
from rulesets.circolazione import Movements

# Our figures, in seconds: the source gives none.
NEAR_THE_END = 15 * 60
"""What IPC 11/2 calls shortly before the end."""
WORTH_GRANTING = 10 * 60
LONGEST_WAIT = 25 * 60
"""For a gap between trains. Beyond it, the trains are sent by the other track."""
_SPARE = 120
_ROUTES_SET = 240


def left_at(known: Knowledge, train: str | None) -> int | None:
    """When it left my station, or ended its run here."""
    visit = known.recall(Movements).visits.get(train or "")
    return None if visit is None else visit.gone


def running_time(known: Knowledge) -> int:
    return known.recall(Book).line.length * 36 // (10 * known.layout.speed) + _SPARE


def late_passenger_trains(known: Knowledge, plan: Programme) -> list[str]:
    """IPC 11/2: those that fall within a possession that stops all traffic. With a track left, they take that."""
    book = known.recall(Book)
    late = (run.train for run in book.runs.values() if run.train in book.delays and not run.goods)
    return [t for t in late if plan.whole_line and plan.start <= book.expected(t) < plan.until]


def overtaken(known: Knowledge, terms: Terms) -> str | None:
    """A train that must go first, and that these terms would shut out."""
    book = known.recall(Book)
    if (plan := book.programme) is None:
        return None
    late = [train for train in late_passenger_trains(known, plan) if book.expected(train) < terms.end]
    first = [*([plan.after] if plan.after in book.runs and plan.after else []), *late]
    return next((train for train in first if left_at(known, train) is None and not _follows(book, terms, train)), None)


def _follows(book: Book, terms: Terms, train: str) -> bool:
    if terms.start is not None:
        return terms.start >= book.expected(train) and any(run.train == train for run in book.preceding(terms.start))
    return terms.after in book.runs and book.expected(terms.after or "") >= book.expected(train)


def straggler(known: Knowledge, terms: Terms) -> str | None:
    """A train that I sent along the site's track behind the one for which these terms make the holder wait."""
    book = known.recall(Book)
    train, time = known.recall(Movements).last_sent.get(book.line.id, (None, 0))
    awaited = [terms.after] if terms.start is None else [run.train for run in book.preceding(terms.start)]
    if train is None or train in awaited or any(left_at(known, other) is None for other in awaited):
        return None
    clear = time + running_time(known)
    return None if clear <= (terms.start or 0) or known.reached(clear) else train


def proposal(known: Knowledge, asked: Possession) -> Terms | None:
    """What the program confirms. None if it does not."""
    book = known.recall(Book)
    plan = book.programme
    if asked.wanted is not None or plan is None:
        return _gap(known, *(asked.wanted or (known.now, known.now)))
    # IPC 11/5: a request that comes after its time leaves the track to the station master.
    if plan.deadline is not None and asked.asked_at >= plan.deadline + 60:
        return None
    late = late_passenger_trains(known, plan)
    closing = [book.expected(train) for train in late if book.expected(train) >= plan.until - NEAR_THE_END]
    end = min([plan.until, *((time - _SPARE) // 60 * 60 for time in closing)])
    first = [train for train in (plan.after, *late) if train and train in book.runs and book.expected(train) < end]
    if plan.after in book.runs and plan.after not in first:
        return None
    after = max(first, key=book.expected, default=None)
    terms = Terms(after, None if after else max(plan.start, next_minute(known.now)), end)
    if (behind := straggler(known, terms)) is not None:
        later = next_minute((left_at(known, behind) or 0) + running_time(known))
        terms = Terms(None, later, end) if asked.kind is Kind.INTERVAL else Terms(behind, None, end)
    begins = terms.start or book.expected(terms.after or "")
    return terms if max(begins, known.now) + WORTH_GRANTING <= end else None


def _gap(known: Knowledge, start: int, end: int) -> Terms:
    """The first time of the length asked that is free of trains. Failing that, one with no train about to leave."""
    book, length = known.recall(Book), end - start
    runs = [(book.expected(r.train), r.leaves - r.enters) for r in book.runs.values() if r.line == book.line.id]
    earliest = next_minute(max(start, known.now + _SPARE))
    starts = range(earliest, earliest + LONGEST_WAIT + 1, 60)
    free = (time for time in starts if not any(at < time + length and time < at + lasts for at, lasts in runs))
    quiet = (time for time in starts if not any(time <= at < time + _ROUTES_SET for at, _ in runs))
    chosen = next(free, None) or next(quiet, earliest)
    return Terms(None, chosen, chosen + length)
