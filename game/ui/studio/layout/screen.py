"""The layout editor's screen: its pages, and the refusal to save what would not run."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.railway.drawn.problems import Problem
from game.school.authoring.layout.usage import scenarios_broken
from game.school.authoring.layout.work import Work
from game.school.authoring.manuscript import Manuscript
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.studio.editor import EditorScreen
from game.ui.studio.layout import line_side, station_side
from game.ui.studio.layout.conflicts import conflicts
from game.ui.studio.layout.context import Context, Page
from game.ui.studio.layout.line_page import LinePage
from game.ui.studio.layout.rows import Fields
from game.ui.studio.layout.station_page import StationPage
from game.ui.widgets.blocks import Block, marked, paragraph, spaced
from game.ui.widgets.buttons import Leaf, tabs
from game.ui.widgets.control import Action, is_shortcut
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

SIDE, GAP = 320, 12
_PAGE_KEYS = {pygame.K_F2: Page.LINE, pygame.K_F3: Page.STATION, pygame.K_F4: Page.CONFLICTS}


class LayoutScreen(EditorScreen):
    def __init__(self, studio: "StudioScreen", manuscript: Manuscript) -> None:
        super().__init__(studio, manuscript)
        work = Work(manuscript)
        stations = work.plan.stations
        drawn = (index for index, station in enumerate(stations) if station.drawing)
        self.context = Context(self.stage, studio.shelf.catalogue, work, next(drawn, len(stations) // 2))
        self._fields = Fields(self.context)
        self.station_page = StationPage(self.context)
        self.line_page = LinePage(self.context, self._fields)

    def draw(self, stage: Stage) -> None:
        self._fields.follow_focus()
        super().draw(stage)
        if not stage.layers and stage.find(stage.focus) is None:
            # The button that had the focus has gone with what it deleted.
            self.context.focus_page()

    def body(self, stage: Stage, area: FRect) -> None:
        context = self.context
        top = self._pages(stage, FRect(area.x, area.y - 12, area.w, 0))
        area = FRect(area.x, area.y + top, area.w, area.h - top)
        if context.page is Page.CONFLICTS:
            conflicts(context, area, SIDE)
            return
        height = 172 if context.page is Page.LINE else 124
        main = FRect(area.topleft, (area.w - SIDE - GAP, area.h - height - GAP))
        below = FRect(area.x, main.bottom + GAP, main.w, height)
        side = FRect(main.right + GAP, area.y, SIDE, area.h)
        if context.page is Page.LINE:
            self.line_page.draw(main)
            line_side.side(context, self.line_page, self._fields, side)
            line_side.line_fields(context, self._fields, below)
        else:
            self.station_page.draw(main)
            station_side.side(context, self.station_page.tools, side)
            station_side.problems(context, below, self._go_to)

    def tick(self, stage: Stage, seconds: float) -> None:
        # What a tool would do follows the pointer, which otherwise redraws nothing within one control.
        if (stage.hovered("grid") or stage.hovered("strip")) and stage.changed("layout/mouse", stage.mouse):
            stage.dirty, stage.by_keyboard = True, False

    def key(self, stage: Stage, event: Event) -> None:
        context, focused = self.context, stage.find(stage.focus)
        page = {Page.LINE: self.line_page.key, Page.STATION: self.station_page.key}.get(context.page)
        if event.key in _PAGE_KEYS:
            context.show(_PAGE_KEYS[event.key])
        elif is_shortcut(event):
            self._fields.settle()
            super().key(stage, event)
        elif focused is not None and focused.write is not None:
            if event.key == pygame.K_ESCAPE:
                self._fields.abandon()
                context.show(context.page)
        elif not (page and page(event)):
            super().key(stage, event)

    def save(self, then: Action = lambda: None) -> None:
        self._fields.settle()
        if self.stage.layers:
            return
        context, write = self.context, partial(super().save, then)
        if found := context.work.problems:
            lines = [f"{context.work.plan.stations[index].name} {p.at} · {p.text}" for index, p in found]
            words = _("Trains could not run on it as it is. Your work is kept as a draft meanwhile.")
            answers = Answer("close", _("Close")), Answer("show", _("Show the first"), partial(self._go_to, *found[0]))
            self._warn(_("It cannot be saved yet"), words, lines, *answers)
        elif broken := scenarios_broken(context.catalogue, self.manuscript):
            lines = [f"{level.title} ({level.id}) · {error.cause}" for level, error in broken]
            words = _("These scenarios will not open until they are changed to suit it.")
            answers = Answer("cancel", _("Cancel")), Answer("confirm", _("Save anyway"), write)
            self._warn(_("Scenarios that depend on it"), words, lines, *answers)
        else:
            write()

    def leave(self) -> None:
        self._fields.settle()
        if not self.stage.layers:
            super().leave()

    def _warn(self, title: str, words: str, lines: list[str], *answers: Answer) -> None:
        def content(canvas: Canvas, width: float) -> list[Block]:
            listed = (marked(canvas, "warning", theme.AMBER, line, width) for line in lines)
            return spaced([paragraph(canvas, words, width, theme.PROSE), *listed], 8)

        ask(self.stage, title, content, *answers, width=760)

    def _go_to(self, station: int, problem: Problem) -> None:
        self.context.show(Page.STATION, station)
        self.station_page.tools.go_to(problem.at)
        self.station_page.reveal_cursor()

    def _pages(self, stage: Stage, area: FRect) -> float:
        context = self.context
        leaves = [
            Leaf(Page.LINE, _("The line"), tip="F2"),
            Leaf(Page.STATION, _("Station"), bool(context.work.problems), "F3"),
            Leaf(Page.CONFLICTS, _("Table of conflicts"), tip="F4"),
        ]
        height = tabs(stage, "page", area, leaves, context.page, lambda page: context.show(Page(page)))
        if context.page is not Page.LINE:
            options = [Option(str(index), station.name) for index, station in enumerate(context.work.plan.stations)]
            place = FRect(area.right - SIDE, area.y + 5, SIDE, 32)
            stage.canvas.text(_("Station"), (place.x - GAP, place.centery), theme.SMALL, theme.MUTED, 1)
            select(stage, "station", place, options, str(context.station), lambda n: context.show(context.page, int(n)))
        return height


def open_layout(studio: "StudioScreen", manuscript: Manuscript) -> None:
    studio.app.stage.show(LayoutScreen(studio, manuscript), "grid")
