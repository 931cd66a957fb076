"""Long work on a thread of its own, behind a progress bar that takes all input."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Generic, TypeVar

import pygame
from pygame import FRect

from game.base.i18n import _
from game.ui.paint import theme
from game.ui.widgets.control import Layer
from game.ui.widgets.stage import Stage

T = TypeVar("T")
Report = Callable[[int, int], None]


class Busy(Layer, Generic[T]):
    def __init__(self, title: str, work: Callable[[Report], T], then: Callable[[T], object]) -> None:
        self._title, self._then = title, then
        self.count = (0, 0)
        self._pool = ThreadPoolExecutor(1)
        self._result = self._pool.submit(work, lambda done, total: setattr(self, "count", (done, total)))

    def draw(self, stage: Stage) -> None:
        canvas, (done, total) = stage.canvas, self.count
        stage.cover(canvas.area)
        canvas.surface.fill((100, 100, 100), special_flags=pygame.BLEND_RGB_MULT)
        rect = FRect(0, 0, 620, 150)
        rect.center = canvas.area.center
        canvas.box(rect, theme.CARD, theme.FAINT, 10)
        canvas.text(self._title, (rect.x + 28, rect.y + 38), theme.HEADING, room=rect.w - 56)
        track = FRect(rect.x + 28, rect.y + 76, rect.w - 56, 12)
        canvas.box(track, theme.WELL, theme.EDGE)
        if total:
            canvas.box(FRect(track.topleft, (max(12, track.w * min(1, done / total)), track.h)), theme.BLUE)
        canvas.text(f"{done} / {total}" if total else _("One moment…"), (track.x, rect.y + 114), colour=theme.MUTED)

    def tick(self, stage: Stage, seconds: float) -> None:
        stage.dirty |= stage.changed("busy", self.count)
        if self._result.done():
            self.shut()
            stage.close()
            self._then(self._result.result())

    def shut(self) -> None:
        """Wait for the work, so that the database is not closed under it."""
        self._pool.shutdown()


def work_on(stage: Stage, title: str, work: Callable[[Report], T], then: Callable[[T], object]) -> None:
    """`then`, or the error that `work` raises, comes on the window's own thread."""
    stage.open(Busy(title, work, then))
