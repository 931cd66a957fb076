"""What one post knows. It is built from the events that the post perceived, and from nothing else."""

from collections.abc import Iterable
from typing import TypeVar, cast

from game.base.events import Event
from game.railway import Layout, Service
from game.rules.setting import Post


class Memory:
    """A ruleset's share of a post's knowledge. Subclasses keep plain data."""

    def __init__(self, known: "Knowledge") -> None:
        self.known = known

    def learn(self, event: Event) -> None:
        raise NotImplementedError


M = TypeVar("M", bound=Memory)


class Knowledge:
    """Besides its memories, a post has the plan of the line and the printed timetable."""

    def __init__(
        self, post: Post, layout: Layout | None, timetable: Iterable[Service], memories: Iterable[type[Memory]]
    ) -> None:
        self.post = post
        self._layout = layout
        self.timetable = {service.number: service for service in timetable}
        self.now = 0
        self.wake: int | None = None
        self._memories = {memory: memory(self) for memory in memories}

    @property
    def layout(self) -> Layout:
        if self._layout is None:
            raise LookupError("this level has no layout")
        return self._layout

    def recall(self, memory: type[M]) -> M:
        return cast(M, self._memories[memory])

    def learn(self, event: Event) -> None:
        for memory in self._memories.values():
            memory.learn(event)

    def reached(self, time: int) -> bool:
        """Whether it is `time` yet. Facts must read the clock through this, so that they are asked again then."""
        if self.now >= time:
            return True
        if self.wake is None or time < self.wake:
            self.wake = time
        return False
