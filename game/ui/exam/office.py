"""The examiner's first screen: the sittings, and the care of the data."""

from functools import partial
from pathlib import Path
from uuid import UUID

from pygame import FRect

from game.base.i18n import _
from game.base.text import msg
from game.school.backup import back_up
from game.school.exams import SittingSummary
from game.ui.exam.area import Area
from game.ui.exam.files import import_results, verify
from game.ui.exam.parts import PAD, Deed, Page, card, deeds, moment
from game.ui.exam.setting import SettingScreen
from game.ui.exam.sitting import SittingScreen
from game.ui.exam.telling import tell
from game.ui.paint import theme
from game.ui.screens.frame import GAP, frame
from game.ui.widgets.blocks import Block, caption, paragraph
from game.ui.widgets.buttons import PRIMARY, choice
from game.ui.widgets.chooser import Want, choose_path
from game.ui.widgets.dialog import ask
from game.ui.widgets.password import ask_password
from game.ui.widgets.progress import work_on
from game.ui.widgets.stage import Stage

SIDE = 360


class OfficeScreen(Page):
    def __init__(self, area: Area) -> None:
        self._area, self.back = area, area.app.show_start
        self._sittings = area.exams.sittings()

    @classmethod
    def show(cls, area: Area) -> None:
        area.stage.show(cls(area), "new")

    def draw(self, stage: Stage) -> None:
        area, canvas = self._area, stage.canvas
        body = frame(stage, _("Examiner's area"), _("Lock and leave"), self.back, 1400, area.office.by)
        left = FRect(body.topleft, (body.w - SIDE - GAP, body.h))
        width, home = left.w - 2 * PAD, partial(self.show, area)
        rows = [Block(76, partial(self._row, stage, one, width), True) for one in self._sittings]
        none = _("No sitting yet. Set one from an exam file and a roster: each candidate gets a variant and a code.")
        rows = rows or [paragraph(canvas, none, width, theme.PROSE, theme.MUTED)]
        card(stage, "sittings", left, [caption(canvas, _("Sittings"), width), *rows])
        width = SIDE - 2 * PAD
        exams = [
            Deed("new", _("New sitting"), lambda: stage.show(SettingScreen(area, home), "exam"), PRIMARY),
            Deed("import", _("Import results…"), partial(import_results, area, home)),
        ]
        data = [
            Deed(
                "backup", _("Back up…"), partial(choose_path, stage, _("Back up…"), Want.FILE_OR_FOLDER, self._back_up)
            ),
            Deed("restore", _("Restore…"), self._restore),
            Deed("change", _("Change the password…"), area.change_password),
        ]
        blocks = [caption(canvas, _("Exams"), width), deeds(stage, exams, width)]
        blocks += [caption(canvas, _("This computer"), width, 16), deeds(stage, data, width)]
        card(stage, "tools", FRect(left.right + GAP, body.y, SIDE, body.h), blocks)

    def _row(self, stage: Stage, one: SittingSummary, width: float, x: float, y: float) -> None:
        canvas, elsewhere = stage.canvas, one.exported or one.created is None
        click = partial(verify, self._area, one.id) if elsewhere else partial(self._open, one.id)
        choice(stage, f"sitting:{one.id}", FRect(x, y, width, 68), False, click)
        canvas.text(str(one.title), (x + 18, y + 23), theme.LEAD, room=width - 260)
        notes = [moment(one.created) if one.created else "", one.id.hex[:8], _("judged elsewhere") * one.exported]
        canvas.text("  ·  ".join(filter(None, notes)), (x + 18, y + 47), theme.SMALL, theme.MUTED)
        count = msg("Finished: {number} of {total}", number=one.finished, total=one.candidates)
        canvas.chip(str(count), (x + width - 44, y + 34), theme.BLUE, 1)
        canvas.icon("closed", (x + width - 22, y + 34), theme.MUTED, 16)

    def _open(self, sitting: UUID) -> None:
        SittingScreen(self._area, self._area.office.sitting(sitting), partial(self.show, self._area)).show()

    def _back_up(self, folder: Path) -> None:
        stage = self._area.stage

        def done(path: Path) -> None:
            tell(stage, _("Backup written"), [(True, path)])

        def start(password: str) -> None:
            self._area.exams.unlock(password)
            work_on(stage, _("Backing up"), lambda _report: back_up(folder, lambda: password), done)

        text = _("A backup holds the papers and the codes. Keep it away from candidates.")
        ask_password(stage, _("Back up…"), text, start)

    def _restore(self) -> None:
        text = _("The data cannot be replaced while it is open. Close this window, and run “vialibera restore FILE”.")
        ask(self._area.stage, _("Restore…"), text)
