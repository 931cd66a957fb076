"""What a station master knows of the trains, routes and line tracks at their own station."""

from dataclasses import dataclass

from game.railway import Route
from game.rules import Event, Knowledge, Memory


@dataclass
class Visit:
    """One train at this station."""

    line: str | None = None
    """The line track by which it comes."""
    announced: int | None = None
    track: str | None = None
    held: int | None = None
    entered: int | None = None
    arrived: int | None = None
    stopped: int | None = None
    gone: int | None = None
    left_by: str | None = None
    complete: bool | None = None
    """None until someone has looked at its tail."""


class Movements(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.visits: dict[str, Visit] = {}
        self.present: dict[str, Visit] = {}
        """The trains announced or in the station."""
        self.locked: dict[str, Route] = {}
        self.waiting: dict[str, Route] = {}
        """Routes that are set and that no train has entered."""
        self.last_sent: dict[str, tuple[str, int]] = {}
        self.out_of_service: set[str] = set()
        self.sender: dict[str, str | None] = {name: line.origin(line.left) for name, line in known.layout.lines.items()}
        """The station from which the block lets trains leave."""

    def learn(self, event: Event) -> None:
        subject, _, what = event.kind.partition(".")
        if event.actor is not None:
            return
        if subject == "train":
            self._train(what, event)
        elif subject == "route":
            self._route(what, self.known.layout.routes[event["route"]])
        elif event.kind == "line.direction":
            self.sender[event["line"]] = event["sender"]
        elif event.kind == "line.service":
            (self.out_of_service.add if event["out"] else self.out_of_service.discard)(event["line"])

    def _route(self, what: str, route: Route) -> None:
        if what == "set":
            self.locked[route.id] = self.waiting[route.id] = route
        else:
            self.waiting.pop(route.id, None)
            if what == "released":
                del self.locked[route.id]

    def _train(self, what: str, event: Event) -> None:
        number, time = event["train"], event.time
        if what in ("announced", "standing", "sent_earlier", "arrived_earlier"):
            self.visits[number] = Visit()
        visit = self.visits.get(number)
        if visit is None:
            return
        match what:
            case "announced":
                visit.line, visit.announced, self.present[number] = event["line"], time, visit
            case "standing":
                visit.track, visit.stopped, self.present[number] = event["track"], time, visit
            case "held":
                visit.held = time
            case "entered":
                visit.track, visit.entered = event["track"], time
                self.waiting.pop(event["route"], None)
            case "arrived":
                visit.arrived = time
            case "stopped":
                visit.track, visit.stopped = event["track"], time
            case "departed" | "put_away":
                visit.gone, visit.left_by = time, event.data.get("line")
                self.present.pop(number, None)
                if visit.left_by:
                    self.last_sent[visit.left_by] = (number, time)
                    self.waiting.pop(event["route"], None)
            case "sent_earlier":
                visit.gone, visit.left_by = event["at"], event["line"]
                self.last_sent[event["line"]] = (number, event["at"])
            case "arrived_earlier":
                visit.line, visit.arrived = event["line"], event["at"]
            case "tail_checked" if event["arrived"]:
                visit.complete = event["complete"]
