"""What a post knows of the cut in speed, and of who relies on it."""

from game.rules import Event, Knowledge, Memory
from rulesets.cantieri.fast_line import formulas
from rulesets.cantieri.fast_line.cut import Cut, cuts_in
from rulesets.cantieri.fast_line.fields import RBC


class Cuts(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.asked: list[Cut] = []
        self.in_force: list[Cut] = []
        self.others: dict[str, bool] = {}
        """Each gang that has given notice of itself, and whether it has since consented in writing."""

    def learn(self, event: Event) -> None:
        if event.refused:
            return
        match event.kind, event.data.get("formula"):
            case "cut.take_key", _:
                self.asked += cuts_in(event.data)
            case "dispatch.sent", formulas.REQUEST.id if event["to"] == RBC:
                self.asked += cuts_in(event.data)
            case "cut.effective", _:
                self.in_force += cuts_in(event.data)
            case "dispatch.accepted", formulas.IMPOSED.id if event["sender"] == RBC:
                self.in_force += cuts_in(event.data)
            case "cut.lifted", _:
                self.asked, self.in_force = [], []
            case "dispatch.sent", formulas.FINISHED.id if event["to"] == RBC:
                self.asked, self.in_force = [], []
            case "dispatch.received", formulas.PRESENT.id:
                self.others[event["sender"]] = False
            case "dispatch.accepted", formulas.CONSENT.id:
                self.others[event["sender"]] = True
