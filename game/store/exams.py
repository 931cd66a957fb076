"""Reading and appending to the records of exams. What the entries mean is for `game.school.exams`."""

import hashlib
import json
import secrets
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any
from uuid import UUID

from sqlmodel import Session, col, select

from game.base.errors import InputError
from game.base.text import msg
from game.store.chain import Entry, compact, link
from game.store.database import Database
from game.store.tables.base import now
from game.store.tables.exams import CandidateRow, DocumentRow, EntryRow, LogRow, PasswordRow, SittingRow, TicketRow


class AlteredRecord(InputError):
    def __init__(self) -> None:
        super().__init__(msg("the record of this exam is altered or damaged; “vialibera exam verify” tells where"))


@dataclass(frozen=True)
class Identity:
    name: str
    staff_number: str
    salt: str = field(default_factory=secrets.token_hex)

    @property
    def digest(self) -> str:
        return document_hash([self.salt, self.name, self.staff_number])


@dataclass(frozen=True)
class SavedClock:
    elapsed_ms: int
    part: int
    simulated_time: int
    at: datetime = field(default_factory=now)


def document_hash(value: Any) -> str:
    return hashlib.sha256(compact(value).encode()).hexdigest()


class ExamStore:
    def __init__(self, database: Database) -> None:
        self._database = database

    @contextmanager
    def reading(self) -> Iterator["Records"]:
        with self._database.reading() as session:
            yield Records(session)

    @contextmanager
    def writing(self) -> Iterator["Records"]:
        with self._database.writing() as session:
            yield Records(session)


class Records:
    """One transaction."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def password(self, purpose: str) -> str | None:
        row = self._session.get(PasswordRow, purpose)
        return None if row is None else row.digest

    def set_password(self, purpose: str, digest: str) -> None:
        self._session.merge(PasswordRow(purpose=purpose, digest=digest))

    def sittings(self) -> dict[UUID, bytes | None]:
        """Each with its secret, the newest first."""
        rows = self._session.exec(select(SittingRow).order_by(col(SittingRow.created_at).desc()))
        return {row.id: None if row.secret is None else bytes.fromhex(row.secret) for row in rows}

    def add_sitting(self, sitting: UUID, secret: bytes | None) -> None:
        self._session.add(SittingRow(id=sitting, secret=None if secret is None else secret.hex()))
        self._session.flush()

    def identities(self, sitting: UUID) -> dict[UUID, Identity]:
        columns = select(CandidateRow.id, CandidateRow.name, CandidateRow.staff_number, CandidateRow.salt)
        rows = self._session.exec(columns.where(CandidateRow.sitting_id == sitting))
        return {candidate: Identity(*fields) for candidate, *fields in rows}

    def identity(self, candidate: UUID) -> Identity | None:
        row = self._session.get(CandidateRow, candidate)
        return None if row is None else Identity(row.name, row.staff_number, row.salt)

    def set_identity(self, sitting: UUID, candidate: UUID, who: Identity) -> None:
        row = CandidateRow(
            id=candidate, sitting_id=sitting, name=who.name, staff_number=who.staff_number, salt=who.salt
        )
        self._session.merge(row)

    def add_ticket(self, sitting: UUID, ticket: UUID, code_digest: str) -> None:
        self._session.add(TicketRow(id=ticket, sitting_id=sitting, code_digest=code_digest))

    def ticket(self, code_digest: str) -> tuple[UUID, UUID] | None:
        """The sitting and the ticket that a code opens."""
        row = self._session.exec(select(TicketRow).where(TicketRow.code_digest == code_digest)).first()
        return None if row is None else (row.sitting_id, row.id)

    def clock(self, ticket: UUID) -> SavedClock:
        row = self._session.get_one(TicketRow, ticket)
        return SavedClock(row.elapsed_ms, row.part, row.simulated_time, row.saved_at)

    def save_clock(self, ticket: UUID, clock: SavedClock) -> None:
        row = self._session.get_one(TicketRow, ticket)
        row.elapsed_ms, row.part, row.simulated_time = clock.elapsed_ms, clock.part, clock.simulated_time
        row.saved_at = clock.at

    def heads(self, sitting: UUID) -> dict[UUID, tuple[int, str]]:
        """The length and last hash that each of the sitting's logs should have."""
        rows = self._session.exec(select(LogRow.id, LogRow.length, LogRow.head).where(LogRow.sitting_id == sitting))
        return {log: (length, head) for log, length, head in rows}

    def head(self, log: UUID) -> tuple[int, str]:
        row = self._session.get(LogRow, log)
        return (0, "") if row is None else (row.length, row.head)

    def entries(self, log: UUID, after: int = 0) -> list[Entry]:
        """As stored, and not checked."""
        columns = select(EntryRow.sequence, EntryRow.body, EntryRow.hash)
        rows = self._session.exec(columns.where(EntryRow.log_id == log, EntryRow.sequence > after).order_by("sequence"))
        return [Entry(*row) for row in rows]

    def append(self, sitting: UUID, log: UUID, kind: str, /, **fields: Any) -> Entry:
        length, head = self.head(log)
        body = compact({"kind": kind, "at": now().isoformat(timespec="seconds"), **fields})
        entry = Entry(length + 1, body, link(log, length + 1, head, body))
        self.extend(sitting, log, [entry])
        return entry

    def extend(self, sitting: UUID, log: UUID, entries: Sequence[Entry]) -> None:
        """Add entries that are chained already."""
        self._session.merge(LogRow(id=log, sitting_id=sitting, length=entries[-1].sequence, head=entries[-1].hash))
        self._session.flush()
        self._session.add_all(EntryRow(log_id=log, sequence=e.sequence, body=e.body, hash=e.hash) for e in entries)

    def put(self, value: Any) -> str:
        """Keep a JSON value, and return its hash."""
        text = compact(value).encode()
        key = hashlib.sha256(text).hexdigest()
        if self._session.exec(select(DocumentRow.hash).where(DocumentRow.hash == key)).first() is None:
            self._session.add(DocumentRow(hash=key, content=zlib.compress(text)))
        return key

    def get(self, key: str) -> Any:
        content = self._session.exec(select(DocumentRow.content).where(DocumentRow.hash == key)).first()
        try:
            text = zlib.decompress(content or b"")
        except (zlib.error, TypeError):
            raise AlteredRecord from None
        if hashlib.sha256(text).hexdigest() != key:
            raise AlteredRecord
        return json.loads(text)
