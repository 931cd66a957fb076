"""Follows the trainee's post and writes down the findings."""

from collections.abc import Callable
from dataclasses import replace

from game.base.clock import hhmmss
from game.base.events import Event
from game.base.text import Text, msg
from game.play.follower import Follower
from game.play.instance import Instance, Progress
from game.play.matching import Match, best_match
from game.rules.procedure import Kind, Rulebook, Severity
from game.rules.registry import Kit
from game.rules.setting import Setting
from game.rules.verdict import Duty, Finding

HINT, STOP, COMMENT, UNREADABLE = "hint", "stop", "comment", "unreadable"
GRACE = 60
"""Seconds for which a step with no deadline of its own may have been due when a run is cut short."""


class Examiner(Follower):
    def __init__(self, setting: Setting, kit: Kit, rulebook: Rulebook) -> None:
        super().__init__(setting, setting.trainee, kit, rulebook)
        self.findings: list[Finding] = []
        self.duties: list[Duty] = []
        self.hints = 0
        self._setting, self._kit = setting, kit

    def own_deed(self, event: Event) -> None:
        """A deed gives at most one root finding: the gravest of its broken rules, its refusal and its step's fault."""
        self.hints += event.kind == HINT
        if event.time < self._setting.start or event.kind in (HINT, STOP, COMMENT):
            return super().own_deed(event)
        match = best_match(self.instances.values(), event)
        broken = self._rule_findings(event)
        gravest = max([*broken, *self._deed_findings(event, match)], key=lambda f: f.severity.rank, default=None)
        root = None if gravest is None else self._add(gravest)
        for finding in broken:
            if finding is not gravest and finding.severity is not Severity.MINOR:
                self._add(replace(finding, follows=root))
        if match is None or event.refused:
            return None
        progress = match.progress
        if match.wrong is not None:
            progress.slip = root if progress.slip is None else progress.slip
            return None
        for earlier in match.instance.before(progress):
            if earlier.open and earlier.excused_by is None:
                earlier.excused_by = root
        if not progress.met:
            self._done(match.instance, progress, judge_time=root is None)
        progress.done_at = event.time
        return None

    def closing(self, instance: Instance) -> None:
        if self.known.now >= self._setting.start:
            self._omissions(instance, lambda *_: True)

    def aborting(self, instance: Instance) -> None:
        """What was skipped is still listed under the finding that it led to, and a deadline missed stays missed."""
        for progress in instance.steps.values():
            deadline = self._deadline(instance, progress)
            untouched = progress.done_at is None and progress.slip is None and progress.excused_by is None
            if progress.owed and untouched and deadline is not None and self.known.now > deadline:
                self._late(instance, progress, deadline)
        self._omissions(instance, lambda *_: False)

    def conclude(self, lenient: bool) -> None:
        """The run is over. If `lenient`, a step that was still within its time is not held against the trainee."""
        for instance in self.instances.values():
            self._omissions(instance, lambda i, p: not (lenient and self._in_time(i, p)), final=True)

    def _advance(self, instance: Instance) -> bool:
        """A step that was overdue when it stopped being possible does not start its time afresh."""
        waiting = [p for p in instance.steps.values() if p.due_since is not None and p.done_at is None]
        deadlines = [(progress, self._deadline(instance, progress)) for progress in waiting]
        alive = super()._advance(instance)
        for progress, deadline in deadlines:
            if progress.owed and progress.due_since is None and deadline is not None and self.known.now > deadline:
                progress.missed = deadline
        return alive

    def _rule_findings(self, event: Event) -> list[Finding]:
        return [
            Finding(
                event.time,
                rule.kind,
                rule.severity,
                rule.source,
                msg("“{deed}”: {fault}", deed=event["said"], fault=context.say(rule.text)),
                context.say(rule.why),
                f"{context.procedure.id}#{rule.id}",
                rule.illustrative,
            )
            for context, rule in self.breaches(event.kind, event.data)
        ]

    def _deed_findings(self, event: Event, match: Match | None) -> list[Finding]:
        line = event["said"]
        if event.refused:
            text = msg("“{deed}” was refused: {reason}", deed=line, reason=event.text)
            return [self._idle(event, text, msg("Check that a command is possible before you give it."))]
        if match is None or match.progress.met:
            command = self._kit.command(event.kind, event["channel"])
            if command is None or not command.needs_reason:
                return []
            text = msg("“{deed}” was not called for.", deed=line)
            return [self._idle(event, text, msg("Give a command only when a procedure requires it."))]
        instance, progress = match.instance, match.progress
        step = instance.describe(progress)
        if match.wrong == "channel":
            text = msg(
                "“{deed}” went by the wrong channel. Due by {channel}: {step}.",
                deed=line,
                channel=match.expected,
                step=step,
            )
            return [self._of_step(instance, progress, Kind.WRONG_CHANNEL, text)]
        if match.wrong == "formula":
            text = msg("“{deed}” is not the prescribed formula for the step “{step}”.", deed=line, step=step)
            return [self._of_step(instance, progress, Kind.WRONG_VALUE, text)]
        if match.wrong is not None:
            text = msg(
                "“{deed}” is wrong: “{expected}” was due in the step “{step}”.",
                deed=line,
                expected=match.expected or "…",
                step=step,
            )
            return [self._of_step(instance, progress, Kind.WRONG_VALUE, text)]
        if progress.missing is not None:
            gravest = max((p for p in instance.before(progress) if p.owed), key=lambda p: p.step.severity.rank)
            first = gravest.missing or gravest
            text = msg("“{deed}” came too soon. Due first: {step}.", deed=line, step=instance.describe(first))
            finding = self._of_step(instance, gravest, Kind.OUT_OF_ORDER, text)
            cause = first.slip if first.excused_by is None else first.excused_by
            if cause is not None and self.findings[cause].severity.rank >= finding.severity.rank:
                return [replace(finding, follows=cause)]
            return [finding]
        return []

    def _idle(self, event: Event, text: Text, why: Text) -> Finding:
        same_channel = (command for command in self._kit.commands if command.channel == event["channel"])
        command = self._kit.command(event.kind, event["channel"]) or next(same_channel, None)
        source, illustrative = (command.source, command.illustrative) if command else (self._setting.source, False)
        return Finding(event.time, Kind.NEEDLESS, Severity.MINOR, source, text, why, event.kind, illustrative)

    def _of_step(self, instance: Instance, progress: Progress, kind: Kind, text: Text) -> Finding:
        step = progress.step
        severity = Severity.MINOR if kind is Kind.LATE else step.severity
        why = instance.say(step.why)
        return Finding(
            self.known.now, kind, severity, step.source, text, why, instance.name(progress), step.illustrative
        )

    def _done(self, instance: Instance, progress: Progress, judge_time: bool) -> None:
        now, step = self.known.now, progress.step
        if progress.slip is not None and self.findings[progress.slip].rule == instance.name(progress):
            slip = self.findings[progress.slip]
            if slip.severity is Severity.MAJOR:
                self.findings[progress.slip] = replace(slip, severity=Severity.MINOR)
        deadline = self._deadline(instance, progress)
        if judge_time and progress.slip is None and deadline is not None and now > deadline:
            self._late(instance, progress, deadline)
        self._duty(instance, progress, now)
        progress.slip = progress.excused_by = None
        if not step.optional:
            self._restart_allowances()

    def _late(self, instance: Instance, progress: Progress, deadline: int) -> None:
        text = msg("Late: {step}. It was due by {time}.", step=instance.describe(progress), time=hhmmss(deadline))
        self._add(self._of_step(instance, progress, Kind.LATE, text))

    def _restart_allowances(self) -> None:
        """Nobody does two things at once: a duty done gives those still in time their whole allowance again."""
        for instance, progress in self.due():
            deadline = self._deadline(instance, progress)
            if deadline is None or self.known.now <= deadline:
                progress.busy_until = self.known.now

    def _deadline(self, instance: Instance, progress: Progress) -> int | None:
        step = progress.step
        if progress.missed is not None and progress.done_at is None:
            return progress.missed
        if progress.due_since is None or (step.within is None and step.by is None):
            return None
        deadline = max(progress.due_since, progress.busy_until, self._setting.start) + (step.within or 0)
        by = instance.evaluate(step.by) if step.by else deadline
        return max(deadline, by) if isinstance(by, int) else None

    def _omissions(self, instance: Instance, counts: Callable[[Instance, Progress], bool], final: bool = False) -> None:
        roots: dict[str, int] = {}
        for progress in instance.steps.values():
            step = progress.step
            if not progress.owed:
                continue
            cause = progress.excused_by if progress.slip is None else progress.slip
            if progress.missing is not None:
                cause = roots.get(progress.missing.step.id, cause)
            if cause is None and (progress.due_since is None or not counts(instance, progress)):
                continue
            if step.do:
                finding = self._of_step(
                    instance, progress, Kind.OMITTED, msg("Not done: {step}.", step=instance.describe(progress))
                )
                # No barrier falls with a step whose sequel was never done, or that only a missing one held up.
                idle = Severity.MAJOR if final and instance.followed(progress) else Severity.CRITICAL
                severity = min(step.severity, idle if cause is None else self.findings[cause].severity, key=_rank)
                index = self._add(replace(finding, follows=cause, severity=severity), afresh=True)
                self._duty(instance, progress, None)
                cause = index if cause is None else cause
            if cause is not None:
                roots[step.id] = cause

    def _in_time(self, instance: Instance, progress: Progress) -> bool:
        since = max(progress.due_since or 0, self._setting.start)
        return self.known.now <= (self._deadline(instance, progress) or since + GRACE)

    def _duty(self, instance: Instance, progress: Progress, done: int | None) -> None:
        due = max(self._setting.start, progress.due_since or self.known.now)
        title, step = instance.procedure.title, progress.step
        if done is not None or progress.due_since is not None:
            self.duties.append(Duty(instance.say(title), instance.describe(progress), step.source, due, done))

    def _add(self, finding: Finding, afresh: bool = False) -> int:
        if not afresh and finding.follows is None and finding.severity is not Severity.MINOR:
            repeats = (i for i, f in enumerate(self.findings) if (f.rule, f.message) == (finding.rule, finding.message))
            finding = replace(finding, follows=next(repeats, None))
        while finding.follows is not None and self.findings[finding.follows].follows is not None:
            finding = replace(finding, follows=self.findings[finding.follows].follows)
        self.findings.append(finding)
        return len(self.findings) - 1


def _rank(severity: Severity) -> int:
    return severity.rank
