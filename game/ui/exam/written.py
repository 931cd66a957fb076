"""A written part: one question at a time, in any order, each answer saved as it is given."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.content.questions import QuestionKind
from game.school.exams import WrittenPart
from game.ui.exam.drafts import Draft
from game.ui.exam.parts import PAD, Deed, card, deeds
from game.ui.exam.questions import question_blocks
from game.ui.exam.sheet import SIDE, Sheet
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, caption, gap, marked
from game.ui.widgets.buttons import CHOSEN, PLAIN, PRIMARY, button
from game.ui.widgets.scroll import position
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.exam.hall import Hall

COLUMNS = 5


class WrittenScreen(Sheet):
    def __init__(self, hall: "Hall", part: WrittenPart) -> None:
        super().__init__(hall)
        self.drafts = [Draft(shown, hall.run.answer_to(number)) for number, shown in enumerate(part.questions)]
        self.number = 0

    def draw(self, stage: Stage) -> None:
        canvas, draft, total, side = stage.canvas, self.drafts[self.number], len(self.drafts), SIDE - 2 * PAD
        grid = Block(-(-total // COLUMNS) * 48, partial(self._grid, stage, side), interactive=True)
        answered = msg("Answered: {number} of {total}", number=total - self._unanswered(), total=total)
        end = Deed("finish", self.hall.ending, self._end)
        rect = self._frame(stage, [caption(canvas, answered, side, 18), grid], [end])
        width, last = rect.w - 2 * PAD, self.number == total - 1
        onward = self._end if last else partial(self._turn, stage, self.number + 1)
        heading = caption(canvas, msg("Question {number} of {total}", number=self.number + 1, total=total), width)
        blocks = [heading, *question_blocks(stage, draft, onward, width), gap(8), self._status(stage, width)]
        offered = [
            Deed("previous", _("Previous"), partial(self._turn, stage, self.number - 1) if self.number else None),
            Deed("clear", _("Withdraw the answer"), draft.clear),
            Deed("next", self.hall.ending if last else _("Next question"), onward, PRIMARY),
        ]
        card(stage, "question", rect, blocks, deeds(stage, offered, width, 3))

    def tick(self, stage: Stage, seconds: float) -> None:
        if self.hall.tick(self._save):
            stage.dirty |= stage.changed("saved", self.hall.run.answer_to(self.number))

    def key(self, stage: Stage, event: Event) -> None:
        step = {pygame.K_PAGEUP: -1, pygame.K_PAGEDOWN: 1}.get(event.key, 0)
        if step and 0 <= self.number + step < len(self.drafts):
            self._turn(stage, self.number + step)

    def shut(self) -> None:
        self.hall.tick(self._save)

    def _save(self) -> None:
        line = self.drafts[self.number].read()[0]
        if line.strip() != self.hall.run.answer_to(self.number):
            self.hall.run.answer(self.number, line)

    def _turn(self, stage: Stage, number: int) -> None:
        if self.hall.tick(self._save):
            self.number, position(stage, "question").offset, stage.screen_keys = number, 0, False
            shown = self.drafts[number].shown
            stage.focus = f"down:{self.drafts[number].order[0]}" if shown.kind is QuestionKind.ORDERING else "answer:0"

    def _unanswered(self) -> int:
        return sum(not self.hall.run.answer_to(number) for number in range(len(self.drafts)))

    def _end(self) -> None:
        if self.hall.tick(self._save):
            left = self._unanswered()
            self.hall.confirm_end(str(msg("Questions with no answer: {number}.", number=left)) if left else "")

    def _status(self, stage: Stage, width: float) -> Block:
        problem = self.drafts[self.number].read()[1]
        if problem is not None:
            text = msg("Not saved: {problem}", problem=problem)
            return marked(stage.canvas, "warning", theme.AMBER, text, width, colour=theme.AMBER)
        if self.hall.run.answer_to(self.number):
            return marked(stage.canvas, "tick", theme.GREEN, _("Answer saved"), width, colour=theme.MUTED)
        return marked(stage.canvas, "ring", theme.FAINT, _("No answer yet"), width, colour=theme.MUTED)

    def _grid(self, stage: Stage, width: float, x: float, y: float) -> None:
        pitch = (width + 8) / COLUMNS
        for number in range(len(self.drafts)):
            place = FRect(x + number % COLUMNS * pitch, y + number // COLUMNS * 48, pitch - 8, 40)
            look, icon = CHOSEN if number == self.number else PLAIN, "tick" if self.hall.run.answer_to(number) else ""
            turn, stop = partial(self._turn, stage, number), number == self.number
            button(stage, f"question:{number}", place, str(number + 1), turn, look, icon=icon, tab_stop=stop)
