"""Beside and below a station's drawing: the selected part, the routes and the problems."""

from collections.abc import Callable, Sequence
from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.base.text import Text, msg
from game.railway.drawn.grid import NUMERALS, Drawing, Rail
from game.railway.drawn.problems import Problem
from game.railway.interlocking import points_name
from game.railway.layout import Lie, Route
from game.school.authoring.layout import parts, usage
from game.school.authoring.layout.parts import Track
from game.ui.paint import theme
from game.ui.studio.layout.context import Context
from game.ui.studio.layout.rows import PAD, Push, choices, pushes
from game.ui.studio.layout.station_tools import StationTools
from game.ui.studio.layout.words import TEMPLATES, part_name
from game.ui.widgets.blocks import Block, caption, gap, marked, paragraph
from game.ui.widgets.buttons import CHOSEN, PLAIN, button
from game.ui.widgets.control import Control
from game.ui.widgets.scroll import scroll
from game.ui.widgets.select import Option

_PER_ROW = 4


def side(context: Context, tools: StationTools, rect: FRect) -> None:
    stage, width = context.stage, rect.w - 2 * PAD
    upper = FRect(rect.topleft, (rect.w, 212))
    lower = FRect(rect.x, upper.bottom + 12, rect.w, rect.h - upper.h - 12)
    blocks = _part(context, tools, width) if tools.selected else _whole(context, tools, width)
    for name, card, content in (("part", upper, blocks), ("routes", lower, _routes(context, width))):
        stage.canvas.card(card)
        scroll(stage, name, card.inflate(0, -4), content)


def problems(context: Context, rect: FRect, go_to: Callable[[int, Problem], None]) -> None:
    stage, canvas, found = context.stage, context.stage.canvas, context.work.problems
    canvas.card(rect)
    width = rect.w - 2 * PAD

    def row(number: int, station: int, problem: Problem) -> Block:
        def paint(x: float, y: float) -> None:
            name, place = f"problem:{number}", FRect(x - 6, y, width + 6, 26)
            if stage.hovered(name):
                canvas.box(place, theme.RAISED)
            canvas.chip(f"! {number}", (x, y + 13), theme.AMBER)
            where = f"{context.work.plan.stations[station].name} {problem.at}"
            used = 68 + canvas.text(where, (x + 52, y + 13), theme.STRONG, room=200)
            canvas.text(str(problem.text), (x + used, y + 13), room=width - used)
            stage.ring(name, place.inflate(-4, -4))
            stage.add(Control(name, place, partial(go_to, station, problem), tip=problem.text, tab_stop=number == 1))

        return Block(27, paint, interactive=True)

    title = msg("Problems: {count}", count=len(found)) if found else msg("No problems")
    canvas.caption(str(title), (rect.x + PAD, rect.y + 20))
    fine = marked(canvas, "tick", theme.GREEN, _("Every station can be worked. The layout can be saved."), width)
    rows = [row(number, *pair) for number, pair in enumerate(found, 1)] or [gap(4), fine]
    scroll(stage, "problems", FRect(rect.x, rect.y + 32, rect.w, rect.h - 36), rows, margin=2)


def route_words(route: Route) -> list[Text]:
    def lies(group: Sequence[Lie]) -> str:
        needs = {points_name(lie.machine): lie.reverse for lie in group}
        return ", ".join(f"{name} {'R' if reverse else 'N'}" for name, reverse in needs.items()) or "–"

    words = [msg("Points: {lies}", lies=lies(route.points)), msg("Flank protection: {lies}", lies=lies(route.flank))]
    return [*words, msg("Exit zone: {lies}", lies=lies(route.zone_points))] if route.arrival else words


