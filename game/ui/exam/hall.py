"""An exam being sat: its clock, and the way from one part to the next."""

import gc
from contextlib import suppress
from typing import TYPE_CHECKING

from game.base.errors import InputError
from game.base.i18n import _
from game.school.exams import Admission, ExamOver, ExamRun, Exams, Finish, WrittenPart
from game.ui.exam.briefing import PartBriefingScreen
from game.ui.exam.desk import ExamDesk
from game.ui.exam.farewell import FarewellScreen
from game.ui.exam.supervising import call_supervisor
from game.ui.exam.written import WrittenScreen
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, ask

if TYPE_CHECKING:
    from game.ui.app import App


class Hall:
    def __init__(self, app: "App", exams: Exams, admission: Admission, run: ExamRun) -> None:
        self._app, self._exams, self.admission, self.run = app, exams, admission, run
        self._stage = app.stage

    @property
    def ending(self) -> str:
        """What ending the part in hand is called."""
        return _("Hand in") if self.run.index == len(self.run.paper.parts) - 1 else _("End this part")

    def show_part(self) -> None:
        part = self.run.part
        self._quiet()
        if isinstance(part, WrittenPart):
            self._stage.show(WrittenScreen(self, part), "question:0")
        else:
            self._stage.show(PartBriefingScreen(self, part), "begin")

    def open_desk(self) -> None:
        self._stage.show(ExamDesk(self, self.run.open_desk(), self._app.sounds), "echo")
        gc.freeze()

    def tick(self, saving: Action | None = None) -> bool:
        """Save and move on. The result is false when the exam has left the screen."""
        try:
            with suppress(ExamOver):
                if saving is not None:
                    saving()
            self.run.tick()
        except InputError as error:
            # Going on would use up time in which nothing can be saved.
            advice = _("Call the examiner. Once this is put right, you go on with the time that was left.")
            self._leave(_("The exam is interrupted"), f"{error.cause}\n{advice}")
            return False
        if self.run.over:
            self._leave(*self._last_words())
        self._stage.dirty |= self._stage.changed("countdown", self.run.seconds_left)
        return not self.run.over

    def confirm_end(self, warning: str = "") -> None:
        text = f"{warning} {_('You cannot come back to it. What you did is graded as it stands.')}".strip()
        ask(
            self._stage, f"{self.ending}?", text, Answer("stay", _("Not yet")), Answer("confirm", self.ending, self.end)
        )
        self._stage.focus = "stay"

    def end(self) -> None:
        if self.tick(self.run.end_part):
            self.show_part()

    def more_time(self) -> None:
        call_supervisor(self._stage, self._exams, self.admission, self.tick)

    def _last_words(self) -> tuple[str, str]:
        if self.run.displaced:
            return _("The exam is over."), _("The examiner has closed this exam, or let it go on elsewhere.")
        title = _("Time is up") if self.run.finish is Finish.EXPIRED else _("Your exam is handed in")
        return title, _("All that you did is saved and handed in. The commission will tell you the result.")

    def _leave(self, title: str, text: str) -> None:
        self._quiet()
        finished = self.run.finish is not None
        self._stage.show(FarewellScreen(self._app, self._exams, self.admission, title, text, finished))

    def _quiet(self) -> None:
        self._app.sounds.bell(False)
        gc.unfreeze()
