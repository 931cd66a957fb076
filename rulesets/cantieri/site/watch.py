"""Real trains try the plan: they are heard, sighted and signalled, and then they arrive."""

from math import inf
from typing import Any

from game.railway import Order, OrderKind, Running
from game.rules import Apparatus, World, both
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.links import Links
from rulesets.cantieri.site.passage import Passage, outcome, short_of_adjacent
from rulesets.cantieri.site.plan import EITHER, Regime
from rulesets.cantieri.site.sighting import Approach
from rulesets.cantieri.site.worksite import Worksite

REACTION = 4
"""Seconds of the warning time that are the spotter's own. Illustrative, as are the next two."""
HEARD_BEFORE = 12
SIGNAL_SEEN_FROM = 200
_LONGEST_SLEEP = 10
_RECENT = 300
"""A margin is worth telling only if the gang left the track for this train."""


class Watch(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._site, self._gang = world.get(Worksite), world.get(Gang)
        self.links = Links(world)
        self._passages: dict[str, Passage] = {}
        self._chains: dict[Approach, tuple[str, ...]] = {}
        self._version = -1
        self._wrong_way = False
        if self._site.site is not None:
            self.later(world.now, "tick")

    def settle(self) -> None:
        if self._site.site is not None and self._version != self._site.plan.version:
            before, self._chains = self._chains, sighting.chosen_chains(self._site.plan)
            self._version = self._site.plan.version
            self.links.update(before)
            self._look()

    def wake(self, kind: str, *args: Any) -> None:
        self.later(self.world.now + self._look(), "tick")

    def signal(self, name: str) -> None:
        """Someone gives the signal to clear the track. With no train behind it, the gang clears all the same."""
        mine = {number: p for number, p in self._passages.items() if p.spotter == name and p.warned_from is None}
        for number, passage in mine.items():
            self.world.emit("site.signalled", (name,), train=number)
            if passage.gets_through:
                now = self.world.now
                early = passage.at_point is None or now + 1 < passage.at_point
                self._warn(number, passage, now if early else max(passage.at_point or now, now - REACTION))
            passage.spotter = None
        if not mine and any(name in line for line in self._chains.values()):
            text = both("{name} dà il segnale di liberazione.", "{name} gives the signal to clear.", name=name)
            self._gang.clear(self.world.now + self._site.plan.warning, text)

    def _warn(self, number: str, passage: Passage, start: float) -> None:
        plan = self._site.plan
        passage.warned_from = start
        clears = passage.on_work_track or (plan.layout.working == "parallel" and plan.regime is not Regime.POSSESSION)
        if passage.on_work_track:
            it, en = (
                "Treno da {place} sul binario di lavoro: sgomberare!",
                "Train from {place} on the work track: clear!",
            )
        elif clears:
            it, en = (
                "Treno da {place} sul binario attiguo: sgomberare!",
                "Train from {place} on the adjacent track: clear!",
            )
        else:
            it, en = (
                "Treno da {place} sul binario attiguo: attenzione.",
                "Train from {place} on the adjacent track: take care.",
            )
        text = both(f"Avvisatore: {it}", f"Warner: {en}", place=plan.station(passage.side))
        self._site.tell("site.warned", text, train=number, clears=clears, sound="horn")
        if clears:
            lag = sighting.warning_time(plan, passage.method, passage.lookouts)
            self._gang.clear(start + lag - (sighting.REMOVAL if passage.method == "telephone" else 0))

    def _look(self) -> int:
        """Follow every train on the stretch, and say in how many seconds to look again."""
        plan = self._site.plan
        posts = [*(point.start for point in plan.points.values()), *(post.at for post in plan.postings.values())]
        top = plan.layout.speed / 3.6
        notice = max((abs(at - plan.middle) for at in posts), default=0) + top * (HEARD_BEFORE + 2) + 1500
        sleep: float = _LONGEST_SLEEP
        for train in self.world.railway.running():
            passage = self._passages.get(train.number)
            side = train.direction.opposite
            distance = plan.beyond(side, train.head)
            if passage is None and 0 < distance <= notice and self._bound_here(train):
                passage = self._passages[train.number] = Passage(side)
            if passage is None:
                sleep = min(sleep, (distance - notice) / top if distance > notice else inf)
            elif not passage.past:
                self._follow(train, passage, distance)
                sleep = 1
        return max(1, int(sleep))

    def _bound_here(self, train: Running) -> bool:
        line = self._site.plan.line
        service = next((service for service in self.world.setting.services if service.number == train.number), None)
        return service is not None and train.speed > 0 and all(service.call(end) for end in (line.low, line.high))

    def _follow(self, train: Running, passage: Passage, distance: float) -> None:
        plan, now = self._site.plan, self.world.now
        # Until it is on the open line nobody can tell which track it will take.
        passage.on_work_track = train.line != plan.line.other
        if train.line == plan.line.id and train.direction is not plan.line.left and not self._wrong_way:
            self._first_wrong_way(train, passage)
        if distance > 0:
            self._sight(train, passage, distance)
            self._stop_signals(train, passage)
        elif not passage.at_site:
            passage.at_site = True
            self._arrive(train, passage, now + distance / max(train.speed, 0.1))
        elif -distance > plan.high - plan.low + train.length:
            passage.past = True
            self._passed(train, passage)
        if passage.held_by is not None and not self._signal_stands(passage):
            passage.held_by = None
            self.world.railway.give_order(train.number, Order(OrderKind.RELEASE))

    def _first_wrong_way(self, train: Running, passage: Passage) -> None:
        """IPC 2/23 and 14/6: on an ordinary line only the first wrong-way train runs through the site on sight."""
        plan, self._wrong_way = self._site.plan, True
        if plan.layout.working == "ordinary" and self._site.site and self._site.site.certain:
            passage.slowed = True
            for section in plan.line.sections:
                circuit = plan.layout.circuits[section]
                if circuit.start < plan.high + 1000 and plan.low - 1000 < circuit.start + circuit.length:
                    self.world.railway.give_order(train.number, Order(OrderKind.ON_SIGHT, section))

    def _sight(self, train: Running, passage: Passage, distance: float) -> None:
        plan, point = self._site.plan, self._site.plan.points.get(passage.side)
        if point is None or passage.warned_from is not None or (passage.at_point is not None and passage.spotter):
            return
        seconds = (distance - plan.beyond(passage.side, point.start)) / max(train.speed, 0.1)
        parity = plan.layout.lines[train.line if train.line == plan.line.other else plan.line.id].parity.upper()
        approach, line = next(
            ((a, line) for a, line in self._chains.items() if a.side is passage.side and a.track in (parity, EITHER)),
            (None, ()),
        )
        if (
            approach is None
            or not line
            or seconds > HEARD_BEFORE
            or (passage.at_point is not None and not passage.gets_through)
        ):
            return
        dead = approach.method == "telephone" and self._gang.phone_down
        passage.spotter, passage.method, passage.lookouts = line[-1], approach.method, len(line) - 1
        passage.gets_through = sighting.can_pass_warning(plan, approach, line) and not dead
        if not passage.heard and seconds > 1:
            passage.heard = True
            self.world.emit(
                "site.heard",
                (line[-1],),
                both("Senti un treno che si avvicina.", "You hear a train coming."),
                field=True,
            )
        if seconds <= 1:
            passage.at_point = self.world.now + max(-1, seconds)
            text = both(
                "La testa di un treno è all’altezza di: {point}.",
                "A train’s head is level with: {point}.",
                point=point.name,
            )
            self.world.emit("site.at_point", (line[-1],), text, train=train.number, field=True)

    def _stop_signals(self, train: Running, passage: Passage) -> None:
        plan = self._site.plan
        for name in self._showing_stop(passage):
            ahead = (train.head - plan.postings[name].at) * passage.side
            if passage.held_by is None and 0 <= ahead <= SIGNAL_SEEN_FROM + train.speed:
                passage.held_by, passage.stopped = name, True
                self.world.railway.give_order(train.number, Order(OrderKind.HOLD))
                text = both(
                    "{name} ferma un treno con il segnale di arresto.",
                    "{name} stops a train with the stop signal.",
                    name=name,
                )
                self._site.tell("site.train_stopped", text, train=train.number)
                if passage.warned_from is None:
                    self._gang.phone_down = False
                    self._warn(train.number, passage, self.world.now)
        self._time_to_signal(train, passage)

    def _time_to_signal(self, train: Running, passage: Passage) -> None:
        plan = self._site.plan
        name = self._telephone_signal(passage)
        ahead = inf if name is None else (train.head - plan.postings[name].at) * passage.side
        if passage.at_signal is None and ahead <= train.speed:
            passage.at_signal = self.world.now + ahead / max(train.speed, 0.1)

    def _telephone_signal(self, passage: Passage) -> str | None:
        for approach in self._chains if passage.on_work_track else ():
            if approach.side is passage.side and approach.method == "telephone":
                return sighting.stop_signal(self._site.plan, approach)
        return None

    def _showing_stop(self, passage: Passage) -> list[str]:
        plan = self._site.plan
        names = [
            name
            for name in self.links.stopping
            if name in plan.postings and plan.side_of(plan.postings[name].at) is passage.side
        ]
        signal = self._telephone_signal(passage)
        return [*names, signal] if signal and self.world.now < self._gang.clear_at + sighting.REMOVAL else names

    def _signal_stands(self, passage: Passage) -> bool:
        return (
            self._gang.on_track and passage.on_work_track
            if passage.at_site
            else passage.held_by in self._showing_stop(passage)
        )

    def _arrive(self, train: Running, passage: Passage, arrival: float) -> None:
        gang = self._gang
        if not passage.on_work_track:
            if gang.on_track and (fault := short_of_adjacent(train.number, passage, arrival)) is not None:
                self.world.emit("hazard", (), fault, what="adjacent_unwarned")
            return
        if arrival - gang.clear_at > _RECENT:
            return
        clear_at = gang.clear_at
        if passage.at_signal is not None and not passage.stopped and arrival > clear_at:
            # IPC 13/6 counts the margin at the stop signal, from when it has been removed.
            arrival, clear_at = max(passage.at_signal, clear_at + sighting.REMOVAL + 0.5), clear_at + sighting.REMOVAL
        kind, text = outcome(train.number, passage, arrival, clear_at, round(train.speed * 3.6), passage.slowed)
        seconds = None if clear_at == inf else round(arrival - clear_at, 2)
        self.world.emit("site.margin" if kind == "margin" else kind, (), text, what="worksite", seconds=seconds)
        if passage.slowed and gang.on_track:
            passage.held_by = "the gang"
            self.world.railway.give_order(train.number, Order(OrderKind.HOLD))
            gang.clear(self.world.now)

    def _passed(self, train: Running, passage: Passage) -> None:
        plan = self._site.plan
        pending = any(p.warned_from is not None and not p.past for p in self._passages.values())
        where = both("di lavoro", "work") if passage.on_work_track else both("attiguo", "adjacent")
        it, en = "È transitato il treno {train} sul binario {where}.", "Train {train} has passed on the {where} track."
        if passage.warned_from is not None and not pending:
            it, en = f"{it} Nessun altro treno è segnalato.", f"{en} No other train is signalled."
        text = both(it, en, train=train.number, where=where)
        self._site.tell("site.train_passed", text, train=train.number, work_track=passage.on_work_track)
        if passage.slowed and not plan.both_ways:
            text = both(
                "Veniva in senso illegale, a vista e con il segnale di primo treno: si circola a binario unico.",
                "It came the wrong way, on sight and with the first-train signal: single-line working has begun.",
            )
            self._site.change("both_ways", text)
