"""Facts about the seal of the Pb key and the M.7."""

from game.rules import Event, Knowledge, Memory, hhmm
from rulesets.banalizzate.block_facts import next_trains, sends
from rulesets.banalizzate.memories import Panel


class Unsealings(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.train: dict[str, str | None] = {}

    def learn(self, event: Event) -> None:
        if event.kind == "seal.broken" and event["inverts"]:
            trains = next_trains(self.known, event["line"], not sends(self.known, event["line"]))
            self.train[event["seal"]] = trains[0] if trains else None


def new_seal(known: Knowledge, seal: str) -> str | None:
    """The seal that replaced this one."""
    return known.recall(Panel).seals.get(seal)


def minutes_since(known: Knowledge, time: int) -> tuple[str, ...]:
    """Every minute from just before that time until now, that time first."""
    return (hhmm(time), *(hhmm(minute) for minute in range(time // 60 * 60 - 60, known.now + 61, 60)))


def inversion_train(known: Knowledge, seal: str) -> str | None:
    """The train for which the block was being turned when this seal was broken."""
    return known.recall(Unsealings).train.get(seal)
