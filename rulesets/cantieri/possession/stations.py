"""The stations' side of a possession: what they are told, and the stop signals that close the track."""

from typing import Any

from game.railway import FaultKind, Order, OrderKind
from game.rules import Apparatus, Event, World, both, place
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.book import GRANTED, REQUESTED, RETURNING
from rulesets.cantieri.possession.fields import PossessionFields
from rulesets.cantieri.possession.works import Works
from rulesets.cantieri.site.worksite import Worksite

_RELAYED = (*REQUESTED, *GRANTED, *RETURNING, formulas.OVERRUN.id, formulas.REFUSAL.id)
_LOOK_EVERY = 10


class Stations(Apparatus):
    """Illustrative: how one station tells the other is in RCT 16-18, which we lack, so here it happens by itself."""

    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.stops: set[tuple[str, str]] = set()
        """Each station and line track with a stop signal."""
        self._held: dict[str, tuple[str, str]] = {}
        self._ends: tuple[str, ...] = ()
        self._read = 0
        site = world.get(Worksite)
        if site.site is not None:
            self._ends = (site.plan.line.low, site.plan.line.high)
            self._brief(site.site.organiser, site.plan.line.id)

    def show_stop(self, station: str, line: str) -> None:
        self.stops.add((station, line))
        self._tell(station, line, shown=True)
        self.wake("close", line)

    def remove_stop(self, station: str, line: str) -> None:
        world, railway = self.world, self.world.railway
        self.stops.discard((station, line))
        if railway.out_of_service(line) and not self._stopped(line):
            railway.set_out_of_service(line, False)
        self._tell(station, line, shown=False)
        for train in [train for train, stop in self._held.items() if stop == (station, line)]:
            del self._held[train]
            railway.give_order(train, Order(OrderKind.RELEASE))
        site = world.get(Worksite)
        mine = site.site is not None and site.plan.line.id == line
        if mine and world.get(Works).occupied and not self._stopped(line):
            it = "Il binario è stato riaperto ai treni con uomini o mezzi ancora sopra."
            text = both(it, "The track was reopened to trains with people or plant still on it.")
            world.emit("hazard", (), text, what="protection_removed")

    def wake(self, kind: str, *args: Any) -> None:
        """The track goes out of service once the last train sent onto it has left it."""
        railway, line = self.world.railway, args[0]
        if not self._stopped(line) or railway.out_of_service(line):
            return
        track = railway.layout.lines[line]
        routed = any(railway.departures_to(station, line) for station in (track.low, track.high))
        if routed or any(railway.trains_in(section) for section in track.sections):
            self.later(self.world.now + _LOOK_EVERY, "close", line)
        else:
            railway.set_out_of_service(line, True)

    def settle(self) -> None:
        events = self.world.events
        start, self._read = self._read, len(events)
        for event in events[start:] if self._ends else ():
            if event.kind == "dispatch.accepted" and event["formula"] in _RELAYED:
                self._relay(event)
            elif event.kind == "train.departed":
                stop = (event.seen_by[0].removeprefix("@"), event["line"])
                if stop in self.stops:
                    self._held[event["train"]] = stop
                    self.world.railway.give_order(event["train"], Order(OrderKind.HOLD))

    def _stopped(self, line: str) -> bool:
        return any(track == line for _, track in self.stops)

    def _tell(self, station: str, line: str, shown: bool) -> None:
        track = self.world.railway.layout.lines[line]
        it, en = (
            ("Segnale di arresto esposto sul binario {track}.", "Stop signal set out on the {track} track.")
            if shown
            else ("Segnale di arresto rimosso dal binario {track}.", "Stop signal removed from the {track} track.")
        )
        self.world.emit("int.stop", (station,), both(it, en, track=track.parity), line=line, shown=shown, field=True)
        # Both stations keep their trains off it from now, although one may still be running along it.
        self.world.emit("line.service", (place(track.low), place(track.high)), line=line, out=self._stopped(line))

    def _relay(self, event: Event) -> None:
        others = tuple(station for station in self._ends if station not in (event["sender"], event["to"]))
        if len(others) == 1:
            text = both("Per conoscenza: {text}", "For your information: {text}", text=event["text"])
            self.world.emit("int.relayed", others, text, **event.data, field=True)

    def _brief(self, holder: str, line: str) -> None:
        world, fields = self.world, self.world.setting.extra(PossessionFields)
        people = (holder, *self._ends)
        world.emit("int.known", people, holder=holder, line=line, track_broken=fields.track_broken)
        if fields.programme is not None:
            world.emit("int.programme", people, **fields.programme.model_dump())
        for fault in world.setting.faults:
            if fault.kind is FaultKind.DELAY:
                it, en = "Il treno {train} viaggia con {m} minuti di ritardo.", "Train {train} is {m} minutes late."
                text = both(it, en, train=fault.train, m=fault.seconds // 60)
                world.emit("int.delay", self._ends, text, train=fault.train, seconds=fault.seconds, field=True)
