"""A dialog that holds controls."""

from collections.abc import Sequence

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.ui.paint import theme
from game.ui.widgets.blocks import Block
from game.ui.widgets.buttons import PRIMARY, button, width_for
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import PAD, Dialog
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage


class Sheet(Dialog):
    """Its top is fixed, so that nothing moves under the mouse. A subclass gives `blocks` and `main`."""

    def __init__(self, title: str, width: float, height: float) -> None:
        self.title, self.size = title, (width, height)
        self.height = height
        """A page that needs less room may lower it."""

    def blocks(self, stage: Stage, width: float) -> Sequence[Block]:
        raise NotImplementedError

    def main(self, stage: Stage) -> tuple[str, Action | None] | None:
        """The main button, if there is one. It closes the sheet only if its action does."""
        return None

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        stage.cover(canvas.area)
        canvas.surface.fill((100, 100, 100), special_flags=pygame.BLEND_RGB_MULT)
        rect = FRect(0, 0, self.size[0], min(self.size[1], canvas.area.h - 40))
        rect.center = canvas.area.center
        rect.h = min(rect.h, self.height)
        canvas.box(rect, theme.CARD, theme.FAINT, 10)
        canvas.text(self.title, (rect.x + PAD, rect.y + 38), theme.HEADING, room=rect.w - 2 * PAD)
        body = FRect(rect.x, rect.y + 60, rect.w, rect.h - 136)
        scroll(stage, "sheet", body, self.blocks(stage, rect.w - 2 * PAD), pad=PAD)
        main = self.main(stage)
        label, click = main or (_("Close"), stage.close)
        place = FRect(0, rect.bottom - 66, max(110, width_for(stage, label) + 12), 42)
        place.right = rect.right - PAD
        if main is not None:
            button(stage, "cancel", FRect(place.x - 120, place.y, 110, 42), _("Cancel"), stage.close)
        button(stage, "confirm" if main else "close", place, label, click, PRIMARY)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            stage.close()
