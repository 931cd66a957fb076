"""The way in, for examiner and candidate alike. Nothing here shows a paper or a mark without a password or a code."""

import hmac
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from uuid import UUID

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.exam import ExamFile, exam_paths, read_exam
from game.school.exams.candidates import Candidate, Stage, candidate_of
from game.school.exams.codes import code_digest, plain_code, random_code, supervisor_code
from game.school.exams.exporting import open_exam
from game.school.exams.importing import write_result
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.office import Office
from game.school.exams.passwords import matches, new_digest
from game.school.exams.run import Clock, ExamRun, real_clock
from game.school.exams.supervisor import Supervisor
from game.school.exams.verifying import Verification, verify
from game.school.exams.work import read_work
from game.school.school import School
from game.store.exams import AlteredRecord

_PASSWORD, _RECOVERY = "examiner", "examiner-recovery"
_WRONG_PASSWORD = msg("The password is wrong.")


@dataclass(frozen=True)
class SittingSummary:
    id: UUID
    title: Text
    created: datetime | None
    """None if the record is altered or damaged."""
    candidates: int
    finished: int
    exported: bool
    """It came in a file, and is judged on the examiner's computer."""


@dataclass(frozen=True)
class Admission:
    """Whom a code belongs to. The candidate's `result` is never in it."""

    sitting: UUID
    title: Text
    candidate: Candidate
    exported: bool

    @property
    def needs_consent(self) -> bool:
        return self.candidate.stage in (Stage.SITTING, Stage.INTERRUPTED) and not self.candidate.may_resume


