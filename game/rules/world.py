"""The true state of a run, as rulesets see it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar, cast

from game.base.chance import draw
from game.base.events import Event, Timeline
from game.base.text import Text
from game.railway import Railway
from game.railway.state import RAILWAY
from game.rules.formula import Formula
from game.rules.setting import Post, Setting


class Apparatus:
    """A ruleset's share of the true state: a panel, a telephone, a gang. Subclasses keep plain data."""

    def __init__(self, world: "World") -> None:
        self.world = world

    def later(self, time: int, kind: str, *args: Any) -> None:
        """Have `wake(kind, *args)` called at `time`."""
        self.world.timeline.schedule(time, _owner(type(self)), kind, *args)

    def wake(self, kind: str, *args: Any) -> None:
        """A timer set with `later` has run out."""

    def veto(self, post: Post, kind: str, fields: Mapping[str, Any]) -> Text | None:
        """Why a deed is not possible, even one that is another ruleset's command."""
        return None

    def settle(self) -> None:
        """Called after anything has happened, to bring lamps and the like up to date."""


A = TypeVar("A", bound=Apparatus)


def _owner(apparatus: type[Apparatus]) -> str:
    return f"{apparatus.__module__}.{apparatus.__qualname__}"


class World:
    def __init__(
        self, setting: Setting, apparatus: Iterable[type[Apparatus]], formulas: Iterable[tuple[str, Formula]]
    ) -> None:
        self.setting = setting
        self._formulas = tuple(formulas)
        self.timeline = Timeline(setting.begin)
        layout = setting.layout
        self._railway = None if layout is None else Railway(layout, self.timeline, setting.services, setting.faults)
        self._apparatus: dict[str, Apparatus] = {}
        for kind in apparatus:
            self._apparatus[_owner(kind)] = kind(self)
        self.settle()

    @property
    def now(self) -> int:
        return self.timeline.now

    @property
    def railway(self) -> Railway:
        if self._railway is None:
            raise LookupError("this level has no layout")
        return self._railway

    @property
    def events(self) -> Sequence[Event]:
        return self.timeline.events

    def get(self, apparatus: type[A]) -> A:
        return cast(A, self._apparatus[_owner(apparatus)])

    def formulas(self, *channels: str) -> tuple[Formula, ...]:
        """The wording that the scenario's rulesets prescribe for these channels."""
        return tuple(formula for channel, formula in self._formulas if channel in channels)

    def emit(self, kind: str, seen_by: tuple[str, ...] = (), text: Text | None = None, /, **data: Any) -> None:
        """Add an event to the trace. The kinds `harm` and `hazard`, with a `what`, are incidents."""
        self.timeline.emit(kind, seen_by, text, **data)

    def draw(self, purpose: str, low: int, high: int) -> int:
        return draw(self.setting.seed, purpose, low, high)

    def veto(self, post: Post, kind: str, fields: Mapping[str, Any]) -> Text | None:
        return next(filter(None, (one.veto(post, kind, fields) for one in self._apparatus.values())), None)

    def run_timers(self) -> None:
        """Run everything that is due by now."""
        while (timer := self.timeline.pop_due()) is not None:
            before = len(self.timeline.events)
            target = self.railway if timer.owner == RAILWAY else self._apparatus[timer.owner]
            target.wake(timer.kind, *timer.args)
            if timer.owner != RAILWAY or len(self.timeline.events) > before:
                self.settle()

    def settle(self) -> None:
        for apparatus in self._apparatus.values():
            apparatus.settle()
