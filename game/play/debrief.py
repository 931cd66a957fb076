"""What was done beside what was due, and what really happened, in order of time."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from enum import StrEnum

from game.base.text import Text, msg, verbatim
from game.rules.procedure import Kind, Severity
from game.rules.setting import Ending, Trace
from game.rules.verdict import Verdict

_ROUNDING = 0.01


class Lane(StrEnum):
    DONE = "done"
    DUE = "due"
    SEEN = "seen"
    """A notice that the trainee had."""
    TRUTH = "truth"
    """Something that the trainee could not see."""
    INCIDENT = "incident"
    INSTRUCTOR = "instructor"


@dataclass(frozen=True, slots=True)
class Entry:
    time: int
    lane: Lane
    text: Text
    source: str = ""
    findings: tuple[int, ...] = ()
    """Indexes of the verdict's findings about this deed."""
    missed: bool = False
    """A duty that was never done, a deed that was refused, or an incident that is harm."""
    done: int | None = None
    """When a duty was done."""


@dataclass(frozen=True, slots=True)
class Margin:
    """How long there was to spare. An event that nobody sees tells one by having a text and `seconds`."""

    time: int
    seconds: int
    text: Text
    incident: bool
    train: str = ""


def margins(trace: Trace) -> list[Margin]:
    return [
        Margin(
            event.time,
            max(0, int((event["seconds"] or 0) + _ROUNDING)),
            event.text,
            event.kind in ("harm", "hazard"),
            str(event.data.get("train", "")),
        )
        for event in trace.events
        if "seconds" in event.data and event.text is not None and event.actor is None and not event.seen_by
    ]


def stopped_early(trace: Trace, verdict: Verdict) -> bool:
    """The score then covers only a part of the scenario, and the explanation tells of things that never came."""
    return trace.ending is Ending.STOPPED and not verdict.objective_reached


def timeline(trace: Trace, verdict: Verdict) -> list[Entry]:
    """Within one second the trace's own order is kept, so that nothing comes before its cause."""
    setting, entries = trace.setting, []
    for event in trace.events:
        if event.kind == "instructor" and event.text is not None:
            entries.append(Entry(event.time, Lane.INSTRUCTOR, event.text))
        elif event.actor == setting.trainee.id and event.time >= setting.start and event["channel"] != "istruttore":
            said = event["said"]
            found = tuple(
                index
                for index, finding in enumerate(verdict.findings)
                if finding.time == event.time
                and (finding.message.params.get("deed") == said or finding.kind is Kind.LATE)
            )
            entries.append(Entry(event.time, Lane.DONE, verbatim(said), findings=found, missed=event.refused))
        elif event.actor is not None or event.text is None:
            continue
        elif event.kind in ("harm", "hazard"):
            entries.append(Entry(event.time, Lane.INCIDENT, event.text, missed=event.kind == "harm"))
        elif not event.seen_by:
            entries.append(Entry(event.time, Lane.TRUTH, event.text))
        elif setting.trainee.perceives(event) and event.time >= setting.start:
            entries.append(Entry(event.time, Lane.SEEN, event.text))
    return _with_duties(entries, verdict)


def _with_duties(entries: list[Entry], verdict: Verdict) -> list[Entry]:
    """A duty follows the events of its second, unless it was done in that second: then it goes before its deed."""
    placed: list[tuple[int, float, Entry]] = [(entry.time, index, entry) for index, entry in enumerate(entries)]
    deeds: defaultdict[int, list[int]] = defaultdict(list)
    for index, entry in enumerate(entries):
        if entry.lane is Lane.DONE and not entry.missed:
            deeds[entry.time].append(index)
    at_once = Counter(duty.due for duty in verdict.duties if duty.done == duty.due)
    for duty in verdict.duties:
        place: float = len(entries)
        if duty.done == duty.due and (same := deeds[duty.due]):
            place = same[max(0, len(same) - at_once[duty.due])] - 0.5
            at_once[duty.due] -= 1
        entry = Entry(duty.due, Lane.DUE, duty.text, duty.source, missed=duty.done is None, done=duty.done)
        placed.append((duty.due, place, entry))
    return [entry for _time, _place, entry in sorted(placed, key=lambda item: item[:2])]


SEVERITIES = {Severity.MINOR: msg("minor"), Severity.MAJOR: msg("major"), Severity.CRITICAL: msg("critical")}
KINDS = {
    Kind.OMITTED: msg("omitted"),
    Kind.OUT_OF_ORDER: msg("out of order"),
    Kind.WRONG_VALUE: msg("wrong value"),
    Kind.WRONG_CHANNEL: msg("wrong channel"),
    Kind.FORBIDDEN: msg("forbidden"),
    Kind.LATE: msg("late"),
    Kind.NEEDLESS: msg("needless"),
}
ILLUSTRATIVE = msg("illustrative")
NOT_REACHED = msg("The run was stopped early, so what follows may not have happened.")
DISCLAIMER = msg(
    "For training only, not for operating a railway. The rules are model-transcribed from editions of 2001-2009, "
    "partly superseded, and no railway has approved them."
)
