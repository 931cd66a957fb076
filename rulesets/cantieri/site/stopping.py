"""Stop signals: the site's own (IPC 13/6, 13/8), and one shown by hand by a lookout who is cut off (IPC 13/5)."""

from math import inf

from game.railway import Direction, Order, OrderKind, Running
from game.rules import World, both
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.passage import Passage
from rulesets.cantieri.site.plan import Item
from rulesets.cantieri.site.spotting import Spotting
from rulesets.cantieri.site.worksite import Worksite

SIGNAL_SEEN_FROM = 200
"""Metres. Illustrative, as is the next."""
_BRAKING = 0.6
"""In m/s². A train too fast to stop within the regulation distance at this rate is taken to see the signal sooner."""


class Stopping:
    def __init__(self, world: World, spotting: Spotting) -> None:
        self._world, self._spotting = world, spotting
        self._site, self._gang = world.get(Worksite), world.get(Gang)
        self.by_hand: list[str] = []
        self.posted: dict[Direction, str] = {}
        """Who has the site's stop signal on each side."""
        self._until: dict[str, float] = {}
        """When each of them removes it."""
        self._read = 0

    def follow_orders(self) -> bool:
        """The signal goes up when the gang goes to work, and down on a registered order. True if one went up."""
        fresh, self._read = self._world.events[self._read :], len(self._world.events)
        shown = False
        for event in fresh if self.posted else ():
            if event.kind == "gang.started":
                for name in self.posted.values():
                    if (name, Item.STOP_SIGNALS) in self._site.plan.kit:
                        self._until[name], shown = inf, True
                        text = both("{name} espone il segnale di arresto.", "{name} shows the stop signal.", name=name)
                        self._site.tell("site.stop_shown", text, name=name)
            elif event.kind == "dispatch.received" and formulas.means_removal(event["text"]):
                self._remove(event["to"])
        return shown

    def zones(self, passage: Passage) -> list[tuple[float, float]]:
        """The stretches, in metres out from the site, over which this train may meet a stop signal."""
        top = self._site.plan.layout.speed / 3.6
        names = [*self._by_hand(passage), *filter(None, [self.posted.get(passage.side)])]
        return [(out, out + _seen_from(top)) for out in (self._out(name, passage) for name in names)]

    def look(self, train: Running, passage: Passage, distance: float) -> None:
        own = self.posted.get(passage.side) if passage.on_work_track else None
        for name in [*self._by_hand(passage), *filter(None, [own])]:
            ahead = distance - self._out(name, passage)
            if not 0 <= ahead <= _seen_from(train.speed):
                continue
            if passage.held_by is None and self._shows(name):
                passage.held_by = name
                self._world.railway.give_order(train.number, Order(OrderKind.HOLD))
                it, en = (
                    "{name} ferma un treno con il segnale di arresto.",
                    "{name} stops a train with the stop signal.",
                )
                self._site.tell("site.train_stopped", both(it, en, name=name), train=train.number)
            if passage.warned_from is None and not self._gang.finished:
                passage.met_signal, self._gang.phone_down = True, False
                self._spotting.warn(train.number, passage, self._world.now)
            elif name == own and not passage.met_signal:
                passage.met_signal, passage.at_signal = True, self._world.now + ahead / max(train.speed, 0.1)

    def release(self, train: Running, passage: Passage) -> None:
        """Let a held train go once its reason to wait has gone."""
        if passage.held_by is None:
            return
        if not (self._gang.on_track and passage.on_work_track if passage.at_site else self._shows(passage.held_by)):
            passage.held_by = None
            self._world.railway.give_order(train.number, Order(OrderKind.RELEASE))

    def _remove(self, name: str) -> None:
        if self._until.get(name) == inf:
            self._until[name] = self._world.now + sighting.REMOVAL
            text = both("{name} va a togliere il segnale di arresto.", "{name} goes to remove the signal.", name=name)
            self._site.tell("site.stop_removed", text, name=name)

    def _shows(self, name: str) -> bool:
        if name in self.by_hand:
            return name in self._site.plan.postings
        return name in self.posted.values() and self._world.now < self._until.get(name, -inf)

    def _by_hand(self, passage: Passage) -> list[str]:
        plan = self._site.plan
        able = (name for name in self.by_hand if name in plan.postings and (name, Item.STOP_SIGNALS) in plan.kit)
        return [name for name in able if plan.side_of(plan.postings[name].at) is passage.side]

    def _out(self, name: str, passage: Passage) -> float:
        plan = self._site.plan
        return plan.beyond(passage.side, plan.postings[name].at)


def _seen_from(speed: float) -> float:
    """With a second's running added, because trains are looked at once a second."""
    return speed + SIGNAL_SEEN_FROM + max(0, speed * speed / (2 * _BRAKING) - sighting.STOP_DISTANCE)
