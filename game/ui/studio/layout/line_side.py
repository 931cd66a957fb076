"""The forms of the line's page: the selected thing, and the line's own fields."""

import re
from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.railway.plan import MOST_SECTIONS, SHORTEST_SECTION, metres, open_line
from game.school.authoring.layout import line, usage
from game.school.authoring.layout.line import Kind, Mark, km_text
from game.ui.paint import theme
from game.ui.studio.layout.context import Context, Page
from game.ui.studio.layout.line_page import LinePage
from game.ui.studio.layout.rows import PAD, Fields, Push, choices, pushes
from game.ui.studio.layout.words import FEATURES, km, mark_name
from game.ui.widgets.blocks import Block, caption, gap, paragraph
from game.ui.widgets.control import Control
from game.ui.widgets.scroll import scroll
from game.ui.widgets.select import Option


def side(context: Context, page: LinePage, fields: Fields, rect: FRect) -> None:
    stage, canvas, mark, width = context.stage, context.stage.canvas, page.selected, rect.w - 2 * PAD
    upper = FRect(rect.topleft, (rect.w, 272))
    canvas.card(upper)
    if mark is None:
        words = _("Select a station, a stretch of line or anything along it, to change it here.")
        blocks = [caption(canvas, _("Nothing selected"), width), paragraph(canvas, words, width, colour=theme.MUTED)]
    else:
        form = {Kind.STATION: _station, Kind.TERRAIN: _terrain}.get(mark.kind, _between)
        blocks = form(context, page, fields, mark, width)
        if mark.kind is not Kind.STRETCH:
            blocks += [pushes(stage, [Push("remove", _("Delete"), page.delete)], width)]
    scroll(stage, "mark", upper.inflate(0, -4), blocks)
    _listing(context, page, FRect(rect.x, upper.bottom + 12, rect.w, rect.h - upper.h - 12))


def _listing(context: Context, page: LinePage, rect: FRect) -> None:
    stage, canvas, plan, chosen = context.stage, context.stage.canvas, context.work.plan, page.selected
    canvas.card(rect)
    canvas.caption(_("Along the line"), (rect.x + PAD, rect.y + 22))
    every, width = [mark for mark in line.marks(plan) if mark.kind is not Kind.STRETCH], rect.w - 2 * PAD

    def row(number: int, mark: Mark) -> Block:
        def paint(x: float, y: float) -> None:
            name, place = f"along:{number}", FRect(x - 6, y, width + 8, 27)
            stage.add(Control(name, place, partial(page.go_to, mark), tab_stop=mark == (chosen or every[0])))
            if not canvas.visible.colliderect(place):
                return
            if mark == chosen:
                canvas.box(place, theme.tint(theme.BLUE), theme.BLUE)
            elif stage.hovered(name):
                canvas.box(place, theme.RAISED)
            canvas.text(km(mark.at), (x + 60, place.centery), theme.SMALL_CODE, theme.MUTED, 1)
            style = theme.STRONG if mark.kind is Kind.STATION else theme.BODY
            canvas.text(mark_name(plan, mark), (x + 76, place.centery), style, room=width - 80)
            stage.ring(name, place.inflate(-6, -6))

        return Block(28, paint, interactive=True)

    show = every.index(chosen) if stage.changed("layout/mark", chosen) and chosen in every else None
    body = FRect(rect.x, rect.y + 36, rect.w, rect.h - 40)
    scroll(stage, "along", body, [row(*pair) for pair in enumerate(every)], show=show, margin=2)


