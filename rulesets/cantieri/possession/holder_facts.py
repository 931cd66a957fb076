"""Facts of the holder: whether the possession is in force, how long it lasts, and who is still on the track."""

from game.rules import Knowledge, hhmm
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.book import RETURNING, Book
from rulesets.cantieri.possession.duties import Duties
from rulesets.cantieri.possession.programme import NOTICE, next_minute, time_near
from rulesets.cantieri.site.gang import clearing_time
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.plan import Regime

# Our figures, in seconds.
_TO_ARRANGE = 240
_SLACK = 20 * 60
_TO_TELEPHONE = 60
_WELL_EARLY = 15 * 60


def _clearing(known: Knowledge) -> int:
    return clearing_time(known.recall(OnSite).plan)


def _work_left(known: Knowledge) -> int:
    """As of when the gang last started or stopped."""
    return max(0, 60 * known.recall(OnSite).minutes - known.recall(Duties).worked)


def _wanted(known: Knowledge) -> bool:
    site = known.recall(OnSite)
    return site.plan.regime is Regime.POSSESSION and site.finished_at is None


def int_needs_programme(known: Knowledge) -> bool:
    """IPC 15/1: this plant works in programmed possessions or intervals, and one is provided for it."""
    return known.recall(Book).programme is not None and known.recall(OnSite).plan.plant == "heavy"


def int_round(known: Knowledge) -> int:
    """How many possessions have been refused or handed back."""
    return sum(held.over for held in known.recall(Book).possessions)


def int_rounds(known: Knowledge) -> list[int]:
    """That number, while a possession is in hand or is to be asked for."""
    book = known.recall(Book)
    if not book.holder:
        return []
    spent = bool(book.possessions) and int_needs_programme(known)
    return [int_round(known)] if book.current or (_wanted(known) and not spent) else []


def int_asked(known: Knowledge) -> bool:
    """I have sent a request that fits, and that possession is not over."""
    return known.recall(Book).current is not None


def int_ask_too_late(known: Knowledge) -> bool:
    """The minute by which the planned possession had to be asked for has gone."""
    plan = known.recall(Book).programme
    return plan is not None and plan.deadline is not None and known.reached(plan.deadline + 60)


def int_wanted_hour(known: Knowledge, end: bool) -> str:
    """The start or the end that the program asks for, for technical needs."""
    start = next_minute(known.now + _TO_ARRANGE)
    return hhmm(next_minute(start + _work_left(known) + _clearing(known) + _SLACK) if end else start)


def int_confirmed(known: Knowledge) -> bool:
    """I hold the registered confirmation, and have not handed the track back."""
    return known.recall(Book).terms is not None


def int_start(known: Knowledge) -> int | None:
    """The hour from which it is confirmed, unless it starts after a train."""
    terms = known.recall(Book).terms
    return None if terms is None else terms.start


def int_end(known: Knowledge) -> int | None:
    """Its end, with any overrun of which notice has been given."""
    held = known.recall(Book).current
    return None if held is None else held.end


def int_awaited(known: Knowledge) -> str | None:
    """The train that delimits or precedes the start, until I have seen it pass."""
    book, passed = known.recall(Book), known.recall(OnSite).passed
    if (terms := book.terms) is None:
        return None
    trains = [terms.after] if terms.start is None else [run.train for run in book.preceding(terms.start)]
    return next((train for train in reversed(trains) if train not in passed), None)


def int_begun(known: Knowledge) -> bool:
    """It is confirmed, its hour has come and its train has passed."""
    return int_confirmed(known) and known.reached(int_start(known) or 0) and int_awaited(known) is None


def int_work_fits(known: Knowledge) -> bool:
    """Work started now would be finished and the track cleared by the end."""
    end = int_end(known)
    return end is None or not known.reached(end - _work_left(known) - _clearing(known))


def int_time_up(known: Knowledge) -> bool:
    """From now, clearing the track takes all the time that is left before the nulla osta is due."""
    end = int_end(known)
    return end is not None and known.reached(end - NOTICE - _clearing(known) - _TO_TELEPHONE)


def int_must_stop(known: Knowledge) -> bool:
    """The time is up, the gang is able to clear, and it would not finish first."""
    duties, end = known.recall(Duties), int_end(known)
    if end is None or duties.clear_by is not None or not known.recall(OnSite).working:
        return False
    return duties.last_start + _work_left(known) + _clearing(known) > end - NOTICE and int_time_up(known)


def int_done_with_track(known: Knowledge) -> bool:
    """My gang is off the track and will not go back under this possession."""
    if not int_confirmed(known) or (known.recall(OnSite).on_track and _wanted(known)):
        return False
    return not _wanted(known) or int_time_up(known) or (int_track_broken(known) and not int_work_fits(known))


