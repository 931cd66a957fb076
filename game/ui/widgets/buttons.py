"""Buttons, selectable cards and rows of tabs."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

from pygame import FRect

from game.ui.paint import theme
from game.ui.paint.theme import Colour, Style
from game.ui.widgets.control import Action, Control
from game.ui.widgets.stage import Stage

TAB_HEIGHT = 44


class Look(NamedTuple):
    fill: Colour | None
    edge: Colour | None
    ink: Colour


@cache
def toned(colour: Colour) -> Look:
    return Look(theme.tint(colour), colour, colour)


PLAIN = Look(theme.RAISED, theme.EDGE, theme.TEXT)
PRIMARY = Look(theme.BLUE, None, theme.BLACK)
QUIET = Look(None, None, theme.MUTED)
CHOSEN = toned(theme.BLUE)
DISABLED = Look(theme.CARD, theme.EDGE, theme.FAINT)


def width_for(stage: Stage, label: str, style: Style = theme.STRONG) -> float:
    return stage.canvas.measure(label, style) + 2 * style.size - 4


def button(
    stage: Stage,
    name: str,
    rect: FRect,
    label: str,
    click: Action | None,
    look: Look = PLAIN,
    *,
    style: Style = theme.STRONG,
    icon: str = "",
    tip: str = "",
    focusable: bool = True,
    tab_stop: bool = True,
) -> None:
    """With no `click` it is disabled."""
    canvas = stage.canvas
    fill, edge, ink = look if click else DISABLED if look.fill else Look(None, None, theme.EDGE)
    if click and stage.hovered(name):
        fill = theme.mix(fill or theme.CARD, theme.TEXT, 0.1)
    if fill or edge:
        canvas.box(rect, fill, edge)
    if icon and label:
        left = rect.centerx - (canvas.measure(label, style) + 22) / 2
        canvas.icon(icon, (left + 7, rect.centery), ink, 16)
        canvas.text(label, (left + 22, rect.centery), style, ink)
    elif icon:
        canvas.icon(icon, rect.center, ink, min(20, rect.h - 10))
    else:
        canvas.text(label, rect.center, style, ink, 0.5, rect.w - 6)
    stage.ring(name, rect)
    stage.add(Control(name, rect, click, tip=tip, focusable=focusable and click is not None, tab_stop=tab_stop))


def choice(stage: Stage, name: str, rect: FRect, chosen: bool, click: Action) -> None:
    """The ground of a card that can be picked. The caller writes on it."""
    fill = theme.tint(theme.BLUE) if chosen else theme.RAISED
    if stage.hovered(name):
        fill = theme.mix(fill, theme.TEXT, 0.06)
    stage.canvas.box(rect, fill, theme.BLUE if chosen else None, weight=2)
    stage.ring(name, rect)
    stage.add(Control(name, rect, click))


class Leaf(NamedTuple):
    id: str
    title: str
    marked: bool = False
    tip: str = ""


def tabs(
    stage: Stage, name: str, area: FRect, leaves: Sequence[Leaf], current: str, pick: Callable[[str], None]
) -> float:
    """Tabs along the top of `area`, on as many rows as they need. The result is their height."""
    canvas = stage.canvas
    for bold, regular in ((theme.STRONG, theme.BODY), (theme.SMALL_BOLD, theme.SMALL)):
        widths = [canvas.measure(leaf.title, bold) for leaf in leaves]
        styles = {True: bold, False: regular}
        if sum(widths) + 16 * len(leaves) <= area.w - 12:
            break
    padding = min(28, max(11, (area.w - 12 - sum(widths)) / len(leaves)))
    x, y = area.x + 6, area.y
    for leaf, width in zip(leaves, widths, strict=True):
        if x + width + padding > area.right and x > area.x + 6:
            x, y = area.x + 6, y + TAB_HEIGHT - 8
        rect, key = FRect(x, y + 7, width + padding, TAB_HEIGHT - 12), f"{name}:{leaf.id}"
        chosen = leaf.id == current
        colour = theme.AMBER if leaf.marked else theme.TEXT if chosen or stage.hovered(key) else theme.MUTED
        canvas.text(leaf.title, rect.center, styles[chosen], colour, 0.5)
        if chosen:
            canvas.box(FRect(x + padding / 2, y + TAB_HEIGHT - 4, width, 3), theme.BLUE, radius=1)
        if leaf.marked:
            canvas.icon("dot", (rect.right - padding / 2 + 6, rect.y + 7), theme.AMBER, 14)
        stage.ring(key, rect.inflate(-6, -4))
        stage.add(Control(key, rect, partial(pick, leaf.id), tip=leaf.tip))
        x = rect.right
    canvas.rule(area.x, y + TAB_HEIGHT, area.w)
    return y + TAB_HEIGHT + 1 - area.y