def _part(context: Context, tools: StationTools, width: float) -> list[Block]:
    stage, canvas, drawing, part = context.stage, context.stage.canvas, context.drawing, tools.selected
    assert part is not None
    place = f"{part.low}-{part.high}" if isinstance(part, Rail) else str(part.at)
    blocks = [caption(canvas, place, width), paragraph(canvas, part_name(drawing, part), width, theme.LEAD)]
    used = msg("Routes that use it: {count}", count=len(usage.routes_using(drawing, [part])))
    blocks += [paragraph(canvas, used, width, theme.SMALL, theme.MUTED), gap(10)]
    if isinstance(part, Track):

        def rename(name: str) -> None:
            def change() -> None:
                tools.redraw(parts.renamed(drawing, part.name, name))
                tools.select(Track(name, part.at))

            if name != part.name:
                context.guarded(change, usage.tracks(context.station_name, (part.name, name)))

        options = [Option(name, name) for name in NUMERALS]
        blocks.append(choices(stage, "numeral", _("Numeral"), options, part.name, rename, width))
    flip = Push("flip", _("Flip"), tools.flip if parts.flipped(part) else None, "F")
    return [*blocks, pushes(stage, [flip, Push("remove", _("Delete"), tools.delete)], width)]


def _whole(context: Context, tools: StationTools, width: float) -> list[Block]:
    stage, drawing, name = context.stage, context.drawing, context.station_name
    station = context.work.plan.stations[context.station]

    def start_again(loops: str) -> None:
        change = partial(context.work.use_template, context.station, tuple(loops.split()))
        context.guarded(change, usage.tracks(name, NUMERALS))

    def resize(how: Callable[[Drawing, int], Drawing]) -> None:
        context.attempt(lambda: tools.redraw(how(drawing, tools.cursor.x)))

    def renumber() -> None:
        new = parts.renumbered(drawing)
        context.guarded(partial(tools.redraw, new), usage.tracks(name, dict(drawing.tracks - new.tracks)))

    options = [Option(loops, str(label)) for loops, label in TEMPLATES.items()]
    current = None if station.drawing else " ".join(sorted(set(station.loops)))
    tip = str(msg("The column to the right of the cursor, at {place}", place=str(tools.cursor)))
    columns = [
        Push("widen", _("Insert column"), partial(resize, parts.widened), tip),
        Push("narrow", _("Remove column"), partial(resize, parts.narrowed), tip),
    ]
    in_order = parts.renumbered(drawing) == drawing
    return [
        caption(stage.canvas, name, width),
        choices(stage, "template", _("Start from a template"), options, current, start_again, width, _("Your drawing")),
        gap(4),
        pushes(stage, columns, width),
        pushes(stage, [Push("renumber", _("Number the tracks from the top"), None if in_order else renumber)], width),
    ]


def _routes(context: Context, width: float) -> list[Block]:
    stage, canvas, routes, chosen = context.stage, context.stage.canvas, context.routes, context.route
    note = partial(paragraph, canvas, width=width, style=theme.SMALL, colour=theme.MUTED)
    if not routes:
        return [caption(canvas, _("Routes"), width), note(_("They appear as soon as the tracks are properly joined."))]
    pitch = (width + 6) / _PER_ROW

    def row(group: Sequence[Route]) -> Block:
        def paint(x: float, y: float) -> None:
            for index, route in enumerate(group):
                clash = chosen is not None and context.conflict(chosen, route)
                button(
                    stage,
                    f"route:{route.name}",
                    FRect(x + index * pitch, y, pitch - 6, 26),
                    f"× {route.name}" if clash else route.name,
                    partial(context.choose_route, route.name),
                    CHOSEN if route is chosen else PLAIN._replace(ink=theme.ROSE) if clash else PLAIN,
                    style=theme.SMALL_BOLD,
                    tab_stop=route is (chosen or routes[0]),
                )

        return Block(31, paint, interactive=True)

    told = (
        route_words(chosen)
        if chosen
        else [msg("Choose one to see it on the drawing. × marks those in conflict with it.")]
    )
    words = note("\n".join(map(str, told)))
    blocks = [
        caption(canvas, msg("Routes: {count}", count=len(routes)), width),
        words._replace(height=max(words.height, 57)),
    ]
    for title, arrival in ((_("Arrivals"), True), (_("Departures"), False)):
        own = [route for route in routes if route.arrival is arrival]
        blocks += [
            caption(canvas, title, width, 4),
            *(row(own[n : n + _PER_ROW]) for n in range(0, len(own), _PER_ROW)),
        ]
    return blocks
