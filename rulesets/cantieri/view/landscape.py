"""A plan of the line to scale: tracks, kilometre posts, terrain, landmarks, and the trains that are in view."""

from collections.abc import Iterable
from dataclasses import dataclass

from game.railway import Direction, Feature, FeatureKind, Layout
from game.rules import Axis, Disc, Knowledge, Label, Lamp, Polygon, Scene, Spot, Stroke, Text, Tone, World, both, joined
from rulesets.cantieri import terrain
from rulesets.cantieri.view.pages import towards
from rulesets.cantieri.worded import km

WIDTH, HEIGHT = 1060, 420
TRACK_Y = {Direction.UP: 186, Direction.DOWN: 222}
"""Each track's height, by the direction in which trains keep left on it."""
RULER_Y = 338
_EDGE = 30
_TERRAIN = {
    FeatureKind.CURVE: both("curva", "curve"),
    FeatureKind.CUTTING: both("trincea", "cutting"),
    FeatureKind.TUNNEL: both("galleria", "tunnel"),
}


@dataclass(frozen=True)
class Window:
    """The stretch of line that is drawn, in metres."""

    low: int
    high: int

    def x(self, position: float) -> float:
        inside = min(max(position, self.low), self.high)
        return _EDGE + (inside - self.low) * (WIDTH - 2 * _EDGE) / (self.high - self.low)

    def __contains__(self, position: float) -> bool:
        return self.low <= position <= self.high


def landscape(known: Knowledge, window: Window, choose: str | None = None) -> Scene:
    """`choose` is the line that a click on a landmark sends, with its name after it."""
    layout = known.layout
    axis = Axis(
        window.x(window.low), window.low / 1000, window.x(window.high), window.high / 1000, step=0.01, decimals=3
    )
    scene = Scene(both("Pianta della linea", "Plan of the line"), WIDTH, HEIGHT, live=True, axis=axis)
    shown = [feature for feature in layout.terrain if feature.end >= window.low and feature.start <= window.high]
    for feature in shown:
        if feature.kind is not FeatureKind.LANDMARK:
            _ground(scene, window, feature)
    _tracks(scene, known, window)
    _ruler(scene, window)
    marks = [feature for feature in shown if feature.kind is FeatureKind.LANDMARK]
    for index, mark in enumerate(sorted(marks, key=lambda mark: mark.start)):
        _landmark(scene, window, mark, index % 3, choose)
    scene.words += [_line_in_words(layout), *map(_in_words, sorted(shown, key=lambda feature: feature.start))]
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
            back = head - max(14, abs(head - window.x(tail))) * train.direction
            nose = head - 6 * train.direction
            scene.shapes.append(
                Polygon(((back, y - 7), (nose, y - 7), (head, y), (nose, y + 7), (back, y + 7)), Tone.RED)
            )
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
    scene.shapes += [
        Disc(at, 10, tone),
        Label(at, letter, Tone.DARK, 12, bold=True),
        Label((x, y + 19), name, Tone.WHITE, 11),
    ]
    scene.spots.append(Spot((x, y + 5), (34, 36), tip, drag=drag))


def _tracks(scene: Scene, known: Knowledge, window: Window) -> None:
    layout, left, right = known.layout, window.x(window.low), window.x(window.high)
    for way, y in TRACK_Y.items():
        parity = "dispari" if way is layout.odd else "pari"
        scene.shapes.append(Stroke(((left, y), (right, y)), Tone.GREY, 4))
        end, align = (left, "left") if way is Direction.UP else (right, "right")
        scene.shapes.append(
            Label((end, y - 13 * way), f"{parity} >" if way is Direction.UP else f"< {parity}", Tone.MUTED, 12, align)
        )
        place = towards(known, (window.low + window.high) // 2, way.opposite)
        scene.shapes.append(Label((end, 16), both("lato {place}", "{place} side", place=place), Tone.MUTED, 14, align))
    for name, station in layout.stations.items():
        if station.at in window:
            scene.shapes.append(
                Lamp((window.x(station.at), 204), (12 + 8 * len(name), 20), name, Tone.BLUE, plate=True)
            )
    for ends in layout.machines.values():
        points = layout.circuits[ends[0]]
        if len(ends) == 2 and points.start in window:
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
            scene.shapes += [Stroke(((x + dx, 170), (x + dx, 238)), Tone.MUTED, 1) for dx in (-3, 3)]
            scene.spots.append(
                Spot((x, 204), (12, 68), both("PL al km {km}", "Level crossing at km {km}", km=crossing.id))
            )


def _ruler(scene: Scene, window: Window) -> None:
    scene.shapes.append(Stroke(((window.x(window.low), RULER_Y), (window.x(window.high), RULER_Y)), Tone.GREY, 1))
    for position in range(-(-window.low // 100) * 100, window.high + 1, 100):
        x, tick = window.x(position), 9 if position % 1000 == 0 else 6 if position % 500 == 0 else 3
        scene.shapes.append(Stroke(((x, RULER_Y - tick), (x, RULER_Y)), Tone.MUTED, 1))
        if position % 1000 == 0:
            scene.shapes.append(Label((x, RULER_Y + 11), f"km {position // 1000}", Tone.MUTED, 12))


def _ground(scene: Scene, window: Window, feature: Feature) -> None:
    left, right = window.x(feature.start), window.x(feature.end)
    top, bottom = TRACK_Y[Direction.UP] - 30, TRACK_Y[Direction.DOWN] + 30
    for y, out in ((top, -1), (bottom, 1)):
        if feature.kind is FeatureKind.CURVE:
            bow = tuple((left + (right - left) * n / 12, y + 4 - 8 * (1 - (n / 6 - 1) ** 2)) for n in range(13))
            scene.shapes.append(Stroke(bow, Tone.GREY, 1.5, dashed=True))
        elif feature.kind is FeatureKind.CUTTING:
            scene.shapes.append(Stroke(((left, y), (right, y)), Tone.GREY, 1.5))
            scene.shapes += [Stroke(((x, y), (x, y + 6 * out)), Tone.GREY, 1) for x in range(int(left), int(right), 6)]
    if feature.kind is FeatureKind.TUNNEL:
        scene.shapes.append(
            Stroke(((left, top), (right, top), (right, bottom), (left, bottom), (left, top)), Tone.MUTED, 2.5)
        )
    scene.shapes.append(Label(((left + right) / 2, 204), _TERRAIN[feature.kind], Tone.MUTED, 11))
    scene.spots.append(Spot(((left + right) / 2, 204), (right - left, 24), _in_words(feature)))


def _landmark(scene: Scene, window: Window, mark: Feature, tier: int, choose: str | None) -> None:
    x, y = window.x(mark.start), 42 + 30 * tier
    align = "left" if x < 70 else "right" if x > WIDTH - 70 else "centre"
    scene.shapes.insert(0, Stroke(((x, y + 20), (x, 128)), Tone.GREY, 1))
    scene.shapes += [
        Polygon(((x, 126), (x + 5, 132), (x, 138), (x - 5, 132)), Tone.MUTED),
        Label((x, y), mark.name, Tone.WHITE, 12, align),
        Label((x, y + 13), km(mark.start), Tone.MUTED, 11, align),
    ]
    line = None if choose is None else f"{choose} {mark.name}"
    scene.spots += [
        Spot(at, size, _in_words(mark), line=line) for at, size in (((x, y + 6), (80, 28)), ((x, 132), (16, 16)))
    ]


def _in_words(feature: Feature) -> Text:
    if feature.kind is FeatureKind.LANDMARK:
        return both("{name}, km {km}.", "{name}, km {km}.", name=feature.name, km=km(feature.start))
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
