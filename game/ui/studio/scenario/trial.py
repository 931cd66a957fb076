"""Playing the scenario being edited. Nothing is recorded, and the same key comes back to the editor."""

from functools import partial

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.play.session import Session
from game.ui.app import App
from game.ui.desk.screen import DeskScreen
from game.ui.desk.state import Logged, Remark
from game.ui.screens.debrief import PAD, DebriefScreen
from game.ui.screens.frame import GAP, frame
from game.ui.screens.summary import summary
from game.ui.widgets.control import Action, is_shortcut
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage


def is_play_key(event: Event) -> bool:
    """Not a function key: on the desk those open its pages."""
    return is_shortcut(event) and event.key == pygame.K_p


def play(app: App, session: Session, back: Action) -> None:
    def leave(then: Action) -> None:
        app.sounds.bell(False)
        then()

    def debrief() -> None:
        app.stage.show(TrialDebrief(app, session, back), "back")

    app.stage.show(TrialDesk(app, session, partial(leave, debrief), partial(leave, back)), "echo")


class TrialDesk(DeskScreen):
    def __init__(self, app: App, session: Session, finish: Action, back: Action) -> None:
        super().__init__(session, app.sounds, finish)
        self._back = back
        note = msg("Trial run: nothing is recorded. Ctrl+P goes back to the editor.")
        self.state.status = Logged(session.now, Remark.NOTICE, note)

    def key(self, stage: Stage, event: Event) -> None:
        if is_play_key(event):
            self._back()
        else:
            super().key(stage, event)


class TrialDebrief(DebriefScreen):
    def __init__(self, app: App, session: Session, back: Action) -> None:
        super().__init__(app, session.finish(), session.mode, session.kit.ruleset.edition)
        self._session, self._back = session, back

    def draw(self, stage: Stage) -> None:
        session, canvas = self._session, stage.canvas
        title = f"{_('Debrief')}  ·  {session.setting.title}"
        body = frame(stage, title, _("Editor"), self._back, 1600, _("Trial run, not recorded"))
        left = FRect(body.topleft, (440, body.h))
        canvas.card(left)
        ruleset = session.kit.ruleset
        blocks = summary(canvas, self.outcome, session.mode, ruleset.edition, ruleset.caution, left.w - 2 * PAD)
        scroll(stage, "summary", left.inflate(0, -2), blocks, pad=PAD, margin=PAD)
        self._detail(stage, FRect(left.right + GAP, body.y, body.w - left.w - GAP, body.h))

    def key(self, stage: Stage, event: Event) -> None:
        if is_play_key(event) or event.key == pygame.K_ESCAPE:
            self._back()
        else:
            super().key(stage, event)
