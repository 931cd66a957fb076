"""Drawn stations for tests: the template with changes, a large one, and random ones."""

import random
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import count

from game.railway import Direction
from game.railway.drawn.form import DrawingPlan
from game.railway.drawn.grid import NUMERALS, ROWS, Drawing, Node, Post, Rail, level_rail, rails_between
from game.railway.drawn.survey import survey

PLAIN = {
    "width": 16,
    "rails": "D0-D16 E0-E16 E1-D2 D2-E3 E13-D14 D14-E15",
    "tracks": {"I": "D8", "II": "E8"},
    "up": "D0 E0 D11 E11",
    "down": "D5 E5 D16 E16",
    "buffers": "",
    "joints": "",
}
LARGE = {
    "width": 22,
    "rails": "D0-D22 E0-E22 E1-D2 D2-E3 E19-D20 D20-E21 D3-A6 C4-C18 B5-B17 A6-A16 A16-D19 "
    "E4-H7 F5-F17 G6-G16 G16-E18 H7-H13",
    "tracks": {
        "I": "A10",
        "II": "B10",
        "III": "C10",
        "IV": "D10",
        "V": "E10",
        "VI": "F10",
        "VII": "G10",
        "VIII": "H10",
    },
    "up": "D0 E0 A14 B14 C14 D14 E14 F14",
    "down": "C8 D8 E8 F8 G8 H8 D22 E22",
    "buffers": "H13",
    "joints": "A8 B8 G14",
}
"""Tracks I and II are worked up only, VII down only, and VIII ends at a buffer stop."""


def drawn(base=PLAIN, without="", **more):
    """`more` adds to the fields of `base`, and `without` takes entries away from any of them."""
    lists = {
        name: [word for word in base[name].split() if word not in without.split()] + more.get(name, "").split()
        for name in ("rails", "up", "down", "buffers", "joints")
    }
    signals = {way: lists.pop(way) for way in ("up", "down")}
    tracks = {name: at for name, at in (base["tracks"] | more.get("tracks", {})).items() if at not in without.split()}
    return DrawingPlan(width=base["width"], tracks=tracks, signals=signals, **lists).drawing()


def flaws(drawing):
    return [(problem.flaw.value, str(problem.at)) for problem in survey(drawing).problems]


@cache
def accepted(seed):
    """A random walk that keeps each change which the validator accepts, so that it finds whatever that lets through."""
    chance = random.Random(seed)
    width = chance.randint(12, 24)
    rails = {rail for row in (0, 1) for rail in rails_between(Node(0, row), Node(width, row))}
    for x in (1, 2, width - 3, width - 2):
        rails.add(Rail(Node(x, x % 2), Node(x + 1, 1 - x % 2)))
    drawing = Drawing(width, frozenset(rails))
    drawing = replace(drawing, signals=frozenset(Post(*entry) for entry in drawing.entries.items()))
    for row in (0, 1):
        drawing = _with_track(drawing, Node(width // 2 - 2, row), 3, list(Direction))
    assert not survey(drawing).problems
    for _ in range(chance.choice([40, 140])):
        with suppress(IndexError):
            changed = chance.choice([_branch, _branch, _branch, _slant, _erase, _joint, _signal])(chance, drawing)
            changed = replace(changed, buffers=frozenset(filter(changed.is_end, changed.nodes)))
            if all(node.y in ROWS and 0 <= node.x <= width for node in changed.nodes) and not survey(changed).problems:
                drawing = changed
    return drawing


def _with_track(drawing, low, length, ways):
    name = NUMERALS[next(n for n in count() if NUMERALS[n] not in dict(drawing.tracks))]
    ends = {Direction.DOWN: low, Direction.UP: Node(low.x + length, low.y)}
    posts = {Post(ends[way], way) for way in ways}
    return replace(drawing, tracks=drawing.tracks | {(name, low)}, signals=drawing.signals | posts)


def _branch(chance, drawing):
    """A loop, a track that ends at a buffer stop, or a siding."""
    start, step = chance.choice(drawing.nodes), chance.choice([-1, 1])
    low, length = Node(start.x + 1, start.y + step), chance.randint(3, max(3, drawing.width - start.x - 4))
    high = Node(low.x + length, low.y)
    links = [Rail(start, low), Rail(high, Node(high.x + 1, start.y))]
    extra = chance.choice([[], [], [level_rail(Node(start.x, low.y))], [level_rail(high)]])
    rails = {*rails_between(low, high), *chance.choice([links, links, links[:1], links[1:]]), *extra}
    drawing = replace(drawing, rails=drawing.rails | rails)
    if chance.random() < 0.2:
        return drawing
    inset = chance.randint(0, (length - 3) // 2)
    ways = chance.sample(list(Direction), chance.choice([1, 2, 2]))
    return _with_track(drawing, Node(low.x + inset, low.y), length - 2 * inset, ways)


def _slant(chance, drawing):
    node = chance.choice(drawing.nodes)
    other = Node(node.x + chance.choice([-1, 1]), node.y + chance.choice([-1, 0, 1]))
    return replace(drawing, rails=drawing.rails | set(rails_between(node, other)))


def _erase(chance, drawing):
    return replace(drawing, rails=drawing.rails - {chance.choice(sorted(drawing.rails))})


def _joint(chance, drawing):
    return replace(drawing, joints=drawing.joints ^ {chance.choice(drawing.nodes)})


def _signal(chance, drawing):
    post = chance.choice([*sorted(drawing.signals), Post(chance.choice(drawing.nodes), chance.choice(list(Direction)))])
    return replace(drawing, signals=drawing.signals ^ {post})
