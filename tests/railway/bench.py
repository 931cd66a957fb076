"""A railway in a few lines, with no ruleset: stations A, B, C… between the ends West and East."""

from game.base.events import Timeline
from game.railway import Order, Railway
from game.railway.builder import build_layout
from game.railway.plan import LayoutPlan
from game.railway.timetable import plan_service

UP_LINE, DOWN_LINE = "A:B:dispari", "A:B:pari"
FIRST, SECOND, THIRD = (f"{UP_LINE}:{number}" for number in (1, 2, 3))


def line(stations="AB", loops=(), sections=3, crossings=(), apart=7.4, **plan):
    """Every station has the `loops`. By default the open line between two of them is three sections of 2 km.

    Going up, trains enter at shield 1 and leave at 3; going down, at 4 and 2. With no loop, track I is the up track.
    """
    places = [{"name": name, "km": 3 + apart * index, "loops": loops} for index, name in enumerate(stations)]
    stretches = [{"between": ("A", "B"), "sections": sections, "crossings": crossings}] if "B" in stations else []
    return build_layout(LayoutPlan(name="Test", ends=("West", "East"), stations=places, stretches=stretches, **plan))


def train(layout, number="1", origin="A", to="East", at=0, stops=None, **more):
    return plan_service(layout, number, origin, to, at, stops, **more)


class Bench:
    def __init__(self, layout, *services, faults=(), begin=0):
        self.layout, self.timeline = layout, Timeline(begin)
        self.railway = Railway(layout, self.timeline, services, faults)
        self.wait(0)

    @property
    def now(self):
        return self.timeline.now

    def wait(self, seconds):
        end = self.now + seconds
        while (time := self.timeline.next_time()) is not None and time <= end:
            self.timeline.now = time
            timer = self.timeline.pop_due()
            self.railway.wake(timer.kind, *timer.args)
        self.timeline.now = end

    def until(self, kind, **fields):
        """Run to the next such event, and return it."""
        seen = len(self.events(kind, **fields))
        while len(found := self.events(kind, **fields)) == seen:
            time = self.timeline.next_time()
            assert time is not None and time < 20_000, f"no {kind} {fields} came"
            self.wait(time - self.now)
        return found[seen]

    def events(self, kind, **fields):
        return [e for e in self.timeline.events if e.kind == kind and fields.items() <= e.data.items()]

    @property
    def incidents(self):
        return [(event.kind, event["what"]) for event in self.timeline.events if event.kind in ("harm", "hazard")]

    def refusal(self, route):
        """The English reason why a route cannot be set, if there is one."""
        text = self.railway.refuse_route(self.layout.routes[route])
        return text and text.en.format(**text.params)

    def set(self, *routes):
        for route in routes:
            assert self.refusal(route) is None
            self.railway.set_route(self.layout.routes[route])

    def cancel(self, route):
        assert self.railway.refuse_cancel(self.layout.routes[route]) is None
        self.railway.cancel_route(self.layout.routes[route])

    def locked(self, station):
        return {locked.route.id: locked for locked in self.railway.locked_routes(station)}

    def aspect(self, route):
        return self.railway.aspect(self.layout.routes[route].signal)

    def order(self, number, kind, target="", speed=0):
        self.railway.give_order(number, Order(kind, target, speed))

    def speed(self, number="1"):
        """In km/h."""
        return self.railway.trains[number].run.at(self.now)[1] * 3.6

    def head(self, number="1"):
        """The circuit that the train's head is on, and the metres left of it."""
        moving = self.railway.trains[number]
        return moving.under[-1].circuit, round(moving.under[-1].end - moving.run.at(self.now)[0])

    def top_speed_on(self, circuit, number="1"):
        """Run until the train has cleared the circuit."""
        top = 0
        while not self.events("circuit.left", circuit=circuit, train=number):
            assert self.now < 20_000
            if number in self.railway.trains_in(circuit):
                top = max(top, self.speed(number))
            self.wait(1)
        return round(top)
