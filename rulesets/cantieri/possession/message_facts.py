"""Facts that fill and check the slots of the dispatches. Where several values are right, the model one is first."""

from typing import Any

from game.rules import Knowledge
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.book import REQUESTED, RETURNING, Book
from rulesets.cantieri.possession.programme import Kind


def int_holder(known: Knowledge) -> str:
    """The post that asks for the possession and holds it."""
    return known.recall(Book).holder


def int_signature(known: Knowledge) -> str:
    """How I sign a dispatch."""
    return (f"DM {known.post.id}" if known.post.station else known.post.id).upper()


def int_kind(known: Knowledge) -> str:
    """programme, timetabled, interval or technical: the kind in hand, or else the one to ask for."""
    book = known.recall(Book)
    if book.current:
        return book.current.kind.value
    return book.programme.kind if book.programme and not book.possessions else Kind.TECHNICAL.value


def int_station(known: Knowledge) -> str:
    """The station that has been asked, or else the one that the program would ask."""
    book = known.recall(Book)
    if book.current:
        return book.current.station
    if book.programme and int_kind(known) != Kind.TECHNICAL:
        return book.programme.station
    return book.line.origin(book.line.left)


def int_ends(known: Knowledge, first: bool) -> tuple[str, ...]:
    """The two stations, which a message may name in either order."""
    line = known.recall(Book).line
    ends = (line.origin(line.left), line.origin(line.left.opposite))
    return tuple(name.upper() for name in (ends if first else ends[::-1]))


def int_stations(known: Knowledge) -> tuple[str, ...]:
    """The two stations as posts, first the one that sends trains along the site's track."""
    line = known.recall(Book).line
    return line.origin(line.left), line.origin(line.left.opposite)


def int_track(known: Knowledge) -> str:
    """BINARIO PARI, BINARIO DISPARI or LINEA, for the possession in hand."""
    book = known.recall(Book)
    return book.track_words(book.current is not None and book.current.whole_line)


def int_work_track(known: Knowledge) -> str:
    """BINARIO PARI or BINARIO DISPARI: the one that the gang works on."""
    return known.recall(Book).track_words(False)


def int_slot(known: Knowledge, slot: str) -> Any:
    """The `formula` of the request, or the `binario`, `a`, `programma` or `data` that it and its answer take."""
    book, kind = known.recall(Book), Kind(int_kind(known))
    plan = None if kind is Kind.TECHNICAL else book.programme
    track, ends = book.track_words(plan is not None and plan.whole_line), int_ends(known, False)
    return {
        "formula": formulas.REQUESTS[kind].id,
        "binario": f"SUL {track}" if kind is Kind.INTERVAL else track,
        # In the request for an interval the rest of the name is read as part of the signature.
        "a": (*ends, *(name.split()[0] for name in ends)) if kind is Kind.INTERVAL else ends,
        "programma": plan and str(plan.number),
        "data": plan.date if plan and kind is Kind.PROGRAMME else None,
    }[slot]


def int_request_kind(known: Knowledge, formula: str | None) -> str | None:
    """The kind of possession that this formula asks for, if it is a request."""
    return REQUESTED.get(formula or "")


def int_hands_back(known: Knowledge, formula: str | None) -> bool:
    """This formula is a nulla osta to resume traffic."""
    return formula in RETURNING
