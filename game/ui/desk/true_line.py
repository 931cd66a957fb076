"""The whole line as it really is: where the trains stand, and which circuits have failed."""

from itertools import pairwise

from pygame import FRect

from game.base.i18n import _
from game.play.truth import Truth
from game.railway import Direction, Layout
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block

HEIGHT, MARGIN = 168, 48


def true_line(canvas: Canvas, layout: Layout, truth: Truth, width: float) -> Block:
    places = list(layout.places.values())
    pitch = (width - 2 * MARGIN) / (len(places) - 1)

    def across(metres: float) -> float:
        """Places are evenly spaced, so that a short stretch has room too."""
        shares = (min(1, max(0, (metres - low) / (high - low))) for low, high in pairwise(places))
        return MARGIN + pitch * sum(shares)

    def level(way: Direction) -> float:
        return 78 if way is Direction.UP else 114

    def paint(x: float, y: float) -> None:
        canvas.box(FRect(x, y, width, HEIGHT), theme.BLACK, theme.EDGE)
        for name, at in layout.places.items():
            station = layout.stations.get(name)
            style, ink = (theme.STRONG, theme.TEXT) if station else (theme.SMALL, theme.MUTED)
            canvas.text(name, (x + across(at), y + 22), style, ink, 0.5, min(pitch - 8, 200 if station else 88))
            if station is not None:
                circuits = [layout.circuits[circuit] for circuit in station.circuits]
                left, right = across(min(c.start for c in circuits)), across(max(c.start + c.length for c in circuits))
                canvas.box(FRect(x + left, y + 66, right - left, 60), theme.RAISED, theme.EDGE, 4)
        for line in layout.lines.values():
            for circuit in (layout.circuits[name] for name in line.sections):
                left, right = across(circuit.start), across(circuit.start + circuit.length)
                failed = circuit.id in truth.failed
                bar = FRect(x + left + 1.5, y + level(line.left) - 3, max(1, right - left - 3), 6)
                canvas.fill(bar, theme.AMBER if failed else theme.FAINT)
                if failed:
                    outward = -22 if line.left is Direction.UP else 24
                    canvas.chip(_("failed"), (bar.centerx, bar.centery + outward), theme.AMBER, 0.5)
        for train, _circuit in truth.trains:
            way = layout.lines[train.line].left if train.line else train.direction
            tag = FRect(0, 0, canvas.measure(train.number, theme.SMALL_CODE) + 26, 22)
            tag.center = x + across(train.head), y + level(way)
            canvas.box(tag, theme.BLACK, theme.RED, 4)
            ahead = 7 * train.direction
            canvas.text(train.number, (tag.centerx - ahead, tag.centery), theme.SMALL_CODE, align=0.5)
            arrow = (tag.right - 9 if ahead > 0 else tag.left + 9, tag.centery)
            canvas.icon("closed" if ahead > 0 else "back", arrow, theme.ROSE, 13)

    return Block(HEIGHT + 14, paint)
