"""What is on the record about a candidate, in sentences."""

from collections.abc import Iterator
from datetime import datetime
from itertools import pairwise

from game.base.text import Text, joined, msg
from game.school.exams.documents import Json
from game.school.exams.grants import Grant, Leave
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.review import standing_marks
from game.school.exams.work import Finish, read_work
from game.school.papers import Note
from game.store.chain import Entry
from game.store.exams import Records


def notes_on(ledger: Ledger, records: Records, ticket: Ticket) -> list[Note]:
    """With the candidate's earlier sittings, so that a second one never hides the first."""
    notes, earlier = [], None
    for own in [own for own in ledger.tickets.values() if own.candidate == ticket.candidate]:
        if earlier is not None:
            text = msg("New code and new variant. The result until then: {result}.", result=in_words(earlier.result))
            notes.append(_note(own.issued, text))
        notes += [*_sitting(records, own), *_judging(ledger, records, own)]
        if own is ticket:
            break
        earlier = own
    renamed = [e for e in ledger.entries if e.kind == "renamed" and e["candidate"] == str(ticket.candidate)]
    notes += [_note(entry, msg("Name or staff number corrected.")) for entry in renamed]
    return sorted(notes, key=lambda note: note.when)


def notes_on_sitting(ledger: Ledger) -> list[Note]:
    told = {
        "exported": msg("The exam was exported for a room with no network."),
        "password": msg("The examiner's password was replaced without the old one."),
    }
    return [_note(entry, told[entry.kind]) for entry in ledger.entries if entry.kind in told]


def in_words(result: Json | None) -> Text:
    if result is None:
        return msg("no result")
    standing = {True: msg("Exam passed"), False: msg("Exam not passed"), None: msg("Not yet decided")}[result["passed"]]
    return standing if result["score"] is None else joined([standing, f"({result['score']}/100)"])


def _sitting(records: Records, ticket: Ticket) -> Iterator[Note]:
    work = read_work(records, ticket.id)
    for grant in (ticket.grants | work.grants).values():
        text = _granted(grant)
        if work.finish is not None and grant.id not in work.grants:
            text = joined([text, msg("It never took effect.")])
        yield _said(grant.at.astimezone(), text, grant.reason, grant.by)
    for entry in work.entries:
        if entry.kind == "resumed":
            minutes, seconds = divmod(entry["ms"] // 1000, 60)
            yield _note(entry, msg("Resumed, with {minutes} min {seconds} s used.", minutes=minutes, seconds=seconds))
    if work.finish is Finish.EXPIRED:
        yield _note(work.entries[-1], msg("The time ran out; what was done is graded."))
    if ticket.imported is not None:
        yield _note(ticket.imported, msg("Imported from a result file, and graded by replay."))


def _granted(grant: Grant) -> Text:
    time = msg("Extra time granted: {minutes} min.", minutes=grant.minutes)
    if grant.what is Leave.CLOSE:
        return msg("Closed by the examiner; what was done is graded.")
    if grant.what is Leave.RESUME:
        return joined([msg("Consent to resume."), *([time] if grant.minutes else [])])
    return time


def _judging(ledger: Ledger, records: Records, ticket: Ticket) -> Iterator[Note]:
    for before, after in pairwise(ticket.gradings):
        changes = [
            msg("Item {item}: from {old} to {new}.", item=new["subject"], old=_mark(old), new=_mark(new))
            for old, new in zip(before["items"], after["items"], strict=True)
            if (old["verdict"], old["score"]) != (new["verdict"], new["score"])
        ]
        yield _note(after, joined([msg("Graded again."), *(changes or [msg("No verdict changed.")])]))
    for entry in ticket.orals:
        yield _note(entry, msg("Oral mark: {score}.", score=entry["score"]))
    marks = standing_marks(ledger, records, ticket)
    for entry in ledger.decisions_on(ticket):
        if any(mark.is_named(entry["item"]) for mark in marks):
            yield _note(entry, _decided(entry))


def _mark(item: Json) -> Text:
    score = str(item["score"])
    return joined([score, msg("(with a critical finding or an accident)")] if item["unsafe"] else [score])


def _decided(entry: Entry) -> Text:
    if entry["action"] == "void":
        return msg("Item {item} voided.", item=entry["item"])
    if entry["action"] == "restore":
        return msg("Item {item} has its computed mark again.", item=entry["item"])
    text = msg("Item {item}: mark set to {score}.", item=entry["item"], score=entry["score"])
    return joined([text, msg("Its critical findings and accidents do not fail the exam.")]) if entry["clears"] else text


def _note(entry: Entry, text: Text) -> Note:
    return _said(entry.at, text, entry.fields.get("reason", ""), entry.fields.get("by", ""))


def _said(when: datetime, text: Text, reason: str, by: str) -> Note:
    return Note(
        when=when, text=msg("{decision} Reason: {reason}", decision=text, reason=reason) if reason else text, by=by
    )
