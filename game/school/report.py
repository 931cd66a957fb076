"""The report on an attempt as plain JSON. Scripts read it, so fields are added and never changed."""

from typing import Any

from game.base.clock import hhmmss
from game.base.text import Text
from game.play.debrief import DISCLAIMER
from game.play.session import Outcome


def report_of(outcome: Outcome, edition: Text, caution: Text | None) -> dict[str, Any]:
    trace, verdict, setting = outcome.trace, outcome.verdict, outcome.trace.setting
    return {
        "level": setting.level,
        "seed": setting.seed,
        "role": setting.role,
        "edition": str(edition),
        "caution": caution and str(caution),
        "passed": verdict.passed,
        "score": verdict.score,
        "pass_mark": verdict.pass_mark,
        "objective_reached": verdict.objective_reached,
        "hints": verdict.hints,
        "ending": trace.ending.value,
        "end": hhmmss(trace.end),
        "actions_not_taken": actions_not_taken(outcome),
        "findings": [
            {
                "time": hhmmss(finding.time),
                "severity": finding.severity.value,
                "kind": finding.kind.value,
                "source": finding.source,
                "message": str(finding.message),
                "why": str(finding.why),
                "rule": finding.rule,
                "illustrative": finding.illustrative,
                "follows": finding.follows,
            }
            for finding in verdict.findings
        ],
        "incidents": [
            {
                "time": hhmmss(incident.time),
                "kind": incident.kind,
                "harm": incident.harm,
                "message": str(incident.message),
            }
            for incident in verdict.incidents
        ],
        "explanation": setting.explanation and str(setting.explanation),
        "disclaimer": str(DISCLAIMER),
    }


def actions_not_taken(outcome: Outcome) -> int:
    """How many actions came after the run had ended."""
    setting = outcome.trace.setting
    taken = sum(event.actor == setting.trainee.id and event.time >= setting.start for event in outcome.trace.events)
    return len(outcome.actions) - taken
