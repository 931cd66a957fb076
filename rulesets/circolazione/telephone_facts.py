"""Facts about the telephone. `dispatch` is an entry of the post's own register."""

from game.rules import Knowledge, fold, hhmm
from rulesets.circolazione.correspondence import Correspondence, Entry


def _entry(known: Knowledge, dispatch: int) -> Entry:
    return known.recall(Correspondence).register[dispatch]


def is_registered(known: Knowledge, dispatch: int | None) -> bool:
    """There is such an entry."""
    return dispatch in known.recall(Correspondence).register


def party(known: Knowledge, dispatch: int) -> str:
    """The post at the other end."""
    return _entry(known, dispatch).party


def my_turn(known: Knowledge, dispatch: int) -> bool:
    """A read-back, or the answer to one, is awaited from me."""
    return _entry(known, dispatch).my_turn


def exchanged(known: Knowledge, dispatch: int) -> bool:
    """It has been read back and confirmed, and I need nothing more for my register."""
    entry = _entry(known, dispatch)
    return entry.complete and not entry.my_turn


def registered_text(known: Knowledge, dispatch: int) -> str:
    """Its text as it stands in my register."""
    return str(_entry(known, dispatch).content["text"])


def own_number(known: Knowledge, dispatch: int) -> str:
    """Its progressive and random number in my register."""
    return _entry(known, dispatch).own


def read_back_heard(known: Knowledge, dispatch: int) -> bool:
    """The receiver has read it back since I last spoke."""
    entry = _entry(known, dispatch)
    return entry.my_turn or entry.complete


def read_back_right(known: Knowledge, dispatch: int) -> bool:
    """The last read-back had the text that I sent."""
    return _entry(known, dispatch).repeated_right


def number_heard(known: Knowledge, dispatch: int) -> str:
    """The control number that ended the last read-back, if any."""
    return _entry(known, dispatch).repeated_number


def silent_for(known: Knowledge, dispatch: int, seconds: int) -> bool:
    """The other end has left me waiting this long."""
    entry = _entry(known, dispatch)
    return not entry.my_turn and not entry.complete and known.reached(entry.since + seconds)


def errand_done(known: Knowledge, errand: int) -> bool:
    """Since I was asked to, I have sent a dispatch with the same figures to the right post."""
    mail = known.recall(Correspondence)
    asked = mail.errands[errand]
    return any(
        entry.outgoing and entry.party == asked["to"] and entry.time >= asked.time
        for entry in mail.register.values()
        if fold(entry.content["figures"]) == fold(asked["figures"])
    )


def reached(known: Knowledge, time: int | None) -> bool:
    """The clock has reached this time."""
    return time is not None and known.reached(time)


def about(known: Knowledge, time: int | None) -> tuple[str, ...]:
    """The ways to write this time: its own minute, or the one before or after."""
    return ("",) if time is None else (hhmm(time), hhmm(time - 60), hhmm(time + 60))


def clock(known: Knowledge, time: int | None) -> str:
    """This time as 08:05."""
    return "" if time is None else hhmm(time)


def now(known: Knowledge) -> str:
    """The present time as 08:05, to write into a message."""
    return hhmm(known.now)
