"""What depends on a part of a layout: its routes, and the installed scenarios."""

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from game.base.errors import InputError
from game.content.catalogue import Catalogue, Level
from game.content.variation import variant
from game.railway.drawn.circuits import circuit_name
from game.railway.drawn.grid import Drawing, Post, Rail, level_rail
from game.railway.drawn.survey import ALONE, survey
from game.railway.layout import Route
from game.school.authoring.layout.parts import Buffer, Part, Track, piece_at
from game.school.authoring.manuscript import Manuscript

Naming = Callable[[dict[str, Any]], bool]
"""Whether one group of a scenario's fields names the thing."""


def routes_using(drawing: Drawing, parts: Collection[Part]) -> list[Route]:
    layout = survey(drawing).layout
    routes = list(layout.routes.values()) if layout else []
    return [route for route in routes if any(_uses(drawing, route, part) for part in parts)]


def rails_of(drawing: Drawing, route: Route) -> list[Rail]:
    """Its rails, with the track that a departure starts from left out."""
    reverse = {lie.circuit for lie in route.points if lie.reverse}
    pieces = {circuit_name(ALONE, piece): piece for piece in survey(drawing).pieces}
    rails = []
    for name in route.circuits:
        leg = pieces[name].leg
        rails += [leg] if leg and name in reverse else pieces[name].rails
    return rails


def tracks_using(drawing: Drawing, parts: Collection[Part]) -> set[str]:
    """The receiving tracks that lose a route, or are themselves among the parts."""
    named = {name for name, at in drawing.tracks if Track(name, at) in parts or level_rail(at) in parts}
    return named | {route.track for route in routes_using(drawing, parts)}


def _uses(drawing: Drawing, route: Route, part: Part) -> bool:
    if isinstance(part, Track):
        return route.track == part.name
    track = piece_at(drawing, level_rail(dict(drawing.tracks)[route.track]))
    assert track is not None
    if isinstance(part, Rail):
        return part in track.rails or part in rails_of(drawing, route)
    if isinstance(part, Post):
        home = list(drawing.entries)[route.shield - 1]
        return part.way is route.direction and (part.at == track.end(part.way) or (route.arrival and part.at == home))
    return isinstance(part, Buffer) and route.arrival and part.at == track.end(route.direction)


def place(name: str) -> Naming:
    """A station, an end of the line or a landmark."""
    return lambda fields: any(value == name or (isinstance(value, list) and name in value) for value in fields.values())


def tracks(station: str, names: Collection[str]) -> Naming:
    return lambda fields: place(station)(fields) and any(fields.get("track") == name for name in names)


def sections(low: str, high: str) -> Naming:
    return lambda fields: "section" in fields and place(low)(fields) and place(high)(fields)


def scenarios_naming(catalogue: Catalogue, layout: Manuscript, naming: Naming) -> list[Level]:
    return [level for level in _set_on(catalogue, layout) if any(map(naming, _every_group(level)))]


def scenarios_broken(catalogue: Catalogue, layout: Manuscript) -> list[tuple[Level, InputError]]:
    """Those that can be drawn on the layout as it is saved, and not as it now stands."""
    levels = (level for level in _set_on(catalogue, layout) if _fault(catalogue, level) is None)
    faults = ((level, _fault(catalogue, replace(level, frozen_layout=layout.data))) for level in levels)
    return [(level, fault) for level, fault in faults if fault]


def _set_on(catalogue: Catalogue, layout: Manuscript) -> Iterator[Level]:
    for name in catalogue.paths() if layout.path.exists() else ():
        with suppress(InputError):
            level = catalogue.level(name, examining=True)
            if level.heading.layout in (layout.path.stem, layout.path.name):
                yield level


def _fault(catalogue: Catalogue, level: Level) -> InputError | None:
    try:
        list(catalogue.every_variant(level))
    except InputError as error:
        return error
    return None


def _every_group(level: Level) -> Iterator[dict[str, Any]]:
    for branch in level.heading.branches or [""]:
        for places in level.heading.vary.places or [{}]:
            with suppress(InputError):
                yield from _groups(variant(level.document, branch, places))


def _groups(value: Any) -> Iterator[dict[str, Any]]:
    if isinstance(value, dict):
        yield value
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _groups(item)
