"""The model player, marked as it goes. It can be copied at any moment, and the copy made to slip."""

import copy
from dataclasses import dataclass
from typing import Any

from game.content.transcript import Action, read_action
from game.play.actor import REACTION, RETRY, line_for
from game.play.examiner import GRACE, Examiner
from game.play.instance import Instance, Progress
from game.play.simulation import Simulation
from game.rules.procedure import Severity
from game.rules.verdict import Verdict
from game.school.exercise import Exercise

Duty = tuple[Instance, Progress]


@dataclass
class Forgotten:
    """A step that the player takes for done."""

    instance: Instance
    progress: Progress
    overdue: int
    lapsed: bool = False
    """It is no longer owed."""
    excused: bool = False
    """Events or a colleague took the need away while there was still time."""


class Player:
    """With no slip it gives the very lines of `solve`."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        setting, kit, rulebook = exercise.setting, exercise.kit, exercise.rulebook
        self._simulation = Simulation(setting, kit, rulebook)
        self.world = self._simulation.world
        self.examiner = Examiner(setting, kit, rulebook)
        self.actions: list[Action] = []
        self.forgotten: Forgotten | None = None
        self._idle = False
        self._reaction = self.world.draw(f"reaction/{setting.trainee.id}", *REACTION)
        self._acts_at: int | None = None
        self._tried: dict[str, int] = {}
        self._seen: object = None
        self._due: list[Duty] = []
        self._watch()

    @property
    def over(self) -> bool:
        return self._simulation.ending is not None

    @property
    def points_lost(self) -> int:
        """So far. A major slip may yet be put right, and then costs as a minor one."""
        weights = self.exercise.rulebook.weights
        least = {Severity.MAJOR: min(weights.major, weights.minor)}
        roots = (finding.severity for finding in self.examiner.findings if finding.follows is None)
        return sum(least.get(severity, weights.cost(severity)) for severity in roots)

    @property
    def has_failed(self) -> bool:
        critical = any(finding.severity is Severity.CRITICAL for finding in self.examiner.findings)
        return critical or 100 - self.points_lost < self.exercise.setting.pass_mark

    def copy(self) -> "Player":
        exercise = self.exercise
        procedures = exercise.rulebook.procedures
        unchanging = [
            *(exercise, exercise.setting, exercise.kit.facts, *exercise.setting.fields),
            *(*exercise.setting.posts, *exercise.setting.services, *self.world.events),
            *(part for procedure in procedures for part in (procedure, *procedure.steps, *procedure.rules)),
            *(formula for _channel, formula in exercise.kit.formulas),
            *(*self.examiner.duties, *self.actions),
        ]
        shared: dict[int, Any] = {id(part): part for part in unchanging}
        return copy.deepcopy(self, shared)

    def wait(self) -> None:
        """Run to the next moment at which anything happens."""
        times = (self._simulation.next_time(), self.examiner.known.wake, self._acts_at)
        self._simulation.advance(min(time for time in times if time is not None))
        self._watch()

    def intention(self) -> tuple[Duty, str] | None:
        """The step that it would do at this moment, and its line."""
        now = self.world.now
        if self.over or self._acts_at is None or now < self._acts_at:
            return None
        lines = ((duty, self.line(duty)) for duty in self._due)
        return next((pair for pair in lines if now >= self._tried.get(pair[1], now - RETRY) + RETRY), None)

    def act(self) -> None:
        if (intention := self.intention()) is not None:
            self.give(intention[1])
        elif self._acts_at is not None and self.world.now >= self._acts_at:
            self._acts_at = None
            self._watch()

    def give(self, line: str) -> None:
        action = read_action(self.world.now, line, self.exercise.kit.channels)
        self._tried[line], self._acts_at = action.time, None
        self.actions.append(action)
        self._simulation.act(action)
        self._watch(own_deed=True)

    def forget(self, instance_key: tuple[Any, ...], step: str) -> None:
        instance = self.examiner.instances[instance_key]
        progress = instance.steps[step]
        since = max(progress.due_since or self.world.now, self.exercise.setting.start)
        allowed = GRACE if progress.step.within is None else progress.step.within
        self.forgotten = Forgotten(instance, progress, since + allowed)
        self._due = self._believed_due()

    def fall_idle(self) -> None:
        self._idle, self._due = True, []

    def line(self, duty: Duty) -> str:
        return line_for(self.world, self.exercise.kit, *duty)

    def verdict(self) -> Verdict:
        return self.exercise.judge(self._simulation.trace())

    def _watch(self, own_deed: bool = False) -> None:
        now = self.world.now
        self.examiner.follow(self.world.events, now)
        if (lost := self.forgotten) is not None and not lost.lapsed:
            lost.lapsed = not (self._is_open(lost.instance) and lost.progress.owed)
            lost.excused = lost.lapsed and not own_deed and now <= lost.overdue
        if self._seen != (seen := (len(self.world.events), self.examiner.known.wake)):
            self._seen, self._due = seen, self._believed_due()
        if self._due:
            urgent = any(progress.step.at_once for _, progress in self._due)
            self._acts_at = min(self._acts_at or now + self._reaction, now + (1 if urgent else self._reaction))

    def _is_open(self, instance: Instance) -> bool:
        return self.examiner.instances.get(instance.key) is instance

    def _believed_due(self) -> list[Duty]:
        due, lost = [] if self._idle else self.examiner.due(), self.forgotten
        if lost is None or not self._is_open(lost.instance) or not lost.progress.open:
            return due
        instance, skipped = lost.instance, lost.progress
        # Another procedure may call for the same deed, and doing it there would undo the slip.
        deed = _deed(instance, skipped)
        due = [duty for duty in due if duty[1] is not skipped and _deed(*duty) != deed]
        return due + [(instance, step) for step in instance.steps.values() if _next_but_for(instance, step, skipped)]


def _deed(instance: Instance, progress: Progress) -> tuple[str, dict[str, Any]]:
    pattern = progress.step.do[0]
    return pattern.deed, instance.fields(pattern)


def _next_but_for(instance: Instance, progress: Progress, skipped: Progress) -> bool:
    """Whether nothing but the skipped step, and the answers that it would have brought, holds this one up."""
    if not (progress.owed and progress.step.do and progress.missing):
        return False
    awaited = [earlier for earlier in instance.before(progress) if earlier.owed and earlier is not skipped]
    return (
        any(earlier is skipped for earlier in instance.before(progress))
        and all(not one.step.do and any(e is skipped for e in instance.before(one)) for one in awaited)
        and instance.holds(progress.step.ready)
        and None not in instance.fields(progress.step.do[0]).values()
    )
