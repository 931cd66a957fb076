"""The large black card: the scene, its words or the log, over the echo."""

from enum import StrEnum
from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.ui.desk.echo import echo
from game.ui.desk.log import log_page
from game.ui.desk.pointer import Pointer
from game.ui.desk.scene import picture, words
from game.ui.desk.state import DeskState
from game.ui.desk.viewport import LEVELS, Viewport
from game.ui.paint import theme
from game.ui.widgets.buttons import PLAIN, QUIET, button, width_for
from game.ui.widgets.control import Action
from game.ui.widgets.stage import Stage

HEADER, FOOTER = 38, 62


class Page(StrEnum):
    PICTURE = "picture"
    WORDS = "words"
    LOG = "log"


class Board:
    def __init__(self, state: DeskState) -> None:
        self._state = state
        self.page = Page.PICTURE
        self.viewport = Viewport()
        self.pointer = Pointer(state, self.viewport)

    def turn_to(self, page: Page) -> None:
        """Asking for the open page again goes back to the picture."""
        self.page = Page.PICTURE if page is self.page else page

    def draw(self, stage: Stage, rect: FRect, bright: bool) -> None:
        state, scene = self._state, self._state.desk.scene
        if stage.blank:
            stage.canvas.card(rect, theme.BLACK)

        def part(name: str, area: FRect, shows: object, paint: Action) -> None:
            def afresh() -> None:
                stage.canvas.fill(area, theme.BLACK)
                paint()

            stage.region(name, area, shows, afresh)

        header = FRect(rect.x + 5, rect.y + 4, rect.w - 10, HEADER - 4)
        told = scene and scene.title, self.page, self.viewport.level, state.desk.bell, state.pace.paused
        part("header", header, (told, state.session.over), partial(self._header, stage, rect))
        body = FRect(rect.x + 2, rect.y + HEADER, rect.w - 4, rect.h - HEADER - FOOTER)
        if scene is None or self.page is Page.LOG:
            part("body", body, len(state.log), partial(log_page, stage, body, state))
        elif self.page is Page.WORDS:
            part("body", body, (scene.words, scene.spots, state.hands_on), partial(words, stage, body, state, scene))
        else:
            seen = scene.shapes, scene.spots, scene.width, scene.height, self.viewport.level, bright, state.hands_on
            paint = partial(picture, stage, body, state, scene, self.viewport, self.pointer, bright)
            stage.region("body", body, seen, paint)
        footer = FRect(rect.x + 14, rect.bottom - 60, rect.w - 28, 46)
        keyed = state.keying.text, state.keying.typed, state.status, state.hands_on
        part("echo", footer, keyed, partial(echo, stage, footer, state))
        self.pointer.draw(stage, body if self.page is Page.PICTURE else FRect())

    def _header(self, stage: Stage, rect: FRect) -> None:
        canvas, desk, y = stage.canvas, self._state.desk, rect.y + 21
        x = rect.x + 32 + canvas.caption(str(desk.scene.title) if desk.scene else _("Log"), (rect.x + 16, y), 320)
        if desk.bell:
            canvas.icon("bell", (x + 8, y), theme.AMBER)
            x += 36 + canvas.text(_("Bell ringing"), (x + 22, y), theme.SMALL_BOLD, theme.AMBER)
        if self._state.pace.paused and not self._state.session.over:
            canvas.chip(_("Paused"), (x, y), theme.BLUE)
        if desk.scene is None:
            return
        pages = (
            (Page.PICTURE, _("Picture"), ""),
            (Page.WORDS, _("In words"), _("The same state as text (Ctrl+D)")),
            (Page.LOG, _("Log"), _("Every notice, command and refusal so far (Ctrl+L)")),
        )
        x = rect.right - 12 - sum(width_for(stage, label, theme.SMALL_BOLD) + 2 for _page, label, _tip in pages)
        if self.page is Page.PICTURE:
            self._zoom(stage, x - 106, y - 13)
        for page, label, tip in pages:
            place = FRect(x, y - 13, width_for(stage, label, theme.SMALL_BOLD), 26)
            look = PLAIN if page is self.page else QUIET
            button(
                stage, f"page:{page}", place, label, partial(self.turn_to, page), look, style=theme.SMALL_BOLD, tip=tip
            )
            x = place.right + 2

    def _zoom(self, stage: Stage, x: float, y: float) -> None:
        level = self.viewport.level
        for icon, steps, tip in (
            ("minus", -1, _("Zoom out")),
            ("plus", 1, _("Zoom in")),
            ("fit", -LEVELS, _("Show it all")),
        ):
            click = partial(self.viewport.zoom, steps) if (level < LEVELS if steps > 0 else level) else None
            button(stage, f"zoom:{icon}", FRect(x, y, 28, 26), "", click, QUIET, icon=icon, tip=tip, focusable=False)
            x += 30
