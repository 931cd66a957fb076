"""Before the run: the situation, the post to take and the mode."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.content.catalogue import Level
from game.play.session import Mode
from game.ui.names import MODE_NOTES, MODES
from game.ui.paint import theme
from game.ui.screens.briefing_text import briefing_text
from game.ui.screens.frame import GAP, frame
from game.ui.widgets.blocks import Block, caption, gap, paragraph, stack
from game.ui.widgets.buttons import PRIMARY, button, choice
from game.ui.widgets.control import Action, Layer
from game.ui.widgets.scroll import position, scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App


class BriefingScreen(Layer):
    def __init__(self, app: "App", level: Level, seed: int, role: str | None, mode: Mode) -> None:
        self._app, self._level, self.seed, self._mode = app, level, seed, mode
        self._ruleset = app.school.registry.kit(level.ruleset).ruleset
        self._role = role or level.roles[0]
        draw = app.school.catalogue.draw
        self._settings = {name: draw(level, seed, name) for name in dict.fromkeys((*level.roles, self._role))}

    def draw(self, stage: Stage) -> None:
        canvas, setting = stage.canvas, self._settings[self._role]
        body = frame(stage, _("Briefing"), _("Scenarios"), self._app.show_scenarios, 1280)
        options = FRect(body.right - 400, body.y, 400, body.h)
        text = FRect(body.topleft, (body.w - options.w - GAP, body.h))
        canvas.card(text)
        width = text.w - 72
        heading = [caption(canvas, self._ruleset.title, width), paragraph(canvas, setting.title, width, theme.TITLE)]
        blocks = [*heading, gap(16), *briefing_text(setting, self._ruleset, canvas, width)]
        scroll(stage, "text", text.inflate(0, -2), blocks, pad=36, margin=28)
        canvas.card(options)
        choices = FRect(options.x, options.y + 1, options.w, options.h - 112)
        scroll(stage, "choices", choices, self._choices(stage, options.w - 48), pad=24, margin=24)
        seed = str(msg("Variant no. {seed}", seed=self.seed))
        canvas.text(seed, (options.centerx, options.bottom - 94), theme.SMALL, theme.MUTED, 0.5)
        place = FRect(options.x + 24, options.bottom - 74, options.w - 48, 50)
        begin = partial(self._app.begin, self._level, self.seed, self._role, self._mode)
        button(stage, "begin", place, _("Begin"), begin, PRIMARY, style=theme.LEAD)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._app.show_scenarios()
        else:
            position(stage, "text").key(event)

    def _choices(self, stage: Stage, width: float) -> list[Block]:
        blocks = [caption(stage.canvas, _("Your post"), width)]
        for name, setting in self._settings.items():
            wording, post = self._level.heading.roles[name].title, str(setting.trainee.title)
            title = str(wording.text()) if wording else post
            pick = partial(setattr, self, "_role", name)
            blocks.append(_radio(stage, f"role:{name}", title, post * (post != title), name == self._role, pick, width))
        blocks.append(caption(stage.canvas, _("Mode"), width, 16))
        for mode, label in MODES.items():
            pick = partial(setattr, self, "_mode", mode)
            blocks.append(
                _radio(stage, f"mode:{mode}", str(label), str(MODE_NOTES[mode]), mode is self._mode, pick, width)
            )
        return blocks


def _radio(stage: Stage, name: str, title: str, note: str, chosen: bool, pick: Action, width: float) -> Block:
    canvas, room = stage.canvas, width - 60
    words = stack(
        [paragraph(canvas, title, room, theme.STRONG), paragraph(canvas, note, room, theme.SMALL, theme.MUTED)]
    )

    def paint(x: float, y: float) -> None:
        choice(stage, name, FRect(x, y, width, words.height + 24), chosen, pick)
        canvas.icon("ring", (x + 24, y + 23), theme.BLUE if chosen else theme.MUTED, 28)
        if chosen:
            canvas.icon("dot", (x + 24, y + 23), theme.BLUE, 14)
        words.paint(x + 46, y + 12)

    return Block(words.height + 32, paint, interactive=True)
