"""One attempt as it is being played. The window and the terminal drive it; it never reads the wall clock."""

from dataclasses import dataclass, replace
from enum import StrEnum

from game.base.errors import InputError
from game.base.events import Event
from game.base.text import Text, msg, verbatim
from game.content.transcript import Action, read_action
from game.play.actor import Actor
from game.play.follower import Follower
from game.play.guidance import Guidance, guidance
from game.play.instructor import CHANNEL, LOOK
from game.play.judge import judge
from game.play.ports import Journal
from game.play.simulation import Simulation
from game.play.truth import Truth, true_state
from game.rules.procedure import Rulebook
from game.rules.registry import Kit
from game.rules.setting import Setting, Trace
from game.rules.verdict import Verdict
from game.rules.view import Desk


class Mode(StrEnum):
    DEMONSTRATION = "demonstration"
    GUIDED = "guided"
    PRACTICE = "practice"
    EXAM = "exam"


TRAINING_MODES = (Mode.DEMONSTRATION, Mode.GUIDED, Mode.PRACTICE)
_NO_HELP = msg("There is no help in an exam.")


@dataclass(frozen=True)
class Outcome:
    actions: tuple[Action, ...]
    trace: Trace
    verdict: Verdict


class Session:
    def __init__(
        self, setting: Setting, kit: Kit, rulebook: Rulebook, mode: Mode, journal: Journal | None = None
    ) -> None:
        self.setting, self.kit, self.rulebook, self.mode = setting, kit, rulebook, mode
        self.actions: list[Action] = []
        self._journal = journal
        self._simulation = Simulation(setting, kit, rulebook)
        self._world = self._simulation.world
        self._follower = Follower(setting, setting.trainee, kit, rulebook)
        self._model = None
        if mode is Mode.DEMONSTRATION:
            self._model = Actor(self._world, setting.trainee, kit, rulebook, slips=False)
            self._model.watch()
        self._live = False
        self._told = len(self._world.timeline.events)
        self._catch_up()

    @property
    def now(self) -> int:
        return self._world.now

    @property
    def over(self) -> bool:
        return self._simulation.ending is not None

    @property
    def revision(self) -> tuple[int, int | None]:
        """Changes whenever `desk()`, `guidance()` or `complete` may have."""
        return len(self._world.timeline.events), self.now if self._live else self._follower.known.wake

    @property
    def objective_reached(self) -> bool:
        return all(self.kit.goals[name].reached(self._follower.known) for name in self.setting.goals)

    @property
    def complete(self) -> bool:
        """The objective is reached and no step is due. Telling the trainee so is a hint, so not in practice mode."""
        return self.mode is not Mode.EXAM and self.objective_reached and not self._follower.due()

    def advance(self, until: int) -> None:
        """Let time run. In a demonstration the program plays meanwhile."""
        while self._model is not None and not self.over and self.now < until:
            self._tick(until)
        self._simulation.advance(until)
        self._catch_up()

    def next_event(self) -> None:
        """Jump to the next thing that the trainee would notice, or to the moment when a step falls due."""
        if self.mode is Mode.EXAM:
            # Stopping where a step falls due would be a hint.
            self.wait(self.setting.end)
            return
        seen, done, due = len(self._world.timeline.events), len(self.actions), self._due()
        while not self.over:
            self._tick(self._follower.known.wake or self.setting.end)
            self._catch_up()
            if self._notices_from(seen) or len(self.actions) > done or not self._due() <= due:
                return
            seen, due = len(self._world.timeline.events), self._due()

    def wait(self, until: int) -> None:
        """Let time run up to `until`, but stop at the first thing that the trainee could see or hear."""
        events, post = self._world.timeline.events, self.setting.trainee
        while not self.over and self.now < until:
            seen = len(events)
            self._tick(until)
            if any(post.perceives(event) for event in events[seen:]):
                break
        self._catch_up()

    def submit(self, line: str) -> Text | None:
        """Do a line (channel and content) now, and return the reason if it is refused.

        The line is in the journal before it has any effect. A line with no valid channel raises `InputError`.
        """
        action = read_action(self.now, line, self.kit.channels)
        if self.mode is Mode.EXAM and action.channel in ("aiuto", "istruttore"):
            raise InputError(_NO_HELP)
        if self.over:
            return None
        if self._journal is not None:
            self._journal.append(len(self.actions) + 1, action)
        self.actions.append(action)
        refusal = self._simulation.act(action)
        self._catch_up()
        return refusal

    def notices(self) -> list[Event]:
        """What has called for the trainee's attention since this was last asked. Each has a `text`.

        A notice whose data has a `sound` names the sound that goes with it.
        """
        told, self._told = self._told, len(self._world.timeline.events)
        return self._notices_from(told)

    def desk(self) -> Desk:
        desk = Desk()
        self.kit.hook.vialibera_view(world=self._world, known=self._follower.known, desk=desk)
        if self.mode is Mode.EXAM and desk.keypad is not None:
            # Knowing the keys is part of the exam, in the window and the terminal alike.
            bare = [replace(key, tip=verbatim(key.label)) for key in desk.keypad.keys]
            desk.keypad = replace(desk.keypad, keys=bare, help=[])
        self._live = desk.scene is not None and desk.scene.live
        return desk

    def guidance(self) -> Guidance:
        """Free of charge: for guided mode and the demonstration."""
        if self.mode is Mode.EXAM:
            return Guidance(None, (), _NO_HELP)
        return guidance(self._world, self.kit, self._follower)

    def hint(self) -> Guidance:
        """The same on request. In practice mode it is recorded, and costs points."""
        if self.mode is Mode.PRACTICE:
            self.submit("aiuto")
        return self.guidance()

    def truth(self) -> Truth:
        """For the instructor. Looking is recorded, and so is refused in an exam."""
        self.submit(f"{CHANNEL} {LOOK}")
        return true_state(self._world)

    def finish(self) -> Outcome:
        """Stop here if the run is not over, and judge it."""
        self.submit("fine")
        trace = self._simulation.trace()
        return Outcome(tuple(self.actions), trace, judge(trace, self.kit, self.rulebook))

    def _tick(self, limit: int) -> None:
        """Run to the next moment at which anything happens, and no further than `limit`."""
        model_time = self._model.next_time() if self._model else None
        self._simulation.advance(min(limit, self._simulation.next_time(), model_time or limit))
        if self._model is not None and not self.over and (line := self._model.turn()) is not None:
            self.submit(line)
            self._model.watch()

    def _catch_up(self) -> None:
        self._follower.follow(self._world.timeline.events, self.now)

    def _due(self) -> set[tuple[object, str]]:
        return {(instance.key, progress.step.id) for instance, progress in self._follower.due()}

    def _notices_from(self, index: int) -> list[Event]:
        events, post = self._world.timeline.events[index:], self.setting.trainee
        return [event for event in events if event.text and event.actor is None and post.perceives(event)]


def solve(setting: Setting, kit: Kit, rulebook: Rulebook) -> list[Action]:
    """The model solution: what the program does at the trainee's post."""
    session = Session(setting, kit, rulebook, Mode.DEMONSTRATION)
    session.advance(setting.end)
    return session.actions
