"""The two ways in from the start screen. What lies behind them is loaded only when one is used."""

from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from game.base.i18n import _
from game.ui.widgets.buttons import button
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App


def draw_doors(stage: Stage, app: "App", rect: FRect) -> None:
    half = FRect(rect.topleft, ((rect.w - 8) / 2, rect.h))
    button(stage, "exam", half, _("Sit an exam"), partial(_candidate, app))
    button(stage, "examiner", half.move(half.w + 8, 0), _("Examiner's area"), partial(_examiner, app))


def _candidate(app: "App") -> None:
    from game.school.exams import Exams
    from game.ui.exam.entrance import EntranceScreen

    app.stage.show(EntranceScreen(app, Exams(app.school)), "code")


def _examiner(app: "App") -> None:
    from game.school.exams import Exams
    from game.ui.exam.lock import unlock

    unlock(app, Exams(app.school))
