"""The program at a post. It does whichever step is due, so it carries on from any state that it finds."""

from game.play.follower import Follower
from game.play.instance import Instance, Progress
from game.rules.procedure import Rulebook
from game.rules.registry import Kit
from game.rules.setting import Post, Slip
from game.rules.world import World

REACTION = (8, 14)
"""Seconds that a person takes over each step: the same throughout a run, so that one deed never shifts another."""
RETRY = 20


def line_for(world: World, kit: Kit, instance: Instance, progress: Progress, slip: Slip | None = None) -> str:
    """The channel and content that do a step."""
    pattern = progress.step.do[0]
    command = kit.command(pattern.deed, pattern.channel)
    if command is None:
        raise LookupError(f"{instance.name(progress)} names a deed that no command provides")
    fields = {**instance.fields(pattern), **(slip.values if slip else {})}
    return f"{command.channel} {command.write(world, instance.known.post, fields)}"


class Actor:
    def __init__(self, world: World, post: Post, kit: Kit, rulebook: Rulebook, slips: bool = True) -> None:
        self.post = post
        self._world, self._kit = world, kit
        self._follower = Follower(world.setting, post, kit, rulebook)
        self._reaction = world.draw(f"reaction/{post.id}", *REACTION)
        self._slips = [
            slip for slip in world.setting.slips if slips and slip.post == post.id for _ in range(slip.times)
        ]
        self._acts_at: int | None = None
        self._tried: dict[str, int] = {}

    def next_time(self) -> int | None:
        """When it next needs a turn, if nothing happens first."""
        wake = self._follower.known.wake
        return wake if self._acts_at is None or (wake is not None and wake < self._acts_at) else self._acts_at

    def watch(self) -> None:
        now = self._world.now
        self._follower.follow(self._world.timeline.events, now)
        if self._follower.any_due:
            urgent = any(progress.step.at_once for _, progress in self._follower.due())
            self._acts_at = min(self._acts_at or now + self._reaction, now + (1 if urgent else self._reaction))

    def turn(self) -> str | None:
        """The line that it gives now, if any."""
        self.watch()
        now = self._world.now
        if self._acts_at is None or now < self._acts_at:
            return None
        self._acts_at = None
        for instance, progress in self._follower.due():
            slip = next(
                (s for s in self._slips if s.step == progress.step.id and now >= self._world.setting.start), None
            )
            line = line_for(self._world, self._kit, instance, progress, slip)
            # Something that had no effect must not keep the other steps waiting.
            if now >= self._tried.get(line, now - RETRY) + RETRY:
                self._tried[line] = now
                if slip is not None:
                    self._slips.remove(slip)
                return line
        self.watch()
        return None
