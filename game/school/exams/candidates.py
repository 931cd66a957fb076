"""Where each candidate stands."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from enum import StrEnum
from uuid import UUID

from game.base.text import Text, msg
from game.school.exams.grants import Leave
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.scoring import Result
from game.school.exams.work import Finish, read_work, stopping_point
from game.store.exams import AlteredRecord, Records

SILENCE = timedelta(seconds=10)
"""A running exam saves its clock far more often than this."""


class Stage(StrEnum):
    WAITING = "waiting"
    SITTING = "sitting"
    INTERRUPTED = "interrupted"
    FINISHED = "finished"

    @property
    def text(self) -> Text:
        return _STAGES[self]


_STAGES = {
    Stage.WAITING: msg("has not begun"),
    Stage.SITTING: msg("is sitting the exam"),
    Stage.INTERRUPTED: msg("exam interrupted"),
    Stage.FINISHED: msg("has finished"),
}


@dataclass(frozen=True)
class Candidate:
    id: UUID
    name: str
    """The first characters of the id, if the name has been erased."""
    staff_number: str
    ticket: UUID
    stage: Stage
    may_resume: bool
    """A consent is waiting to be used."""
    extra_minutes: int
    seconds_used: int
    seconds_left: int
    began_at: datetime | None
    finished_at: datetime | None
    finish: Finish | None
    result: Result | None


def candidate_of(ledger: Ledger, records: Records, ticket: Ticket, with_result: bool = True) -> Candidate:
    work, who = read_work(records, ticket.id), records.identity(ticket.candidate)
    if who is not None and who.digest != ledger.identities[ticket.candidate]:
        raise AlteredRecord
    if work.finish is not None:
        stage, grants, elapsed = Stage.FINISHED, work.grants, work.elapsed_ms
    else:
        silent = datetime.now(UTC) - records.clock(ticket.id).at > SILENCE
        stage = Stage.WAITING if not work.entries else Stage.INTERRUPTED if silent else Stage.SITTING
        grants, elapsed = ticket.grants, stopping_point(records, ticket.id, work)[0]
    extra = sum(grant.minutes for grant in grants.values())
    return Candidate(
        id=ticket.candidate,
        name=who.name if who else ticket.candidate.hex[:8],
        staff_number=who.staff_number if who else "",
        ticket=ticket.id,
        stage=stage,
        may_resume=any(grant.what is Leave.RESUME and grant.id not in work.grants for grant in grants.values()),
        extra_minutes=extra,
        seconds_used=elapsed // 1000,
        seconds_left=60 * (ledger.opening["minutes"] + extra) - elapsed // 1000,
        began_at=work.began_at,
        finished_at=work.finished_at,
        finish=work.finish,
        result=Result.from_json(ticket.result) if ticket.result and with_result else None,
    )
