"""Track circuits detect trains, and the interlocking and the block follow them."""

from game.base.text import msg
from game.railway.block import Block
from game.railway.interlocking import Interlocking
from game.railway.layout import Circuit, SignalKind
from game.railway.state import TrackState
from game.railway.train import Stretch, Train


class Detection:
    def __init__(self, state: TrackState, interlocking: Interlocking, block: Block) -> None:
        self._state, self._interlocking, self._block = state, interlocking, block

    def occupy(self, train: Train, stretch: Stretch, behind: Train | None = None) -> None:
        """The head enters a circuit. Vehicles that part from a train take their place right `behind` it."""
        state, circuit = self._state, self._state.layout.circuits[stretch.circuit]
        occupants = state.occupants[circuit.id]
        train.under.append(stretch)
        occupants.insert(occupants.index(behind.number) + 1 if behind else len(occupants), train.number)
        state.timeline.emit("circuit.entered", circuit=circuit.id, train=train.number)
        signal = state.layout.signal_after.get((circuit.id, train.direction))
        if signal and signal.kind is SignalKind.HOME and signal.station and circuit.line and train.service:
            origin = state.layout.lines[circuit.line].neighbour(signal.station)
            text = msg("Train {train} is approaching from {place}.", train=train.number, place=origin)
            state.tell(signal.station, "train.announced", text, train=train.number, line=circuit.line)
        self.update_signals(circuit)

    def vacate(self, train: Train) -> None:
        """The tail leaves its circuit."""
        state = self._state
        circuit = state.layout.circuits[train.under.pop(0).circuit]
        state.occupants[circuit.id].remove(train.number)
        state.timeline.emit("circuit.left", circuit=circuit.id, train=train.number)
        station = state.layout.circuits[train.under[0].circuit].station if train.under else None
        if circuit.line and station:
            text = msg("Train {train} has arrived.", train=train.number)
            state.tell(station, "train.arrived", text, train=train.number, line=circuit.line)
        if circuit.station:
            self._interlocking.train_clears(circuit.station, circuit.id)
        self.update_signals(circuit)

    def remove(self, train: Train) -> None:
        """The train runs off the layout, or is put away."""
        while train.under:
            self.vacate(train)
        del self._state.trains[train.number]

    def fail(self, circuit: str, failed: bool, on_purpose: bool = False) -> None:
        state = self._state
        (state.failed.add if failed else state.failed.discard)(circuit)
        text = (
            msg("A track circuit failed: it shows occupied with no train on it.") if failed and not on_purpose else None
        )
        state.timeline.emit("circuit.failed", (), text, circuit=circuit, failed=failed)
        self.update_signals(state.layout.circuits[circuit])

    def update_signals(self, circuit: Circuit) -> None:
        """Work out again every signal that depends on this circuit."""
        stations = [circuit.station]
        if circuit.line:
            self._block.update_signals(circuit.line)
            line = self._state.layout.lines[circuit.line]
            stations = [line.low, line.high]
        for station in stations:
            if station and self._interlocking.locked.get(station):
                self._interlocking.update_signals(station)
