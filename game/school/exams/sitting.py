"""One sitting in the examiner's hands. Every change goes on the record, and nothing earlier is removed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from game.base.errors import InputError, unknown
from game.base.text import msg
from game.content.exam import ExamPlan
from game.content.roster import RosterEntry
from game.school import papers
from game.school.exams import issuing
from game.school.exams.candidates import Candidate, candidate_of
from game.school.exams.codes import personal_code, supervisor_code
from game.school.exams.documents import Json, plain
from game.school.exams.exporting import export_exam
from game.school.exams.grading import grade_again, grade_finished, record_grading, result_after
from game.school.exams.grants import stated, within
from game.school.exams.issuing import Progress, counted, draw_ticket, identity_of
from game.school.exams.ledger import Ledger
from game.school.exams.local import rulebook_now
from game.school.exams.record import notes_on
from game.school.exams.reporting import sitting_results
from game.school.exams.review import PracticalReview, WrittenReview, review_of, standing_marks
from game.school.exams.scoring import ItemMark, Result
from game.school.exams.supervisor import Supervisor
from game.school.exams.verifying import verify
from game.school.exams.work import read_work
from game.school.school import School
from game.store.exams import AlteredRecord, document_hash


@dataclass(frozen=True)
class Regraded:
    candidate: Candidate
    before: Result
    after: Result
    changed: bool
    """Some verdict differs, even if the result does not."""


class Sitting(Supervisor):
    def __init__(self, school: School, ledger: Ledger, by: str) -> None:
        assert ledger.secret is not None
        super().__init__(school, ledger, supervisor_code(ledger.secret), by)
        self._secret = ledger.secret
        with ledger.reading() as records:
            self._exam = ledger.exam(records)

    @property
    def plan(self) -> ExamPlan:
        return self._exam.plan

    @property
    def created(self) -> datetime:
        return self._ledger.opening.at

    @property
    def commission(self) -> tuple[str, ...]:
        return tuple(self._ledger.opening["commission"])

    @property
    def supervisor_code(self) -> str:
        """It stands for the password in `Exams.supervise`, also on computers that have only the exported file."""
        return self._code

    def candidates(self) -> list[Candidate]:
        """In the order of the roster, with their results."""
        self._grade_finished()
        with self._ledger.reading() as records:
            return [candidate_of(self._ledger, records, ticket) for ticket in self._ledger.current.values()]

    def codes(self) -> list[tuple[Candidate, str]]:
        return [(candidate, personal_code(self._secret, candidate.ticket)) for candidate in self.candidates()]

    def enrol(self, roster: Sequence[RosterEntry], progress: Progress | None = None) -> None:
        """Add candidates, all or none. Their variants come from the exam as it was frozen."""
        drawn = [draw_ticket(self._exam, self._school.catalogue, self._secret) for _ in counted(roster, progress)]
        with self._ledger.writing() as records:
            known = list(records.identities(self.id).values())
            for entry, ticket in zip(roster, drawn, strict=True):
                known.append(identity_of(entry.name, entry.staff_number, known))
                issuing.enrol(records, self.id, self._secret, ticket, known[-1], entry.extra_minutes, self.by)

    def rename(self, candidate: Candidate, name: str, staff_number: str, reason: str) -> None:
        """Correct a name or a staff number."""
        with self._ledger.writing() as records:
            others = [who for key, who in records.identities(self.id).items() if key != candidate.id]
            who = identity_of(name, staff_number, others)
            records.set_identity(self.id, candidate.id, who)
            about = {"reason": stated(reason), "by": self.by}
            self._ledger.append(records, "renamed", candidate=candidate.id, identity=who.digest, **about)

    def retake(self, candidate: Candidate, reason: str) -> str:
        """Give a new variant and a new code, and return the code. Earlier work stays on the record."""
        reason, drawn = stated(reason), draw_ticket(self._exam, self._school.catalogue, self._secret)
        with self._ledger.writing() as records:
            ticket = self._ledger.current[candidate.id]
            work = read_work(records, ticket.id)
            if work.entries and work.finish is None:
                raise InputError(msg("{name} has an exam in hand; close it first", name=candidate.name))
            allowed = sum(grant.minutes for grant in ticket.grants.values() if not grant.reason)
            issuing.issue(records, self.id, self._secret, drawn, candidate.id, allowed, self.by, reason=reason)
        return personal_code(self._secret, drawn.ticket)

    def marks(self, candidate: Candidate) -> list[ItemMark]:
        """Empty until the candidate has finished."""
        with self._ledger.reading() as records:
            return standing_marks(self._ledger, records, self._ledger.tickets[candidate.ticket])

    def review(self, candidate: Candidate) -> list[WrittenReview | PracticalReview]:
        """The same items with their grounds."""
        with self._ledger.reading() as records:
            return review_of(self._ledger, records, self._ledger.tickets[candidate.ticket], self._school.registry)

    def goes(self, candidate: Candidate) -> list[Candidate]:
        """Each sitting by this candidate, the first first. Any of them can be given to `review`."""
        with self._ledger.reading() as records:
            own = [ticket for ticket in self._ledger.tickets.values() if ticket.candidate == candidate.id]
            return [candidate_of(self._ledger, records, ticket) for ticket in own]

    def record(self, candidate: Candidate) -> list[papers.Note]:
        """What has been granted, decided and graded again, the oldest first."""
        with self._ledger.reading() as records:
            return notes_on(self._ledger, records, self._ledger.tickets[candidate.ticket])

    def oral(self, candidate: Candidate, score: int, reason: str = "") -> None:
        """Changing a mark already given needs a reason."""
        if self.plan.oral is None:
            raise InputError(msg("this exam has no oral part"))
        within(score, 0, 100)
        with self._ledger.writing() as records:
            ticket = self._ledger.tickets[candidate.ticket]
            if not ticket.gradings:
                raise InputError(msg("{name} has not finished", name=candidate.name))
            about = {"reason": stated(reason) if ticket.orals or reason.strip() else "", "by": self.by}
            results = {str(ticket.id): result_after(self._ledger, records, ticket, oral=score)}
            self._ledger.append(records, "oral", ticket=ticket.id, score=score, results=results, **about)

    def override(self, candidate: Candidate | None, item: str, score: int, reason: str, clears: bool = False) -> None:
        """Set an item's mark. A critical finding or harm still fails the exam, unless this `clears` it.

        `item` is the id of a question, a part or a level. With no candidate it holds for all, also those yet to finish.
        """
        self._decide(candidate, item, reason, action="override", score=within(score, 0, 100), clears=clears)

    def void(self, candidate: Candidate | None, item: str, reason: str) -> None:
        """Leave an item out of the result, with any critical finding in it."""
        self._decide(candidate, item, reason, action="void")

    def restore(self, candidate: Candidate | None, item: str, reason: str) -> None:
        """Go back to the mark that the program gave."""
        self._decide(candidate, item, reason, action="restore")

    def regrade(
        self, reason: str, candidate: Candidate | None = None, progress: Progress | None = None, trial: bool = False
    ) -> list[Regraded]:
        """Judge the stored traces by the procedures and weights that are active now. A `trial` records nothing."""
        ledger, registry = self._ledger, self._school.registry
        about = {"reason": "" if trial else stated(reason), "by": self.by}
        chosen = [one for one in ([candidate] if candidate else self.candidates()) if one.result is not None]
        if not chosen:
            raise InputError(msg("there is no result to grade again"))
        active = {name: rulebook_now(self._school, name, kept) for name, kept in self._exam.data["rulesets"].items()}
        rulebooks = {name: (rulebook, document_hash(plain(rulebook))) for name, rulebook in active.items()}
        gradings, told = [], []
        for one in counted(chosen, progress):
            with ledger.reading() as records:
                ticket = ledger.tickets[one.ticket]
                grading = grade_again(self._exam, ticket, records, registry, rulebooks)
                after = Result.from_json(result_after(ledger, records, ticket, items=grading.items))
            pairs = zip(grading.items, ticket.gradings[-1]["items"], strict=True)
            changed = any((new["verdict"], new["score"]) != (old["verdict"], old["score"]) for new, old in pairs)
            gradings.append((ticket, grading))
            told.append(Regraded(one, Result.from_json(ticket.result or {}), after, changed))
        if not trial:
            with ledger.writing() as records:
                for rulebook in active.values():
                    records.put(plain(rulebook))
                for ticket, grading in gradings:
                    record_grading(ledger, records, ticket, grading, work=ticket.gradings[0]["work"], **about)
        return told

    def seal(self) -> str:
        """A hash of every log as it stands. It stays the same until something is added."""
        self._grade_finished()
        if not verify(self._ledger.store, self.id).sound:
            raise AlteredRecord
        with self._ledger.writing() as records:
            logs = {str(log): list(head) for log, head in sorted(records.heads(self.id).items()) if log != self.id}
            last = self._ledger.entries[-1]
            if last.kind == "sealed" and last["logs"] == logs:
                return last.hash
            return self._ledger.append(records, "sealed", logs=logs, by=self.by).hash

    def results(self, progress: Progress | None = None) -> papers.SittingResults:
        """Seal the record, and give all that the papers print."""
        while True:
            seal = self.seal()
            with self._ledger.reading() as records:
                if self._ledger.entries[-1].hash == seal:
                    return sitting_results(self._ledger, records, self._school.registry, seal, progress)

    def write_papers(
        self, folder: Path, progress: Progress | None = None, results: papers.SittingResults | None = None
    ) -> list[Path]:
        """The minutes, a PDF for each candidate who sat, and the tables; of `results`, or else of a new seal."""
        results, written = results or self.results(), []
        total = 4 + sum(one.standing is not papers.Standing.ABSENT for one in results.candidates)

        def note(path: Path) -> None:
            written.append(path)
            if progress is not None:
                progress(len(written), total)

        return papers.write_papers(results, folder, note)

    def export(self, path: Path, progress: Progress | None = None) -> str:
        """Write the encrypted exam for those who have not begun, and return the new room code. It is kept nowhere."""
        return export_exam(self._ledger, path, self.by, progress)

    def _grade_finished(self) -> None:
        with self._ledger.reading():
            tickets = list(self._ledger.tickets.values())
        grade_finished(self._ledger, tickets, self._school.registry)

    def _decide(self, candidate: Candidate | None, item: str, reason: str, **what: object) -> None:
        ledger = self._ledger
        decision: Json = {"item": item, **what, "reason": stated(reason), "by": self.by}
        with ledger.writing() as records:
            if candidate is None:
                tickets = [ticket for ticket in ledger.tickets.values() if ticket.gradings]
                names = [name for field in ("pools", "questions", "levels") for name in self._exam.data[field]]
            else:
                tickets = [ledger.tickets[candidate.ticket]]
                if not tickets[0].gradings:
                    raise InputError(msg("{name} has not finished", name=candidate.name))
                names = [one[field] for one in tickets[0].gradings[-1]["items"] for field in ("part", "subject")]
            if item not in names:
                raise InputError(unknown(item, dict.fromkeys(names)))
            results = {str(t.id): result_after(ledger, records, t, decision=decision) for t in tickets}
            ledger.append(records, "decided", ticket=candidate and candidate.ticket, **decision, results=results)
