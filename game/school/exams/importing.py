"""Bringing work back from a room with no network. A result file holds the candidate's log and no mark."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AwareDatetime, Field, StrictInt, TypeAdapter

from game.base.errors import InputError
from game.base.model import Model
from game.base.text import Text, msg
from game.content.questions.answers import MAX_ANSWER
from game.content.transcript import MAX_LINES, Action, read_action
from game.rules.registry import Registry
from game.school.exams.codes import result_key, supervisor_code
from game.school.exams.envelopes import RESULT, RESULT_SUFFIX, locked, not_one, unlocked, write_file
from game.school.exams.grading import grade, record_grading
from game.school.exams.grants import Grant, Leave
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.paper import Paper, PracticalPart, WrittenPart, paper_from
from game.school.exams.work import Finish, Work, read_work
from game.store.chain import Entry, first_break

_Whole = Annotated[StrictInt, Field(ge=0, lt=2**31)]


class _Line(Model):
    at: Annotated[AwareDatetime, Field(gt="2000-01-01T00:00Z", lt="3000-01-01T00:00Z")]
    ms: _Whole


class _Entering(_Line):
    kind: Literal["began", "resumed"]
    engine: str
    plugins: dict[str, str | None]
    paper: str = ""
    time: _Whole = 0


class _Answer(_Line):
    kind: Literal["answer"]
    question: _Whole
    text: Annotated[str, Field(max_length=MAX_ANSWER)]


class _Action(_Line):
    kind: Literal["action"]
    time: _Whole
    channel: str
    content: str


class _Granted(_Line):
    kind: Literal["granted"]
    grant: Grant


class _Ended(_Line):
    kind: Literal["ended"]
    time: _Whole


class _Finished(_Line):
    kind: Literal["finished"]
    why: Finish
    time: _Whole = 0


_LINE: TypeAdapter[_Line] = TypeAdapter(
    Annotated[_Entering | _Answer | _Action | _Granted | _Ended | _Finished, Field(discriminator="kind")]
)
_ROWS = TypeAdapter(list[tuple[StrictInt, str, str]])


def write_result(ledger: Ledger, ticket: Ticket, folder: Path) -> Path:
    with ledger.reading() as records:
        rows = [[entry.sequence, entry.body, entry.hash] for entry in read_work(records, ticket.id).entries]
    path = folder / f"{ledger.id.hex[:8]}-{ticket.id.hex[:12]}{RESULT_SUFFIX}"
    data = locked(bytes.fromhex(ticket.issued["result_key"]), RESULT, rows)
    write_file(path, RESULT, sitting=ledger.id, ticket=ticket.id, data=data)
    return path


def import_work(ledger: Ledger, ticket: Ticket, data: str, path: Path, registry: Registry, by: str) -> bool:
    """False if this very work is already here."""
    assert ledger.secret is not None
    try:
        entries = [
            Entry(*row) for row in _ROWS.validate_python(unlocked(result_key(ledger.secret, ticket.id), RESULT, data))
        ]
    except ValueError:
        raise not_one(path, RESULT) from None
    with ledger.reading() as records:
        exam, variant = ledger.exam(records), records.get(ticket.issued["variant"])
        paper = paper_from(records.get(ticket.issued["paper"]), records.get, registry)
    if (fault := _fault(entries, ticket, paper, supervisor_code(ledger.secret))) is not None:
        raise InputError(fault, str(path))
    work = Work(entries)
    grading = grade(exam, variant, work, registry)
    with ledger.writing() as records:
        if (head := records.head(ticket.id)) == work.head:
            return False
        if head[0]:
            raise InputError(msg("other work is already recorded for this code: it has been used twice"), str(path))
        records.extend(ledger.id, ticket.id, entries)
        ledger.append(records, "imported", ticket=ticket.id, work=work.head, by=by)
        record_grading(ledger, records, ticket, grading, work=work.head)
    return True


def _fault(entries: Sequence[Entry], ticket: Ticket, paper: Paper, code: str) -> Text | None:
    wrong = first_break(ticket.id, entries)
    work = Work()
    for entry in entries if wrong is None else ():
        if not _is_possible(entry, work, ticket, paper, code):
            wrong = entry.sequence
            break
        work.take(entry)
    if wrong is not None:
        return msg("entry {number} of the log is not one that the program writes", number=wrong)
    return None if work.finish else msg("the log stops before the exam's end")


def _is_possible(entry: Entry, work: Work, ticket: Ticket, paper: Paper, code: str) -> bool:
    """Whoever holds a personal code can make a file that opens, so every entry must be one that could have happened."""
    try:
        line: Any = _LINE.validate_python(entry.fields)
        _ = entry.at
    except (ValueError, TypeError, RecursionError):
        return False
    last = work.entries[-1] if work.entries else None
    in_time = work.elapsed_ms <= line.ms <= 60_000 * (paper.minutes + work.extra_minutes)
    forwards = entry.fields.get("time", 2**31) >= work.reached.get(work.part, 0)
    if work.finish or not in_time or not forwards or (last is None) != (line.kind == "began"):
        return False
    part = paper.parts[work.part] if work.part < len(paper.parts) else None
    leave = last["grant"]["what"] if last is not None and last.kind == "granted" else None
    match line.kind:
        case "began":
            return bool(line.paper == ticket.issued["paper"])
        case "resumed":
            return leave == Leave.RESUME
        case "granted":
            return line.grant.id not in work.grants and bool(line.grant.is_proved(code, ticket.id))
        case "answer":
            return isinstance(part, WrittenPart) and line.question < len(part.questions)
        case "action":
            action = Action(line.time, line.channel, line.content)
            return (
                isinstance(part, PracticalPart) and len(work.actions[work.part]) < MAX_LINES and _is_read(action, part)
            )
        case "ended":
            return part is not None
    return (line.why is Finish.CLOSED) == (leave == Leave.CLOSE)


def _is_read(action: Action, part: PracticalPart) -> bool:
    channels = set(part.exercise.kit.channels) - {"aiuto", "istruttore"}
    try:
        return read_action(action.time, f"{action.channel} {action.content}".rstrip(), channels) == action
    except InputError:
        return False
