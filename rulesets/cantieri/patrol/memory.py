"""What a track agent knows of the spot, of its protection and of the trains."""

from game.rules import Event, Knowledge, Memory
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.spot import Spot, spot_from
from rulesets.cantieri.toolkit.wording import parities

_BUSY = ("spot.obstacle", "spot.shunt", "spot.arrived", "spot.signal_set", "spot.train_stopped", "spot.explain")


class OnPatrol(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self._spot: Spot | None = None
        self.found_at = 0
        self.bound_for = 0
        self.walking = False
        self.signals: list[int] = []
        self.shunted: set[str] = set()
        self.flare_lit: int | None = None
        self.acted = False
        """Some measure other than the shorting device has been taken."""
        self.calls: list[Event] = []
        """My messages that got through."""
        self.alarmed: set[str] = set()
        self.answers: dict[str, str] = {}
        """The stations that have stopped departures, each with the train that had already left, if any."""
        self.heard: dict[str, str] = {}
        """Each train heard, with the station on whose side."""
        self.close: set[str] = set()
        self.stopped: set[str] = set()
        self.explained: set[str] = set()
        self.ordered: set[str] = set()
        self.removed = False
        self.left = False
        self.busy_at = 0
        """When I last took a measure, got somewhere, or had news of a train."""

    @property
    def has_spot(self) -> bool:
        return self._spot is not None

    @property
    def spot(self) -> Spot:
        if self._spot is None:
            raise LookupError("this post has found nothing")
        return self._spot

    @property
    def has_telephone(self) -> bool:
        return self.spot.has_telephone(None if self.walking else self.bound_for)

    def learn(self, event: Event) -> None:
        if event.kind in ("spot.obstacle", "spot.defect"):
            self._spot = spot_from(self.known.layout, event)
            self.found_at, self.bound_for = event.time, self._spot.middle
        if self._spot is None or event.refused:
            return
        if event.kind in _BUSY:
            self.busy_at = event.time
        match event.kind:
            case "spot.set_off":
                self.bound_for, self.walking = event["to"], True
                self.acted |= self.spot.side_at(event["to"]) is not None
            case "spot.arrived":
                self.walking = False
            case "spot.signal_set":
                self.signals.append(event["at"])
                self.acted, self.left = True, False
            case "spot.shunt":
                self.shunted.update(parities(event["binario"]))
            case "spot.flare":
                self.flare_lit, self.acted = event.time, True
            case "spot.withdraw":
                self.signals, self.shunted, self.flare_lit, self.left = [], set(), None, True
            case "message":
                self.calls.append(event)
                if formulas.sounds_alarm(event["text"]):
                    self.alarmed.add(event["to"])
                    self.acted, self.busy_at = True, event.time
            case "voice" if event["formula"] in (formulas.NONE_COMING.id, formulas.ONE_COMING.id):
                self.answers[event["sender"]] = event.data.get("treno", "")
                self.busy_at = event.time
            case "spot.train_heard":
                self.heard[event["train"]] = event["side"]
            case "spot.train_close":
                self.close.add(event["train"])
            case "spot.train_stopped":
                self.stopped.add(event["train"])
            case "spot.explain":
                self.explained.add(event["treno"])
            case "spot.prescribe":
                self.ordered.add(event["treno"])
            case "spot.removed":
                self.removed = True
