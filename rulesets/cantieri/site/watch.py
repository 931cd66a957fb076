"""Real trains try the plan: each is followed from afar until it has passed, and what it found is recorded."""

from math import inf
from typing import Any

from game.railway import Order, OrderKind, Running
from game.rules import Apparatus, World, both, joined
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.links import Links
from rulesets.cantieri.site.passage import Passage, outcome, short_of_adjacent
from rulesets.cantieri.site.spotting import HEARD_BEFORE, Spotting
from rulesets.cantieri.site.stopping import SIGNAL_SEEN_FROM as SIGNAL_SEEN_FROM
from rulesets.cantieri.site.stopping import Stopping
from rulesets.cantieri.site.worksite import Worksite

_LONGEST_SLEEP = 10
_NOTICE = 3000
"""Metres beyond the furthest post from which a train is followed."""
_RECENT = 300
"""A margin is worth telling only if the gang left the track for this train."""


class Watch(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._site, self._gang = world.get(Worksite), world.get(Gang)
        self._passages: dict[str, Passage] = {}
        self.links = Links(world)
        self.spotting = Spotting(world, self._passages)
        self.stopping = Stopping(world, self.spotting)
        self._services = {service.number: service for service in world.setting.services}
        self._version = -1
        self._next_look = -1
        self._wrong_way = False

    def settle(self) -> None:
        if self._site.site is None:
            return
        plan = self._site.plan
        changed, self._version = self._version != plan.version, plan.version
        if changed:
            before, self.spotting.chains = self.spotting.chains, sighting.chosen_chains(plan)
            self.stopping.posted = sighting.stop_signals(plan)
            self.links.update(before)
        if self.stopping.follow_orders() or changed:
            self.look()

    def wake(self, kind: str, *args: Any) -> None:
        if self.world.now == self._next_look:
            self.look()

    def look(self) -> None:
        """Follow every train on the stretch, and look again when one of them may have reached something."""
        plan, now = self._site.plan, self.world.now
        posts = [*(point.start for point in plan.points.values()), *(post.at for post in plan.postings.values())]
        notice = max((abs(at - plan.middle) for at in posts), default=0) + _NOTICE
        sleep: float = _LONGEST_SLEEP
        for train in self.world.railway.running():
            passage = self._passages.get(train.number)
            distance = plan.beyond(train.direction.opposite, train.head)
            if passage is None and 0 < distance <= notice and self._bound_here(train):
                passage = self._passages[train.number] = Passage(train.direction.opposite)
            if passage is not None and not passage.past:
                self._follow(train, passage, distance)
                sleep = min(sleep, self._quiet_for(train, passage, distance))
        time = now + max(1, int(sleep))
        if not now < self._next_look <= time:
            self._next_look = time
            self.later(time, "look")

    def _bound_here(self, train: Running) -> bool:
        line, service = self._site.plan.line, self._services.get(train.number)
        return service is not None and train.speed > 0 and all(service.call(end) for end in (line.low, line.high))

    def _quiet_for(self, train: Running, passage: Passage, distance: float) -> float:
        """Seconds in which nothing can happen to this train, even at line speed."""
        plan = self._site.plan
        top, gone = plan.layout.speed / 3.6, plan.low - plan.high - train.length
        zones = [(0, 0), (gone, gone), *self.stopping.zones(passage)]
        if passage.warned_from is None and passage.side in plan.points and not self._gang.finished:
            point = plan.beyond(passage.side, plan.points[passage.side].start)
            zones.append((point, point + top * HEARD_BEFORE))
        gap = min((distance - far for near, far in zones if near <= distance), default=inf)
        return 1 if passage.held_by is not None else gap / top

    def _follow(self, train: Running, passage: Passage, distance: float) -> None:
        plan = self._site.plan
        if not passage.at_site:
            # Until it is on the open line nobody can tell which track it will take.
            passage.on_work_track = train.line != plan.line.other
        if train.line == plan.line.id and train.direction is not plan.line.left and not self._wrong_way:
            self._first_wrong_way(train, passage)
        if distance > 0:
            self.spotting.look(train, passage, distance)
            self.stopping.look(train, passage, distance)
        elif not passage.at_site:
            passage.at_site, passage.spotter = True, None
            self._arrive(train, passage, self.world.now + distance / max(train.speed, 0.1))
        elif -distance > plan.high - plan.low + train.length:
            passage.past = True
            self._passed(train, passage)
        self.stopping.release(train, passage)

    def _first_wrong_way(self, train: Running, passage: Passage) -> None:
        """IPC 2/23 and 14/6: on an ordinary line only the first wrong-way train runs through the site on sight."""
        plan, self._wrong_way = self._site.plan, True
        if plan.layout.working == "ordinary" and self._site.site and self._site.site.certain:
            passage.slowed = True
            for section in plan.line.sections:
                circuit = plan.layout.circuits[section]
                if circuit.start < plan.high + 1000 and plan.low - 1000 < circuit.start + circuit.length:
                    self.world.railway.give_order(train.number, Order(OrderKind.ON_SIGHT, section))

    def _arrive(self, train: Running, passage: Passage, arrival: float) -> None:
        gang, plan = self._gang, self._site.plan
        if not passage.on_work_track:
            if gang.on_track and (fault := short_of_adjacent(train.number, passage, arrival)) is not None:
                self.world.emit("hazard", (), fault, what="adjacent_unwarned")
            return
        if arrival - gang.clear_at > _RECENT:
            return
        kind, text, left = outcome(train.number, passage, arrival, gang.clear_at, round(train.speed * 3.6))
        seconds = None if left == -inf else round(left, 2)
        self.world.emit(kind, (), text, what="worksite", seconds=seconds, train=train.number, on_sight=passage.slowed)
        if not gang.on_track and not gang.finished and not sighting.refuge_clear(plan):
            it = "Il treno {train} è passato con la squadra a soli {cm} cm dalla rotaia."
            en = "Train {train} passed with the gang only {cm} cm from the rail."
            self.world.emit("hazard", (), both(it, en, train=train.number, cm=plan.refuge), what="refuge")
        if passage.slowed and gang.on_track:
            passage.held_by = "the gang"
            self.world.railway.give_order(train.number, Order(OrderKind.HOLD))
            gang.clear(self.world.now)

    def _passed(self, train: Running, passage: Passage) -> None:
        it, en = "È transitato il treno {train} sul binario {track}.", "Train {train} has passed on the {track} track."
        words = [both(it, en, train=train.number, track=passage.track)]
        pending = any(other.warned_from is not None and not other.past for other in self._passages.values())
        if passage.warned_from is not None and not pending:
            words.append(both("Nessun altro treno è segnalato.", "No other train is signalled."))
            if passage.hushed and self._gang.working:
                words.append(both("Le macchine rumorose ripartono.", "The noisy machines start again."))
        self._site.tell("site.train_passed", joined(words, " "), train=train.number, work_track=passage.on_work_track)
        if passage.slowed and not self._site.plan.both_ways:
            text = both(
                "Veniva in senso illegale, a vista e con il segnale di primo treno: si circola a binario unico.",
                "It came the wrong way, on sight and with the first-train signal: single-line working has begun.",
            )
            self._site.change("both_ways", text)
