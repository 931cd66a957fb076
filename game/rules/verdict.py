"""How a run was judged. Kept apart from what was done, so that it can be judged again."""

from dataclasses import dataclass

from game.base.text import Text
from game.rules.procedure import Kind, Severity


@dataclass(frozen=True, slots=True)
class Finding:
    time: int
    kind: Kind
    severity: Severity
    source: str
    message: Text
    """What was done and what was due."""
    why: Text
    rule: str
    """`procedure#step` or `procedure#rule`."""
    illustrative: bool = False
    follows: int | None = None
    """The index of the root finding that this one comes from. Only root findings cost points."""


@dataclass(frozen=True, slots=True)
class Duty:
    """A step that fell to the trainee, for the debrief's timeline."""

    procedure: Text
    text: Text
    source: str
    due: int
    done: int | None


@dataclass(frozen=True, slots=True)
class Incident:
    """Harm or a hazard, as the railway itself detected it."""

    time: int
    harm: bool
    kind: str
    message: Text


@dataclass(frozen=True, slots=True)
class Verdict:
    passed: bool
    score: int
    pass_mark: int
    objective_reached: bool
    findings: tuple[Finding, ...]
    incidents: tuple[Incident, ...]
    duties: tuple[Duty, ...]
    goals: tuple[tuple[Text, bool], ...]
    hints: int
