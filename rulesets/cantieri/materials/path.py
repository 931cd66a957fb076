"""The way that a materials train takes from its station track to the next station."""

from game.railway import Circuit, Direction, Layout, LineTrack, Signal, SignalKind


def circuits_out(layout: Layout, line: LineTrack) -> list[Circuit]:
    """From the through track to the end of the open line, with all points normal."""
    station = layout.stations[line.origin(line.left)]
    path = [layout.circuits[station.tracks[station.running[line.left]]]]
    while path[-1].id != line.in_order(line.left)[-1]:
        path.append(layout.circuits[path[-1].beyond(line.left)[0]])
    return path


def signals_without_meaning(layout: Layout, line: LineTrack) -> list[Signal]:
    """Allegato 9, note 2: the departure signal, then the block signals. The next home signal keeps its meaning."""
    signals = (layout.signal_after.get((circuit.id, line.left)) for circuit in circuits_out(layout, line))
    return [signal for signal in signals if signal and signal.kind is not SignalKind.HOME]


def signal_position(layout: Layout, signal: Signal) -> int:
    behind = layout.circuits[signal.behind]
    return behind.start + (behind.length if signal.direction is Direction.UP else 0)
