"""What the escort, and the station master who holds the train, know of it."""

from collections.abc import Mapping
from typing import Any

from game.rules import Event, Knowledge, Memory
from rulesets.cantieri.materials import formulas
from rulesets.cantieri.materials.form import Sheet


class Escorting(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.details: dict[str, Any] = {}
        """The journey, and whatever the checks and the station master's rules have shown."""
        self.done: set[str] = set()
        """The kinds of deed done and of event met."""
        self.draft: Sheet = {}
        self.handed: Sheet | None = None

    def learn(self, event: Event) -> None:
        if event.refused:
            return
        if event.kind.startswith("ml."):
            self.done.add(event.kind.removeprefix("ml."))
        data: Mapping[str, Any] = event.data
        match event.kind:
            case "ml.known" | "ml.stabled" | "ml.brakes" | "ml.vehicles":
                self.details.update(data)
            case "ml.rules":
                self.details["entry"] = data["velocita"]
            case "ml.put_right":
                self.details = {name: value for name, value in self.details.items() if value is not False}
            case "ml.line":
                self.draft[data["riga"]] = data
            case "ml.hand_over":
                self.handed = dict(self.draft)
            case "message" if data["formula"] == formulas.ASK.id and data["to"] == self.details.get("origin"):
                self.done.add("ask")
            case "voice" if data["formula"] == formulas.CONSENT.id and data["sender"] == self.details.get("origin"):
                self.done.add("consent")
            case "train.put_away" if data["train"] == self.details.get("number"):
                self.done.add("depart")
