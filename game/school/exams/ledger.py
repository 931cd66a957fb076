"""A sitting's own log, read into who sits what, and what has been decided."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from game.school.exams.documents import Json
from game.school.exams.frozen import FrozenExam
from game.school.exams.grants import Grant
from game.school.exams.work import sound_entries
from game.store.chain import Entry
from game.store.exams import AlteredRecord, ExamStore, Records


@dataclass
class Ticket:
    """One go at the exam by one candidate. A second sitting is a second ticket."""

    id: UUID
    candidate: UUID
    issued: Entry
    grants: dict[UUID, Grant] = field(default_factory=dict)
    gradings: list[Entry] = field(default_factory=list)
    """The last one stands."""
    orals: list[Entry] = field(default_factory=list)
    imported: Entry | None = None
    result: Json | None = None


class Ledger:
    def __init__(self, store: ExamStore, sitting: UUID, secret: bytes | None) -> None:
        self.store, self.id, self.secret = store, sitting, secret
        self.entries: list[Entry] = []
        self.tickets: dict[UUID, Ticket] = {}
        self.current: dict[UUID, Ticket] = {}
        """Each candidate's latest ticket, in the order of the roster."""
        self.identities: dict[UUID, str] = {}
        self.decisions: list[Entry] = []
        self._exam: FrozenExam | None = None

    @property
    def opening(self) -> Entry:
        return self.entries[0]

    @contextmanager
    def reading(self) -> Iterator[Records]:
        with self.store.reading() as records:
            self.catch_up(records)
            yield records

    @contextmanager
    def writing(self) -> Iterator[Records]:
        """What the block appends is read by the next transaction, so a failed commit leaves nothing here."""
        with self.store.writing() as records:
            self.catch_up(records)
            yield records

    def exam(self, records: Records) -> FrozenExam:
        if self._exam is None:
            self._exam = FrozenExam(records.get(self.opening["exam"]))
        return self._exam

    def append(self, records: Records, kind: str, /, **fields: Any) -> Entry:
        return records.append(self.id, self.id, kind, **fields)

    def decisions_on(self, ticket: Ticket) -> list[Entry]:
        return [entry for entry in self.decisions if entry["ticket"] in (None, str(ticket.id))]

    def catch_up(self, records: Records) -> None:
        for entry in sound_entries(records, self.id, self.entries[-1] if self.entries else None):
            self._take(entry)
            self.entries.append(entry)
        if not self.entries:
            raise AlteredRecord

    def _take(self, entry: Entry) -> None:
        match entry.kind:
            case "issued":
                ticket = Ticket(UUID(entry["ticket"]), UUID(entry["candidate"]), entry)
                self.tickets[ticket.id] = self.current[ticket.candidate] = ticket
            case "granted":
                grant = Grant.model_validate(entry["grant"])
                self._ticket(entry).grants[grant.id] = grant
            case "graded":
                self._ticket(entry).gradings.append(entry)
            case "oral":
                self._ticket(entry).orals.append(entry)
            case "imported":
                self._ticket(entry).imported = entry
            case "decided":
                self.decisions.append(entry)
        if "identity" in entry.fields:
            self.identities[UUID(entry["candidate"])] = entry["identity"]
        for name, result in entry.fields.get("results", {}).items():
            self.tickets[UUID(name)].result = result

    def _ticket(self, entry: Entry) -> Ticket:
        return self.tickets[UUID(entry["ticket"])]
