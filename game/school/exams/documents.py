"""Rulebooks, traces, verdicts and questions as the JSON that an exam's record keeps. Fields are only ever added."""

from dataclasses import fields, is_dataclass
from typing import Any

from game.base.events import Event
from game.base.model import Model
from game.base.text import Text
from game.content.questions import Blank, Mark, Option, Presentation, QuestionKind
from game.rules.formula import SlotKind
from game.rules.procedure import Kind, Procedure, Rulebook, Severity, Weights
from game.rules.setting import Ending, Setting, Trace
from game.rules.verdict import Duty, Finding, Incident, Verdict

Json = dict[str, Any]
_text = Text.from_json


def plain(value: Any) -> Any:
    if isinstance(value, Text):
        return value.to_json()
    if isinstance(value, Model):
        # Defaults are written out, so that a later version's cannot change what was frozen.
        return value.model_dump(mode="json")
    if is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in fields(value)}
    return [plain(item) for item in value] if isinstance(value, tuple | list) else value


def rulebook_from(data: Json) -> Rulebook:
    procedures = tuple(map(Procedure.model_validate, data["procedures"]))
    return Rulebook(procedures, Weights.model_validate(data["weights"]), tuple(data.get("local", ())))


def plain_trace(trace: Trace) -> Json:
    return {"events": plain(trace.events), "end": trace.end, "ending": trace.ending}


def trace_from(data: Json, setting: Setting) -> Trace:
    events = tuple(
        Event(e["time"], e["kind"], e["data"], tuple(e["seen_by"]), e["text"] and _text(e["text"]), e["actor"])
        for e in data["events"]
    )
    return Trace(setting, events, data["end"], Ending(data["ending"]))


def verdict_from(data: Json) -> Verdict:
    parts: Json = {
        "findings": tuple(
            Finding(**_read(one, kind=Kind, severity=Severity, message=_text, why=_text)) for one in data["findings"]
        ),
        "incidents": tuple(Incident(**_read(one, message=_text)) for one in data["incidents"]),
        "duties": tuple(Duty(**_read(one, procedure=_text, text=_text)) for one in data["duties"]),
        "goals": tuple((_text(goal), reached) for goal, reached in data["goals"]),
    }
    return Verdict(**data | parts)


def mark_from(data: Json) -> Mark:
    return Mark(**_read(data, given=_text, expected=_text, why=_text))


def presentation_from(data: Json) -> Presentation:
    parts: Json = {
        "options": tuple(Option(**_read(one, text=_text)) for one in data["options"]),
        "blanks": tuple(Blank(**_read(one, label=_text, kind=SlotKind, choices=tuple)) for one in data["blanks"]),
    }
    return Presentation(**_read(data, kind=QuestionKind, text=_text, how=_text) | parts)


def _read(data: Json, **readers: Any) -> Json:
    return data | {name: read(data[name]) for name, read in readers.items() if data[name] is not None}
