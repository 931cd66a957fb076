"""The drawing that is equivalent to a station of the brief form."""

from dataclasses import replace

from game.railway.drawn.grid import NUMERALS, THROUGH_ROWS, Drawing, Node, Post, Rail, rails_between
from game.railway.layout import Direction
from game.railway.plan import StationPlan
from game.railway.yard import loop_rows

WIDTH = 16


def drawing_of(plan: StationPlan, odd: Direction) -> Drawing:
    return plan.drawing.drawing() if plan.drawing else template(loop_rows(plan, odd))


def template(loops: list[tuple[int, int]]) -> Drawing:
    """`loops` are pairs of a loop's row and the through row beside it."""
    rows = sorted([*THROUGH_ROWS, *(row for row, _ in loops)])
    signal = 5 if loops else 4
    crossovers = ((1, 1), (2, 0), (WIDTH - 3, 0), (WIDTH - 2, 1))
    rails = {Rail(Node(x, row), Node(x + 1, 1 - row)) for x, row in crossovers}
    for row, main in loops:
        rails |= {Rail(Node(3, main), Node(4, row)), Rail(Node(WIDTH - 4, row), Node(WIDTH - 3, main))}
    for row in rows:
        start = Node(0 if row in THROUGH_ROWS else 3, row)
        rails.update(rails_between(start, _mirrored(start)))
    signals = {Post(Node(0, row), Direction.UP) for row in THROUGH_ROWS}
    signals |= {Post(Node(signal, row), Direction.DOWN) for row in rows}
    joints = {Node(4, row) for row in THROUGH_ROWS if loops and row not in dict(loops).values()}
    buffers = {Node(3, row) for row, _ in loops}
    drawing = Drawing(
        WIDTH,
        frozenset(rails),
        frozenset(signals | {Post(_mirrored(at), way.opposite) for at, way in signals}),
        frozenset(buffers | set(map(_mirrored, buffers))),
        frozenset(joints | set(map(_mirrored, joints))),
    )
    return replace(drawing, tracks=frozenset((NUMERALS[n], Node(WIDTH // 2, row)) for n, row in enumerate(rows)))


def _mirrored(node: Node) -> Node:
    return Node(WIDTH - node.x, node.y)
