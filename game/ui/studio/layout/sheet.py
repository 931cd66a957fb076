"""The black card on which a page draws: tools along the top, and a line of help along the bottom."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import pygame
from pygame import Event, FRect, Vector2

from game.base.i18n import _
from game.base.text import Text
from game.rules.view import Point, Shape
from game.ui.desk.film import Film
from game.ui.paint import theme
from game.ui.studio.layout.context import Context
from game.ui.studio.layout.words import sentence
from game.ui.widgets.buttons import CHOSEN, PLAIN, QUIET, button
from game.ui.widgets.stage import Stage

HEADER, FOOTER, PAD = 52, 38, 12
ALL_THE_WAY = -99
ZOOM_KEYS = {pygame.K_PAGEUP: 1, pygame.K_PAGEDOWN: -1, pygame.K_HOME: ALL_THE_WAY}


class Tool(NamedTuple):
    id: str
    label: Text
    help: Text


def sheet(
    context: Context,
    rect: FRect,
    tools: Sequence[Tool],
    current: Tool,
    pick: Callable[[Tool], None],
    zoom: Callable[[int], None],
    position: str,
) -> FRect:
    """The result is the room left for the drawing."""
    stage, canvas = context.stage, context.stage.canvas
    canvas.card(rect, theme.BLACK)
    x = rect.x + PAD
    for number, tool in enumerate(tools, 1):
        name, label = f"tool:{tool.id}", str(tool.label)
        place = FRect(x, rect.y + 10, canvas.measure(label, theme.SMALL_BOLD) + 38, 32)
        look = CHOSEN if tool is current else PLAIN
        button(stage, name, place, "", partial(pick, tool), look, tip=str(tool.help), tab_stop=tool is current)
        canvas.text(str(number), (x + 10, place.centery), theme.SMALL_CODE, theme.MUTED)
        canvas.text(label, (x + 26, place.centery), theme.SMALL_BOLD, look.ink)
        x = place.right + 6
    zooms = (("minus", -1, _("Zoom out")), ("plus", 1, _("Zoom in")), ("fit", ALL_THE_WAY, _("Show it all")))
    for index, (icon, steps, tip) in enumerate(zooms):
        place = FRect(rect.right - 102 + 30 * index, rect.y + 12, 28, 28)
        button(stage, f"zoom:{icon}", place, "", partial(zoom, steps), QUIET, icon=icon, tip=tip, focusable=False)
    y, x = rect.bottom - FOOTER / 2, rect.x + 16
    canvas.rule(rect.x + 1, rect.bottom - FOOTER, rect.w - 2)
    room = rect.w - 50 - canvas.text(position, (rect.right - 16, y), theme.CODE, theme.AMBER, 1)
    if context.refusal:
        canvas.icon("warning", (x + 8, y), theme.ROSE)
        canvas.text(sentence(context.refusal), (x + 26, y), theme.SMALL_BOLD, theme.ROSE, room=room - 26)
    else:
        canvas.text(str(current.help), (x, y), theme.SMALL, theme.MUTED, room=room)
    return FRect(rect.x + 2, rect.y + HEADER, rect.w - 4, rect.h - HEADER - FOOTER)


def tool_for(event: Event, tools: Sequence[Tool]) -> Tool | None:
    index = event.key - pygame.K_1
    return tools[index] if 0 <= index < len(tools) else None


def expose(stage: Stage, rect: FRect, shapes: Sequence[Shape], scale: float, origin: Point | Vector2) -> None:
    """Draw shapes whose own origin lies at `origin` of the screen."""
    canvas = stage.canvas
    area = canvas.pixels(rect)
    film = stage.kept("layout/film", area.size, lambda: Film(area.size, canvas.surface))
    corner = round(origin[0] * canvas.scale - area.x), round(origin[1] * canvas.scale - area.y)
    film.expose(shapes, scale * canvas.scale, corner, True, True)
    canvas.surface.blit(film.surface, area)
