"""What the holder and the overhead line agent know of the contact line."""

from dataclasses import dataclass

from game.rules import Event, Knowledge, Memory
from rulesets.cantieri.possession.book import Binding, Book
from rulesets.cantieri.possession.programme import time_near
from rulesets.cantieri.power import formulas

_OURS = tuple(formula.id for formula in formulas.DISPATCHES)


@dataclass
class Outage:
    """One spell without power, from its request to the word that power is back."""

    until: int
    confirmed: bool = False
    given_up: bool = False
    restored: bool = False


class Power(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.agent: str | None = None
        self.contractor: str | None = None
        self.outages: list[Outage] = []
        self.strays: set[int] = set()
        self.form_out = False
        self.state = "live"
        """Only the agent learns this."""
        self._binding = Binding()

    @property
    def current(self) -> Outage | None:
        return self.outages[-1] if self.outages and not self.outages[-1].restored else None

    def learn(self, event: Event) -> None:
        match event.kind:
            case "te.known":
                self.agent, self.contractor = event["agent"], event["contractor"]
            case "te.state":
                self.state = event["state"]
            case "te.form":
                self.form_out = event["out"]
            case _ if self.agent and self._binding.binds(event, self.known.post.id != self.agent):
                if event["formula"] in _OURS and not self._enter(event):
                    self.strays.add(event["dispatch"])

    def _enter(self, event: Event) -> bool:
        book, outage, formula = self.known.recall(Book), self.current, event["formula"]
        asks = formula in (formulas.ASK_OFF.id, formulas.ASK_ON.id)
        parties = (event["sender"], event["to"]) if asks else (event["to"], event["sender"])
        if parties != (book.holder, self.agent) or not book.names_track(event.data):
            return False
        until = time_near(event.data.get("alle"), event.time) or 0
        if formula == formulas.ASK_OFF.id:
            if until <= event.time or (outage and (outage.confirmed or outage.given_up)):
                return False
            self.outages[len(self.outages) - (outage is not None) :] = [Outage(until)]
        elif outage is None:
            return False
        elif formula == formulas.CONFIRM_OFF.id:
            outage.confirmed, outage.until = True, until
        elif formula == formulas.ASK_ON.id:
            outage.given_up = True
        else:
            outage.restored = True
        return True
