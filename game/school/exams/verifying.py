"""Checking a sitting's record against its own hashes, and against a seal that was printed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from uuid import UUID

from game.base.errors import InputError
from game.base.text import Text, msg
from game.store.chain import Entry, first_break
from game.store.exams import AlteredRecord, ExamStore, Records

SHORTEST_SEAL = 32
_DOCUMENTS = ("exam", "variant", "paper", "trace", "verdict", "rulebook")


@dataclass(frozen=True)
class Verification:
    problems: tuple[Text, ...]
    logs: int
    entries: int
    seal: str | None
    """The one that was asked about and found, or else the last one made."""
    entries_after_seal: int

    @property
    def sound(self) -> bool:
        return not self.problems


def verify(store: ExamStore, sitting: UUID, seal: str | None = None) -> Verification:
    wanted = None if seal is None else re.sub(r"[\s-]", "", seal).lower()
    if wanted is not None and not re.fullmatch(f"[0-9a-f]{{{SHORTEST_SEAL},64}}", wanted):
        raise InputError(
            msg("give the log seal from the minutes: at least its first {limit} characters", limit=SHORTEST_SEAL)
        )
    with store.reading() as records:
        heads = records.heads(sitting)
        logs = {log: records.entries(log) for log in dict.fromkeys([sitting, *heads])}
        problems = [text for log in logs for text in _chain(log, logs[log], heads.get(log), log == sitting)]
        broken = first_break(sitting, logs[sitting])
        trusted = logs[sitting][: broken and broken - 1]
        problems += _references(records, trusted, logs)
        if broken is None:
            problems += _names(records, sitting, trusted)
    found = next((e for e in reversed(trusted) if e.kind == "sealed" and e.hash.startswith(wanted or "")), None)
    if wanted and found is None:
        problems.append(
            msg("This seal is not in the record: the record was cut short or rewritten, or it is another's.")
        )
    total = sum(map(len, logs.values()))
    later = 0 if found is None else total - found.sequence - sum(length for length, _hash in found["logs"].values())
    return Verification(tuple(problems), len(logs), total, found.hash if found else None, max(0, later))


def _chain(log: UUID, entries: list[Entry], head: tuple[int, str] | None, own: bool) -> Iterator[Text]:
    name = msg("The sitting's log") if own else _work(log)
    if (broken := first_break(log, entries)) is not None:
        yield msg("{log}: entry {number} is altered or missing.", log=name, number=broken)
    elif not entries or head != (len(entries), entries[-1].hash):
        yield msg("{log}: it ends at entry {number}, and not where it should.", log=name, number=len(entries))


def _references(records: Records, trusted: list[Entry], logs: dict[UUID, list[Entry]]) -> Iterator[Text]:
    documents: dict[str, int] = {}
    promised: dict[tuple[str, int, str], int] = {}
    for entry in trusted:
        for part in (entry.fields, *entry.fields.get("items", ())):
            documents.update({part[name]: entry.sequence for name in _DOCUMENTS if name in part})
        documents.update(dict.fromkeys(entry.fields.get("rulebooks", ()), entry.sequence))
        heads = {entry["ticket"]: entry["work"]} if "work" in entry.fields else entry.fields.get("logs", {})
        for log, (length, head) in heads.items():
            promised.setdefault((log, length, head), entry.sequence)
    for (log, length, head), number in promised.items():
        if [entry.hash for entry in logs.get(UUID(log), [])[length - 1 : length]] != [head]:
            yield msg(
                "{log}: it is not what entry {number} of the sitting recorded.", log=_work(UUID(log)), number=number
            )
    for key, number in documents.items():
        try:
            records.get(key)
        except AlteredRecord:
            yield msg(
                "Document {name}, which entry {number} names, is altered or missing.", name=key[:12], number=number
            )


def _names(records: Records, sitting: UUID, trusted: list[Entry]) -> Iterator[Text]:
    recorded = {UUID(entry["candidate"]): entry["identity"] for entry in trusted if "identity" in entry.fields}
    for candidate, who in records.identities(sitting).items():
        if recorded.get(candidate) != who.digest:
            yield msg("The name or staff number of candidate {id} is not the one recorded.", id=candidate.hex[:8])


def _work(ticket: UUID) -> Text:
    return msg("The log of ticket {id}", id=ticket.hex[:8])
