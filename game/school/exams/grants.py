"""What a supervisor allows a candidate. A grant travels in the candidate's log, so it carries its own proof."""

import hmac
from datetime import UTC, datetime
from enum import StrEnum
from typing import Annotated
from uuid import UUID, uuid4

from pydantic import AwareDatetime, Field

from game.base.errors import InputError
from game.base.model import Model
from game.base.text import msg
from game.content.exam import MAX_MINUTES
from game.school.exams.codes import derived, plain_code
from game.store.chain import compact

MAX_REASON = 1000


class Leave(StrEnum):
    TIME = "time"
    RESUME = "resume"
    CLOSE = "close"


class Grant(Model):
    id: UUID
    what: Leave
    minutes: Annotated[int, Field(ge=0, le=MAX_MINUTES)]
    reason: str
    by: str
    at: AwareDatetime
    proof: str = ""

    def proof_by(self, supervisor_code: str, ticket: UUID) -> str:
        said = compact([ticket, self.id, self.what, self.minutes, self.reason, self.by, int(self.at.timestamp())])
        return derived(plain_code(supervisor_code).encode(), said).hex()

    def is_proved(self, supervisor_code: str, ticket: UUID) -> bool:
        return hmac.compare_digest(self.proof.encode(), self.proof_by(supervisor_code, ticket).encode())


def new_grant(supervisor_code: str, ticket: UUID, what: Leave, minutes: int, reason: str, by: str) -> Grant:
    within(minutes, 1 if what is Leave.TIME else 0, MAX_MINUTES)
    at = datetime.now(UTC).replace(microsecond=0)
    grant = Grant(id=uuid4(), what=what, minutes=minutes, reason=reason, by=by, at=at)
    return grant.model_copy(update={"proof": grant.proof_by(supervisor_code, ticket)})


def within(value: int, least: int, most: int) -> int:
    if not least <= value <= most:
        raise InputError(msg("{value} is not between {least} and {most}", value=value, least=least, most=most))
    return value


def one_line(text: str) -> str:
    line = " ".join("".join(character if character.isprintable() else " " for character in text).split())
    if len(line) > MAX_REASON:
        raise InputError(msg("it is too long: the limit is {limit}", limit=MAX_REASON))
    return line


def stated(reason: str) -> str:
    if not (line := one_line(reason)):
        raise InputError(msg("a reason is needed: it goes on the record"))
    return line
