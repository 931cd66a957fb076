"""What the holder knows of their own people, and of the others who use the possession."""

from typing import NamedTuple

from game.rules import Event, Knowledge, Memory
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.programme import time_near


class Notice(NamedTuple):
    """One signed L.IE/C.1. `subject` is start, end or early."""

    name: str
    subject: str
    time: int | None
    train: str | None
    given_at: int


class Duties(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.track_broken = False
        self.notices: list[Notice] = []
        self.protection: set[tuple[str, str]] = set()
        """Where each of my stop signals stands, and on which station's side."""
        self.asking: list[str] = []
        self.users: list[str] = []
        """Those who may be on the track, and whose nulla osta I have not had."""
        self.users_cleared_at = 0
        self.callers: set[str] = set()
        self.recovered_at = 0
        """When the track was clear again after a breakdown."""
        self.clear_by: int | None = None
        """When the foreman expects the track to be clear after a breakdown."""
        self.unanswered = False
        self.starts: list[int] = []
        """Each time that the gang went onto the track."""
        self.worked = 0
        """Seconds of work done, up to the last time that the gang stopped."""

    @property
    def last_start(self) -> int:
        return self.starts[-1] if self.starts else 0

    def learn(self, event: Event) -> None:
        match event.kind:
            case "int.known":
                self.track_broken = event["track_broken"]
            case "int.notice":
                time = time_near(event["ore"], event.time)
                self.notices.append(Notice(event["name"], event["subject"], time, event["treno"], event.time))
            case "int.protect" if not event.refused:
                self.protection.add((event["dove"], event["lato"]))
            case "int.unprotect" if not event.refused:
                self.protection.clear()
            case "int.breakdown":
                self.clear_by = event["clear_by"]
            case "int.no_answer" | "int.answering":
                self.unanswered = event.kind == "int.no_answer"
            case "int.user":
                self._user(event["name"], event["out"], event.time)
            case "gang.started":
                self.starts.append(event.time)
            case "gang.stopped":
                self.worked += event.time - self.last_start
            case "gang.cleared" | "gang.finished" if self.clear_by is not None:
                self.clear_by, self.recovered_at = None, event.time
            case "voice" | "dispatch.collated" | "dispatch.accepted":
                self.callers.add(event["sender"])
                if event["formula"] == "int_chiedo_uso" and event["sender"] not in self.asking:
                    self.asking.append(event["sender"])
                elif event["formula"] == formulas.USER_CLEAR.id:
                    self._user(event["sender"], False, event.time)

    def _user(self, name: str, out: bool, time: int) -> None:
        self.asking = [other for other in self.asking if other != name]
        self.users = [other for other in self.users if other != name] + ([name] if out else [])
        if not out:
            self.users_cleared_at = time
