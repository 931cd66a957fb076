"""Facts about the cut to 160 km/h."""

from game.rules import Knowledge
from rulesets.cantieri.decisions import LOOKOUT_SPEED
from rulesets.cantieri.fast_line.cut import Cut, covered, cuts_due, cuts_in
from rulesets.cantieri.fast_line.memory import Cuts
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.toolkit.wording import BOTH_TRACKS
from rulesets.cantieri.worded import km


def _due(known: Knowledge) -> list[Cut]:
    return known.recall(OnSite).worked_out("cuts", cuts_due)


def line_is_fast(known: Knowledge) -> bool:
    """Trains run at more than 160 km/h."""
    return known.layout.speed > LOOKOUT_SPEED


def cut_by_rbc(known: Knowledge) -> bool:
    """The line has ETCS L2, so the RBC operator cuts the speed and there are no keys."""
    return known.layout.block == "radio"


def cut_due(known: Knowledge, part: str) -> str | None:
    """The `track`, `from` or `to` of the one cut that would do, once there are sighting points."""
    due = _due(known)
    if not due:
        return None
    track = BOTH_TRACKS if len({cut.parity for cut in due}) > 1 else due[0].parity.upper()
    return {"track": track, "from": km(min(cut.low for cut in due)), "to": km(max(cut.high for cut in due))}[part]


def cut_asked(known: Knowledge) -> bool:
    """The keys that I have taken, or my written requests, cover all that is due."""
    return all(covered(due, known.recall(Cuts).asked) for due in _due(known))


def cut_begun(known: Knowledge) -> bool:
    """I have taken a key or asked for a cut, and have not had the speed restored since."""
    return bool(known.recall(Cuts).asked)


def cut_known(known: Knowledge) -> bool:
    """I know that some cut is in force."""
    return bool(known.recall(Cuts).in_force)


def cut_in_force(known: Knowledge, track: str) -> bool:
    """I know that the cut covers all that is due on the `work` track, or on the `adjacent` one."""
    work = known.recall(OnSite).plan.line.parity
    mine = (due for due in _due(known) if (due.parity == work) == (track == "work"))
    return all(covered(due, known.recall(Cuts).in_force) for due in mine)


def cut_holds_over(known: Knowledge, track: str, first: str, last: str) -> bool:
    """A cut is in force over just this."""
    return set(cuts_in({"binario": track, "dal": first, "al": last})) <= set(known.recall(Cuts).in_force)


def gang_yet_to_consent(known: Knowledge) -> str | None:
    """Another gang that works within my cut and has not consented in writing to its end."""
    return next((name for name, consented in known.recall(Cuts).others.items() if not consented), None)
