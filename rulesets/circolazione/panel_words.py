"""The station's diagram in words."""

from game.railway import Aspect, points_name
from game.rules import Knowledge, Text, World, both, joined
from rulesets.circolazione import routing
from rulesets.circolazione.movements import Movements


def station_words(world: World, known: Knowledge) -> list[Text]:
    return [
        *_tracks(world, known),
        *_shields(world, known),
        *_routes(world, known.post.id),
        _points(world, known.post.id),
    ]


def _tracks(world: World, known: Knowledge) -> list[Text]:
    words = []
    for track, circuit in known.layout.stations[known.post.id].tracks.items():
        train = routing.occupant(known, track)
        if not world.railway.shows_occupied(circuit):
            state = both("libero", "clear")
        elif train in known.timetable:
            state = both("occupato dal treno {train}", "occupied by train {train}", train=train)
        else:
            state = both("occupato", "occupied")
        words.append(both("Binario {track}: {state}.", "Track {track}: {state}.", track=track, state=state))
    return words


def _shields(world: World, known: Knowledge) -> list[Text]:
    words = []
    for shield in known.layout.stations[known.post.id].shields.values():
        line = known.layout.lines[shield.line]
        use = both("partenze", "departures") if line.left is shield.side else both("arrivi", "arrivals")
        where = both(
            "Scudetto {n}: binario {parity}, lato {place}, di norma per {use}.",
            "Shield {n}: {parity} track, {place} side, normally for {use}.",
            n=shield.number,
            parity=line.parity,
            place=line.neighbour(known.post.id),
            use=use,
        )
        coming = [
            both("Treno {train} annunciato.", "Train {train} announced.", train=number)
            for number, visit in known.recall(Movements).present.items()
            if visit.line == line.id and visit.track is None
        ]
        words.append(joined([where, *coming]))
    return words


def _routes(world: World, station: str) -> list[Text]:
    words = []
    for locked in world.railway.locked_routes(station):
        if locked.entered:
            state = both("impegnato dal treno", "in use by the train")
        elif locked.cancelled:
            state = both("annullato, ancora bloccato", "cancelled, still locked")
        elif world.railway.aspect(locked.route.signal) is Aspect.CLEAR:
            state = both("segnale a via libera", "signal clear")
        else:
            state = both("bloccato, segnale a via impedita", "locked, signal at danger")
        words.append(both("Itinerario {name}: {state}.", "Route {name}: {state}.", name=locked.route.name, state=state))
    return words or [both("Nessun itinerario; segnali a via impedita.", "No route; signals at danger.")]


def _points(world: World, station: str) -> Text:
    own = [machine for machine in world.railway.layout.machines if machine.startswith(f"{station}:")]
    names = ", ".join(sorted(points_name(machine) for machine in own if world.railway.points(machine) is not False))
    if not names:
        return both("Deviatoi tutti in posizione normale.", "All points normal.")
    return both("Deviatoi rovesci o in manovra: {names}.", "Points reverse or moving: {names}.", names=names)
