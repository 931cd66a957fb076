"""Watches a trace for what must never happen.

It reads the events and the graph of circuits, and nothing of the routes, conflicts or locks that it is checking:
where a signal leads is found by walking the rails as the points lie.
"""

from collections import defaultdict

from game.railway import SignalKind

SHORTEST_PERMISSIVE_WAIT = 60


class Oracle:
    def __init__(self, layout):
        self.layout = layout
        self.on = defaultdict(list)
        self.reverse, self.moving = defaultdict(bool), set()
        self.clear = {}
        """Each station signal that is clear, with where it led when it cleared."""
        self.ahead = {}
        """The circuits that each train in a station's throat has still to reach."""
        self.way, self.head = {}, {}
        self.on_sight = []
        """Trains that entered an occupied section, which a permissive signal allows after a wait."""
        self.entered_at, self.at_danger_since = {}, {}

    def see(self, event):
        assert event.kind != "harm", event.text
        match event.kind:
            case "hazard":
                # Whoever cancels a route in the face of a train makes it overrun. No interlocking can prevent that.
                assert event["what"] == "signal_passed", event.text
            case "points.moved":
                self._points_move(event["machine"], event["reverse"])
            case "points.locked":
                self.moving.discard(event["machine"])
            case "signal":
                self._signal(self.layout.signals[event["signal"]], event["aspect"], event.time)
            case "circuit.entered":
                self._enters(event["train"], self.layout.circuits[event["circuit"]], event.time)
            case "circuit.left":
                self.on[event["circuit"]].remove(event["train"])
            case "line.direction" | "line.service" if event.data.get("out", True):
                on_it = [c for c, trains in self.on.items() if trains and self.layout.circuits[c].line == event["line"]]
                assert not on_it, f"{event.kind} over a train"

    def _points_move(self, machine, reverse):
        own = {circuit.id for circuit in self.layout.circuits.values() if circuit.machine == machine}
        assert not any(self.on[circuit] for circuit in own), f"{machine} moved under a train"
        for holder, path in (self.clear | self.ahead).items():
            assert own.isdisjoint(path), f"{machine} moved ahead of {holder}"
        self.reverse[machine] = reverse
        self.moving.add(machine)

    def _signal(self, signal, aspect, time):
        self.clear.pop(signal.id, None)
        self.at_danger_since[signal.id] = time if aspect == "stop" else None
        if aspect != "clear":
            return
        path = self._walk(signal)
        assert not any(self.on[circuit] for circuit in path), f"{signal.id} cleared towards a train"
        if signal.kind is not SignalKind.BLOCK:
            for holder, other in (self.clear | self.ahead).items():
                assert set(path).isdisjoint(other), f"{signal.id} conflicts with {holder}"
            self.clear[signal.id] = path

    def _walk(self, signal):
        """The circuits from a signal to the next station track or block section."""
        path, way = [signal.behind, signal.ahead], signal.direction
        while not ((here := self.layout.circuits[path[-1]]).track or here.line):
            assert here.machine not in self.moving, f"{signal.id} leads over moving points"
            assert self._leg(here, way.opposite) == path[-2], f"{signal.id} leads over points set against it"
            assert here.beyond(way), f"{signal.id} leads to a buffer stop"
            path.append(self._leg(here, way))
        return path[1:]

    def _leg(self, circuit, way):
        legs = circuit.beyond(way)
        return legs[self.reverse[circuit.machine]] if len(legs) == 2 else legs[0]

    def _enters(self, train, circuit, time):
        before = self.head.get(train)
        signal = next((s for s in self.layout.signals.values() if (s.behind, s.ahead) == (before, circuit.id)), None)
        if signal is not None:
            self.way[train] = signal.direction
            self.ahead[train] = self._walk(signal)
        if train in self.ahead:
            assert self.ahead[train].pop(0) == circuit.id
        if self.on[circuit.id]:
            assert signal and signal.kind is SignalKind.BLOCK, f"{train} entered {circuit.id}, which is occupied"
            since = self.at_danger_since[signal.id]
            assert since and time - max(since, self.entered_at[train]) >= SHORTEST_PERMISSIVE_WAIT
            self.on_sight.append(train)
        if circuit.line:
            others = (t for c, on in self.on.items() if self.layout.circuits[c].line == circuit.line for t in on)
            assert all(self.way.get(t) is self.way.get(train) for t in others if t in self.way and train in self.way)
        self.on[circuit.id].append(train)
        self.head[train], self.entered_at[train] = circuit.id, time
