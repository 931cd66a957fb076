"""What the papers say about a sitting. The writers print it as given: they compute no mark and no outcome."""

from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum

from game.base.text import Text
from game.play.debrief import Entry
from game.rules.verdict import Finding, Incident


class Standing(StrEnum):
    PASSED = "passed"
    FAILED = "failed"
    PENDING = "pending"
    """Still sitting, interrupted, or waiting for the oral mark."""
    ABSENT = "absent"


class Part(StrEnum):
    WRITTEN = "written"
    PRACTICAL = "practical"


@dataclass(frozen=True, slots=True, kw_only=True)
class Override:
    """The commission's decision on one item."""

    when: datetime
    by: str
    reason: str
    score: int | None = None
    """The mark given instead; None if the item was voided."""


@dataclass(frozen=True, slots=True, kw_only=True)
class EarlierVerdict:
    """A verdict that a regrade replaced."""

    when: datetime
    score: int
    passed: bool
    reason: Text | str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Note:
    """Anything else on the record: an interruption, a resumption, time granted, a second sitting, an import."""

    when: datetime
    text: Text | str
    by: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class ItemResult:
    id: str
    """The question's or the level's. Pass rates are counted by it."""
    part: Part
    title: Text
    """A question's text, or a scenario's title."""
    score: int
    """The mark that stands, from 0 to 100."""
    passed: bool
    weight: float = 1
    source: str = ""
    voided: bool = False
    computed_score: int | None = None
    """What the program gave, if an override changed it."""
    overrides: tuple[Override, ...] = ()
    earlier: tuple[EarlierVerdict, ...] = ()

    given: Text | None = None
    """This and the next two are those of a question's `Mark`."""
    expected: Text | None = None
    why: Text | None = None

    edition: Text | None = None
    """This and the rest are a scenario's."""
    role: Text | str = ""
    seed: int | None = None
    objective_reached: bool | None = None
    findings: tuple[Finding, ...] = ()
    incidents: tuple[Incident, ...] = ()
    timeline: tuple[Entry, ...] = ()
    """From `game.play.debrief.timeline`."""


@dataclass(frozen=True, slots=True, kw_only=True)
class CandidateResult:
    name: str
    staff_number: str = ""
    standing: Standing
    score: float | None = None
    """The final mark. This and the next three run from 0 to 100, and are None where there is none."""
    written: float | None = None
    practical: float | None = None
    oral: float | None = None
    remark: Text | None = None
    """Why the standing is not what the mark suggests: a critical finding, say."""
    items: tuple[ItemResult, ...] = ()
    started: datetime | None = None
    finished: datetime | None = None
    seconds_used: int | None = None
    extra_minutes: int = 0
    notes: tuple[Note, ...] = ()
    seal: str = ""
    """Of this candidate's log."""


@dataclass(frozen=True, slots=True, kw_only=True)
class SittingResults:
    """Times with a zone are printed in local time."""

    exam_id: str
    title: Text
    date: date
    pass_mark: int
    minutes: int
    """The time limit, without anybody's extra time."""
    commission: tuple[str, ...] = ()
    editions: tuple[Text, ...] = ()
    cautions: tuple[Text, ...] = ()
    """The rulesets' warnings about their editions."""
    candidates: tuple[CandidateResult, ...] = ()
    seal: str = ""
    """Of the whole log."""
    exam_seal: str = ""
    """Of the exam as it was frozen."""
    school: str = ""
    place: str = ""
    notes: tuple[Note, ...] = ()
