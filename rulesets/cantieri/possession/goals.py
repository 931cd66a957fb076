"""The goals of a possession."""

from game.rules import Goal, Knowledge, both
from rulesets.cantieri.possession.book import Book
from rulesets.cantieri.site.memory import OnSite
from rulesets.circolazione import Correspondence


def _track_returned(known: Knowledge) -> bool:
    """True also if no possession was taken."""
    book, register = known.recall(Book), known.recall(Correspondence).register
    sent = (register.get(held.nulla_osta) for held in book.possessions if held.nulla_osta is not None)
    return book.current is None and not book.stops and all(entry is None or entry.complete for entry in sent)


def _possession_used(known: Knowledge) -> bool:
    """A station master cannot see the work, only that the possession was confirmed."""
    confirmed = any(held.terms is not None for held in known.recall(Book).possessions)
    return confirmed and (known.post.station is not None or known.recall(OnSite).finished_at is not None)


GOALS = [
    Goal("track_returned", both("Binario restituito all’esercizio", "Track handed back to traffic"), _track_returned),
    Goal(
        "possession_used",
        both("Interruzione confermata e utilizzata", "Possession confirmed and used"),
        _possession_used,
    ),
]
