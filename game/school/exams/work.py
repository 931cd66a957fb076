"""A candidate's own log, read into what they have done so far."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from enum import StrEnum
from uuid import UUID

from game.content.transcript import Action
from game.school.exams.grants import Grant
from game.store.chain import Entry, first_break
from game.store.exams import AlteredRecord, Records


class Finish(StrEnum):
    HANDED_IN = "handed_in"
    EXPIRED = "expired"
    CLOSED = "closed"
    """By the supervisor."""


class Work:
    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.entries: list[Entry] = []
        self.answers: dict[tuple[int, int], str] = {}
        """The last one given, by part and question."""
        self.actions: defaultdict[int, list[Action]] = defaultdict(list)
        self.reached: dict[int, int] = {}
        """The simulated time that each part has got to."""
        self.grants: dict[UUID, Grant] = {}
        self.part = 0
        """The one in hand. The candidate has ended those before it."""
        self.elapsed_ms = 0
        self.finish: Finish | None = None
        for entry in entries:
            self.take(entry)

    @property
    def head(self) -> tuple[int, str]:
        return (self.entries[-1].sequence, self.entries[-1].hash) if self.entries else (0, "")

    @property
    def extra_minutes(self) -> int:
        return sum(grant.minutes for grant in self.grants.values())

    @property
    def began_at(self) -> datetime | None:
        return self.entries[0].at if self.entries else None

    @property
    def finished_at(self) -> datetime | None:
        return self.entries[-1].at if self.finish else None

    def take(self, entry: Entry) -> None:
        self.entries.append(entry)
        self.elapsed_ms = entry["ms"]
        if "time" in entry.fields:
            self.reached[self.part] = entry["time"]
        match entry.kind:
            case "answer":
                self.answers[self.part, entry["question"]] = entry["text"]
            case "action":
                self.actions[self.part].append(Action(entry["time"], entry["channel"], entry["content"]))
            case "granted":
                grant = Grant.model_validate(entry["grant"])
                self.grants[grant.id] = grant
            case "ended":
                self.part += 1
            case "finished":
                self.finish = Finish(entry["why"])


def sound_entries(records: Records, log: UUID, after: Entry | None = None) -> list[Entry]:
    """Nothing is ever built on a log whose chain is broken."""
    entries = records.entries(log, after.sequence if after else 0)
    last = entries[-1] if entries else after
    if first_break(log, entries, after) or records.head(log) != ((last.sequence, last.hash) if last else (0, "")):
        raise AlteredRecord
    return entries


def read_work(records: Records, ticket: UUID) -> Work:
    return Work(sound_entries(records, ticket))


def stopping_point(records: Records, ticket: UUID, work: Work) -> tuple[int, int]:
    """The real milliseconds used, and the simulated time of the part in hand, when the work was interrupted."""
    clock = records.clock(ticket)
    saved = clock.simulated_time if clock.part == work.part else 0
    return max(clock.elapsed_ms, work.elapsed_ms), max(saved, work.reached.get(work.part, 0))
