"""A level as resolved for one seed and one role, and the trace of a run on it."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, TypeVar

from game.base.events import Event, place
from game.base.model import Model
from game.base.text import Text, fold
from game.railway import Fault, Layout, Service

M = TypeVar("M", bound=Model)


@dataclass(frozen=True, slots=True)
class Post:
    """Someone on duty. `id` is their name on the telephone; `kind` picks the procedures that they follow."""

    id: str
    kind: str
    title: Text
    station: str | None = None

    def perceives(self, event: Event) -> bool:
        return self.id in event.seen_by or (self.station is not None and place(self.station) in event.seen_by)


@dataclass(frozen=True, slots=True)
class Slip:
    """The first `times` that the program does `step` for `post` after the start, it uses these values instead."""

    post: str
    step: str
    values: Mapping[str, str]
    times: int = 1


def words_of(line: str) -> tuple[str, ...]:
    return tuple(filter(None, map(fold, line.split())))


@dataclass(frozen=True, slots=True)
class Cue:
    """A fault that strikes once, `after` seconds from the first event that fits."""

    fault: Fault
    kind: str | None
    """None stands for any deed of the trainee's that is not refused."""
    data: Mapping[str, str]
    station: str | None = None
    words: tuple[str, ...] = ()
    """They come one after another somewhere in the deed's line."""
    after: int = 0

    def fires(self, event: Event, setting: "Setting") -> bool:
        if any(event.data.get(name) != value for name, value in self.data.items()):
            return False
        if self.kind is not None:
            return event.kind == self.kind and (self.station is None or place(self.station) in event.seen_by)
        if event.actor != setting.trainee.id or event.refused or event.time < setting.start:
            return False
        said, count = words_of(event["said"]), len(self.words)
        return event["channel"] != "istruttore" and any(said[n : n + count] == self.words for n in range(len(said)))


@dataclass(frozen=True)
class Setting:
    level: str
    ruleset: str
    seed: int
    role: str
    branch: str
    title: Text
    briefing: Text
    objective: Text
    explanation: Text | None
    """What this branch really was. For the debrief only."""
    source: str
    begin: int
    """The program runs every post from `begin`, so that the trainee takes over a working desk at `start`."""
    start: int
    end: int
    pass_mark: int
    layout: Layout | None
    posts: tuple[Post, ...]
    trainee: Post
    services: tuple[Service, ...]
    faults: tuple[Fault, ...]
    slips: tuple[Slip, ...]
    goals: tuple[str, ...]
    fields: tuple[Model, ...]
    document: Mapping[str, Any]
    """The same as plain JSON, from which it can be built again without the level's files."""
    cues: tuple[Cue, ...] = ()

    def extra(self, model: type[M]) -> M:
        """The level fields that a ruleset declared."""
        return next(fields for fields in self.fields if isinstance(fields, model))


class Ending(StrEnum):
    TIME = "time"
    STOPPED = "stopped"
    HARM = "harm"


@dataclass(frozen=True)
class Trace:
    setting: Setting
    events: tuple[Event, ...]
    end: int
    ending: Ending
