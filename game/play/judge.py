"""From a trace and a rulebook to a verdict."""

from game.base.text import msg
from game.play.examiner import Examiner
from game.rules.procedure import Kind, Rulebook, Severity
from game.rules.registry import Kit
from game.rules.setting import Ending, Trace
from game.rules.verdict import Finding, Incident, Verdict


def judge(trace: Trace, kit: Kit, rulebook: Rulebook) -> Verdict:
    default = _shared_verdict(trace, kit, rulebook)
    own: Verdict | None = kit.hook.vialibera_judge(trace=trace, rulebook=rulebook, default=default)
    return own or default


def _shared_verdict(trace: Trace, kit: Kit, rulebook: Rulebook) -> Verdict:
    setting, weights = trace.setting, rulebook.weights
    examiner = Examiner(setting, kit, rulebook)
    examiner.follow(trace.events, trace.end)
    goals = tuple((kit.goals[name].text, kit.goals[name].reached(examiner.known)) for name in setting.goals)
    reached = all(met for _, met in goals)
    # Whoever stops with the objective reached is saying that nothing is left to do.
    examiner.conclude(lenient=not (reached and trace.ending is Ending.STOPPED))
    findings = examiner.findings
    if trace.ending is Ending.TIME and not reached:
        findings.append(_objective_missed(trace, findings))
    incidents = tuple(
        Incident(event.time, event.kind == "harm", event["what"], event.text)
        for event in trace.events
        if event.kind in ("harm", "hazard") and event.text is not None
    )
    lost = sum(weights.cost(finding.severity) for finding in findings if finding.follows is None)
    score = max(0, 100 - lost - weights.hint * examiner.hints)
    unsafe = any(f.severity is Severity.CRITICAL for f in findings) or any(incident.harm for incident in incidents)
    return Verdict(
        passed=reached and not unsafe and score >= setting.pass_mark,
        score=score,
        pass_mark=setting.pass_mark,
        objective_reached=reached,
        findings=tuple(findings),
        incidents=incidents,
        duties=tuple(sorted(examiner.duties, key=lambda duty: duty.due)),
        goals=goals,
        hints=examiner.hints,
    )


def _objective_missed(trace: Trace, findings: list[Finding]) -> Finding:
    """It costs points only where no graver mistake accounts for it."""
    causes = (i for i, f in enumerate(findings) if f.follows is None and f.severity is not Severity.MINOR)
    text, why = msg("The objective was not reached in time."), trace.setting.objective
    source = trace.setting.source
    return Finding(trace.end, Kind.OMITTED, Severity.MAJOR, source, text, why, "objective", follows=next(causes, None))
