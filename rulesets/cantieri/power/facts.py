"""Facts about the contact line."""

from game.rules import Knowledge, hhmm
from rulesets.cantieri.possession import holder_facts
from rulesets.cantieri.power.memory import Power
from rulesets.cantieri.site.memory import OnSite


def te_agent(known: Knowledge) -> str | None:
    """The agent who has the power taken off, if the work needs that."""
    return known.recall(Power).agent


def te_contractor(known: Knowledge) -> str | None:
    """The firm that does the work, unless railway staff do."""
    return known.recall(Power).contractor


def te_round(known: Knowledge) -> int:
    """How many times power has been taken off and put back."""
    return sum(outage.restored for outage in known.recall(Power).outages)


def te_outages(known: Knowledge) -> list[int]:
    """That number, from a request to take power off until it is back."""
    return [te_round(known)] if te_asked(known) else []


def te_rounds(known: Knowledge) -> list[int]:
    """That number, also while the holder has yet to ask."""
    if te_agent(known) is None:
        return []
    needed = holder_facts.int_confirmed(known) and not holder_facts.int_done_with_track(known)
    return [te_round(known)] if te_asked(known) or needed else []


def te_asked(known: Knowledge) -> bool:
    """Power off has been asked for, and power is not back."""
    return known.recall(Power).current is not None


def te_confirmed(known: Knowledge) -> bool:
    """It has been confirmed in writing that the line is dead and earthed."""
    outage = known.recall(Power).current
    return outage is not None and outage.confirmed


def te_given_up(known: Knowledge) -> bool:
    """Power has been asked back."""
    outage = known.recall(Power).current
    return outage is not None and outage.given_up


def te_until(known: Knowledge) -> int | None:
    """The end of the time without power."""
    outage = known.recall(Power).current
    return None if outage is None else outage.until


def te_form_hours(known: Knowledge) -> tuple[str, ...]:
    """The ends that Man. 6.05 may state: the confirmed one, or any before it."""
    return tuple(map(hhmm, range(te_until(known) or known.now, known.now - 1, -60)))


def te_dead(known: Knowledge) -> bool:
    """I may take the line for dead: confirmed in writing, within its hours, and power not asked back."""
    return te_confirmed(known) and not te_given_up(known) and not known.reached(te_until(known) or 0)


def te_no_longer_needed(known: Knowledge) -> bool:
    """The gang is off the track, and will not work again before power is due back."""
    if known.recall(OnSite).on_track or not te_confirmed(known):
        return False
    return not holder_facts.int_confirmed(known) or holder_facts.int_done_with_track(known) or not te_dead(known)


def te_form_out(known: Knowledge) -> bool:
    """The contractor holds form Man. 6.05."""
    return known.recall(Power).form_out


def te_state(known: Knowledge) -> str:
    """live, off or earthed, as the agent knows it."""
    return known.recall(Power).state


def te_stray(known: Knowledge, dispatch: int) -> bool:
    """This dispatch about power names another line, or comes out of turn."""
    return dispatch in known.recall(Power).strays
