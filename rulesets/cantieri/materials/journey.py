"""The train as it truly is, and its journey. The driver does what the form says, and nothing more."""

from typing import Any

from game.railway import LineTrack, Order, OrderKind, Signal
from game.rules import Event, Text, World, both, fold, place
from rulesets.cantieri.materials.fields import MaterialsFields, MaterialsTrain
from rulesets.cantieri.materials.form import Sheet, entry_speed, names_signal
from rulesets.cantieri.materials.path import circuits_out, signal_position, signals_without_meaning
from rulesets.cantieri.toolkit.listener import Listener
from rulesets.cantieri.toolkit.stretch import kmh

_PUTTING_RIGHT = 240
_LOOK_EVERY = 5
_SLOWEST = 5


class Journey(Listener):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._plan = plan = world.setting.extra(MaterialsFields).materials_train
        self.defect = plan.defect if plan else None
        self.draft: Sheet = {}
        self.handed: Sheet = {}
        self.left = self.arrived = self._too_fast = False
        if plan is not None:
            self._take_possession()
            self.later(world.setting.start, "begin")

    @property
    def exists(self) -> bool:
        return self._plan is not None

    @property
    def plan(self) -> MaterialsTrain:
        if self._plan is None:
            raise LookupError("this level has no materials train")
        return self._plan

    @property
    def line(self) -> LineTrack:
        line = self.world.railway.layout.left_track(self.plan.origin, self.plan.to)
        assert line is not None
        return line

    @property
    def signal(self) -> Signal | None:
        """The one that must be obeyed."""
        index = self.plan.signal
        return None if index is None else signals_without_meaning(self.world.railway.layout, self.line)[index]

    def tell(self, kind: str, text: Text | None = None, /, **data: Any) -> None:
        self.world.emit(kind, (self.plan.escort,), text, field=text is not None, **data)

    def put_right(self) -> None:
        self.tell("ml.note", both("La squadra si mette all’opera.", "The gang sets about it."))
        self.later(self.world.now + _PUTTING_RIGHT, "put_right")

    def secure_route(self) -> None:
        railway = self.world.railway
        for circuit in circuits_out(railway.layout, self.line):
            machine = circuit.machine
            if machine and railway.points(machine) and not railway.refuse_points(self.plan.origin, machine):
                railway.move_points(self.plan.origin, machine)

    def depart(self) -> None:
        self.left = True
        for order in [*self._orders(), Order(OrderKind.RELEASE)]:
            self.world.railway.give_order(self.plan.train, order)
        self.tell("ml.note", both("Il treno materiali si mette in moto.", "The materials train moves off."))
        self.later(self.world.now + _LOOK_EVERY, "look")

    def hear(self, event: Event) -> None:
        if self._plan is None or event.data.get("train") != self.plan.train:
            return
        if event.kind == "train.standing":
            self.world.railway.give_order(self.plan.train, Order(OrderKind.HOLD))
        elif event.kind == "circuit.entered" and event["circuit"] == self.line.in_order(self.line.left)[0]:
            # It left by no route, so nothing else tells the station that its track is free.
            self.world.emit("train.put_away", (place(self.plan.origin),), train=self.plan.train)
            self._show_defect()
        elif event.kind == "train.stopped" and place(self.plan.to) in event.seen_by:
            self.arrived = True
            self.tell("ml.arrived", both("Il treno è ricoverato a {to}.", "The train is in at {to}.", to=self.plan.to))

    def wake(self, kind: str, *args: Any) -> None:
        plan = self.plan
        if kind == "begin":
            signal = self.signal and signal_position(self.world.railway.layout, self.signal)
            known = {"origin": plan.origin, "to": plan.to, "track": self.line.parity.upper()}
            self.tell("ml.known", gradient=plan.gradient, signal=signal, **known)
        elif kind == "put_right" and not self.left:
            self.defect = None
            self.tell("ml.put_right", both("Il treno è sistemato: verificalo.", "The train is put right: check it."))
        elif kind == "look" and not self.arrived:
            self._look()
            self.later(self.world.now + _LOOK_EVERY, "look")

    def _take_possession(self) -> None:
        """Earlier shunting has left a trailing crossover reversed, so the route is not safe until the DM secures it."""
        railway, plan, way = self.world.railway, self.plan, self.line.left
        railway.set_out_of_service(self.line.id, True)
        path = circuits_out(railway.layout, self.line)
        trailing = [circuit.machine for circuit in path if circuit.machine and len(circuit.beyond(way.opposite)) == 2]
        railway.move_points(plan.origin, trailing[-1])
        if self.signal is not None:
            railway.shunt(self.signal.ahead, True)
            railway.set_people(self.signal.ahead, True)
        rules = {"to": plan.to, "entry": str(plan.entry_speed), "stands_on": path[0].track}
        self.world.emit("ml.stabled", (plan.origin,), escort=plan.escort, number=plan.train, **rules)

    def _orders(self) -> list[Order]:
        layout, form = self.world.railway.layout, self.handed
        signals, path = signals_without_meaning(layout, self.line), circuits_out(layout, self.line)
        # The departure signal cannot be cleared onto a track under possession: the right away stands for it.
        passed = [signals[0], *(s for s in signals[1:] if not names_signal(form, signal_position(layout, s)))]
        orders = [Order(OrderKind.PASS_SIGNAL, signal.id) for signal in passed]
        speed = int(form["d"]["velocita"]) if "d" in form else layout.speed
        told_where = fold(form.get("e", {}).get("stazione", "")) == fold(self.plan.to)
        entry = min(speed, (told_where and entry_speed(form)) or speed)
        orders += [Order(OrderKind.SPEED_CAP, circuit.id, max(_SLOWEST, speed)) for circuit in path]
        orders += [Order(OrderKind.SPEED_CAP, c, max(_SLOWEST, entry)) for c in layout.stations[self.plan.to].circuits]
        for circuit in path if "g" in form else ():
            if any(circuit.start <= crossing.at <= circuit.start + circuit.length for crossing in layout.crossings):
                orders.append(Order(OrderKind.ON_SIGHT, circuit.id))
        return orders

    def _show_defect(self) -> None:
        if self.defect == "brake":
            it = "Il treno materiali è entrato in linea senza la frenatura occorrente."
            en = "The materials train went onto the line without enough braking."
        elif self.defect == "load":
            it = "Dalla portella aperta il pietrisco è caduto sul binario attiguo, che è in esercizio."
            en = "Ballast spilled from the open door onto the adjacent track, which is in use."
        else:
            return
        self.world.emit("hazard", (), both(it, en), what="materials_train")

    def _look(self) -> None:
        railway, signal = self.world.railway, self.signal
        for train in (train for train in railway.running() if train.number == self.plan.train):
            if kmh(train) > self.plan.speed and not self._too_fast:
                self._too_fast = True
                it = "Il treno materiali ha superato i {speed} km/h ammessi dai suoi veicoli."
                en = "The materials train exceeded the {speed} km/h that its vehicles allow."
                self.world.emit("hazard", (), both(it, en, speed=self.plan.speed), what="overspeed")
            waits = signal is not None and train.speed == 0 and train.number in railway.trains_in(signal.behind)
            if signal is not None and waits and railway.shows_occupied(signal.ahead):
                railway.set_people(signal.ahead, False)
                railway.shunt(signal.ahead, False)
                it = "Il treno è fermo al segnale. La squadra più avanti libera il binario, e il segnale si apre."
                en = "The train stands at the signal. The gang ahead clears the track, and the signal opens."
                self.tell("ml.note", both(it, en))