def line_fields(context: Context, fields: Fields, rect: FRect) -> None:
    stage, work, plan = context.stage, context.work, context.work.plan
    stage.canvas.card(rect)
    stage.canvas.caption(_("The line"), (rect.x + PAD, rect.y + 20))
    pitch = (rect.w - 2 * PAD + 12) / 5
    width = pitch - 12

    def name(code: str, text: str) -> None:
        work.set(("name",), {"it": plan.name.it, "en": plan.name.en, code: text or work.manuscript.path.stem})

    def end(index: int, text: str) -> None:
        context.guarded(partial(work.set, ("ends", index), text), usage.place(plan.ends[index]))

    def number(key: str, label: str, value: int | None) -> Block:
        return fields.text(key, label, str(value or ""), lambda text: work.set((key,), text or None), width)

    def one_of(key: str, label: str, value: str, options: dict[str, str]) -> Block:
        def pick(chosen: str) -> None:
            context.attempt(partial(work.set, (key,), chosen))

        return choices(stage, key, label, [Option(*pair) for pair in options.items()], value, pick, width)

    blocks = {"ba": _("Automatic block"), "bca": _("Axle counter block"), "radio": _("Radio block")}
    workings = {"ordinary": _("Ordinary"), "reversible": _("Reversible"), "parallel": _("Parallel running")}
    cells = [
        fields.text("name:it", _("Name in Italian"), plan.name.it, partial(name, "it"), width),
        fields.text("name:en", _("Name in English"), plan.name.en, partial(name, "en"), width),
        fields.text("end:0", _("Place beyond the left end"), plan.ends[0], partial(end, 0), width),
        fields.text("end:1", _("Place beyond the right end"), plan.ends[1], partial(end, 1), width),
        one_of(
            "odd_trains", _("Odd trains run"), plan.odd_trains, {"up": _("Left to right"), "down": _("Right to left")}
        ),
        number("speed", _("Top speed, km/h"), plan.speed),
        number("speed_a", _("Rank A speed, km/h"), plan.speed_a),
        one_of("block", _("Block system"), plan.block, blocks),
        one_of("working", _("Working"), plan.working, workings),
    ]
    for index, cell in enumerate(cells):
        cell.paint(rect.x + PAD + index % 5 * pitch, rect.y + 36 + index // 5 * cell.height)


def _metres(text: str) -> int:
    found = re.fullmatch(r"(?:km)? *([0-9]{1,4})(?:[.,]([0-9]{0,3})|\+([0-9]{3}))?", text.lower())
    if found is None:
        raise InputError(msg("“{value}” is not a kilometre such as 12,350 or 12+350", value=text))
    return 1000 * int(found[1]) + int((found[2] or found[3] or "").ljust(3, "0"))


def _km(page: LinePage, fields: Fields, mark: Mark, width: float) -> Block:
    return fields.text("km", _("Kilometre"), km(mark.at), lambda text: page.move(mark, _metres(text)), width)


def _name(context: Context, page: LinePage, mark: Mark, rename: Callable[[str], None]) -> Callable[[str], None]:
    return lambda text: context.guarded(partial(rename, text), page.naming(mark))


def _station(context: Context, page: LinePage, fields: Fields, mark: Mark, width: float) -> list[Block]:
    rename = _name(context, page, mark, partial(line.rename_station, context.work, mark.index))
    draw = Push("draw", _("Draw its tracks"), partial(context.show, Page.STATION, mark.index))
    return [
        caption(context.stage.canvas, _("Station"), width),
        fields.text("name", _("Name"), context.work.plan.stations[mark.index].name, rename, width),
        _km(page, fields, mark, width),
        gap(4),
        pushes(context.stage, [draw], width),
    ]


def _terrain(context: Context, page: LinePage, fields: Fields, mark: Mark, width: float) -> list[Block]:
    work, where, feature = context.work, ("terrain", mark.index), context.work.plan.terrain[mark.index]

    def stretch_to(text: str) -> None:
        work.set((*where, "km", 1), km_text(_metres(text)))

    if feature.name and len(feature.km) == 1:
        rename = _name(context, page, mark, partial(work.set, (*where, "name")))
        more = fields.text("name", _("Name"), feature.name, rename, width)
    else:
        more = fields.text("until", _("Up to kilometre"), km(metres(feature.km[1])), stretch_to, width)
    return [caption(context.stage.canvas, FEATURES[feature.kind], width), _km(page, fields, mark, width), more, gap(4)]


def _between(context: Context, page: LinePage, fields: Fields, mark: Mark, width: float) -> list[Block]:
    stage, canvas, plan = context.stage, context.stage.canvas, context.work.plan
    low, high = plan.stations[mark.index : mark.index + 2]
    blocks = [
        caption(canvas, mark_name(plan, mark), width),
        paragraph(canvas, f"{low.name} – {high.name}", width, theme.LEAD),
        gap(10),
    ]
    if mark.kind is not Kind.STRETCH:
        return [*blocks, _km(page, fields, mark, width), gap(4)]
    count = len(line.places(plan, Kind.BOUNDARY, mark.index)) + 1

    def divide(value: str) -> None:
        change = partial(line.set_sections, context.work, mark.index, int(value))
        context.guarded(change, page.naming(mark) if int(value) < count else None)

    most = min(MOST_SECTIONS, open_line(low, high) // SHORTEST_SECTION)
    options = [Option(str(number), str(number)) for number in range(1, most + 1)]
    note = _("Choosing a number divides the stretch equally. Move the block signals for unequal sections.")
    return [
        *blocks,
        choices(stage, "sections", _("Block sections"), options, str(count), divide, width),
        paragraph(canvas, note, width, theme.SMALL, theme.MUTED),
    ]