class Exams:
    def __init__(self, school: School, clock: Clock = real_clock) -> None:
        self._school, self._store, self._clock = school, school.exam_store, clock
        self._ledgers: dict[UUID, Ledger] = {}

    def files(self) -> tuple[list[ExamFile], list[InputError]]:
        """The installed exams, and an error for each file that cannot be read."""
        exams, errors = [], []
        for path in exam_paths(self._school.catalogue).values():
            try:
                exams.append(read_exam(path))
            except InputError as error:
                errors.append(error)
        return exams, errors

    def sittings(self) -> list[SittingSummary]:
        """The newest first."""
        with self._store.reading() as records:
            secrets = records.sittings()
        return [self._summary(sitting, secret is None) for sitting, secret in secrets.items()]

    @property
    def has_password(self) -> bool:
        return self._digest(_PASSWORD) is not None

    def set_password(self, new: str, old: str | None = None, recovery_code: str | None = None) -> str:
        """The first needs nothing; a later one needs the old one or the recovery code. Returns a new recovery code."""
        current = self._digest(_PASSWORD)
        if current is not None and recovery_code is not None:
            if not matches(plain_code(recovery_code), self._digest(_RECOVERY)):
                raise InputError(msg("The recovery code is wrong."))
        elif current is not None and not matches(old or "", current):
            raise InputError(_WRONG_PASSWORD)
        code = random_code(5)
        digests = {_PASSWORD: new_digest(new), _RECOVERY: new_digest(plain_code(code))}
        with self._store.writing() as records:
            if records.password(_PASSWORD) != current:
                raise InputError(_WRONG_PASSWORD)
            for purpose, digest in digests.items():
                records.set_password(purpose, digest)
            if current is None or recovery_code is not None:
                for sitting in [sitting for sitting, secret in records.sittings().items() if secret is not None]:
                    # Adding to an altered log could hide where it was cut.
                    with suppress(AlteredRecord):
                        Ledger(self._store, sitting, None).catch_up(records)
                        records.append(sitting, sitting, "password")
        return code

    def unlock(self, password: str, by: str = "") -> Office:
        """`by` is the name that the record gives to whatever is done."""
        digest = self._digest(_PASSWORD)
        if digest is None:
            raise InputError(msg("There is no examiner's password yet. Choose one with “vialibera exam password”."))
        if not matches(password, digest):
            raise InputError(_WRONG_PASSWORD)
        return Office(self._school, self._ledger, by)

    def supervise(self, sitting: UUID | str, secret: str, by: str = "") -> Supervisor:
        """`secret` is the supervisor's code or, on the computer where the sitting was set, the password."""
        ledger = self._ledger(sitting)
        with ledger.reading():
            code = secret if ledger.secret is None else supervisor_code(ledger.secret)
            expected = ledger.opening["supervisor"] if ledger.secret is None else code_digest(code)
        if not hmac.compare_digest(code_digest(secret), expected):
            if ledger.secret is None:
                raise InputError(msg("The supervisor's code is wrong."))
            if not matches(secret, self._digest(_PASSWORD)):
                raise InputError(_WRONG_PASSWORD)
        return Supervisor(self._school, ledger, code, by)

    def verify(self, sitting: UUID | str, seal: str | None = None) -> Verification:
        """It needs no password, so that anybody with the minutes can check them."""
        return verify(self._store, self._ledger(sitting).id, seal)

    def open_file(self, path: Path, room_code: str, code: str) -> Admission:
        """Take one candidate's paper from an exported exam. From then on the personal code alone is enough."""
        open_exam(self._store, self._school.registry, path, room_code, code)
        return self.admit(code)

    def admit(self, code: str) -> Admission:
        ledger, ticket = self._ticket(code)
        with ledger.reading() as records:
            candidate = candidate_of(ledger, records, ticket, with_result=False)
        return Admission(ledger.id, Text.from_json(ledger.opening["title"]), candidate, ledger.secret is None)

    def sit(self, code: str) -> ExamRun:
        """Begin, or go on after an interruption. The countdown runs from now."""
        return ExamRun(*self._ticket(code), self._school.registry, self._clock)

    def write_result(self, ticket: UUID, folder: Path) -> Path:
        """The result file of one finished exam that came in a file."""
        return next(write_result(ledger, own, folder) for ledger, own in self._handed_in() if own.id == ticket)

    def collect(self, folder: Path) -> list[Path]:
        """The result files of all of them."""
        return [write_result(ledger, ticket, folder) for ledger, ticket in self._handed_in()]

    def _handed_in(self) -> list[tuple[Ledger, Ticket]]:
        found = []
        for summary in self.sittings():
            if summary.exported and summary.finished:
                with (ledger := self._ledger(summary.id)).reading() as records:
                    found += [(ledger, t) for t in ledger.tickets.values() if read_work(records, t.id).finish]
        return found

    def _digest(self, purpose: str) -> str | None:
        with self._store.reading() as records:
            return records.password(purpose)

    def _ledger(self, name: UUID | str) -> Ledger:
        with self._store.reading() as records:
            found = {key: s for key, s in records.sittings().items() if name and str(key).startswith(str(name).lower())}
        if len(found) != 1:
            several = msg("the ids of several sittings begin with “{id}”", id=name)
            # What was typed is left out, in case it was a code.
            raise InputError(
                several if found else msg("there is no such sitting here; “vialibera exam list” shows them")
            )
        ((sitting, secret),) = found.items()
        return self._ledgers.setdefault(sitting, Ledger(self._store, sitting, secret))

    def _ticket(self, code: str) -> tuple[Ledger, Ticket]:
        with self._store.reading() as records:
            found = records.ticket(code_digest(code))
        if found is None:
            raise InputError(msg("This personal code is not known on this computer."))
        with (ledger := self._ledger(found[0])).reading():
            ticket = ledger.tickets.get(found[1])
        if ticket is None:
            raise AlteredRecord
        if ledger.current[ticket.candidate] is not ticket:
            raise InputError(msg("The examiner has replaced this code with a new one."))
        return ledger, ticket

    def _summary(self, sitting: UUID, exported: bool) -> SittingSummary:
        try:
            with (ledger := self._ledger(sitting)).reading() as records:
                tickets = ledger.current.values()
                finished = sum(bool(t.gradings or read_work(records, t.id).finish) for t in tickets)
        except AlteredRecord as error:
            return SittingSummary(sitting, error.cause, None, 0, 0, exported)
        title = Text.from_json(ledger.opening["title"])
        return SittingSummary(sitting, title, ledger.opening.at, len(tickets), finished, exported)
