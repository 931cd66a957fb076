"""After the run: the result, the findings and the timeline."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import Text
from game.play.debrief import margins
from game.play.session import Mode, Outcome
from game.ui.screens import timeline
from game.ui.screens.findings import findings
from game.ui.screens.frame import GAP, frame
from game.ui.screens.margins import draw_margins
from game.ui.screens.summary import summary
from game.ui.widgets.buttons import PLAIN, PRIMARY, Leaf, button, tabs
from game.ui.widgets.control import Layer
from game.ui.widgets.scroll import position, scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App

PAD = 24


class DebriefScreen(Layer):
    def __init__(self, app: "App", outcome: Outcome, mode: Mode, edition: Text) -> None:
        self._app, self.outcome, self._mode, self._edition = app, outcome, mode, edition
        self._caution = app.school.registry.kit(outcome.trace.setting.ruleset).ruleset.caution
        self._margins = margins(outcome.trace)
        self._page = "findings" if outcome.verdict.findings else "timeline"

    def draw(self, stage: Stage) -> None:
        title = f"{_('Debrief')}  ·  {self.outcome.trace.setting.title}"
        body = frame(stage, title, _("Scenarios"), self._app.show_scenarios, 1600)
        left = FRect(body.topleft, (440, body.h))
        self._summary(stage, left)
        right = FRect(left.right + GAP, body.y, body.w - left.w - GAP, body.h)
        taken = draw_margins(stage, right, self._margins) + GAP if self._margins else 0
        self._detail(stage, FRect(right.x, right.y + taken, right.w, right.h - taken))

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._app.show_scenarios()
        else:
            position(stage, self._page).key(event)

    def _summary(self, stage: Stage, rect: FRect) -> None:
        canvas, setting, width = stage.canvas, self.outcome.trace.setting, rect.w - 2 * PAD
        canvas.card(rect)
        blocks = summary(canvas, self.outcome, self._mode, self._edition, self._caution, width)
        scroll(stage, "summary", FRect(rect.x, rect.y + 1, rect.w, rect.h - 86), blocks, pad=PAD, margin=PAD)
        canvas.rule(rect.x, rect.bottom - 85, rect.w)
        level = next((level for level in self._app.levels if level.id == setting.level), None)
        role = setting.role if level and setting.role in level.roles else None
        mode = Mode.GUIDED if self._mode is Mode.DEMONSTRATION else self._mode
        anew = partial(self._app.show_briefing, level, None, role, mode) if level else None
        same = partial(self._app.show_briefing, level, setting.seed, role, mode) if level else None
        place = FRect(rect.x + PAD, rect.bottom - 65, (width - 10) / 2, 46)
        button(stage, "repeat", place, _("Repeat this variant"), same, PLAIN)
        tip = _("Other trains and times, and perhaps another situation")
        button(stage, "retry", place.move(place.w + 10, 0), _("Try a new variant"), anew, PRIMARY, tip=tip)

    def _detail(self, stage: Stage, rect: FRect) -> None:
        canvas, verdict, width = stage.canvas, self.outcome.verdict, rect.w - 2 * PAD
        canvas.card(rect)
        leaves = [Leaf("findings", f"{_('Findings')} ({len(verdict.findings)})"), Leaf("timeline", _("Timeline"))]
        top = tabs(stage, "tab", rect, leaves, self._page, partial(setattr, self, "_page"))
        if self._page == "findings":
            blocks, margin = stage.kept("findings", canvas, lambda: findings(canvas, verdict, width)), 18
        else:
            timeline.heads(canvas, FRect(rect.x + PAD, rect.y + top, width, 38))
            top += 38
            blocks, margin = stage.kept("timeline", canvas, lambda: timeline.blocks(canvas, self.outcome, width)), 2
        scroll(stage, self._page, FRect(rect.x, rect.y + top, rect.w, rect.h - top - 3), blocks, pad=PAD, margin=margin)
