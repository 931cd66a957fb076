"""The attempts of every profile, behind a password."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.play.session import Mode
from game.school import AttemptSummary
from game.school.staff import Permit
from game.ui.names import MODES
from game.ui.paint import theme
from game.ui.screens.frame import frame
from game.ui.studio.procedures.gate import with_permit
from game.ui.widgets.blocks import Block, paragraph
from game.ui.widgets.buttons import choice
from game.ui.widgets.control import Layer
from game.ui.widgets.scroll import scroll
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

PAD = 20


def show(studio: "StudioScreen") -> None:
    def enter(permit: Permit) -> None:
        studio.app.stage.show(ResultsScreen(studio, permit.attempts()), "person")

    with_permit(studio.app.stage, studio.app.school, _("Open"), enter)


class ResultsScreen(Layer):
    def __init__(self, studio: "StudioScreen", attempts: list[AttemptSummary]) -> None:
        self._studio, self._attempts, self._person = studio, attempts, ""

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        body = frame(stage, _("Everybody's results"), _("Studio"), self._studio.show, 1380)
        canvas.card(body)
        names = sorted({attempt.person for attempt in self._attempts}, key=str.casefold)
        options = [Option("", _("All profiles")), *(Option(name, name) for name in names)]
        place = FRect(body.x + PAD, body.y + 14, 320, 38)
        select(stage, "person", place, options, self._person, partial(setattr, self, "_person"))
        canvas.rule(body.x + 1, body.y + 66, body.w - 2)
        width = body.w - 2 * PAD
        shown = [attempt for attempt in self._attempts if self._person in ("", attempt.person)]
        rows = [Block(52, partial(self._row, stage, attempt, width), interactive=True) for attempt in shown]
        rows = rows or [paragraph(canvas, _("No attempts yet."), width, colour=theme.MUTED)]
        scroll(stage, "attempts", FRect(body.x, body.y + 67, body.w, body.h - 69), rows, pad=PAD, margin=14)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._studio.show()

    def _row(self, stage: Stage, attempt: AttemptSummary, width: float, x: float, y: float) -> None:
        canvas, rect = stage.canvas, FRect(x, y, width, 46)
        choice(stage, f"attempt:{attempt.id}", rect, False, partial(self._studio.app.reopen, attempt))
        if not rect.colliderect(canvas.visible):
            return
        canvas.text(attempt.person, (x + 16, rect.centery), theme.STRONG, room=230)
        canvas.text(str(attempt.title), (x + 262, rect.centery), room=width - 690)
        note = f"{attempt.started:%d/%m/%Y %H:%M} · {MODES[attempt.mode]}"
        canvas.text(note, (rect.right - 410, rect.centery), theme.SMALL, theme.MUTED, room=250)
        word, colour = (_("Passed"), theme.GREEN) if attempt.passed else (_("Not passed"), theme.ROSE)
        word = f"{word} · {attempt.score}"
        if attempt.interrupted or attempt.mode is Mode.DEMONSTRATION:
            word, colour = _("Interrupted") if attempt.interrupted else _("Watched"), theme.MUTED
        canvas.chip(word, (rect.right - 14, rect.centery), colour, 1)
