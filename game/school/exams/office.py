"""The examiner's area, behind the password."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from uuid import UUID, uuid4

from game import __version__
from game.base.errors import InputError
from game.base.text import msg
from game.content.document import locate
from game.content.exam import ExamFile
from game.content.roster import RosterEntry
from game.school.exams.candidates import Candidate, candidate_of
from game.school.exams.documents import plain
from game.school.exams.envelopes import RESULT, not_one, read_file
from game.school.exams.frozen import freeze
from game.school.exams.grants import one_line
from game.school.exams.importing import import_work
from game.school.exams.issuing import Progress, counted, draw_ticket, enrol, identity_of
from game.school.exams.ledger import Ledger
from game.school.exams.sitting import Sitting
from game.school.school import School
from game.store.exams import Identity


@dataclass(frozen=True)
class Imported:
    sitting: UUID
    candidate: Candidate
    new: bool
    """False if it had been imported before."""


class Office:
    """`Exams.unlock` makes one."""

    def __init__(self, school: School, ledger: Callable[[UUID | str], Ledger], by: str) -> None:
        self._school, self._ledger, self.by = school, ledger, one_line(by)

    def create(
        self,
        exam: ExamFile,
        roster: Sequence[RosterEntry],
        commission: Sequence[str] = (),
        school_name: str = "",
        place: str = "",
        progress: Progress | None = None,
    ) -> Sitting:
        """Freeze the exam, and draw and solve each candidate's variant. If anything fails, nothing is stored."""
        people: list[Identity] = []
        for entry in roster:
            people.append(identity_of(entry.name, entry.staff_number, people))
        frozen, sitting, secret = freeze(self._school, exam), uuid4(), secrets.token_bytes(32)
        try:
            drawn = [draw_ticket(frozen, self._school.catalogue, secret) for _ in counted(roster, progress)]
        except InputError as error:
            raise InputError(error.cause, *locate(exam.document, ("parts",))) from None
        with self._school.exam_store.writing() as records:
            records.add_sitting(sitting, secret)
            records.append(
                sitting,
                sitting,
                "set",
                exam=records.put(frozen.data),
                rulebooks=[records.put(ruleset["rulebook"]) for ruleset in frozen.data["rulesets"].values()],
                title=plain(exam.plan.title.text()),
                minutes=exam.plan.minutes,
                commission=list(filter(None, map(one_line, commission or exam.plan.commission))),
                school=one_line(school_name),
                place=one_line(place),
                engine=__version__,
                by=self.by,
            )
            for entry, who, ticket in zip(roster, people, drawn, strict=True):
                enrol(records, sitting, secret, ticket, who, entry.extra_minutes, self.by)
        return self.sitting(sitting)

    def sitting(self, name: UUID | str) -> Sitting:
        """By id, or by its first characters."""
        return Sitting(self._school, self._own(name), self.by)

    def import_result(self, path: Path) -> Imported:
        """Check a result file, store its log and grade it by replay."""
        outer = read_file(path, RESULT)
        try:
            sitting, ticket_id = UUID(outer["sitting"]), UUID(outer["ticket"])
        except ValueError:
            raise not_one(path, RESULT) from None
        try:
            ledger = self._own(sitting)
        except InputError as error:
            raise InputError(error.cause, error.file or str(path)) from None
        with ledger.reading():
            ticket = ledger.tickets.get(ticket_id)
        if ticket is None:
            raise not_one(path, RESULT)
        new = import_work(ledger, ticket, outer["data"], path, self._school.registry, self.by)
        with ledger.reading() as records:
            return Imported(sitting, candidate_of(ledger, records, ticket), new)

    def _own(self, name: UUID | str) -> Ledger:
        ledger = self._ledger(name)
        if ledger.secret is None:
            raise InputError(msg("this sitting was set on another computer, and is judged there"))
        return ledger
