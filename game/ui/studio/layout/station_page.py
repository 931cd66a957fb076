"""The page on which a station is drawn, and the mouse and keys on its grid."""

import pygame
from pygame import Event, FRect, Vector2

from game.rules.view import Point, Shape, Tone
from game.school.authoring.layout.parts import Part, shifted
from game.ui.desk.viewport import Viewport
from game.ui.studio.layout import station_picture as picture
from game.ui.studio.layout.context import Context
from game.ui.studio.layout.sheet import ZOOM_KEYS, expose, sheet, tool_for
from game.ui.studio.layout.station_tools import ERASE, RAILS, SELECT, TOOLS, StationTools
from game.ui.widgets.control import Control, is_enter, is_shortcut

ARROWS = {pygame.K_LEFT: (-1, 0), pygame.K_RIGHT: (1, 0), pygame.K_UP: (0, -1), pygame.K_DOWN: (0, 1)}


def neighbours(context: Context) -> list[str]:
    plan = context.work.plan
    places = [plan.ends[0], *(station.name for station in plan.stations), plan.ends[1]]
    return [places[context.station], places[context.station + 2]]


class StationPage:
    def __init__(self, context: Context) -> None:
        self._context = context
        self.tools = StationTools(context)
        self.viewport = Viewport()
        self._grip: Point | None = None
        """Where the drag in progress began."""

    def screen_point(self, at: Point) -> Point:
        x, y = self.viewport.origin + Vector2(picture.point(at)) * self.viewport.scale
        return x, y

    def draw(self, rect: FRect) -> None:
        context, stage, tools = self._context, self._context.stage, self.tools
        pointing = (stage.hovered("grid") and not stage.by_keyboard) or self._grip is not None
        at = self._pointer() if pointing else tools.cursor
        area = sheet(context, rect, TOOLS, tools.tool, tools.take, self.viewport.zoom, str(tools.snap(at)))
        self.viewport.frame(area, picture.extent(context.drawing))
        expose(stage, area, self._shapes(at, pointing), self.viewport.scale, self.viewport.origin)
        stage.ring("grid", area.inflate(-14, -8))
        stage.add(
            Control("grid", area, self._click, self._grid_key, wheel=self._wheel, drag=self._drag, drop=self._drop)
        )

    def key(self, event: Event) -> bool:
        """The keys that work wherever the focus is."""
        tools = self.tools
        if tool := tool_for(event, TOOLS):
            tools.take(tool)
        elif event.key in ZOOM_KEYS:
            self.viewport.zoom(ZOOM_KEYS[event.key], self.screen_point(tools.cursor))
        elif event.key == pygame.K_f:
            tools.flip()
        elif event.key in (pygame.K_DELETE, pygame.K_BACKSPACE):
            tools.delete()
        else:
            return event.key == pygame.K_ESCAPE and tools.let_go()
        return True

    def reveal_cursor(self) -> None:
        grid = self._context.stage.find("grid")
        if grid is not None:
            inner, (x, y) = grid.rect.inflate(-160, -120), self.screen_point(self.tools.cursor)
            self.viewport.pan(min(max(x, inner.left), inner.right) - x, min(max(y, inner.top), inner.bottom) - y)

    def _shapes(self, at: Point, pointing: bool) -> list[Shape]:
        context, tools, drawing = self._context, self.tools, self._context.drawing
        ghosts: list[Part] = tools.preview(at) if pointing or context.stage.focus == "grid" else []
        if self._grip and tools.tool is SELECT and tools.selected:
            ghosts = [shifted(tools.selected, *self._travel(self._grip))]
        earlier = sum(index < context.station for index, _problem in context.work.problems)
        return [
            *picture.grid(drawing),
            *picture.station(drawing, neighbours(context), context.route),
            *picture.picked(drawing, [tools.selected] if tools.selected else [], Tone.BLUE),
            *picture.problems(drawing, earlier + 1),
            *picture.picked(drawing, ghosts, Tone.RED if tools.tool is ERASE else Tone.BLUE, ghost=True),
            *(picture.cursor(tools.cursor) if context.stage.by_keyboard or not tools.selected else ()),
        ]

    def _pointer(self, back: Point = (0, 0)) -> Point:
        x, y = (Vector2(self._context.stage.mouse) - back - self.viewport.origin) / self.viewport.scale
        return picture.on_grid((x, y))

    def _travel(self, grip: Point) -> tuple[int, int]:
        x, y = self._pointer()
        return round(x - grip[0]), round(y - grip[1])

    def _click(self) -> None:
        self.tools.use(self._pointer())

    def _wheel(self, turns: float) -> None:
        self.viewport.zoom((turns > 0) - (turns < 0), self._context.stage.mouse)

    def _drag(self, across: float, down: float) -> None:
        tools, stage = self.tools, self._context.stage
        if self._grip is None:
            self._grip, stage.focus, stage.by_keyboard = self._pointer((across, down)), "grid", False
            if tools.tool is SELECT or (tools.tool in (RAILS, ERASE) and tools.anchor is None):
                tools.use(self._grip)
        if tools.tool is SELECT and tools.selected is None:
            self.viewport.pan(across, down)

    def _drop(self, dropped: bool) -> None:
        grip, self._grip, tools = self._grip, None, self.tools
        if grip is None or not dropped:
            return
        if tools.tool is SELECT:
            tools.move(*self._travel(grip))
        elif tools.snap(self._pointer()) != tools.anchor:
            # A hand that slips while clicking the start of a line has not yet drawn it.
            tools.use(self._pointer())

    def _grid_key(self, event: Event) -> bool:
        tools = self.tools
        if event.key in ARROWS:
            across, down = ARROWS[event.key]
            if event.mod & pygame.KMOD_SHIFT:
                tools.move(across, down)
            else:
                tools.go_to((tools.cursor.x + across, tools.cursor.y + down))
            self.reveal_cursor()
        elif (is_enter(event) or event.key == pygame.K_SPACE) and not is_shortcut(event):
            tools.use_at_cursor()
        else:
            return False
        return True
