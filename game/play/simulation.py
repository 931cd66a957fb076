"""The world and the colleagues, moving from event to event. Its state is plain data: `copy.deepcopy` is a snapshot."""

from collections.abc import Iterable

from game.base.events import Event
from game.base.text import Text, msg
from game.content.transcript import Action, read_action
from game.play.actor import Actor
from game.play.examiner import COMMENT, HINT, STOP, UNREADABLE
from game.play.instructor import intervene
from game.play.mishaps import Mishaps
from game.rules.procedure import Rulebook
from game.rules.registry import Kit
from game.rules.setting import Ending, Post, Setting, Trace
from game.rules.world import World

_OWN_CHANNELS = {"aiuto": HINT, "fine": STOP, "istruttore": COMMENT}


class Simulation:
    def __init__(self, setting: Setting, kit: Kit, rulebook: Rulebook) -> None:
        self.setting, self._kit = setting, kit
        self.world = World(setting, (*kit.apparatus, Mishaps), kit.formulas)
        self.ending: Ending | None = None
        self._actors = [Actor(self.world, post, kit, rulebook) for post in setting.posts]
        self._checked = 0
        self._step()
        self.advance(setting.start - 1)
        self._actors = [actor for actor in self._actors if actor.post != setting.trainee]
        self.advance(setting.start)

    @property
    def now(self) -> int:
        return self.world.now

    def next_time(self) -> int:
        """When something next happens."""
        times = [self.world.timeline.next_time(), *(actor.next_time() for actor in self._actors), self.setting.end]
        return min(time for time in times if time is not None)

    def advance(self, until: int) -> None:
        while self.ending is None and (time := self.next_time()) <= until:
            self.world.timeline.now = time
            self._step()
            if self.ending is None and time >= self.setting.end:
                self.ending = Ending.TIME
        if self.ending is None:
            self.world.timeline.now = max(until, self.now)

    def act(self, action: Action) -> Text | None:
        """The trainee acts now. The result is the reason for a refusal."""
        refusal = self._perform(self.setting.trainee, action)
        self._after_deeds()
        if self.ending is None and action.channel == "fine":
            self.ending = Ending.STOPPED
        return refusal

    def trace(self) -> Trace:
        return Trace(self.setting, tuple(self.world.timeline.events), self.now, self.ending or Ending.STOPPED)

    def _step(self) -> None:
        self.world.run_timers()
        acted = False
        for actor in self._actors:
            if (line := actor.turn()) is not None:
                self._perform(actor.post, read_action(self.now, line, self._kit.channels))
                acted = True
        if acted:
            self._after_deeds()
        else:
            self._look_for_harm()

    def _after_deeds(self) -> None:
        self.world.run_timers()
        for actor in self._actors:
            actor.watch()
        self._look_for_harm()

    def _look_for_harm(self) -> None:
        events = self.world.timeline.events
        for index in range(self._checked, len(events)):
            if events[index].kind == "harm":
                self.ending = Ending.HARM
        self._checked = len(events)

    def _perform(self, post: Post, action: Action) -> Text | None:
        world = self.world
        line = f"{action.channel} {action.content}".rstrip()

        def record(kind: str, fields: dict[str, object], refusal: Text | None) -> None:
            data = {**fields, "channel": action.channel, "said": line}
            world.timeline.events.append(Event(world.now, kind, data, (post.id,), refusal, post.id))

        if action.channel in _OWN_CHANNELS:
            record(_OWN_CHANNELS[action.channel], {}, None)
            return intervene(world, action.content) if action.channel == "istruttore" else None
        for command in self._kit.commands:
            fields = command.read(world, post, action.content) if command.channel == action.channel else None
            if fields is not None:
                refusal = world.veto(post, command.kind, fields) or command.refuse(world, post, fields)
                record(command.kind, dict(fields), refusal)
                command.attempt(world, post, fields)
                if refusal is None:
                    command.perform(world, post, fields)
                world.settle()
                return refusal
        refusal = msg("It is not a command that this post has.")
        record(UNREADABLE, {}, refusal)
        return refusal


def simulate(setting: Setting, kit: Kit, rulebook: Rulebook, actions: Iterable[Action]) -> Trace:
    """Run to the end. An action before the start is taken at the start; one after the end is never taken."""
    simulation = Simulation(setting, kit, rulebook)
    for action in actions:
        simulation.advance(action.time)
        if simulation.ending is not None:
            break
        simulation.act(action)
    simulation.advance(setting.end)
    return simulation.trace()
