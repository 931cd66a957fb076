"""The `istruttore` lines: a comment, a look at the true state, or a fault. docs/commands.md lists them."""

import re
from collections.abc import Collection, Mapping

from game.base.errors import InputError, unknown
from game.base.model import FieldError
from game.base.text import Text, fold, msg, verbatim
from game.content import traffic
from game.content.scenario import FaultPlan
from game.content.validation import validated
from game.play.mishaps import Mishaps
from game.play.truth import fault_words
from game.railway import Fault, FaultKind
from game.rules.world import World

CHANNEL, EVENT = "istruttore", "instructor"
SAY, LOOK = "commento", "stato"
VERBS = {
    "guasto": FaultKind.CIRCUIT,
    "ritardo": FaultKind.DELAY,
    "arresto": FaultKind.STALL,
    "spezzamento": FaultKind.DIVIDE,
}
_KEYS = {"treno": "train", "da": "from", "a": "to", "sezione": "section", "minuti": "minutes", "destra": "right_hand"}
_EXAMPLES = {
    FaultKind.CIRCUIT: "da=… a=… sezione=2 minuti=5 destra=no",
    FaultKind.DELAY: "treno=… minuti=5",
    FaultKind.STALL: "treno=… da=… a=… sezione=2 minuti=5 destra=no",
    FaultKind.DIVIDE: "treno=… da=… a=… sezione=2 destra=no",
}


def fault_line(fields: Mapping[str, str]) -> str:
    """The line for a fault given as in a scenario file."""
    verb = next(verb for verb, kind in VERBS.items() if kind == fields["kind"])
    return " ".join([CHANNEL, verb, *(f"{key}={fields[name]}" for key, name in _KEYS.items() if fields.get(name))])


def is_look(content: str) -> bool:
    return content.lower() == LOOK


def intervene(world: World, content: str) -> Text | None:
    """Carry out a line. Only a comment reaches the trainee; the rest is for the debrief. The result is a refusal."""
    verb, _space, rest = content.partition(" ")
    verb, words = verb.lower(), rest if verb.lower() == SAY else content
    try:
        if is_look(content):
            world.emit(EVENT, (), msg("The instructor looked at the true state."))
        elif verb in VERBS:
            fault = _fault(world, verb, rest)
            world.emit(
                EVENT, (), msg("The instructor injected: {fault}", fault=fault_words(fault, world.railway.layout))
            )
            world.get(Mishaps).strike(fault)
            world.settle()
        elif verb != SAY and "=" in content:
            # A mistyped fault must not be read out to the trainee.
            raise InputError(unknown(verb, [*VERBS, LOOK, SAY]))
        elif not words:
            raise InputError(msg("Write a comment, or one of: {verbs}.", verbs=", ".join([*VERBS, LOOK])))
        else:
            world.emit(EVENT, (world.setting.trainee.id,), msg("Instructor: {text}", text=verbatim(words)))
    except InputError as error:
        text = msg("The instructor’s “{line}” was refused: {reason}", line=content, reason=error.cause)
        world.emit(EVENT, (), text)
        return error.cause
    return None


def _fault(world: World, verb: str, arguments: str) -> Fault:
    layout, kind = world.setting.layout, VERBS[verb]
    if layout is None:
        raise InputError(msg("trains and faults need a layout"))
    loose, *pairs = re.split(r"(?:^| )(\w+) ?= ?", arguments)
    if loose or not pairs:
        raise InputError(msg("Write it as: {example}", example=f"{CHANNEL} {verb} {_EXAMPLES[kind]}"))
    fields, keys = {"kind": kind.value}, re.findall(r"(\w+)=", _EXAMPLES[kind])
    for key, value in zip(map(str.lower, pairs[::2]), pairs[1::2], strict=True):
        if key not in keys:
            raise InputError(unknown(key, keys))
        if _KEYS[key] in fields:
            raise InputError(msg("“{name}” appears twice", name=key))
        fields[_KEYS[key]] = _spelt(value.strip(' "'), layout.places)
    try:
        plan = validated(FaultPlan, fields)
        fault = traffic.fault(plan, layout, [service.number for service in world.setting.services])
    except FieldError as error:
        raise _about(str(error.where[0]), error.cause) from None
    except InputError as error:
        raise _about(error.cause.params["field"], error.cause.params["cause"]) from None
    if (reason := world.get(Mishaps).refuse(fault)) is not None:
        raise InputError(reason)
    return fault


def _spelt(value: str, places: Collection[str]) -> str:
    """A keyboard has no typographic apostrophe."""
    return next((place for place in places if fold(place) == fold(value)), "yes" if fold(value) == "SI" else value)


def _about(field: str, cause: Text) -> InputError:
    key = next(key for key, name in _KEYS.items() if name == field)
    return InputError(msg("{field}: {cause}", field=key, cause=cause))
