"""A plan of the line to scale: tracks, kilometre posts, terrain, landmarks, and the trains that are in view."""

from collections.abc import Iterable
from functools import lru_cache, partial

from game.railway import Direction, Feature, FeatureKind, Layout
from game.rules import Axis, Knowledge, Label, Lamp, Scene, Spot, Stroke, Text, Tone, World, both, joined
from rulesets.cantieri import terrain
from rulesets.cantieri.view import symbols
from rulesets.cantieri.view.frame import EDGE, HEIGHT, RULER_Y, TRACK_Y, WIDTH, Window
from rulesets.cantieri.view.pages import towards
from rulesets.cantieri.view.signposts import landmark_words, signposts
from rulesets.cantieri.worded import km

__all__ = ["HEIGHT", "RULER_Y", "TRACK_Y", "WIDTH", "Window", "add_figure", "add_trains", "landscape", "line_facts"]

_TERRAIN = {
    FeatureKind.CURVE: both("curva", "curve"),
    FeatureKind.CUTTING: both("trincea", "cutting"),
    FeatureKind.TUNNEL: both("galleria", "tunnel"),
}


def _sample(kind: FeatureKind, x: float, y: float) -> list[symbols.Shape]:
    return symbols.ground(kind, x - 8, x + 8, y - 5, y + 5)


_LEGEND = symbols.legend(
    EDGE,
    [
        (symbols.diamond, both("riferimento", "landmark")),
        *((partial(_sample, kind), name) for kind, name in _TERRAIN.items()),
        (partial(symbols.crossing, reach=7), both("PL", "road")),
        (lambda x, y: symbols.train(x + 9, y, 18, Direction.UP), both("treno", "train")),
    ],
)


def landscape(known: Knowledge, window: Window, choose: str | None = None) -> Scene:
    """`choose` is the line that a click on a landmark sends, with its name after it."""
    layout = known.layout
    still = _country(tuple(layout.terrain), window, choose)
    axis = Axis(
        window.x(window.low), window.low / 1000, window.x(window.high), window.high / 1000, step=0.01, decimals=3
    )
    scene = Scene(still.title, WIDTH, HEIGHT, list(still.shapes), list(still.spots), live=True, axis=axis)
    _tracks(scene, known, window)
    scene.words += [_line_in_words(layout), *still.words]
    return scene


@lru_cache(maxsize=8)
def _country(features: tuple[Feature, ...], window: Window, choose: str | None) -> Scene:
    """What never moves. The plan is made again every second, and this is most of it."""
    scene = Scene(both("Pianta della linea", "Plan of the line"), WIDTH, HEIGHT, list(_LEGEND))
    shown = sorted((f for f in features if f.end >= window.low and f.start <= window.high), key=lambda f: f.start)
    for feature in shown:
        if feature.kind is not FeatureKind.LANDMARK:
            _ground(scene, window, feature)
    _ruler(scene, window)
    shapes, spots = signposts([feature for feature in shown if feature.kind is FeatureKind.LANDMARK], window, choose)
    scene.shapes += shapes
    scene.spots += spots
    scene.words += map(_in_words, shown)
    return scene


def add_trains(scene: Scene, world: World, window: Window, eyes: Iterable[int], visibility: int) -> None:
    """Only what someone standing at one of these positions can see."""
    layout, eyes = world.railway.layout, list(eyes)
    for train in world.railway.running():
        tail = train.head - train.length * train.direction
        if train.head in window and any(
            terrain.sees(layout, at, end, visibility) for at in eyes for end in (train.head, tail)
        ):
            line = layout.lines.get(train.line or "")
            y, head = TRACK_Y[line.left if line else train.direction], window.x(train.head)
            length = max(20, abs(head - window.x(tail)))
            back = head - length * train.direction
            scene.shapes += symbols.train(head, y, length, train.direction)
            where = both(
                "Treno in vista al km {km}, binario {track}, verso {place}.",
                "Train in view at km {km}, {track} track, towards {place}.",
                km=km(round(train.head, -1)),
                track=line.parity if line else "–",
                place=list(layout.places)[-1 if train.direction is Direction.UP else 0],
            )
            scene.spots.append(Spot(((back + head) / 2, y), (abs(head - back), 16), where))
            scene.words.append(where)


def add_figure(
    scene: Scene, at: tuple[float, float], name: str, letter: str, tone: Tone, tip: Text, drag: str | None = None
) -> None:
    """A person: a lettered disc with the name under it."""
    x, y = at
    scene.shapes += [*symbols.person(x, y, letter, tone), Label((x, y + 20), name, Tone.WHITE, 13)]
    scene.spots.append(Spot((x, y + 5), (40, 40), tip, drag=drag))


