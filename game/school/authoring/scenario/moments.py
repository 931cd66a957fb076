"""Where a scenario's trains and faults fall on its timeline, going by the timetable."""

from itertools import pairwise

from game.base.clock import hhmm
from game.base.model import FieldError
from game.base.text import Text, joined, msg
from game.content.scenario import FaultPlan, Occasion, When
from game.content.traffic import section
from game.railway import Fault, FaultKind, Layout, Service
from game.school.authoring.scenario.review import Review


def passing(service: Service, layout: Layout, metres: float) -> int | None:
    """When the train is booked to get there, if it does."""
    marks = [(layout.places[service.origin], service.departs)]
    marks += [(layout.places[call.station], time) for call in service.calls for time in (call.arrives, call.departs)]
    last, pace = layout.places[service.destination], 3.6 / min(service.speed, layout.speed)
    marks.append((last, marks[-1][1] + round(abs(last - marks[-1][0]) * pace)))
    for (near, early), (far, late) in pairwise(marks):
        if near != far and min(near, far) <= metres <= max(near, far):
            return round(early + (late - early) * (metres - near) / (far - near))
    return None


def extent(plan: FaultPlan, fault: Fault, review: Review) -> tuple[int, int] | None:
    """None where it depends on the trainee, or on a train that never comes that way."""
    layout, (begin, _start, end) = review.layout, review.span
    assert layout is not None
    first: int | None = plan.at or begin
    if plan.when is not None:
        first = _triggered(plan.when, review, layout)
    elif fault.kind is FaultKind.DELAY:
        first = review.services[fault.train].departs
    if fault.kind in (FaultKind.STALL, FaultKind.DIVIDE) and first is not None:
        circuit = layout.circuits[fault.circuit]
        first = passing(review.services[fault.train], layout, circuit.start + circuit.length / 2)
    return None if first is None else (first, first + fault.seconds if fault.seconds else max(first, end))


def occasion_words(plan: FaultPlan) -> Text:
    when = plan.when
    if when is None:
        if plan.kind is FaultKind.CIRCUIT and plan.at:
            return msg("at {time}", time=hhmm(plan.at))
        return msg("on its way") if plan.train else msg("from the beginning")
    train = msg("train {number}", number=when.train) if when.train else msg("a train")
    words = {
        Occasion.LEAVES: msg("when {train} leaves {station}", train=train, station=when.station or "…"),
        Occasion.ARRIVES: msg("when {train} arrives at {station}", train=train, station=when.station or "…"),
        Occasion.ENTERS: msg("when {train} enters section {section}", train=train, section=when.section or "…"),
        Occasion.COMMAND: msg("at the command “{words}”", words=" ".join(filter(None, (when.channel, when.words)))),
    }[when.event]
    return joined((words, f"+{when.after} s")) if when.after else words


def _triggered(when: When, review: Review, layout: Layout) -> int | None:
    times = []
    for service in review.services.values():
        call = service.call(when.station)
        if when.train not in (None, service.number):
            continue
        if call is not None and when.event is not Occasion.COMMAND:
            times.append(call.departs if when.event is Occasion.LEAVES else call.arrives)
        elif when.event is Occasion.ENTERS:
            try:
                circuit = layout.circuits[section(when, layout)]
            except FieldError:
                return None
            edges = [passing(service, layout, at) for at in (circuit.start, circuit.start + circuit.length)]
            usual = layout.lines[circuit.line or ""].left is service.direction
            times += [time for time in edges if time is not None and usual != service.right_hand]
    return min(times) + when.after if times else None
