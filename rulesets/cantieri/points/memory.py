"""What the agent in charge, and the station master, know of the job."""

from collections.abc import Mapping
from typing import Any

from game.rules import Event, Knowledge, Memory, parse_clock

_DAY = 24 * 3600


class AtPoints(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.job: Mapping[str, Any] = {}
        self.requested = False
        self.granted_from: int | None = None
        """The moment that the nulla osta states, for as long as it stands."""
        self.lever_notified = False
        self.position_ordered = ""
        self.clamped = ""
        self.maintainer_called = self.maintainer_here = False
        self.started = self.finished = self.ceased = False
        self.wants_throw = False

    def learn(self, event: Event) -> None:
        if event.refused:
            return
        match event.kind.removesuffix("_received"):
            case "job.known" | "job.station":
                self.job = event.data
            case "job.request":
                self.requested |= event["soggezione"] != "NESSUNA"
            case "job.grant":
                stated = parse_clock(event["dalle"]) or 0
                self.granted_from = event.time + (stated - event.time + _DAY // 2) % _DAY - _DAY // 2
            case "job.ceased":
                self.requested, self.granted_from, self.ceased = False, None, self.started
            case "job.lever_out":
                self.lever_notified = True
            case "job.hold_in":
                self.position_ordered = event["posizione"]
            case "job.clamp":
                self.clamped = event["posizione"]
            case "job.maintainer_called":
                self.maintainer_called = True
            case "job.maintainer":
                self.maintainer_here = True
            case "job.start":
                self.started = True
            case "job.finished":
                self.finished = True
            case "job.throw_wanted" | "job.thrown" as kind:
                self.wants_throw = kind == "job.throw_wanted"
