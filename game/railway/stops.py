"""What follows when a train comes to rest: a booked stop, a breakdown, a wait at a signal."""

from game.base.text import msg
from game.railway.layout import Circuit, Signal, SignalKind
from game.railway.state import Aspect, TrackState
from game.railway.timetable import DWELL
from game.railway.train import Reason, Train

# Illustrative times, in seconds.
PUT_AWAY_AFTER = 60
PERMISSIVE_WAIT = 60


def come_to_rest(state: TrackState, train: Train) -> None:
    halt, here = train.halt, state.layout.circuits[train.under[-1].circuit]
    if here.track and here.id not in train.called:
        _on_station_track(state, train, here)
    if halt.reason is Reason.STALL:
        train.waits_until = state.timeline.now + train.stalls.pop(halt.target)
        text = msg("Train {train} broke down on the line.", train=train.number)
        state.timeline.emit("train.stalled", (), text, train=train.number)
    elif halt.reason is Reason.SIGNAL:
        _at_signal(state, train, state.layout.signals[halt.target])


def pass_permissive(state: TrackState, train: Train, signal: Signal) -> bool:
    """After a wait, a driver passes a block signal at danger and runs on sight to the next; never a dark one."""
    if not (train.halted and train.halt.target == signal.id):
        return False
    if state.aspects[signal.id] is not Aspect.STOP:
        _at_signal(state, train, signal)
        return False
    train.may_pass.add(signal.id)
    train.on_sight.add(signal.ahead)
    return True


def _on_station_track(state: TrackState, train: Train, track: Circuit) -> None:
    assert train.service is not None and track.station is not None
    now, call = state.timeline.now, train.service.call(track.station)
    if call and call.stops and train.halt.reason is Reason.WAIT:
        # Held short of its stopping place: the booked stop is still to come.
        return
    train.called.add(track.id)
    text = msg("Train {train} has stopped on track {track}.", train=train.number, track=track.track)
    state.tell(track.station, "train.stopped", text, train=train.number, track=track.track)
    if call and call.stops:
        train.waits_until = max(now + DWELL, call.departs)
    if track.station == train.service.destination:
        train.waits_until = now + PUT_AWAY_AFTER + 1
        state.later(now + PUT_AWAY_AFTER, "put_away", train.number, track.station)


def _at_signal(state: TrackState, train: Train, signal: Signal) -> None:
    if signal.kind is SignalKind.BLOCK:
        state.later(state.timeline.now + PERMISSIVE_WAIT, "permissive", train.number, signal.id)
    elif signal.kind is SignalKind.HOME and signal.station:
        text = msg("Train {train} is waiting at the home signal.", train=train.number)
        state.tell(signal.station, "train.held", text, train=train.number)
