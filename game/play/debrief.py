"""What was done beside what was due, and what really happened, in order of time."""

from dataclasses import dataclass
from enum import StrEnum

from game.base.text import Text, msg, verbatim
from game.rules.procedure import Kind, Severity
from game.rules.setting import Trace
from game.rules.verdict import Verdict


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


def timeline(trace: Trace, verdict: Verdict) -> list[Entry]:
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
    entries += [Entry(duty.due, Lane.DUE, duty.text, duty.source, missed=duty.done is None) for duty in verdict.duties]
    order = (Lane.INSTRUCTOR, Lane.TRUTH, Lane.SEEN, Lane.DUE, Lane.DONE, Lane.INCIDENT)
    return sorted(entries, key=lambda entry: (entry.time, order.index(entry.lane)))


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
DISCLAIMER = msg(
    "For training only, not for operating a railway. The rules are model-transcribed from editions of 2001-2009, "
    "partly superseded, and no railway has approved them."
)
