"""Traces and verdicts as rows, and back. Text stays an id and its parameters, so it is translated when shown."""

import json
import zlib
from collections.abc import Iterable
from uuid import UUID

from sqlmodel import Session, col, select

from game import __version__
from game.base.events import Event
from game.base.text import Text
from game.rules.procedure import Kind, Severity
from game.rules.verdict import Duty, Finding, Incident, Verdict
from game.store.tables.attempts import FindingRow, VerdictRow


def pack_events(events: Iterable[Event]) -> bytes:
    """A trace is the bulk of an attempt, is only read whole, and repeats itself: so it is compressed."""
    plain = [
        {
            "time": event.time,
            "kind": event.kind,
            "data": dict(event.data),
            "seen_by": event.seen_by,
            "text": event.text and event.text.to_json(),
            "actor": event.actor,
        }
        for event in events
    ]
    return zlib.compress(json.dumps(plain, separators=(",", ":"), default=str).encode())


def unpack_events(packed: bytes) -> tuple[Event, ...]:
    return tuple(
        Event(e["time"], e["kind"], e["data"], tuple(e["seen_by"]), e["text"] and Text.from_json(e["text"]), e["actor"])
        for e in json.loads(zlib.decompress(packed))
    )


def write_verdict(session: Session, attempt_id: UUID, rulebook_id: str, verdict: Verdict) -> None:
    earlier = _standing(session, attempt_id)
    row = VerdictRow(
        attempt_id=attempt_id,
        number=1 if earlier is None else earlier.number + 1,
        rulebook_id=rulebook_id,
        engine_version=__version__,
        passed=verdict.passed,
        score=verdict.score,
        pass_mark=verdict.pass_mark,
        objective_reached=verdict.objective_reached,
        hints=verdict.hints,
        goals=[{"text": text.to_json(), "reached": bool(reached)} for text, reached in verdict.goals],
        incidents=[
            {"time": i.time, "harm": i.harm, "kind": i.kind, "message": i.message.to_json()} for i in verdict.incidents
        ],
        duties=[
            {
                "procedure": duty.procedure.to_json(),
                "text": duty.text.to_json(),
                "source": duty.source,
                "due": duty.due,
                "done": duty.done,
            }
            for duty in verdict.duties
        ],
    )
    session.add(row)
    session.flush()
    session.add_all(_finding_row(row.id, index, finding) for index, finding in enumerate(verdict.findings))


def read_verdict(session: Session, attempt_id: UUID) -> Verdict | None:
    row = _standing(session, attempt_id)
    if row is None:
        return None
    findings = session.exec(select(FindingRow).where(FindingRow.verdict_id == row.id).order_by("position"))
    return Verdict(
        passed=row.passed,
        score=row.score,
        pass_mark=row.pass_mark,
        objective_reached=row.objective_reached,
        findings=tuple(map(_finding, findings)),
        incidents=tuple(Incident(i["time"], i["harm"], i["kind"], Text.from_json(i["message"])) for i in row.incidents),
        duties=tuple(
            Duty(Text.from_json(d["procedure"]), Text.from_json(d["text"]), d["source"], d["due"], d["done"])
            for d in row.duties
        ),
        goals=tuple((Text.from_json(goal["text"]), goal["reached"]) for goal in row.goals),
        hints=row.hints,
    )


def _standing(session: Session, attempt_id: UUID) -> VerdictRow | None:
    rows = select(VerdictRow).where(VerdictRow.attempt_id == attempt_id)
    return session.exec(rows.order_by(col(VerdictRow.number).desc())).first()


def _finding_row(verdict_id: UUID, position: int, finding: Finding) -> FindingRow:
    return FindingRow(
        verdict_id=verdict_id,
        position=position,
        time=finding.time,
        kind=finding.kind,
        severity=finding.severity,
        source=finding.source,
        rule=finding.rule,
        illustrative=finding.illustrative,
        follows=finding.follows,
        message=finding.message.to_json(),
        why=finding.why.to_json(),
    )


def _finding(row: FindingRow) -> Finding:
    return Finding(
        time=row.time,
        kind=Kind(row.kind),
        severity=Severity(row.severity),
        source=row.source,
        message=Text.from_json(row.message),
        why=Text.from_json(row.why),
        rule=row.rule,
        illustrative=row.illustrative,
        follows=row.follows,
    )
