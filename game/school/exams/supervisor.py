"""What whoever watches the room may do. It shows no paper and no mark."""

from game.base.errors import InputError, unknown
from game.base.text import Text, fold, msg
from game.school.exams.candidates import Candidate, candidate_of
from game.school.exams.documents import plain
from game.school.exams.grading import grade_finished
from game.school.exams.grants import Grant, Leave, new_grant, one_line, stated
from game.school.exams.ledger import Ledger
from game.school.exams.work import Finish, Work, read_work, stopping_point
from game.school.school import School
from game.store.exams import Records


class Supervisor:
    def __init__(self, school: School, ledger: Ledger, supervisor_code: str, by: str) -> None:
        self._school, self._ledger, self._code = school, ledger, supervisor_code
        self.id, self.by = ledger.id, one_line(by)

    @property
    def title(self) -> Text:
        return Text.from_json(self._ledger.opening["title"])

    def candidates(self) -> list[Candidate]:
        """In the order of the roster."""
        with self._ledger.reading() as records:
            return [candidate_of(self._ledger, records, t, with_result=False) for t in self._ledger.current.values()]

    def candidate(self, name: str) -> Candidate:
        """By staff number, by name with its words in any order, or by at least six characters of the id."""
        everyone, words = self.candidates(), _words(name)
        found = (
            [one for one in everyone if one.staff_number and fold(one.staff_number) == fold(name)]
            or [one for one in everyone if _words(one.name) == words]
            or [one for one in everyone if len(name) >= 6 and str(one.id).startswith(name.lower())]
        )
        if len(found) > 1:
            raise InputError(msg("several candidates answer to “{name}”; give the staff number", name=name))
        if not found:
            raise InputError(unknown(name, [one.name for one in everyone]))
        return found[0]

    def grant_time(self, candidate: Candidate, minutes: int, reason: str) -> None:
        """Before or during the exam. A running countdown gains it within seconds."""
        with self._ledger.writing() as records:
            self._unfinished(records, candidate, begun=False)
            self._grant(records, candidate, Leave.TIME, minutes, reason)

    def consent(self, candidate: Candidate, reason: str, minutes: int = 0) -> None:
        """Let an interrupted exam go on, once, with the time that was left and these minutes more."""
        with self._ledger.writing() as records:
            self._unfinished(records, candidate, begun=True)
            self._grant(records, candidate, Leave.RESUME, minutes, reason)

    def close(self, candidate: Candidate, reason: str) -> None:
        """End an exam where it stands, to be graded as if its time had run out."""
        ledger, ticket = self._ledger, candidate.ticket
        with ledger.writing() as records:
            elapsed, time = stopping_point(records, ticket, self._unfinished(records, candidate, begun=True))
            grant = self._grant(records, candidate, Leave.CLOSE, 0, reason)
            records.append(ledger.id, ticket, "granted", ms=elapsed, grant=plain(grant))
            records.append(ledger.id, ticket, "finished", ms=elapsed, why=Finish.CLOSED, time=time)
        if ledger.secret is not None:
            grade_finished(ledger, [ledger.tickets[ticket]], self._school.registry)

    def _unfinished(self, records: Records, candidate: Candidate, begun: bool) -> Work:
        work = read_work(records, candidate.ticket)
        if work.finish is not None:
            raise InputError(msg("{name} has already finished", name=candidate.name))
        if begun and not work.entries:
            raise InputError(msg("{name} has not begun on this computer", name=candidate.name))
        return work

    def _grant(self, records: Records, candidate: Candidate, what: Leave, minutes: int, reason: str) -> Grant:
        grant = new_grant(self._code, candidate.ticket, what, minutes, stated(reason), self.by)
        self._ledger.append(records, "granted", ticket=candidate.ticket, grant=plain(grant))
        return grant


def _words(name: str) -> list[str]:
    return sorted(fold(word) or word for word in name.split())
