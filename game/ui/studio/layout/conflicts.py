"""The table of conflicts, under a small picture of the chosen route."""

from functools import partial

import pygame
from pygame import FRect

from game.base.i18n import _
from game.base.text import msg
from game.railway.layout import Route
from game.ui.paint import lettering, theme
from game.ui.studio.layout import station_picture as picture
from game.ui.studio.layout.context import Context
from game.ui.studio.layout.rows import PAD
from game.ui.studio.layout.sheet import expose
from game.ui.studio.layout.station_page import neighbours
from game.ui.studio.layout.station_side import route_words
from game.ui.widgets.blocks import Block, caption, gap, marked, paragraph, stack
from game.ui.widgets.control import Control
from game.ui.widgets.scroll import scroll

_NAMES, _HEAD, _ROW = 64, 54, 22


def conflicts(context: Context, area: FRect, side: float) -> None:
    top = FRect(area.topleft, (area.w - side - 12, area.h * 0.36))
    _picture(context, top)
    _legend(context, FRect(top.right + 12, area.y, side, top.h))
    _table(context, FRect(area.x, top.bottom + 12, area.w, area.h - top.h - 12))


def _picture(context: Context, rect: FRect) -> None:
    drawing = context.drawing
    context.stage.canvas.card(rect, theme.BLACK)
    rows = [-1, 1, *(node.y for node in drawing.nodes)]
    top, bottom = picture.point((0, min(rows) - 0.9))[1], picture.point((0, max(rows) + 0.8))[1]
    width = picture.extent(drawing).width
    scale = min((rect.w - 16) / width, (rect.h - 12) / (bottom - top))
    origin = rect.centerx - width * scale / 2, rect.centery - (top + bottom) * scale / 2
    shapes = list(picture.station(drawing, neighbours(context), context.route))
    expose(context.stage, rect.inflate(-12, -8), shapes, scale, origin)


def _legend(context: Context, rect: FRect) -> None:
    canvas, route, width = context.stage.canvas, context.route, rect.w - 2 * PAD
    canvas.card(rect)
    told = route_words(route) if route else [msg("Choose a row to see its route.")]
    blocks = [
        caption(canvas, msg("Route {route}", route=route.name) if route else _("Routes"), width),
        *(paragraph(canvas, line, width) for line in told),
        gap(12),
        marked(
            canvas, "cross", theme.ROSE, _("The two routes cannot be set together."), width, theme.SMALL, theme.MUTED
        ),
        paragraph(canvas, _("N normal, R reverse. The exit zone is dashed."), width, theme.SMALL, theme.MUTED),
    ]
    scroll(context.stage, "legend", rect.inflate(0, -4), [stack(blocks, 2)])


def _table(context: Context, rect: FRect) -> None:
    stage, canvas, routes, chosen = context.stage, context.stage.canvas, context.routes, context.route
    canvas.card(rect)
    if not routes:
        canvas.text(
            _("They appear as soon as the tracks are properly joined."), rect.center, colour=theme.MUTED, align=0.5
        )
        return
    width = rect.w - 2 * PAD
    pitch, style = (width - _NAMES) / len(routes), theme.SMALL_BOLD
    for index, route in enumerate(routes):
        x = rect.x + PAD + _NAMES + (index + 0.5) * pitch
        colour = theme.BLUE if route is chosen else theme.MUTED
        if pitch >= 40:
            canvas.text(route.name, (x, rect.y + _HEAD - 16), style, colour, 0.5)
        else:
            image = lettering.rendered(route.name, style.face, round(style.size * canvas.scale), colour)
            bottom = rect.y + _HEAD - 5 - image.width / canvas.scale / 2
            canvas.picture(pygame.transform.rotate(image, 90), (x, bottom))
    canvas.rule(rect.x + 1, rect.y + _HEAD - 1, rect.w - 2)

    def row(number: int, route: Route) -> Block:
        def paint(x: float, y: float) -> None:
            name, place = f"route:{route.name}", FRect(x - 4, y, width + 4, _ROW)
            click = partial(context.choose_route, route.name)
            stage.add(Control(name, place, click, tab_stop=route is (chosen or routes[0])))
            if not canvas.visible.colliderect(place):
                return
            if route is chosen:
                canvas.box(place, theme.tint(theme.BLUE), theme.BLUE, 4)
            elif stage.hovered(name) or number % 2:
                canvas.box(place, theme.EDGE if stage.hovered(name) else theme.RAISED, radius=4)
            canvas.text(route.name, (x + 4, place.centery), style)
            for index, other in enumerate(routes):
                centre = x + _NAMES + (index + 0.5) * pitch, place.centery
                if context.conflict(route, other):
                    canvas.icon("cross", centre, theme.ROSE, 13)
                else:
                    canvas.icon("minus" if other is route else "dot", centre, theme.FAINT, 13 if other is route else 6)
            stage.ring(name, place.inflate(-6, -6), 4)

        return Block(_ROW, paint, interactive=True)

    body = FRect(rect.x, rect.y + _HEAD, rect.w, rect.h - _HEAD - 4)
    scroll(stage, "table", body, [row(*pair) for pair in enumerate(routes)], margin=4)