def int_track_broken(known: Knowledge) -> bool:
    """The work breaks the track's continuity."""
    return known.recall(Duties).track_broken


def int_unprotected_side(known: Knowledge, where: str) -> str | None:
    """A station on whose side I have no stop signal SUL POSTO, or A DISTANZA."""
    line, standing = known.recall(Book).line, known.recall(Duties).protection
    sides = (line.origin(line.left), line.origin(line.left.opposite))
    return next((side for side in sides if (where, side) not in standing), None)


def int_protection_out(known: Knowledge) -> bool:
    """Some stop signal of mine stands."""
    return bool(known.recall(Duties).protection)


def int_user_asking(known: Knowledge) -> str | None:
    """Someone who has asked to use the possession and has had no answer."""
    return next(iter(known.recall(Duties).asking), None)


def int_user_out(known: Knowledge) -> str | None:
    """Someone else who uses the possession and whose nulla osta I lack."""
    return next(iter(known.recall(Duties).users), None)


def int_on_telephone(known: Knowledge, name: str | None) -> bool:
    """This person has called me."""
    return name in known.recall(Duties).callers


def int_occupied(known: Knowledge) -> bool:
    """My gang is on the track under the possession, or another user may be."""
    site = known.recall(OnSite)
    return (site.on_track and site.plan.regime is Regime.POSSESSION) or int_user_out(known) is not None


def int_overruns(known: Knowledge) -> list[int]:
    """The end, if the track cannot be handed back by then, or is still occupied when the nulla osta is due."""
    end = int_end(known)
    if end is None or not int_occupied(known):
        return []
    return [end] if (known.recall(Duties).clear_by or 0) > end or known.reached(end - NOTICE) else []


def int_overrun_likely(known: Knowledge) -> bool:
    """Something keeps the track occupied, so that the nulla osta may not be given in time."""
    return known.recall(Duties).clear_by is not None or (int_occupied(known) and int_time_up(known))


def int_overrun_minutes(known: Knowledge) -> str:
    """The further time that the program gives notice of."""
    beyond = max(known.recall(Duties).clear_by or 0, known.now) - (int_end(known) or known.now)
    return str(max(0, beyond) // 300 * 5 + 15)


def int_overrun_notice(known: Knowledge) -> int | None:
    """The dispatch with which I gave notice, until it has been exchanged."""
    held = known.recall(Book).current
    return None if held is None else held.overrun_notice


def int_overrun_sent(known: Knowledge) -> bool:
    """There is such a dispatch."""
    return int_overrun_notice(known) is not None


def int_unanswered(known: Knowledge) -> bool:
    """I have called, and no station can be reached."""
    return known.recall(Duties).unanswered


def int_accidental(known: Knowledge) -> bool:
    """IPC 11/4: I have given notice of an overrun, and the confirmed end has gone by."""
    held = known.recall(Book).current
    return held is not None and held.terms is not None and held.extended_by > 0 and known.reached(held.terms.end)


def int_return_late(known: Knowledge) -> bool:
    """Less than five minutes are left, and no breakdown, overrun notice or other user accounts for it."""
    held, duties = known.recall(Book).current, known.recall(Duties)
    if held is None or held.end is None or held.extended_by:
        return False
    excused = max(duties.users_cleared_at, duties.recovered_at) > held.end - NOTICE - 3 * _TO_TELEPHONE
    return not excused and known.reached(held.end - NOTICE + 1)


def int_resumption(known: Knowledge) -> int:
    """The time from which the program hands the track back."""
    return max(next_minute(known.now), min(next_minute(known.now + NOTICE), int_end(known) or 0))


def int_keeps_track(known: Knowledge, ore: str | None) -> bool:
    """A nulla osta from this time would keep to the end a track that is free well before it."""
    end, time = int_end(known), time_near(ore, known.now)
    finished = known.recall(OnSite).finished_at is not None
    return finished and end is not None and time is not None and time >= end and not known.reached(end - _WELL_EARLY)


def int_beyond_end(known: Knowledge, ore: str | None) -> bool:
    """A nulla osta from this time would keep the track after the end, and for longer than it takes to give it."""
    end, time = int_end(known), time_near(ore, known.now)
    return end is not None and time is not None and time > max(end, known.now + NOTICE)


def int_return_formulas(known: Knowledge) -> tuple[str, ...]:
    """The formulas that hand the track back, the model one first."""
    model = formulas.RESUMPTION if int_accidental(known) else formulas.NULLA_OSTA
    return (model.id, *RETURNING)
