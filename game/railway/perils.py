"""Harm and hazards that moving trains meet. The railway finds them itself, whatever the grader says."""

from collections.abc import Mapping

from game.base.text import msg
from game.railway.driver import ON_SIGHT_SPEED
from game.railway.interlocking import points_name
from game.railway.layout import Circuit, Signal
from game.railway.state import Aspect, TrackState
from game.railway.train import Train


def at_signal(state: TrackState, train: Train, signal: Signal) -> None:
    if state.aspects[signal.id] is not Aspect.CLEAR and signal.id not in train.may_pass:
        text = msg("Train {train} could not stop at a signal that had returned to danger.", train=train.number)
        state.incident("signal_passed", text, harm=False)


def at_points(state: TrackState, train: Train, before: str, circuit: Circuit) -> None:
    if circuit.machine is None:
        return
    legs = circuit.beyond(train.direction.opposite)
    if circuit.machine in state.moving or (len(legs) == 2 and legs[state.reverse[circuit.machine]] != before):
        text = msg(
            "Train {train} ran onto points {points}, which were moving or set against it.",
            train=train.number,
            points=points_name(circuit.machine),
        )
        state.incident("derailment", text, harm=True)


def at_buffer(state: TrackState, train: Train) -> None:
    state.incident("collision", msg("Train {train} struck the buffer stop.", train=train.number), harm=True)


def entering_line(state: TrackState, train: Train, line: str, trains: Mapping[str, Train]) -> None:
    for number in state.trains_on(line):
        if trains[number].direction is not train.direction:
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


def collides(state: TrackState, train: Train, trains: Mapping[str, Train]) -> bool:
    circuit, now = state.layout.circuits[train.under[-1].circuit], state.timeline.now
    low, high = train.span_in(circuit.id, circuit.length, now)
    for number in state.occupants[circuit.id]:
        if number != train.number:
            other_low, other_high = trains[number].span_in(circuit.id, circuit.length, now)
            if circuit.machine or (low < other_high and other_low < high):
                text = msg("Train {train} collided with {other}.", train=train.number, other=number)
                state.incident("collision", text, harm=True)
                return True
    return False


def _speed(state: TrackState, train: Train) -> int:
    return round(train.run.at(state.timeline.now)[1] * 3.6)
