"""What the ASCV allows and does. It checks its own conditions only: a Tb is accepted with or without a giunto."""

from typing import Any

from game.railway import LineTrack
from game.rules import Apparatus, Text, World, both, place
from rulesets.banalizzate.ascv.cycle import SECONDS, Cycle, Stage
from rulesets.banalizzate.ascv.lamps import OFF, RED, WHITE_FLASHING, Lamps, lamps_at
from rulesets.banalizzate.ascv.notices import notice_for
from rulesets.banalizzate.fields import ReversibleFields

_ROUTE_SET = both("È in atto un itinerario verso quel binario.", "A route is set towards that track.")
_JAMMED = both("Il dispositivo di inversione è inceppato.", "The inversion device is jammed.")


class Ascv(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.lamps: dict[tuple[str, str], Lamps] = {}
        self._lines = [line for line in world.railway.layout.lines.values() if line.reversible]
        self._cycles: dict[str, Cycle] = {}
        self._fs_without_effect: set[str] = set()
        self._shown: int | None = None

    # Fs (Nr) INV and Fs (Nr) Tb Pb INV: FNB II.1.

    def refuse_exclusion(self, station: str, line: LineTrack) -> Text | None:
        railway = self.world.railway
        if line.origin(line.left) != station:
            return both(
                "Il fuori servizio spetta alla stazione che invia i treni a sinistra su quel binario.",
                "The fs belongs to the station that sends trains on that track by the left.",
            )
        if railway.out_of_service(line.id):
            return both("Il binario è già fuori servizio.", "The track is already out of service.")
        if railway.direction(line.id) is not line.left:
            return both("Il blocco non è orientato a sinistra.", "The block is not set for left-hand running.")
        return _ROUTE_SET if railway.departures_to(station, line.id) else None

    def exclude(self, line: LineTrack, tb: bool) -> None:
        self._shown = None
        if not (tb or self.world.railway.shows_clear(line.id)):
            self._fs_without_effect.add(line.id)
            return
        self._fs_without_effect.discard(line.id)
        self._cycles.pop(line.id, None)
        self.world.railway.set_out_of_service(line.id, True)
        cycle = self._cycles.get(line.other)
        if cycle is not None and cycle.jammed:
            cycle.jammed = False
            self._enter(line.other, cycle.stage)

    # Fs (Nr) A INV: FNB II.4 and its note.

    def refuse_reactivation(self, station: str, line: LineTrack) -> Text | None:
        railway = self.world.railway
        if line.origin(line.left) != station or not (
            railway.out_of_service(line.id) or line.id in self._fs_without_effect
        ):
            return both("Non c’è un fuori servizio da annullare.", "There is no fs to cancel.")
        other, cycle = railway.layout.lines[line.other], self._cycles.get(line.other)
        returning = cycle is not None and cycle.stage >= Stage.CONSENTED and cycle.requester == other.origin(other.left)
        if railway.out_of_service(line.id) and railway.direction(other.id) is not other.left and not returning:
            return both(
                "Sul binario attiguo il blocco non è orientato a sinistra.",
                "On the adjacent track the block is not set for left-hand running.",
            )
        return None

    def reactivate(self, line: LineTrack) -> None:
        self._shown = None
        if line.id in self._fs_without_effect:
            self._fs_without_effect.discard(line.id)
            return
        self.world.railway.set_out_of_service(line.id, False)
        cycle = self._cycles.get(line.other)
        if cycle is not None and cycle.stage < Stage.CONSENTED:
            del self._cycles[line.other]
        elif cycle is not None:
            cycle.jammed = True
            text = both(
                "Fuori servizio tolto con l’inversione ancora in corso a {station}: il blocco si è inceppato.",
                "The fs was removed while the inversion was still under way at {station}: the block jammed.",
                station=cycle.requester,
            )
            self.world.emit("ascv.jammed", (), text, line=line.other)

    # Bl (Nr) Rc INV, Bl (Nr) Cs INV and Bl (Nr) Tb Pb INV: FNB III and IV.4.

    def inverting(self, line: str | None) -> bool:
        return line in self._cycles

    def refuse_request(self, station: str, line: LineTrack) -> Text | None:
        railway = self.world.railway
        if line.id in self._cycles:
            return (
                _JAMMED
                if self._cycles[line.id].jammed
                else both("Un’inversione è già in corso.", "An inversion is under way.")
            )
        if railway.out_of_service(line.id):
            return both("Quel binario è fuori servizio.", "That track is out of service.")
        if not railway.out_of_service(line.other):
            return both("Il binario attiguo non è fuori servizio.", "The adjacent track is not out of service.")
        if railway.direction(line.id) is line.leaving(station):
            return both("Il blocco è già orientato per le partenze.", "The block is already set for departures.")
        return None

    def request(self, station: str, line: LineTrack) -> None:
        self._cycles[line.id], self._shown = Cycle(station), None

    def refuse_consent(self, station: str, line: LineTrack) -> Text | None:
        cycle = self._cycles.get(line.id)
        if cycle is None or cycle.requester == station or cycle.stage >= Stage.CONSENTED:
            return both("Non c’è alcuna richiesta di inversione.", "There is no request for an inversion.")
        return _ROUTE_SET if self.world.railway.departures_to(station, line.id) else None

    def consent(self, line: LineTrack) -> None:
        self._enter(line.id, Stage.CONSENTED if self.world.railway.shows_clear(line.id) else Stage.OBSTRUCTED)

    def refuse_tb(self, station: str, line: LineTrack) -> Text | None:
        cycle = self._cycles.get(line.id)
        if cycle is not None and cycle.jammed:
            return _JAMMED
        if cycle is not None and cycle.requester == station:
            if cycle.stage is Stage.TURNING and not cycle.tb_at_requester:
                return None
        elif cycle is not None and cycle.stage is Stage.OBSTRUCTED:
            return self.refuse_consent(station, line)
        return both(
            "Nessuna inversione attende il tasto di soccorso.", "No inversion is waiting for the emergency key."
        )

    def tb(self, station: str, line: LineTrack) -> None:
        cycle, self._shown = self._cycles[line.id], None
        if cycle.requester == station:
            cycle.tb_at_requester = True
        else:
            cycle.tb_at_consenter = True
            self._enter(line.id, Stage.CONSENTED)

    def wake(self, kind: str, *args: Any) -> None:
        self._shown = None

    def settle(self) -> None:
        railway = self.world.railway
        if self._shown == railway.line_changes:
            return
        for name, cycle in list(self._cycles.items()):
            self._run(railway.layout.lines[name], cycle)
        self._shown = railway.line_changes
        for line in self._lines:
            clear = railway.shows_clear(line.id)
            for station in (line.low, line.high):
                self._show(station, line, clear)

    def _run(self, line: LineTrack, cycle: Cycle) -> None:
        railway = self.world.railway
        if cycle.stage is Stage.OBSTRUCTED and railway.shows_clear(line.id):
            cycle.stage = Stage.REQUESTED
        if cycle.jammed or cycle.stage < Stage.CONSENTED or self.world.now < cycle.ends_at:
            return
        if cycle.stage is Stage.BLINK:
            del self._cycles[line.id]
            railway.orient(line.id, line.leaving(cycle.requester))
        elif cycle.stage is not Stage.TURNING or cycle.tb_at_requester or railway.shows_clear(line.id):
            self._enter(line.id, Stage(cycle.stage + 1))

    def _enter(self, name: str, stage: Stage) -> None:
        railway, cycle = self.world.railway, self._cycles[name]
        line = railway.layout.lines[name]
        if stage is Stage.CONSENTED and cycle.stage < stage:
            railway.orient(name, None)
        lags = stage is Stage.PROVED and cycle.stage < stage and line.origin(line.left) == cycle.requester
        cycle.stage, self._shown = stage, None
        if stage in SECONDS:
            lag = self.world.setting.extra(ReversibleFields).slow_return if lags else 0
            cycle.ends_at = self.world.now + SECONDS[stage] + lag
            self.later(cycle.ends_at, "stage")

    def _show(self, station: str, line: LineTrack, clear: bool) -> None:
        railway, way = self.world.railway, line.leaving(station)
        flashing = line.id in self._fs_without_effect and way is line.left
        fs = RED if railway.out_of_service(line.id) else WHITE_FLASHING if flashing else OFF
        first_clear = not railway.shows_occupied(line.in_order(way)[0])
        lamps = lamps_at(station, railway.direction(line.id) is way, fs, clear, first_clear, self._cycles.get(line.id))
        before = self.lamps.get((station, line.id))
        if lamps != before:
            self.lamps[station, line.id] = lamps
            shield = railway.layout.stations[station].shield_of(line.id).number
            notice = None if before is None else notice_for(shield, before, lamps)
            lights = {name: light.value for name, light in lamps._asdict().items()}
            self.world.emit("ascv.lamps", (place(station),), notice, line=line.id, **lights)
