"""The exam has ended or stopped. It shows no mark: that is for the commission to give."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from game.base.errors import InputError
from game.base.i18n import _
from game.base.paths import home
from game.base.text import msg
from game.school.exams import Admission, Exams
from game.ui.exam.parts import PAD, Deed, Page, card, centred, deeds
from game.ui.paint import theme
from game.ui.screens.frame import frame
from game.ui.widgets.blocks import caption, gap, marked, paragraph
from game.ui.widgets.buttons import PRIMARY
from game.ui.widgets.chooser import Want, choose_path
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App


class FarewellScreen(Page):
    def __init__(self, app: "App", exams: Exams, admission: Admission, title: str, text: str, finished: bool) -> None:
        self._exams, self._admission, self.title, self.text, self.back = exams, admission, title, text, app.show_start
        self._in_file = finished and admission.exported
        self._note = "tick", theme.GREEN, ""
        if self._in_file:
            self._write(home() / "results")

    def draw(self, stage: Stage) -> None:
        canvas, body = stage.canvas, frame(stage, str(self._admission.title), _("Back"), self.back, 720)
        width, offered = body.w - 2 * PAD, [Deed("leave", _("Close"), self.back, PRIMARY)]
        blocks = [
            caption(canvas, self._admission.candidate.name, width),
            paragraph(canvas, self.title, width, theme.TITLE),
            gap(8),
            paragraph(canvas, self.text, width, theme.PROSE),
        ]
        if self._in_file:
            blocks += [gap(14), marked(canvas, *self._note, width)]
            copy = partial(choose_path, stage, _("Where the result file goes"), Want.FOLDER, self._write)
            offered.insert(0, Deed("save", _("Save the result file elsewhere…"), copy))
        blocks += [gap(22), deeds(stage, offered, width, len(offered), 50)]
        card(stage, "farewell", centred(body, blocks), blocks)

    def _write(self, folder: Path) -> None:
        try:
            path = self._exams.write_result(self._admission.candidate.ticket, folder)
            self._note = "tick", theme.GREEN, str(msg("Give this file to the examiner: {path}", path=path))
        except InputError as error:
            self._note = "warning", theme.ROSE, str(error)
