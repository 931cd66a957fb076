"""Facts of the station masters at the two ends of a possession."""

from typing import Any

from game.rules import Knowledge, hhmm
from rulesets.cantieri.possession import formulas, granting
from rulesets.cantieri.possession.book import GRANTED, Book, Possession, terms_in
from rulesets.cantieri.possession.programme import Kind, Terms
from rulesets.circolazione import Correspondence, Movements


def _asked_of_me(known: Knowledge) -> Possession | None:
    held = known.recall(Book).current
    return held if held and held.station == known.post.id else None


def _proposal(known: Knowledge) -> Terms | None:
    asked = _asked_of_me(known)
    return None if asked is None else granting.proposal(known, asked)


def _terms(known: Knowledge, treno: str | None, dalle: str | None, alle: str | None) -> Terms | None:
    return terms_in({"treno": treno, "dalle": dalle, "alle": alle}, known.now)


def int_requests(known: Knowledge) -> list[int]:
    """When the request came that I have still to answer."""
    asked = _asked_of_me(known)
    return [asked.asked_at] if asked and asked.terms is None else []


def int_can_grant(known: Knowledge) -> bool:
    """The request came in time, and the trains leave room for it."""
    return _proposal(known) is not None


def int_offer(known: Knowledge, slot: str) -> Any:
    """The `treno`, `dalle` or `alle` of the program's confirmation, or each `formula` that can give one."""
    asked, terms = _asked_of_me(known), _proposal(known)
    if slot == "formula":
        ids = tuple(formula.id for formula in formulas.GRANTS[asked.kind if asked else Kind.TECHNICAL])
        return ids[::-1] if terms and terms.after is None else ids
    if terms is None:
        return None
    return {"treno": terms.after, "dalle": terms.start and hhmm(terms.start), "alle": hhmm(terms.end)}[slot]


def int_late_train(known: Knowledge) -> str | None:
    """The late train that puts back the start."""
    book, terms = known.recall(Book), _proposal(known)
    if terms is None or terms.after not in book.delays or granting.left_at(known, terms.after) is not None:
        return None
    return terms.after


def int_expected(known: Knowledge, train: str | None) -> int | None:
    """When it should enter the stretch."""
    book = known.recall(Book)
    return book.expected(train) if train in book.runs and train else None


def int_told_of_delay(known: Knowledge) -> bool:
    """I have told the holder that the start is put back."""
    return any(
        turn.kind in ("message", "dispatch.sent") and turn["formula"] == formulas.FORECAST.id
        for turn in known.recall(Correspondence).turns
    )


def int_planned_start(known: Knowledge) -> int | None:
    """When the programme has it begin."""
    plan = known.recall(Book).programme
    return None if plan is None else plan.start


def int_is_grant(known: Knowledge, formula: str | None) -> bool:
    """This formula confirms a possession."""
    return formula in GRANTED


def int_was_asked(known: Knowledge, formula: str) -> bool:
    """I hold a request of the kind that this formula confirms."""
    asked = _asked_of_me(known)
    return asked is not None and asked.kind is GRANTED[formula]


def int_shut_out(known: Knowledge, treno: str | None, dalle: str | None, alle: str | None) -> str | None:
    """A train that must go first, and that a confirmation with these slots would not wait for."""
    terms = _terms(known, treno, dalle, alle)
    return None if terms is None else granting.overtaken(known, terms)


def int_unannounced(known: Knowledge, treno: str | None, dalle: str | None, alle: str | None) -> bool:
    """A train is on the track, or routed to it, and such a confirmation would not make the holder wait for it."""
    terms, book = _terms(known, treno, dalle, alle), known.recall(Book)
    if terms is None:
        return False
    routed = int_route_towards(known, book.line.id) and granting.left_at(known, terms.after) is not None
    return routed or granting.straggler(known, terms) is not None


def int_within_programme(known: Knowledge, treno: str | None, dalle: str | None, alle: str | None) -> bool:
    """These slots name a train of the stretch or a time not before the programme's, and end no later than it."""
    terms, book = _terms(known, treno, dalle, alle), known.recall(Book)
    if terms is None or book.programme is None or terms.end > book.programme.until:
        return False
    return terms.after in book.runs if terms.start is None else book.programme.start <= terms.start < terms.end


def int_route_towards(known: Knowledge, line: str) -> bool:
    """A departure route to this line track is set, and no train has taken it."""
    return any(route.line == line and not route.arrival for route in known.recall(Movements).waiting.values())


def int_barred_from(known: Knowledge) -> int | None:
    """When the confirmed possession begins for my station. None while I have yet to send the train that it names."""
    book = known.recall(Book)
    held = book.last
    if held is None or held.terms is None:
        return None
    run = book.runs.get(held.terms.after or "")
    if run is None:
        return max(held.granted_at, held.terms.start or 0)
    time = granting.left_at(known, run.train) if run.station == known.post.id else book.expected(run.train)
    return None if time is None else max(held.granted_at, time)


def int_barred(known: Knowledge, line: str | None) -> bool:
    """No train may be sent onto this line track: it is under possession, or would be before the train had left it."""
    book, since = known.recall(Book), int_barred_from(known)
    held = book.last
    if held is None or held.terms is None or since is None or (held.resumes and known.reached(held.resumes)):
        return False
    if line != book.line.id and not (held.whole_line and line == book.line.other):
        return False
    if known.reached(since):
        return True
    if held.terms.start is None:
        return False
    mine = [run for run in book.runs.values() if run.station == known.post.id and run.line == line]
    last = [run for run in mine if run.enters < held.terms.start][-1:]
    sent = all(granting.left_at(known, run.train) is not None for run in last)
    return sent and known.reached(held.terms.start - granting.running_time(known))


def int_tracks_to_protect(known: Knowledge) -> list[str]:
    """The barred track by which my trains normally leave. On the illegal one no stop signal is needed."""
    book = known.recall(Book)
    if book.terms is None:
        return []
    lines = (book.line, known.layout.lines[book.line.other])
    mine = (line.id for line in lines if line.origin(line.left) == known.post.id)
    return [line for line in mine if line not in book.stops and int_barred(known, line)]


def int_idle_stops(known: Knowledge) -> list[str]:
    """The line tracks on which I show a stop signal and which trains have still, or again, to use."""
    return sorted(line for line in known.recall(Book).stops if not int_barred(known, line))


def int_stop_idle(known: Knowledge, line: str) -> bool:
    """It is one of those."""
    return line in int_idle_stops(known)


def int_track_name(known: Knowledge, line: str) -> str:
    """BINARIO PARI or BINARIO DISPARI."""
    return f"BINARIO {known.layout.lines[line].parity.upper()}"


def int_far_end(known: Knowledge, line: str) -> str:
    """The station at the other end of this line track."""
    return known.layout.lines[line].neighbour(known.post.id)


def int_stray(known: Knowledge, dispatch: int) -> bool:
    """This dispatch fits nothing that is planned or granted."""
    return dispatch in known.recall(Book).strays


def int_phone_down(known: Knowledge) -> bool:
    """My telephone is dead."""
    return known.recall(Book).phone_down
