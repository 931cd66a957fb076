"""What someone at the site knows of it."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from game.rules import Event, Knowledge, Memory
from rulesets.cantieri.site.plan import Plan, plan_from

T = TypeVar("T")


class OnSite(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self._plan: Plan | None = None
        self.minutes = 0
        self.working = False
        self.on_track = False
        self.started_at: int | None = None
        """When the gang first went onto the track."""
        self.finished_at: int | None = None
        self.warnings: set[str] = set()
        """Trains for which the gang has been told to clear, and which have not yet passed."""
        self.passed: dict[str, int] = {}
        """When each train passed the site."""
        self.signalled: set[str] = set()
        self.cut_off = False
        self.stopping = False
        self._worked_out: dict[str, Any] = {}

    @property
    def has_site(self) -> bool:
        return self._plan is not None

    @property
    def plan(self) -> Plan:
        if self._plan is None:
            raise LookupError("this post is not at a worksite")
        return self._plan

    def worked_out(self, name: str, work: Callable[[Plan], T]) -> T:
        """Something that follows from the plan alone, kept until the plan changes."""
        if name not in self._worked_out:
            self._worked_out[name] = work(self.plan)
        return cast(T, self._worked_out[name])

    def learn(self, event: Event) -> None:
        if event.refused:
            return
        match event.kind:
            case "site.known":
                self._plan, self.minutes = plan_from(self.known.layout, event), event["minutes"]
            case "gang.started":
                self.working = self.on_track = True
                self.started_at = self.started_at or event.time
            case "gang.stopped":
                self.working = False
            case "gang.cleared":
                self.on_track = False
            case "gang.finished":
                self.on_track, self.finished_at = False, event.time
            case "site.warned" if event["clears"]:
                self.warnings.add(event["train"])
            case "site.train_passed":
                self.warnings.discard(event["train"])
                self.passed[event["train"]] = event.time
            case "site.signalled":
                self.signalled.add(event["train"])
            case "link.lost" | "link.restored":
                self.cut_off = event.kind == "link.lost"
            case "lookout.stop" | "lookout.withdraw":
                self.stopping = event.kind == "lookout.stop"
            case kind if kind.startswith("plan."):
                self.plan.apply(event)
                self._worked_out.clear()
