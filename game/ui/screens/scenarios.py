"""The scenarios by ruleset, and the trainee's earlier attempts."""

from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.content.catalogue import Level
from game.play.session import Mode
from game.school import AttemptSummary, Person
from game.ui.names import MODES
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.screens.frame import GAP, frame
from game.ui.widgets.blocks import Block, gap, paragraph
from game.ui.widgets.buttons import button, choice
from game.ui.widgets.control import Layer
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App

PAD = 20


def best(attempts: list[AttemptSummary]) -> AttemptSummary | None:
    """A demonstration is the program's result, and a pass without the guide outranks any with it."""
    own = [attempt for attempt in attempts if attempt.mode is not Mode.DEMONSTRATION and attempt.score is not None]
    return max(own, key=lambda a: (bool(a.passed), not a.stopped_early, a.mode is Mode.PRACTICE, a.score), default=None)


class ScenariosScreen(Layer):
    def __init__(self, app: "App", person: Person) -> None:
        self._app, self._person = app, person
        self._attempts = app.school.attempts(person)

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        body = frame(stage, _("Scenarios"), _("Change profile"), self._app.show_start, 1380, self._person.name)
        history = FRect(body.right - 460, body.y, 460, body.h - 44 - GAP)
        levels = FRect(body.topleft, (body.w - history.w - GAP, body.h))
        canvas.card(levels)
        rows = stage.kept("levels", canvas, lambda: self._levels(stage, levels.w - 2 * PAD))
        scroll(stage, "levels", levels.inflate(0, -2), rows, pad=PAD, margin=PAD)
        canvas.card(history)
        canvas.caption(_("Your attempts"), (history.x + PAD, history.y + 30))
        width = history.w - 2 * PAD
        none = _("None yet. Every attempt is kept here with its debrief.")
        rows = [self._attempt(stage, attempt, width) for attempt in self._attempts]
        rows = rows or [paragraph(canvas, none, width, colour=theme.MUTED)]
        scroll(stage, "attempts", FRect(history.x, history.y + 44, history.w, history.h - 46), rows, pad=PAD, margin=6)
        studio = FRect(history.x, history.bottom + GAP, history.w, 44)
        button(stage, "studio", studio, _("Instructor’s studio"), self._app.show_studio)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._app.show_start()

    def _levels(self, stage: Stage, width: float) -> list[Block]:
        canvas, blocks = stage.canvas, []
        for name, levels in groupby(self._app.levels, key=lambda level: level.ruleset):
            ruleset = self._app.school.registry.kit(name).ruleset
            edition = paragraph(canvas, ruleset.edition, width, theme.SMALL, theme.MUTED)
            blocks += [paragraph(canvas, ruleset.title, width, theme.HEADING), edition, gap(12)]
            blocks += [self._level(stage, number, level, width) for number, level in enumerate(levels, 1)]
            blocks.append(gap(20))
        return blocks or [paragraph(canvas, _("No scenario is installed."), width, colour=theme.MUTED)]

    def _level(self, stage: Stage, number: int, level: Level, width: float) -> Block:
        canvas, result = stage.canvas, best([attempt for attempt in self._attempts if attempt.level == level.id])

        def paint(x: float, y: float) -> None:
            rect = FRect(x, y, width, 66)
            choice(stage, f"level:{level.id}", rect, False, partial(self._app.show_briefing, level))
            canvas.box(FRect(x + 16, y + 17, 32, 32), theme.CARD, theme.EDGE, 16)
            canvas.text(str(number), (x + 32, rect.centery), theme.STRONG, theme.MUTED, 0.5)
            canvas.text(str(level.title), (x + 64, y + 23), theme.LEAD, room=width - 300)
            canvas.text(level.heading.source, (x + 64, y + 46), theme.SMALL, theme.MUTED, room=width - 300)
            canvas.icon("closed", (rect.right - 22, rect.centery), theme.MUTED)
            if result is None:
                canvas.text(_("Not tried yet"), (rect.right - 46, rect.centery), theme.SMALL, theme.MUTED, 1)
            else:
                _result(canvas, result, rect.right - 46, y + 23)
                note = str(msg("best result · {mode}", mode=MODES[result.mode]))
                canvas.text(note, (rect.right - 46, y + 46), theme.SMALL, theme.MUTED, 1)

        return Block(74, paint, interactive=True)

    def _attempt(self, stage: Stage, attempt: AttemptSummary, width: float) -> Block:
        canvas = stage.canvas

        def paint(x: float, y: float) -> None:
            rect = FRect(x, y, width, 58)
            choice(stage, f"attempt:{attempt.id}", rect, False, partial(self._app.reopen, attempt))
            if rect.colliderect(canvas.visible):
                canvas.text(str(attempt.title), (x + 14, y + 19), room=width - 28)
                used = _result(canvas, attempt, rect.right - 14, y + 40)
                note = f"{attempt.started:%d/%m/%Y %H:%M} · {MODES[attempt.mode]}"
                canvas.text(note, (x + 14, y + 40), theme.SMALL, theme.MUTED, room=width - used - 36)

        return Block(64, paint, interactive=True)


def _result(canvas: Canvas, attempt: AttemptSummary, right: float, y: float) -> float:
    if attempt.interrupted:
        return canvas.chip(_("Interrupted"), (right, y), theme.MUTED, 1)
    word, colour = (_("Passed"), theme.GREEN) if attempt.passed else (_("Not passed"), theme.ROSE)
    if attempt.mode is Mode.DEMONSTRATION:
        return canvas.chip(_("Watched"), (right, y), theme.MUTED, 1)
    if attempt.stopped_early:
        return canvas.chip(_("Stopped early"), (right, y), theme.AMBER, 1)
    return canvas.chip(f"{word} · {attempt.score}", (right, y), colour, 1)
