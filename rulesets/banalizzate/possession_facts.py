"""Facts about possessions (FNB II.3/3) and putting a track back in service (FNB II.4)."""

from game.rules import Knowledge, hhmm
from rulesets.banalizzate import tracks
from rulesets.banalizzate.ascv.lamps import OFF, RED
from rulesets.banalizzate.block_facts import jam_reported, my_left_track, next_trains
from rulesets.banalizzate.memories import Held, Panel, Possessions
from rulesets.circolazione import Correspondence


def _held(known: Knowledge, line: str | None) -> Held | None:
    return known.recall(Possessions).on.get(line or "")


def line_named(known: Knowledge, parity: str, origin: str, destination: str) -> str | None:
    """The track that these words of a formula name."""
    line = tracks.by_parity(known.layout, {"binario": parity, "da": origin, "a": destination})
    return line.id if line else None


def ends(known: Knowledge, line: str, backwards: bool) -> tuple[str, str]:
    """Its two stations as a formula writes them, first the one from which left-hand trains leave, or the reverse."""
    track = known.layout.lines[line]
    origin = track.origin(track.left)
    names = (origin.upper(), track.neighbour(origin).upper())
    return (names[1], names[0]) if backwards else names


def capitals(known: Knowledge, words: str | None) -> str:
    """The same in capital letters, as dispatches are written."""
    return (words or "").upper()


def lines_asked_for(known: Knowledge) -> list[str]:
    """The tracks whose possession has been asked of me and not yet granted."""
    return [line for line, held in known.recall(Possessions).on.items() if held.firm and not held.granted]


def possession_open(known: Knowledge, line: str | None) -> bool:
    """A possession of it has been asked for, and the track has not been handed back."""
    held = _held(known, line)
    return held is not None and not held.handed_back


def granted(known: Knowledge, line: str | None) -> bool:
    """Its possession has been confirmed by dispatch."""
    held = _held(known, line)
    return held is not None and held.granted


def holder(known: Knowledge, line: str) -> str | None:
    """Who asked for its possession."""
    held = _held(known, line)
    return held.holder if held else None


def asked_at(known: Knowledge, line: str) -> int | None:
    """When its possession was asked for."""
    held = _held(known, line)
    return held.asked_at if held else None


def handed_back_at(known: Knowledge, line: str) -> int | None:
    """When the holder's nulla osta came."""
    held = _held(known, line)
    return held.offered_at if held else None


def notified(known: Knowledge, station: str, formula: str, parity: str, since: int | None) -> bool:
    """Since that time I have sent the station this stand-in formula for this track, or a dispatch in my own words."""
    return since is not None and any(
        content["formula"] == "libero" or (content["formula"], content.get("binario")) == (formula, parity.upper())
        for entry in known.recall(Correspondence).register.values()
        if entry.outgoing and entry.party == station and entry.time >= since and (content := entry.content)
    )


def possession_times(known: Knowledge, line: str, end: bool) -> tuple[str, ...]:
    """The times at which a grant may start or end: any within those asked for, the model one first."""
    held = _held(known, line)
    if held is None:
        return ("",)
    model = held.ends if end else min(max(held.starts, known.now), held.ends)
    first = min(known.now + 60, held.ends) if end else min(held.starts, held.asked_at)
    return (hhmm(model), *(hhmm(time) for time in range(first // 60 * 60, held.ends + 1, 60)))


def train_before_possession(known: Knowledge, line: str) -> bool:
    """One of my trains that is booked to leave on it before the possession starts is still to go."""
    held = _held(known, line)
    calls = (known.timetable[train].call(known.post.id) for train in next_trains(known, line, True))
    return held is not None and any(c and c.departs < held.starts and not known.reached(c.departs + 300) for c in calls)


def unprotected_lines(known: Knowledge) -> list[str]:
    """The tracks that I have granted for works, and that are not out of service."""
    return [line for line in known.recall(Possessions).on if is_unprotected(known, line)]


def is_unprotected(known: Knowledge, line: str) -> bool:
    """It is one of the unprotected tracks."""
    return granted(known, line) and possession_open(known, line) and known.recall(Panel).ends[line].lamps.fs is not RED


def lines_to_reopen(known: Knowledge) -> list[str]:
    """My tracks whose fs is no longer needed."""
    return [line for line in known.recall(Panel).ends if to_reopen(known, line)]


def to_reopen(known: Knowledge, line: str) -> bool:
    """I have keyed the fs on it, and no possession calls for that."""
    lit = known.recall(Panel).ends[line].lamps.fs is not OFF
    return lit and my_left_track(known, line) and not possession_open(known, line)


def lines_to_unjam(known: Knowledge) -> list[str]:
    """My tracks on which the fs must go back, to free a jammed inversion."""
    return [
        line for line, end in known.recall(Panel).ends.items() if jam_reported(known, line) and end.lamps.fs is not RED
    ]
