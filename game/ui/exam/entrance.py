"""The candidate gives a personal code and, in a room with no network, the exam file and the room code."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from game.base.errors import InputError
from game.base.i18n import _
from game.school.exams import Exams
from game.school.exams.envelopes import EXAM_SUFFIX
from game.ui.exam.parts import PAD, Deed, Page, card, centred, deeds
from game.ui.exam.welcome import admit
from game.ui.paint import theme
from game.ui.screens.frame import frame
from game.ui.widgets.blocks import caption, gap, marked, paragraph
from game.ui.widgets.buttons import PRIMARY
from game.ui.widgets.chooser import Want, choose_path
from game.ui.widgets.entry import Entry
from game.ui.widgets.fill_in import labelled
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App


class EntranceScreen(Page):
    def __init__(self, app: "App", exams: Exams) -> None:
        self._app, self._exams, self.back = app, exams, app.show_start
        self._code, self._room = Entry(limit=40), Entry(limit=40)
        self._file: Path | None = None
        self.complaint = ""

    def draw(self, stage: Stage) -> None:
        canvas, body = stage.canvas, frame(stage, _("Sit an exam"), _("Back"), self.back, 620)
        width = body.w - 2 * PAD
        pick = partial(choose_path, stage, _("Exam file"), Want.FILE, self._take, (EXAM_SUFFIX,))
        blocks = [
            paragraph(canvas, _("Sit an exam"), width, theme.TITLE),
            paragraph(canvas, _("Type the code that the examiner gave you. The time does not start yet."), width),
            gap(12),
            labelled(stage, "code", _("Personal code"), self._code, self._enter, width),
            caption(canvas, _("If the exam came in a file"), width, 12),
        ]
        if self._file is None:
            blocks.append(deeds(stage, [Deed("file", _("Open an exam file…"), pick)], width))
        else:
            drop = Deed("no-file", _("No file"), partial(setattr, self, "_file", None))
            blocks.append(deeds(stage, [Deed("file", self._file.name, pick), drop], width, 2))
            blocks.append(labelled(stage, "room", _("Room code"), self._room, self._enter, width))
        if self.complaint:
            blocks.append(marked(canvas, "warning", theme.ROSE, self.complaint, width, colour=theme.ROSE))
        blocks += [gap(18), deeds(stage, [Deed("enter", _("Continue"), self._enter, PRIMARY)], width, height=50)]
        card(stage, "entrance", centred(body, blocks), blocks)

    def _take(self, path: Path) -> None:
        self._file, self._app.stage.focus = path, "room"

    def _enter(self) -> None:
        exams, code = self._exams, self._code.text
        try:
            if self._file is not None:
                exams.open_file(self._file, self._room.text, code)
            admit(self._app, exams, code)
        except InputError as error:
            self.complaint = str(error.cause)
