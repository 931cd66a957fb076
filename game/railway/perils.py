"""Harm and hazards that moving trains meet. The railway finds them itself, whatever the grader says."""

from game.base.text import msg
from game.railway.driver import ON_SIGHT_SPEED
from game.railway.interlocking import points_name
from game.railway.layout import Circuit, Signal
from game.railway.state import Aspect, TrackState
from game.railway.train import Train


def overruns(state: TrackState, train: Train, signal: Signal) -> bool:
    if state.aspects[signal.id] is Aspect.CLEAR or signal.id in train.may_pass:
        return False
    text = msg("Train {train} could not stop at a signal that had returned to danger.", train=train.number)
    state.incident("signal_passed", text, harm=False)
    return True


def derails(state: TrackState, train: Train, before: str, circuit: Circuit) -> bool:
    if circuit.machine is None:
        return False
    legs = circuit.beyond(train.direction.opposite)
    if circuit.machine not in state.moving and (len(legs) < 2 or legs[state.reverse[circuit.machine]] == before):
        return False
    text = msg(
        "Train {train} ran onto points {points}, which were moving or set against it.",
        train=train.number,
        points=points_name(circuit.machine),
    )
    state.incident("derailment", text, harm=True)
    train.wreck(state.timeline.now)
    return True


def at_buffer(state: TrackState, train: Train) -> None:
    state.incident("collision", msg("Train {train} struck the buffer stop.", train=train.number), harm=True)
    train.wreck(state.timeline.now)


def entering_line(state: TrackState, train: Train, line: str) -> None:
    for number in state.trains_on(line):
        if state.trains[number].direction is not train.direction:
            text = msg("Train {train} was sent against {other} on the same track.", train=train.number, other=number)
            state.incident("opposing_trains", text, harm=False)


def at_open_crossing(state: TrackState, train: Train, crossing: str) -> None:
    speed = _speed(state, train)
    if speed > ON_SIGHT_SPEED:
        text = msg(
            "Train {train} ran over the open level crossing at km {km} at {speed} km/h.",
            train=train.number,
            km=crossing,
            speed=speed,
        )
        state.incident("open_crossing", text, harm=True)


def at_people(state: TrackState, train: Train) -> None:
    speed = _speed(state, train)
    text = msg("Train {train} reached the people on the track at {speed} km/h.", train=train.number, speed=speed)
    state.incident("people", text, harm=train.under[-1].circuit not in train.on_sight)


def collides(state: TrackState, train: Train) -> bool:
    """Whether the train has met another on the circuit that its head is on. Both are wrecked if so."""
    circuit, now = state.layout.circuits[train.under[-1].circuit], state.timeline.now
    occupants = state.occupants[circuit.id]
    for other in (state.trains[number] for number in occupants if number != train.number):
        # Whichever came in later had the other ahead of it. Asking whether it still has, and not whether they
        # overlap, also finds two trains that would have run through each other since the last second.
        first, later = sorted((train, other), key=lambda one: occupants.index(one.number))
        way = later.direction
        if circuit.machine or later.span_in(circuit, way, now)[1] > first.span_in(circuit, way, now)[0]:
            text = msg("Train {train} collided with {other}.", train=train.number, other=other.number)
            state.incident("collision", text, harm=True)
            train.wreck(now)
            other.wreck(now)
            return True
    return False


def _speed(state: TrackState, train: Train) -> int:
    return round(train.run.at(state.timeline.now)[1] * 3.6)
