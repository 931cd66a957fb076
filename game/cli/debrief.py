"""The report on an attempt in plain words."""

from collections.abc import Iterator

from game.base.clock import hhmmss
from game.base.text import Text, msg
from game.cli.output import say_all, write_json
from game.play.debrief import (
    DISCLAIMER,
    ILLUSTRATIVE,
    KINDS,
    NOT_REACHED,
    SEVERITIES,
    Entry,
    Lane,
    Margin,
    margins,
    stopped_early,
    timeline,
)
from game.play.session import Mode, Outcome
from game.rules.setting import Ending, Setting
from game.rules.verdict import Finding, Verdict
from game.school import AttemptSummary
from game.school.report import actions_not_taken, report_of

Lines = Iterator[Text | str]

MODES = {Mode.DEMONSTRATION: msg("demonstration"), Mode.GUIDED: msg("guided"), Mode.PRACTICE: msg("practice")}
_ENDINGS = {
    Ending.TIME: msg("the scenario's time ran out"),
    Ending.STOPPED: msg("it was stopped"),
    Ending.HARM: msg("there was an accident"),
}
_LANES = {
    Lane.DONE: (msg("done"), msg("refused")),
    Lane.DUE: (msg("due"), msg("due and not done")),
    Lane.SEEN: (msg("seen"), msg("seen")),
    Lane.TRUTH: (msg("out of your sight"), msg("out of your sight")),
    Lane.INCIDENT: (msg("hazard"), msg("harm")),
    Lane.INSTRUCTOR: (msg("intervention"), msg("intervention")),
}


def show_report(
    outcome: Outcome, edition: Text, as_json: bool = False, with_timeline: bool = False, caution: Text | None = None
) -> None:
    if as_json:
        write_json(report_of(outcome, edition, caution))
        return
    entries, spared = timeline(outcome.trace, outcome.verdict), margins(outcome.trace)
    say_all(heading(outcome.trace.setting, edition, caution))
    say_all(_result(outcome))
    say_all(_section(msg("Seconds to spare:"), list(map(_margin, spared))))
    say_all(_findings(outcome.verdict))
    say_all(_section(msg("Incidents:"), [_entry(entry) for entry in entries if entry.lane is Lane.INCIDENT]))
    told = [margin.text for margin in spared]
    unseen = [f"{hhmmss(e.time)} {e.text}" for e in entries if e.lane is Lane.TRUTH and e.text not in told]
    say_all(_truth(outcome, unseen))
    interventions = [f"{hhmmss(entry.time)} {entry.text}" for entry in entries if entry.lane is Lane.INSTRUCTOR]
    say_all(_section(msg("The instructor’s interventions:"), interventions))
    if with_timeline:
        say_all(_section(msg("What was done beside what was due:"), [_entry(entry) for entry in entries]))
    say_all(["", DISCLAIMER])


def heading(setting: Setting, edition: Text, caution: Text | None) -> Lines:
    yield setting.title
    yield msg(
        "Scenario {level}, variant {seed}, role {role}.", level=setting.level, seed=setting.seed, role=setting.role
    )
    yield msg("Source: {source}. Edition: {edition}", source=setting.source, edition=edition)
    if caution is not None:
        yield caution


def attempt_line(attempt: AttemptSummary) -> Text:
    result = msg("interrupted") if attempt.interrupted else f"{_grade(bool(attempt.passed))} {attempt.score}/100"
    if attempt.stopped_early:
        result = msg("stopped before the objective")
    return msg(
        "{started}, {level}, variant {seed}, {mode}: {result}",
        started=f"{attempt.started:%Y-%m-%d %H:%M}",
        level=attempt.level,
        seed=attempt.seed,
        mode=MODES[attempt.mode],
        result=result,
    )


def cited(source: str, illustrative: bool) -> str:
    return f"{source} ({ILLUSTRATIVE})" if illustrative else source


def _grade(passed: bool) -> Text:
    return msg("PASSED") if passed else msg("NOT PASSED")


def _result(outcome: Outcome) -> Lines:
    trace, verdict = outcome.trace, outcome.verdict
    yield ""
    grade, score, mark = _grade(verdict.passed), verdict.score, verdict.pass_mark
    if stopped_early(trace, verdict):
        yield msg("{grade}: stopped before the objective was reached. The score so far does not count.", grade=grade)
    else:
        yield msg("{grade}. Score {score}/100, pass mark {mark}.", grade=grade, score=score, mark=mark)
    for goal, reached in verdict.goals:
        yield msg("Goal reached: {goal}", goal=goal) if reached else msg("Goal not reached: {goal}", goal=goal)
    yield msg("The run ended at {time}: {reason}.", time=hhmmss(trace.end), reason=_ENDINGS[trace.ending])
    if verdict.hints:
        yield msg("Hints taken: {count}.", count=verdict.hints)
    if skipped := actions_not_taken(outcome):
        yield msg("Actions not taken because the run had ended: {count}.", count=skipped)


def _margin(margin: Margin) -> str:
    return f"{margin.seconds:4} s {'!' if margin.incident else ' '} {hhmmss(margin.time)} {margin.text}"


def _truth(outcome: Outcome, unseen: list[str]) -> Lines:
    explanation = outcome.trace.setting.explanation
    story = [str(explanation).strip()] if explanation else []
    if story and stopped_early(outcome.trace, outcome.verdict):
        yield from _section(msg("What really happened:"), unseen)
        yield from _section(msg("What the scenario had in store:"), [str(NOT_REACHED), *story])
    else:
        yield from _section(msg("What really happened:"), [*story, *unseen])


def _findings(verdict: Verdict) -> Lines:
    yield ""
    yield msg("Findings:") if verdict.findings else msg("No findings.")
    for number, finding in enumerate(verdict.findings, 1):
        yield from _finding(number, finding)


def _finding(number: int, finding: Finding) -> Lines:
    source = cited(finding.source, finding.illustrative)
    yield f"{number}. {hhmmss(finding.time)}, {SEVERITIES[finding.severity]}, {KINDS[finding.kind]}, {source}"
    yield f"   {finding.message}"
    yield f"   {msg('Why: {reason}', reason=finding.why)}"
    if finding.follows is not None:
        yield f"   {msg('It follows from finding {number}, and costs nothing more.', number=finding.follows + 1)}"


def _entry(entry: Entry) -> str:
    notes = [entry.source] if entry.source else []
    notes += [str(msg("finding {number}", number=index + 1)) for index in entry.findings]
    line = f"{hhmmss(entry.time)} {_LANES[entry.lane][entry.missed]}: {entry.text}"
    return f"{line} ({', '.join(notes)})" if notes else line


def _section(title: Text, lines: list[str]) -> Lines:
    if lines:
        yield from ("", str(title), *lines)
