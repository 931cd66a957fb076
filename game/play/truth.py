"""What is really so at this moment, for the instructor's eyes."""

from dataclasses import dataclass

from game.base.clock import hhmmss
from game.base.text import Text, joined, msg
from game.railway import Fault, FaultKind, Layout, Running
from game.rules.world import World


@dataclass(frozen=True)
class Truth:
    trains: tuple[tuple[Running, str], ...]
    """Each with the circuit under its head."""
    failed: tuple[str, ...]
    words: tuple[Text, ...]
    """The same, and then whatever else has happened out of everyone's sight."""


def true_state(world: World) -> Truth:
    unseen = [event for event in world.events if event.text and not event.seen_by and event.kind != "instructor"]
    story = [joined((hhmmss(event.time), event.text or "")) for event in unseen]
    layout = world.setting.layout
    if layout is None:
        return Truth((), (), tuple(story) or (msg("Nothing is hidden from the trainee."),))
    railway = world.railway
    trains = tuple((train, railway.trains[train.number].under[-1].circuit) for train in railway.running())
    states = {event["circuit"]: event["failed"] for event in world.events if event.kind == "circuit.failed"}
    failed = tuple(circuit for circuit, is_failed in states.items() if is_failed)
    words = [_train_words(train, circuit, world) for train, circuit in trains] or [msg("No train is on the line.")]
    faults = [msg("Failed track circuit: {place}.", place=circuit_words(circuit, layout)) for circuit in failed]
    return Truth(trains, failed, (*words, *(faults or [msg("No track circuit has failed.")]), *story))


def circuit_words(name: str, layout: Layout) -> Text:
    """A section is counted as scenario files count it: in the direction in which its track is normally run."""
    circuit = layout.circuits[name]
    if circuit.line is not None:
        line = layout.lines[circuit.line]
        origin, number = line.origin(line.left), line.in_order(line.left).index(name) + 1
        return msg("section {number} from {origin} to {to}", number=number, origin=origin, to=line.neighbour(origin))
    if circuit.track is not None:
        return msg("track {track} at {station}", track=circuit.track, station=circuit.station)
    return msg("the points at {station}", station=circuit.station)


def fault_words(fault: Fault, layout: Layout) -> Text:
    train, minutes = fault.train, fault.seconds // 60
    if fault.kind is FaultKind.DELAY:
        return msg("Train {train} is {minutes} min late", train=train, minutes=minutes)
    place = circuit_words(fault.circuit, layout)
    if fault.kind is FaultKind.STALL:
        return msg("Train {train} breaks down for {minutes} min, {place}", train=train, minutes=minutes, place=place)
    if fault.kind is FaultKind.DIVIDE:
        return msg("Train {train} loses its last vehicles, {place}", train=train, place=place)
    if fault.kind is FaultKind.STABLED:
        return msg("Vehicles stabled, {place}", place=place)
    if minutes:
        return msg("Track circuit fails for {minutes} min, {place}", minutes=minutes, place=place)
    return msg("Track circuit fails, {place}", place=place)


def _train_words(train: Running, circuit: str, world: World) -> Text:
    place, metres = circuit_words(circuit, world.railway.layout), max(0, round(train.head))
    km = f"{metres // 1000}+{metres % 1000:03}"
    if world.railway.trains[train.number].service is None:
        return msg("Standing vehicles: {place}, km {km}.", place=place, km=km)
    speed = f"{round(train.speed * 3.6)} km/h" if train.speed else msg("standing")
    return msg("Train {train}: {place}, km {km}, {speed}.", train=train.number, place=place, km=km, speed=speed)
