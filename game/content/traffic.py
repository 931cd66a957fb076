"""A scenario's trains and faults, checked against its layout."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from game.base.errors import unknown
from game.base.model import FieldError
from game.base.text import msg
from game.content.scenario import FaultPlan, Train, When
from game.railway import Direction, Fault, FaultKind, Layout, Service
from game.railway.timetable import Booking, plan_service

NEEDS = {
    FaultKind.CIRCUIT: ("origin", "to", "section"),
    FaultKind.STALL: ("train", "origin", "to", "section", "minutes"),
    FaultKind.DIVIDE: ("train", "origin", "to", "section"),
    FaultKind.DELAY: ("train", "minutes"),
    FaultKind.STABLED: ("station", "track"),
}


def one_of(name: str | None, known: Collection[str], *where: str | int) -> str:
    if name is None or name not in known:
        raise FieldError(unknown(str(name), known), *where)
    return name


def service(train: Train, layout: Layout) -> Service:
    one_of(train.origin, layout.places, "from")
    one_of(train.to, [place for place in layout.places if place != train.origin], "to")
    low, high = sorted((layout.places[train.origin], layout.places[train.to]))
    on_the_way = [name for name, station in layout.stations.items() if low <= station.at <= high]
    way = Direction.UP if layout.places[train.origin] == low else Direction.DOWN
    bookings = {}
    for index, stop in enumerate(train.stops):
        one_of(stop.at, on_the_way, "stops", index, "at")
        if stop.track is not None:
            one_of(stop.track, layout.stations[stop.at].tracks, "stops", index, "track")
            if not layout.serves(stop.at, stop.track, way, stop.at != train.origin, stop.at != train.to):
                cause = msg("track {track} has no route for a train running this way", track=stop.track)
                raise FieldError(cause, "stops", index, "track")
        bookings[stop.at] = Booking(stop.track, not stop.passes, stop.until or 0)
    speed = train.speed or layout.speed
    planned = plan_service(layout, train.number, train.origin, train.to, train.time, bookings, train.length, speed)
    return replace(planned, right_hand=train.right_hand, goods=train.goods)


def repeats(train: Train, layout: Layout, taken: Collection[str]) -> Iterator[Service]:
    """The later runs of a train that repeats, each with the next free number of the same parity."""
    number = int(train.number)
    for run in range(1, train.repeat.times) if train.repeat else ():
        later = 60 * run * (train.repeat.every if train.repeat else 0)
        while str(number) in taken or number == int(train.number):
            number += 2
        stops = tuple(stop.model_copy(update={"until": stop.until and stop.until + later}) for stop in train.stops)
        yield service(
            train.model_copy(update={"number": str(number), "time": train.time + later, "stops": stops}), layout
        )


def fault(plan: FaultPlan, layout: Layout, trains: Collection[str]) -> Fault:
    needs = NEEDS[plan.kind]
    for name in needs:
        if not getattr(plan, name):
            raise FieldError(msg("this field is required"), "from" if name == "origin" else name)
    train = one_of(plan.train, trains, "train") if "train" in needs else ""
    circuit = ""
    if "station" in needs:
        tracks = layout.stations[one_of(plan.station, layout.stations, "station")].tracks
        circuit = tracks[one_of(plan.track, tracks, "track")]
    elif "section" in needs:
        circuit = section(plan, layout)
    return Fault(plan.kind, plan.at or 0, plan.minutes * 60, circuit, train)


def section(plan: FaultPlan | When, layout: Layout) -> str:
    origin = one_of(plan.origin, layout.places, "from")
    adjacent = {place: line for place in layout.places if (line := layout.left_track(origin, place))}
    line = adjacent[one_of(plan.to, adjacent, "to")]
    sections = layout.lines[line.other if plan.right_hand else line.id].in_order(line.left)
    if plan.section is None or plan.section > len(sections):
        raise FieldError(msg("the most allowed is {limit}", limit=len(sections)), "section")
    return sections[plan.section - 1]
