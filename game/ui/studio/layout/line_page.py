"""The page of the line between stations, and the mouse and keys on its strip."""

from collections.abc import Callable

import pygame
from pygame import Event, FRect

from game.base.text import msg
from game.railway.terrain import FeatureKind
from game.rules.view import Point
from game.school.authoring.layout import line, usage
from game.school.authoring.layout.line import Kind, Mark
from game.ui.studio.layout import line_picture as picture
from game.ui.studio.layout.context import Context, Page
from game.ui.studio.layout.line_picture import Window
from game.ui.studio.layout.rows import Fields
from game.ui.studio.layout.sheet import ZOOM_KEYS, Tool, expose, sheet, tool_for
from game.ui.studio.layout.words import FEATURES, km
from game.ui.widgets.control import Control, is_enter, is_shortcut

STEP = 100
_ZOOM, _CLOSEST = 1.5, 2000
_PLACING = msg("Click where it goes, or move there with the arrows (Ctrl for 1 km) and press Enter.")
SELECT = Tool(
    "select",
    msg("Select"),
    msg("Click a part or reach it with the arrows. Drag or Shift+arrows move it, Del deletes it."),
)
TOOLS = (
    SELECT,
    Tool(Kind.STATION, msg("Station"), _PLACING),
    Tool(Kind.BOUNDARY, msg("Block signal"), _PLACING),
    Tool(Kind.CROSSING, msg("Crossing"), _PLACING),
    *(Tool(kind, label, _PLACING) for kind, label in FEATURES.items()),
)


