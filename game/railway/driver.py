"""The driver looks ahead, and decides how fast to run and where to stop."""

from collections.abc import Mapping
from math import inf

from game.railway.layout import Circuit, Direction
from game.railway.motion import BRAKING, Limit, plan_run
from game.railway.state import Aspect, TrackState
from game.railway.train import Halt, Stretch, Train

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


def drive(state: TrackState, train: Train, others: Mapping[str, Train], stalls: Mapping[tuple[str, str], int]) -> None:
    """Give the train a new run from where it is now."""
    assert train.service is not None
    now = state.timeline.now
    position, speed = train.run.at(now)
    top = min(train.service.speed, state.layout.speed) / 3.6
    path = list(train.under)
    train.watching = []
    if train.held or now < train.waits_until:
        halt = Halt(position + speed * speed / (2 * BRAKING), "wait")
    else:
        halt = _look_ahead(state, train, path, others, stalls)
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


def _look_ahead(
    state: TrackState,
    train: Train,
    path: list[Stretch],
    others: Mapping[str, Train],
    stalls: Mapping[tuple[str, str], int],
) -> Halt:
    """Extend `path` to the first reason to stop, or to a full braking distance beyond the next signal."""
    layout, way, horizon = state.layout, train.direction, inf
    braking_room = (layout.speed / 3.6) ** 2 / (2 * BRAKING) + 2 * SHORT_OF_SIGNAL
    while True:
        stretch = path[-1]
        circuit = layout.circuits[stretch.circuit]
        if (obstacle := _obstacle(state, train, stretch, others)) is not None:
            return Halt(obstacle - SHORT_OF_OBSTACLE, "obstacle")
        if circuit.id not in train.done:
            if (train.number, circuit.id) in stalls:
                return Halt((stretch.start + stretch.end) / 2, "stall", circuit.id)
            call = train.service.call(circuit.station) if circuit.track and train.service else None
            if call and call.stops:
                return Halt(stretch.end - SHORT_OF_SIGNAL, "call", circuit.id)
        signal = layout.signal_after.get((circuit.id, way))
        if signal is not None:
            train.watching.append(signal.id)
            if state.aspects[signal.id] is not Aspect.CLEAR and signal.id not in train.may_pass:
                return Halt(stretch.end - SHORT_OF_SIGNAL, "signal", signal.id)
            horizon = min(horizon, stretch.end + braking_room)
            if stretch.end > horizon:
                return Halt(stretch.end - SHORT_OF_SIGNAL, "horizon")
        ahead = next_circuit(state, circuit, way)
        if ahead is None:
            off_the_layout = circuit.line is not None
            return Halt(stretch.end + (braking_room if off_the_layout else -SHORT_OF_SIGNAL), "end")
        path.append(stretch_after(state, stretch, ahead))


def _obstacle(state: TrackState, train: Train, stretch: Stretch, others: Mapping[str, Train]) -> float | None:
    """The nearest vehicle ahead on this circuit. Only a driver running on sight sees it in time."""
    if stretch.circuit not in train.on_sight:
        return None
    circuit, now = state.layout.circuits[stretch.circuit], state.timeline.now
    head, found = train.run.at(now)[0], []
    for number in state.occupants[circuit.id]:
        if number != train.number:
            low, high = others[number].span_in(circuit.id, circuit.length, now)
            near = stretch.start + max(0, low if train.direction is Direction.UP else circuit.length - high)
            if near >= head:
                # Two drivers on sight who face each other each keep to their half of the gap.
                facing = others[number].direction is not train.direction and others[number].run.at(now)[1] > 0
                found.append((head + near) / 2 if facing else near)
    return min(found, default=None)
