"""Finding one's place on the layout."""

from game.railway import Layout, LineTrack, Running
from game.rules import FieldError, unknown


def checked_track(layout: Layout, origin: str, to: str, field: str) -> LineTrack:
    """The track on which trains normally run between the `from` and `to` of a level field."""
    if origin not in layout.stations:
        raise FieldError(unknown(origin, layout.stations), field, "from")
    adjacent = {name: line for name in layout.stations if (line := layout.left_track(origin, name))}
    if to not in adjacent:
        raise FieldError(unknown(to, adjacent), field, "to")
    return adjacent[to]


def circuits_over(layout: Layout, parity: str, low: int, high: int) -> list[str]:
    """That track's block sections between two positions, and all that lies there within a station."""
    return [
        circuit.id
        for circuit in layout.circuits.values()
        if circuit.start < high and low < circuit.start + circuit.length
        if circuit.line is None or layout.lines[circuit.line].parity == parity
    ]


def kmh(train: Running) -> int:
    return round(train.speed * 3.6)
