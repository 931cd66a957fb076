"""Labelled controls that flow in rows."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from pygame import FRect

from game.ui.paint import theme
from game.ui.widgets.blocks import Block, beside, gap, marked, stack
from game.ui.widgets.buttons import PLAIN, Look, button, width_for
from game.ui.widgets.control import Action, Control
from game.ui.widgets.stage import Stage

HEIGHT, LABEL, SPACE = 38, 24, 12


class Cell(NamedTuple):
    width: float
    block: Block
    unlabelled: bool = False
    """Beside labelled controls it is lowered into line with them."""


def control(width: float, draw: Callable[[FRect], object]) -> Block:
    return Block(HEIGHT, lambda x, y: draw(FRect(x, y, width, HEIGHT)), interactive=True)


def labelled(stage: Stage, label: object, width: float, inner: Block, error: object = None, tip: object = None) -> Cell:
    canvas = stage.canvas

    def head(x: float, y: float) -> None:
        used = canvas.text(str(label), (x, y + 10), theme.SMALL, theme.ROSE if error else theme.MUTED, room=width)
        if tip:
            canvas.icon("help", (x + used + 10, y + 10), theme.BLUE, 13)
            stage.add(Control(f"tip:{label}", FRect(x, y, used + 20, 20), tip=str(tip), focusable=False))

    return Cell(width, stack([Block(LABEL, head), inner, complaint(stage, error, width)]))


def complaint(stage: Stage, error: object, width: float) -> Block:
    if not error:
        return gap(0)
    return stack([gap(4), marked(stage.canvas, "warning", theme.ROSE, error, width, theme.SMALL, theme.ROSE)])


def flow(cells: Sequence[Cell], width: float, spacing: float = SPACE) -> Block:
    rows: list[list[tuple[float, Cell]]] = []
    x = width
    for cell in cells:
        if x + cell.width > width + 0.5 or not rows:
            rows.append([])
            x = 0
        rows[-1].append((x, cell))
        x += cell.width + SPACE
    return stack([_row(row) for row in rows], spacing)


def _row(cells: list[tuple[float, Cell]]) -> Block:
    drop = 0 if all(cell.unlabelled for _x, cell in cells) else LABEL
    columns = ((x, stack([gap(drop * cell.unlabelled), cell.block])) for x, cell in cells)
    return beside(*columns)._replace(interactive=True)


def push(stage: Stage, name: str, label: str, click: Action | None, icon: str = "", look: Look = PLAIN) -> Cell:
    width = width_for(stage, label) + 4 + 22 * bool(icon)
    return Cell(width, control(width, lambda rect: button(stage, name, rect, label, click, look, icon=icon)))


def tick_box(stage: Stage, name: str, label: object, ticked: bool, click: Action, tip: object = None) -> Cell:
    canvas = stage.canvas
    width = canvas.measure(str(label), theme.BODY) + 40

    def draw(rect: FRect) -> None:
        box = FRect(rect.x + 1, rect.centery - 11, 22, 22)
        edge = theme.BLUE if ticked else theme.MUTED if stage.hovered(name) else theme.FAINT
        canvas.box(box, theme.BLUE if ticked else theme.WELL, edge, 5)
        if ticked:
            canvas.icon("tick", box.center, theme.BLACK, 14)
        canvas.text(str(label), (rect.x + 32, rect.centery))
        stage.ring(name, rect.inflate(2, -8))
        stage.add(Control(name, rect, click, tip=str(tip or "")))

    return Cell(width, control(width, draw))
