"""What to do next and why, for guided mode, hints and the demonstration."""

from dataclasses import dataclass
from enum import StrEnum

from game.base.text import Text, msg
from game.play.actor import line_for
from game.play.follower import Follower
from game.play.instance import Instance, Progress
from game.rules.registry import Kit
from game.rules.world import World


class Status(StrEnum):
    DONE = "done"
    CURRENT = "current"
    LATER = "later"


@dataclass(frozen=True, slots=True)
class Guidance:
    procedure: Text | None
    steps: tuple[tuple[Text, Status], ...]
    """The procedure's steps that apply so far, in order."""
    text: Text
    why: Text | None = None
    source: str = ""
    illustrative: bool = False
    line: str | None = None
    """The channel and content that would do the step. None while the right thing is to wait."""
    at_once: bool = False
    """The step allows only seconds."""


def guidance(world: World, kit: Kit, follower: Follower) -> Guidance:
    for instance, progress in follower.due():
        return _about(instance, progress, instance.describe(progress), line_for(world, kit, instance, progress))
    waiting = [(i, p) for i in follower.instances.values() for p in i.steps.values() if p.owed and not p.missing]
    waiting.reverse()
    # Waiting for something in particular explains more than a step that is merely not possible yet.
    for instance, progress in sorted(waiting, key=lambda pair: bool(pair[1].step.do)):
        text = instance.describe(progress)
        return _about(instance, progress, msg("Not yet: {step}", step=text) if progress.step.do else text, None)
    return Guidance(None, (), msg("Nothing is due now. Watch the desk, or jump to the next event."))


def _about(instance: Instance, current: Progress, text: Text, line: str | None) -> Guidance:
    steps = []
    for progress in instance.steps.values():
        if progress is current:
            steps.append((text, Status.CURRENT))
        elif progress.owed:
            steps.append((instance.describe(progress), Status.LATER))
        elif progress.met or progress.done_at is not None:
            steps.append((instance.describe(progress), Status.DONE))
    step = current.step
    title = instance.say(instance.procedure.title)
    return Guidance(
        title, tuple(steps), text, instance.say(step.why), step.source, step.illustrative, line, step.at_once
    )