def _tracks(scene: Scene, known: Knowledge, window: Window) -> None:
    layout, left, right = known.layout, window.x(window.low), window.x(window.high)
    for way, y in TRACK_Y.items():
        parity = "dispari" if way is layout.odd else "pari"
        scene.shapes.append(Stroke(((left, y), (right, y)), Tone.GREY, 4))
        end, align = (left, "left") if way is Direction.UP else (right, "right")
        roads = [window.x(crossing.at) for crossing in layout.crossings if crossing.at in window]
        start = next((x + 9 * way for x in roads if abs(x - end) < 66), end)
        name = f"{parity} >" if way is Direction.UP else f"< {parity}"
        scene.shapes.append(Label((start, y - 13 * way), name, Tone.MUTED, 13, align))
        place = towards(known, (window.low + window.high) // 2, way.opposite)
        scene.shapes.append(Label((end, 16), both("lato {place}", "{place} side", place=place), Tone.MUTED, 14, align))
    for name, station in layout.stations.items():
        if station.at in window:
            scene.shapes.append(
                Lamp((window.x(station.at), 204), (12 + 8 * len(name), 20), name, Tone.BLUE, plate=True)
            )
    for points in terrain.crossovers(layout):
        if points.start in window:
            x, slant = (
                window.x(points.start + points.length / 2),
                4 if (len(points.up) == 2) == (points.straight[0][1] == 0) else -4,
            )
            scene.shapes.append(
                Stroke(((x - slant, TRACK_Y[Direction.UP]), (x + slant, TRACK_Y[Direction.DOWN])), Tone.GREY, 2)
            )
            scene.spots.append(
                Spot((x, 204), (10, 30), both("Comunicazione al km {km}", "Crossover at km {km}", km=km(points.start)))
            )
            scene.words.append(both("Comunicazione al km {km}.", "Crossover at km {km}.", km=km(points.start)))
    for crossing in layout.crossings:
        if crossing.at in window:
            x = window.x(crossing.at)
            scene.shapes += symbols.crossing(x, 204, 34)
            scene.spots.append(
                Spot((x, 204), (12, 68), both("PL al km {km}", "Level crossing at km {km}", km=crossing.id))
            )


def _ruler(scene: Scene, window: Window) -> None:
    scene.shapes.append(Stroke(((window.x(window.low), RULER_Y), (window.x(window.high), RULER_Y)), Tone.GREY, 1))
    for position in range(-(-window.low // 100) * 100, window.high + 1, 100):
        x, tick = window.x(position), 9 if position % 1000 == 0 else 6 if position % 500 == 0 else 3
        scene.shapes.append(Stroke(((x, RULER_Y - tick), (x, RULER_Y)), Tone.MUTED, 1))
        if position % 1000 == 0:
            scene.shapes.append(Label((x, RULER_Y + 12), f"km {position // 1000}", Tone.MUTED, 13))


def _ground(scene: Scene, window: Window, feature: Feature) -> None:
    left, right = window.x(feature.start), window.x(feature.end)
    scene.shapes += symbols.ground(feature.kind, left, right, TRACK_Y[Direction.UP] - 26, TRACK_Y[Direction.DOWN] + 26)
    if feature.kind is FeatureKind.TUNNEL:
        scene.shapes += [Stroke(((left, y), (right, y)), Tone.DARK, 10) for y in TRACK_Y.values()]
    if right - left > 52:
        tone = Tone.WHITE if feature.kind is FeatureKind.TUNNEL else Tone.MUTED
        scene.shapes.append(Label(((left + right) / 2, 204), _TERRAIN[feature.kind], tone, 13))
    scene.spots.append(Spot(((left + right) / 2, 204), (right - left, 88), _in_words(feature)))


def _in_words(feature: Feature) -> Text:
    if feature.kind is FeatureKind.LANDMARK:
        return landmark_words(feature)
    it, en = "Dal km {a} al km {b}: {what}.", "From km {a} to km {b}: {what}."
    return both(it, en, a=km(feature.start), b=km(feature.end), what=_TERRAIN[feature.kind])


def line_facts(layout: Layout) -> list[tuple[Text, Text]]:
    """What the working timetable says of the line."""
    working = {
        "ordinary": both("doppio binario non banalizzato", "ordinary double track"),
        "reversible": both("doppio binario banalizzato", "reversible double track"),
        "parallel": both("banalizzato, con marcia parallela", "reversible, with parallel running"),
    }
    block = {
        "ba": both("blocco automatico", "automatic block"),
        "bca": both("blocco conta-assi", "axle-counter block"),
        "radio": both("blocco radio, ERTMS/ETCS L2", "radio block, ERTMS/ETCS L2"),
    }
    speeds = both("{top} km/h (rango A {a})", "{top} km/h (rank A {a})", top=layout.speed, a=layout.speed_a)
    return [
        (both("Linea", "Line"), joined([working[layout.working], block[layout.block]], "; ")),
        (both("Velocità massima", "Maximum speed"), speeds),
    ]


def _line_in_words(layout: Layout) -> Text:
    return joined([joined(pair, ": ") for pair in line_facts(layout)], ". ")
