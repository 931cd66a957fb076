"""What a fault's `when` waits for, checked against the layout and the timetable."""

from collections.abc import Collection

from game.base.model import FieldError
from game.base.text import msg
from game.content.scenario import FaultPlan, Occasion, When
from game.content.traffic import one_of, section
from game.railway import Fault, FaultKind, Layout
from game.rules.setting import Cue, words_of

ASKS = {
    Occasion.LEAVES: ("train", "station"),
    Occasion.ARRIVES: ("train", "station"),
    Occasion.ENTERS: ("train", "origin", "to", "section", "right_hand"),
    Occasion.COMMAND: ("channel", "words"),
}
"""The fields that each occasion reads, besides `after`."""
OPTIONAL = ("train", "right_hand", "channel", "words")
_EVENTS = {Occasion.LEAVES: "train.departed", Occasion.ARRIVES: "train.arrived", Occasion.ENTERS: "circuit.entered"}


def cue(plan: FaultPlan, fault: Fault, layout: Layout, trains: Collection[str], channels: Collection[str]) -> Cue:
    assert plan.when is not None
    if plan.at is not None:
        raise FieldError(msg("give “{one}” or “{other}”, not both", one="at", other="when"), "at")
    if plan.kind is FaultKind.STABLED:
        raise FieldError(msg("vehicles stand there from the start, and wait for nothing"), "when")
    try:
        return _cue(plan.when, fault, layout, trains, channels)
    except FieldError as error:
        raise FieldError(error.cause, "when", *error.where) from None


def _cue(when: When, fault: Fault, layout: Layout, trains: Collection[str], channels: Collection[str]) -> Cue:
    for name, field in When.model_fields.items():
        if name in ASKS[when.event] and name not in OPTIONAL and not getattr(when, name):
            raise FieldError(msg("this field is required"), field.alias or name)
        if name not in (*ASKS[when.event], "event", "after") and getattr(when, name):
            raise FieldError(msg("it has no meaning with “{event}”", event=when.event.value), field.alias or name)
    if when.event is Occasion.COMMAND:
        words = words_of(when.words or "")
        if not words and when.channel is None:
            raise FieldError(msg("give the words of the command, or its channel"), "words")
        data = {} if when.channel is None else {"channel": one_of(when.channel, channels, "channel")}
        return Cue(fault, None, data, words=words, after=when.after)
    data = {} if when.train is None else {"train": one_of(when.train, trains, "train")}
    if when.event is Occasion.ENTERS:
        return Cue(fault, _EVENTS[when.event], {**data, "circuit": section(when, layout)}, after=when.after)
    return Cue(fault, _EVENTS[when.event], data, one_of(when.station, layout.stations, "station"), after=when.after)
