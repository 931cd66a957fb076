"""Giving a candidate a ticket: a variant of their own, and the code that opens it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar
from uuid import UUID, uuid4

from game.base.errors import InputError
from game.base.text import fold, msg
from game.content.catalogue import Catalogue
from game.content.roster import MAX_NAME, MAX_STAFF_NUMBER
from game.school.exams.codes import code_digest, personal_code, supervisor_code
from game.school.exams.documents import Json, plain
from game.school.exams.frozen import FrozenExam
from game.school.exams.grants import Leave, new_grant, one_line
from game.school.exams.paper import paper_for
from game.school.exams.variants import draw_variant
from game.store.exams import Identity, Records

T = TypeVar("T")
Progress = Callable[[int, int], None]
"""Told how many are done, and of how many."""


@dataclass(frozen=True)
class Drawn:
    ticket: UUID
    variant: list[Json]
    paper: Json


def counted(items: Sequence[T], progress: Progress | None) -> Iterator[T]:
    for done, item in enumerate(items, 1):
        yield item
        if progress is not None:
            progress(done, len(items))


def draw_ticket(exam: FrozenExam, catalogue: Catalogue, secret: bytes) -> Drawn:
    ticket = uuid4()
    variant = draw_variant(exam, catalogue, secret, ticket)
    return Drawn(ticket, variant, paper_for(exam, variant))


def identity_of(name: str, staff_number: str, others: Iterable[Identity]) -> Identity:
    who = Identity(one_line(name), one_line(staff_number))
    if not 0 < len(who.name) <= MAX_NAME:
        raise InputError(
            msg("a name has at most {limit} characters", limit=MAX_NAME) if who.name else msg("Type a name.")
        )
    if len(who.staff_number) > MAX_STAFF_NUMBER:
        raise InputError(msg("a staff number has at most {limit} characters", limit=MAX_STAFF_NUMBER))
    for other in others:
        if who.staff_number and other.staff_number:
            same = fold(who.staff_number).lstrip("0") == fold(other.staff_number).lstrip("0")
        else:
            same = sorted(who.name.casefold().split()) == sorted(other.name.casefold().split())
        if same:
            raise InputError(msg("{name} is already enrolled", name=f"{other.name} {other.staff_number}".strip()))
    return who


def issue(
    records: Records,
    sitting: UUID,
    secret: bytes,
    drawn: Drawn,
    candidate: UUID,
    extra_minutes: int,
    by: str,
    **about: str,
) -> None:
    ticket, variant, paper = drawn.ticket, records.put(drawn.variant), records.put(drawn.paper)
    records.add_ticket(sitting, ticket, code_digest(personal_code(secret, ticket)))
    records.append(
        sitting, sitting, "issued", ticket=ticket, candidate=candidate, variant=variant, paper=paper, by=by, **about
    )
    if extra_minutes:
        # No reason stands for the roster, and keeps the grounds, which may be medical, out of the log.
        grant = new_grant(supervisor_code(secret), ticket, Leave.TIME, extra_minutes, "", by)
        records.append(sitting, sitting, "granted", ticket=ticket, grant=plain(grant))


def enrol(records: Records, sitting: UUID, secret: bytes, drawn: Drawn, who: Identity, minutes: int, by: str) -> None:
    candidate = uuid4()
    records.set_identity(sitting, candidate, who)
    issue(records, sitting, secret, drawn, candidate, minutes, by, identity=who.digest)
