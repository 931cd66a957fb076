"""The entries of an exam's logs, and the hashes that chain them. docs/exams.md gives the formula; it never changes."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any
from uuid import UUID


@dataclass(frozen=True)
class Entry:
    sequence: int
    body: str
    hash: str

    @cached_property
    def fields(self) -> dict[str, Any]:
        return dict(json.loads(self.body))

    @property
    def kind(self) -> str:
        return str(self["kind"])

    @property
    def at(self) -> datetime:
        return datetime.fromisoformat(self["at"]).astimezone()

    def __getitem__(self, name: str) -> Any:
        return self.fields[name]


def compact(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), default=str)


def link(log: UUID, sequence: int, previous: str, body: str) -> str:
    return hashlib.sha256(f"{log}\n{sequence}\n{previous}\n{body}".encode()).hexdigest()


def first_break(log: UUID, entries: Iterable[Entry], after: Entry | None = None) -> int | None:
    """The number of the first entry that is altered or missing."""
    sequence, previous = (after.sequence, after.hash) if after else (0, "")
    for entry in entries:
        sequence += 1
        if entry.sequence != sequence or entry.hash != link(log, sequence, previous, entry.body):
            return sequence
        previous = entry.hash
    return None
