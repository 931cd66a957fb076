"""The driver looks ahead, and decides how fast to run and where to stop."""

from collections.abc import Iterator
from math import inf

from game.railway.layout import Circuit, Direction, Signal
from game.railway.motion import BRAKING, Limit, plan_run
from game.railway.state import Aspect, TrackState
from game.railway.train import Halt, Reason, Stretch, Train

# Illustrative speeds, in km/h, and distances, in metres.
DIVERGING_SPEED = 60
ON_SIGHT_SPEED = 30
SHORT_OF_SIGNAL = 15
SHORT_OF_OBSTACLE = 30


def next_circuit(state: TrackState, circuit: Circuit, way: Direction) -> Circuit | None:
    """Where the rails lead as the points now lie."""
    ahead = circuit.beyond(way)
    if not ahead:
        return None
    return state.layout.circuits[ahead[len(ahead) == 2 and state.reverse[circuit.machine or ""]]]


def stretch_after(state: TrackState, before: Stretch, circuit: Circuit) -> Stretch:
    diverging = circuit.machine is not None and state.reverse[circuit.machine]
    return Stretch(circuit.id, before.end, before.end + circuit.length, diverging)


def up_to_next_signal(state: TrackState, signal: Signal) -> Iterator[str]:
    circuit: Circuit | None = state.layout.circuits[signal.ahead]
    while circuit is not None:
        yield circuit.id
        if (circuit.id, signal.direction) in state.layout.signal_after:
            return
        circuit = next_circuit(state, circuit, signal.direction)


def drive(state: TrackState, train: Train) -> None:
    """Give the train a new run from where it is now."""
    assert train.service is not None
    now = state.timeline.now
    position, speed = train.run.at(now)
    top = min(train.service.speed, state.layout.speed) / 3.6
    path = list(train.under)
    train.watching = []
    waits = train.held or now < train.waits_until
    halt = Halt(position + speed * speed / (2 * BRAKING), Reason.WAIT)
    if speed or not waits:
        # A driver who is told to stop still heeds the signals until the train stands.
        ahead = _look_ahead(state, train, path)
        halt = min(halt, ahead) if waits else ahead
    limits = []
    for stretch in path:
        speeds = [state.restrictions.get(stretch.circuit), train.caps.get(stretch.circuit)]
        speeds += [stretch.diverging and DIVERGING_SPEED, stretch.circuit in train.on_sight and ON_SIGHT_SPEED]
        if any(speeds):
            limits.append(Limit(stretch.start, stretch.end + train.length, min(filter(None, speeds)) / 3.6))
    train.run = plan_run(now, position, speed, top, limits, halt.position)
    if halt[1:] != train.halt[1:] or len(train.run.phases) > 1:
        train.halted = False
    train.halt = halt


def _look_ahead(state: TrackState, train: Train, path: list[Stretch]) -> Halt:
    """Extend `path` to the first reason to stop, or to a full braking distance beyond the next signal."""
    layout, way, horizon = state.layout, train.direction, inf
    braking_room = (layout.speed / 3.6) ** 2 / (2 * BRAKING) + 2 * SHORT_OF_SIGNAL
    while True:
        stretch = path[-1]
        circuit = layout.circuits[stretch.circuit]
        if (halt := _halt_within(state, train, stretch, circuit)) is not None:
            return halt
        signal = layout.signal_after.get((circuit.id, way))
        if signal is not None:
            train.watching.append(signal.id)
            if state.aspects[signal.id] is not Aspect.CLEAR and signal.id not in train.may_pass:
                return Halt(stretch.end - SHORT_OF_SIGNAL, Reason.SIGNAL, signal.id)
            horizon = min(horizon, stretch.end + braking_room)
            if stretch.end > horizon:
                return Halt(stretch.end - SHORT_OF_SIGNAL, Reason.END)
        ahead = next_circuit(state, circuit, way)
        if ahead is None:
            off_the_layout = circuit.line is not None
            return Halt(stretch.end + (braking_room if off_the_layout else -SHORT_OF_SIGNAL), Reason.END)
        path.append(stretch_after(state, stretch, ahead))


def _halt_within(state: TrackState, train: Train, stretch: Stretch, circuit: Circuit) -> Halt | None:
    halts = []
    if circuit.id in train.on_sight:
        halts += [Halt(at - SHORT_OF_OBSTACLE, Reason.OBSTACLE) for at in _obstacles(state, train, stretch, circuit)]
    if circuit.id in train.stalls:
        halts.append(Halt(stretch.middle, Reason.STALL, circuit.id))
    if circuit.track and circuit.id not in train.called and train.service:
        call = train.service.call(circuit.station)
        if call and call.stops:
            halts.append(Halt(stretch.end - SHORT_OF_SIGNAL, Reason.CALL, circuit.id))
    return min(halts) if halts else None


def _obstacles(state: TrackState, train: Train, stretch: Stretch, circuit: Circuit) -> Iterator[float]:
    """Where the vehicles ahead on this circuit begin. Only a driver running on sight sees them in time."""
    now = state.timeline.now
    head = train.run.at(now)[0]
    for other in (state.trains[number] for number in state.occupants[circuit.id] if number != train.number):
        # A vehicle anywhere on points fouls both legs.
        near = stretch.start + (0 if circuit.machine else max(0, other.span_in(circuit, train.direction, now)[0]))
        if near >= head:
            # Two drivers on sight who face each other each keep to their half of the gap.
            facing = other.direction is not train.direction and other.run.at(now)[1] > 0
            yield (head + near) / 2 if facing else near