class LinePage:
    def __init__(self, context: Context, fields: Fields) -> None:
        self._context, self._fields = context, fields
        self.tool = SELECT
        self._selected: Mark | None = None
        self._cursor = self._middle = float(sum(picture.reach(context.work.plan)) // 2)
        self._level = 0
        self._area = FRect(0, 0, 1, 1)
        self._grip: float | None = None

    @property
    def selected(self) -> Mark | None:
        return self._selected if self._selected in line.marks(self._context.work.plan) else None

    @property
    def window(self) -> Window:
        low, high = picture.reach(self._context.work.plan)
        span = (high - low) / _ZOOM**self._level
        return Window(min(max(self._middle - span / 2, low), high - span), span, self._area.w)

    def screen_point(self, at: Point) -> Point:
        return self._area.x + at[0], self._area.centery - picture.HEIGHT / 2 + at[1]

    def draw(self, rect: FRect) -> None:
        context, stage, plan = self._context, self._context.stage, self._context.work.plan
        pointing = stage.hovered("strip") and not stage.by_keyboard
        at = _rounded(self.window.at(self._pointer()[0]) if pointing else self._cursor)
        if self._grip is not None and self.selected:
            at = self._dragged_to(self.selected, self._grip)
        self._area = sheet(context, rect, TOOLS, self.tool, self._take, self._zoom, f"km {km(at)}")
        window = self.window
        shapes = list(picture.line(plan, window, {station for station, _problem in context.work.problems}))
        if self.selected:
            shapes.append(picture.frame(plan, self.selected, window))
        if self.tool is not SELECT or (self._grip is not None and self.selected):
            shapes.append(picture.cursor(window.x(at)))
        expose(stage, self._area, shapes, 1, self.screen_point((0, 0)))
        stage.ring("strip", self._area.inflate(-14, -8))
        control = Control("strip", self._area, self._click, self._strip_key, wheel=self._wheel, drag=self._drag)
        control.drop = self._drop
        stage.add(control)

    def key(self, event: Event) -> bool:
        """The keys that work wherever the focus is."""
        if tool := tool_for(event, TOOLS):
            self._take(tool)
        elif event.key in ZOOM_KEYS:
            self._zoom(ZOOM_KEYS[event.key], self._cursor)
        elif event.key in (pygame.K_DELETE, pygame.K_BACKSPACE):
            self.delete()
        elif event.key == pygame.K_ESCAPE and (self.selected or self.tool is not SELECT):
            self._selected = self._selected if self.tool is not SELECT else None
            self._take(SELECT)
        else:
            return False
        return True

    def move(self, mark: Mark, at: int) -> None:
        self._change(lambda: line.move(self._context.work, mark, at))

    def delete(self) -> None:
        self._fields.settle()
        if (mark := self.selected) is not None and mark.kind is not Kind.STRETCH:
            self._context.guarded(lambda: line.remove(self._context.work, mark), self.naming(mark))

    def naming(self, mark: Mark) -> usage.Naming | None:
        plan = self._context.work.plan
        if mark.kind is Kind.TERRAIN:
            return usage.place(name) if (name := plan.terrain[mark.index].name) else None
        if mark.kind is Kind.STATION:
            return usage.place(plan.stations[mark.index].name)
        low, high = plan.stations[mark.index : mark.index + 2]
        return None if mark.kind is Kind.CROSSING else usage.sections(low.name, high.name)

    def go_to(self, mark: Mark) -> None:
        self._fields.settle()
        self._select(mark)
        self._middle = mark.at

    def _take(self, tool: Tool) -> None:
        self.tool, self._context.refusal, self._context.stage.focus = tool, None, "strip"

    def _select(self, mark: Mark | None) -> None:
        self._selected = mark
        if mark is not None:
            self._cursor = mark.at
            if mark.kind is Kind.STATION:
                self._context.wanted_station = mark.index

    def _change(self, change: Callable[[], Mark]) -> None:
        self._context.attempt(lambda: self._select(change()))

    def _place(self, at: float) -> None:
        what = self.tool.id
        assert isinstance(what, Kind | FeatureKind)
        self._change(lambda: line.add(self._context.work, what, _rounded(at)))

    def _zoom(self, steps: int, about: float | None = None) -> None:
        before = self.window
        about = before.start + before.span / 2 if about is None else about
        if steps < 0 or before.span > _CLOSEST * _ZOOM:
            self._level = max(0, self._level + steps)
            self._middle = about + (before.start + before.span / 2 - about) * self.window.span / before.span

    def _pointer(self) -> Point:
        (x, y), (left, top) = self._context.stage.mouse, self.screen_point((0, 0))
        return x - left, y - top

    def _dragged_to(self, mark: Mark, grip: float) -> int:
        return mark.at + _rounded(self.window.at(self._pointer()[0]) - self.window.at(grip))

    def _click(self) -> None:
        self._fields.settle()
        if self.tool is SELECT:
            self._select(picture.mark_at(self._context.work.plan, self.window, self._pointer()))
        else:
            self._place(self.window.at(self._pointer()[0]))

    def _wheel(self, turns: float) -> None:
        self._zoom((turns > 0) - (turns < 0), self.window.at(self._pointer()[0]))

    def _drag(self, across: float, down: float) -> None:
        window, (x, y), stage = self.window, self._pointer(), self._context.stage
        if self._grip is None:
            self._fields.settle()
            self._grip, stage.focus, stage.by_keyboard = x - across, "strip", False
            held = picture.mark_at(self._context.work.plan, window, (x - across, y - down))
            self._select(held if held and held.kind is not Kind.STRETCH and self.tool is SELECT else None)
        if self.selected is None:
            self._middle = window.at(window.width / 2 - across)

    def _drop(self, dropped: bool) -> None:
        grip, self._grip = self._grip, None
        if dropped and grip is not None and self.selected:
            self.move(self.selected, self._dragged_to(self.selected, grip))

    def _strip_key(self, event: Event) -> bool:
        if event.key in (pygame.K_LEFT, pygame.K_RIGHT):
            self._step(1 if event.key == pygame.K_RIGHT else -1, event)
        elif not (is_enter(event) or event.key == pygame.K_SPACE):
            return False
        elif self.tool is not SELECT:
            self._place(self._cursor)
        elif self.selected and self.selected.kind is Kind.STATION:
            self._context.show(Page.STATION, self.selected.index)
        return True

    def _step(self, way: int, event: Event) -> None:
        plan, mark, far = self._context.work.plan, self.selected, way * (1000 if is_shortcut(event) else STEP)
        if event.mod & pygame.KMOD_SHIFT and mark:
            self.move(mark, mark.at + far)
        elif self.tool is SELECT:
            every = line.marks(plan)[::way]
            self._select(every[(every.index(mark) + 1) % len(every) if mark else 0])
        else:
            low, high = picture.reach(plan)
            self._cursor = min(max(_rounded(self._cursor) + far, low), high)
        if not 0.1 < self.window.x(self._cursor) / self.window.width < 0.9:
            self._middle = self._cursor


def _rounded(at: float) -> int:
    return round(at / STEP) * STEP
