"""Trains come onto the layout as the timetable says, with the faults that await them, and are put away."""

from collections.abc import Iterable

from game.base.text import msg
from game.railway.detection import Detection
from game.railway.driver import SHORT_OF_SIGNAL
from game.railway.interlocking import Interlocking
from game.railway.layout import Circuit, Direction
from game.railway.lineside import mark_middle
from game.railway.motion import Phase, Run, standing
from game.railway.state import TrackState
from game.railway.timetable import Fault, FaultKind, Service
from game.railway.train import Stretch, Train

# Illustrative: seconds, km/h and metres.
AT_PLATFORM_BEFORE = 120
ENTRY_SPEED = 120
_TRY_AGAIN = 10
_STABLED_LENGTH = 200


class Depot:
    def __init__(
        self,
        state: TrackState,
        interlocking: Interlocking,
        detection: Detection,
        services: Iterable[Service],
        faults: tuple[Fault, ...],
    ) -> None:
        self._state, self._interlocking, self._detection = state, interlocking, detection
        self._services = {service.number: service for service in services}
        self._faults = faults
        for index, name in enumerate(dict.fromkeys(f.circuit for f in faults if f.kind is FaultKind.STABLED), 1):
            circuit = state.layout.circuits[name]
            run = standing(state.timeline.now, (circuit.length + _STABLED_LENGTH) / 2)
            self._place(Train(f"M{index}", Direction.UP, _STABLED_LENGTH, None, run, []), circuit)
        for service in self._services.values():
            early = AT_PLATFORM_BEFORE if service.origin in state.layout.stations else 0
            state.later(self._starts(service) - early, "appear", service.number)

    def appear(self, number: str) -> Train | None:
        """The train, not yet driven; or None, to try again later, if its place is taken or promised to another."""
        state, service = self._state, self._services[number]
        circuit, run = self._starting_place(service)
        routes = self._interlocking.locked[circuit.station].values() if circuit.station else ()
        if state.occupants[circuit.id] or any(circuit.id in locked.circuits for locked in routes):
            state.later(state.timeline.now + _TRY_AGAIN, "appear", number)
            return None
        train = Train(number, service.direction, service.length, service, run, [], waits_until=self._starts(service))
        train.stalls = {fault.circuit: fault.seconds for fault in self._faults_of(number, FaultKind.STALL)}
        train.divides = {fault.circuit for fault in self._faults_of(number, FaultKind.DIVIDE)}
        self._place(train, circuit)
        if circuit.line:
            mark_middle(train, train.under[-1])
        else:
            train.called.add(circuit.id)
        return train

    def put_away(self, number: str, station: str) -> None:
        if number in self._state.trains:
            self._detection.remove(self._state.trains[number])
            self._state.tell(station, "train.put_away", train=number)

    def _faults_of(self, number: str, kind: FaultKind) -> list[Fault]:
        return [fault for fault in self._faults if fault.train == number and fault.kind is kind]

    def _starts(self, service: Service) -> int:
        return service.departs + sum(fault.seconds for fault in self._faults_of(service.number, FaultKind.DELAY))

    def _starting_place(self, service: Service) -> tuple[Circuit, Run]:
        now, layout, first = self._state.timeline.now, self._state.layout, service.calls[0]
        if first.station == service.origin:
            circuit = layout.circuits[layout.stations[first.station].tracks[first.track]]
            return circuit, standing(now, circuit.length - SHORT_OF_SIGNAL)
        line = layout.left_track(service.origin, first.station)
        assert line is not None
        speed = min(service.speed, layout.speed, ENTRY_SPEED) / 3.6
        return layout.circuits[line.sections[0]], Run((Phase(now, service.length, speed, 0),))

    def _place(self, train: Train, circuit: Circuit) -> None:
        self._state.trains[train.number] = train
        self._detection.occupy(train, Stretch(circuit.id, 0, circuit.length, False))
        if circuit.station:
            text = msg("Train {train} is ready on track {track}.", train=train.number, track=circuit.track)
            notice = text if train.service else None
            self._state.tell(circuit.station, "train.standing", notice, train=train.number, track=circuit.track)
