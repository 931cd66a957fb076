"""Before a practical part. The countdown runs; the trains wait."""

from typing import TYPE_CHECKING

from pygame import Event

from game.base.i18n import _
from game.school.exams import PracticalPart
from game.ui.exam.parts import PAD, Deed, card, deeds
from game.ui.exam.sheet import Sheet
from game.ui.paint import theme
from game.ui.screens.briefing_text import briefing_text
from game.ui.widgets.blocks import caption, gap, paragraph
from game.ui.widgets.buttons import PRIMARY
from game.ui.widgets.scroll import position
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.exam.hall import Hall


class PartBriefingScreen(Sheet):
    def __init__(self, hall: "Hall", part: PracticalPart) -> None:
        super().__init__(hall)
        self._part = part

    def draw(self, stage: Stage) -> None:
        canvas, exercise, rect = stage.canvas, self._part.exercise, self._frame(stage, [], [])
        width = rect.w - 2 * PAD
        blocks = [
            caption(canvas, _("Briefing"), width),
            paragraph(canvas, self._part.title, width, theme.TITLE),
            gap(12),
            *briefing_text(exercise.setting, exercise.kit.ruleset, canvas, width),
        ]
        begin = Deed("begin", _("Go on duty"), self.hall.open_desk, PRIMARY)
        card(stage, "text", rect, blocks, deeds(stage, [begin], width))

    def key(self, stage: Stage, event: Event) -> None:
        position(stage, "text").key(event)
