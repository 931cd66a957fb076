"""Playing a scenario rightly, idly and with one slip at a time, to see that the marks tell them apart."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, islice

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.catalogue import Level
from game.content.transcript import Action
from game.play.session import Mode
from game.rules.verdict import Verdict
from game.school.checking.depth import Depth
from game.school.checking.player import Player
from game.school.checking.problems import Flaw, Unfair
from game.school.checking.slips import Slip, SlipKind, slips_now
from game.school.exercise import Exercise
from game.school.school import School

_SLIPS_SHARE = 0.7
"""Of the time that a branch and role take, for the progress bar."""
_STRIDE = 40
"""Moments of a run between two chances for a window to draw."""


@dataclass
class Runs:
    solved: int = 0
    spoiled: int = 0

    @property
    def text(self) -> Text:
        return msg("runs solved: {solved}; runs with a slip: {spoiled}", solved=self.solved, spoiled=self.spoiled)


class Fairness:
    """Iterating plays the runs and gives the share done. What it finds goes to `runs` and `problems`."""

    def __init__(self, school: School, level: Level, depth: Depth, runs: Runs, problems: list[InputError]) -> None:
        self._school, self._level, self._depth, self._runs, self._problems = school, level, depth, runs, problems
        self._tried: set[Hashable] = set()
        self._reported: set[Hashable] = set()

    def __iter__(self) -> Iterator[float]:
        cases = [(branch, role) for branch in self._level.uses for role in self._level.roles]
        for index, (branch, role) in enumerate(cases):
            for share in self._case(branch, role):
                yield (index + share) / len(cases)

    def _case(self, branch: str, role: str) -> Iterator[float]:
        # A seed must pick the same branch as it does in `grade`, which does not count those kept for exams.
        level = replace(self._level, examining=self._level.uses[branch].exam_only)
        seeds = (seed for seed in count(1) if level.branch(seed) == branch)
        first = level.roles.index(role) * self._depth.seeds
        for index, seed in enumerate(islice(seeds, first, first + self._depth.seeds)):
            exercise = self._school.exercise(level, seed, role)
            if index == 0:
                yield from (_SLIPS_SHARE * share for share in self._spoil(exercise))
                continue
            session = exercise.session(Mode.DEMONSTRATION)
            while not session.over:
                session.advance(session.now + 600)
                yield _SLIPS_SHARE + (1 - _SLIPS_SHARE) * index / self._depth.seeds
            self._is_solved(exercise, session.actions, session.finish().verdict)

    def _spoil(self, exercise: Exercise) -> Iterator[float]:
        player = Player(exercise)
        idler, quitter = player.copy(), player.copy()
        moments: list[tuple[Player, list[Slip]]] = []
        for moment in count():
            if player.over:
                break
            if slips := [slip for slip in slips_now(player, self._depth.exhaustive) if self._is_new(player, slip)]:
                moments.append((player.copy(), slips))
            player.act()
            player.wait()
            if moment % _STRIDE == 0:
                yield 0
        model = player.verdict()
        solved = self._is_solved(exercise, player.actions, model)
        idler.fall_idle()
        quitter.give("fine")
        for lazy in (idler, quitter):
            yield from (0 for _ in _played(lazy, points_suffice=False))
            if lazy.over and lazy.verdict().passed:
                self._report(Flaw.IDLE, msg("doing nothing passes"), exercise, lazy.actions)
        # Against a model that loses points, every slip would seem to be noticed.
        for index, (before, slips) in enumerate(moments if solved else ()):
            for slip in slips:
                spoiled = before if slip is slips[-1] else before.copy()
                slip.make(spoiled)
                enough = not (self._depth.exhaustive or slip.critical)
                yield from ((index + 1) / len(moments) for _ in _played(spoiled, enough))
                self._assess(spoiled, slip, model)

    def _is_new(self, player: Player, slip: Slip) -> bool:
        setting, depth = player.exercise.setting, self._depth
        branch = setting.branch if depth.each_branch else None
        key = (setting.role, branch, len(player.actions) if depth.exhaustive else None, slip.key)
        new = key not in self._tried
        self._tried.add(key)
        return new

    def _is_solved(self, exercise: Exercise, actions: Sequence[Action], verdict: Verdict) -> bool:
        self._runs.solved += 1
        if verdict.passed and verdict.score == 100:
            return True
        reasons = [*(i.message for i in verdict.incidents if i.harm), *(f.message for f in verdict.findings), "-"]
        fault = msg(
            "the model solution is not a pass at 100 ({score}): {reason}", score=verdict.score, reason=reasons[0]
        )
        self._report(Flaw.UNSOLVED, fault, exercise, actions)
        return False

    def _assess(self, spoiled: Player, slip: Slip, model: Verdict) -> None:
        lawful = slip.kind is SlipKind.VENTURE or (spoiled.forgotten is not None and spoiled.forgotten.excused)
        self._runs.spoiled += 1
        if not spoiled.over or not (verdict := spoiled.verdict()).passed:
            return
        expected = {incident.kind for incident in model.incidents}
        danger = next((incident.message for incident in verdict.incidents if incident.kind not in expected), None)
        what = msg("{slip} ({rule})", slip=slip.text, rule=slip.rule)
        if danger is not None:
            flaw = Flaw.UNSAFE
            fault = msg(
                "{slip} passes with {score}, despite this: {danger}", slip=what, score=verdict.score, danger=danger
            )
        elif slip.critical and not lawful:
            flaw = Flaw.UNSAFE
            fault = msg("{slip} passes with {score}, though the step is critical", slip=what, score=verdict.score)
        elif verdict.score == 100 and not lawful:
            flaw, fault = Flaw.UNMARKED, msg("{slip} still gets full marks", slip=what)
        else:
            return
        self._report(flaw, fault, spoiled.exercise, spoiled.actions, slip)

    def _report(
        self, flaw: Flaw, fault: Text, exercise: Exercise, run: Sequence[Action], slip: Slip | None = None
    ) -> None:
        setting = exercise.setting
        key = (flaw, setting.role, setting.branch if slip is None else slip.key)
        if key not in self._reported:
            self._reported.add(key)
            self._problems.append(Unfair(flaw, fault, self._level, setting, run, slip))


def _played(player: Player, points_suffice: bool) -> Iterator[None]:
    """Play on to the end, or until the run has failed or, if that is enough, has lost points with no danger so far."""
    # A ruleset's own judge may forgive what the shared one has found.
    foreseeable = not player.exercise.kit.hook.vialibera_judge.get_hookimpls()
    for moment in count():
        if moment % _STRIDE == 0:
            yield
        if player.over:
            return
        if foreseeable and player.examiner.findings:
            if player.has_failed:
                return
            if points_suffice and player.points_lost:
                if not any(event.kind == "hazard" for event in player.world.events):
                    return
                points_suffice = False
        player.wait()
        player.act()
