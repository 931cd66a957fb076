"""Setting a sitting: the exam, the commission and the roster."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.content.catalogue import SUFFIXES
from game.content.exam import MAX_MINUTES, ExamFile, read_exam
from game.content.roster import RosterEntry, read_roster
from game.school.exams import Sitting
from game.school.exams.grants import within
from game.ui.exam.area import Area
from game.ui.exam.codes import show_codes
from game.ui.exam.parts import PAD, Deed, Page, card, deeds, fact, figure
from game.ui.exam.sitting import SittingScreen
from game.ui.paint import theme
from game.ui.screens.frame import GAP, frame
from game.ui.widgets.blocks import Block, caption, gap, marked, paragraph
from game.ui.widgets.buttons import PRIMARY, choice
from game.ui.widgets.chooser import Want, choose_path
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.fill_in import Values, fill_in, labelled
from game.ui.widgets.progress import work_on
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage


class SettingScreen(Page):
    def __init__(self, area: Area, back: Action) -> None:
        self._area, self.back = area, back
        self._files, self._unread = area.exams.files()
        self._exam: ExamFile | None = None
        self._entries = {"commission": Entry(limit=1000), "school": Entry(), "place": Entry()}
        self.roster: list[RosterEntry] = []
        self.complaint = ""

    def draw(self, stage: Stage) -> None:
        body = frame(stage, _("New sitting"), _("Sittings"), self.back, 1400)
        left = FRect(body.topleft, (540, body.h))
        card(stage, "terms", left, self._terms(stage, left.w - 2 * PAD))
        right = FRect(left.right + GAP, body.y, body.w - left.w - GAP, body.h)
        width = right.w - 2 * PAD
        pick = partial(choose_path, stage, _("Roster"), Want.FILE, self._read_roster, (".csv", ".xlsx", ".txt"))
        create = self._create if self._exam and self.roster else None
        offered = [Deed("roster", _("Open a roster…"), pick), Deed("create", _("Set the sitting"), create, PRIMARY)]
        card(stage, "people", right, self._people(stage, width), deeds(stage, offered, width, 2))

    def _terms(self, stage: Stage, width: float) -> list[Block]:
        canvas, exam = stage.canvas, self._exam
        options = [Option(str(n), str(file.plan.title.text())) for n, file in enumerate(self._files)]
        chosen = next((str(n) for n, file in enumerate(self._files) if file is exam), None)

        def paint(x: float, y: float) -> None:
            rect, prompt = FRect(x, y, width, 42), _("Choose an exam")
            select(stage, "exam", rect, options, chosen, lambda n: self._take(self._files[int(n)]), prompt)

        other = partial(choose_path, stage, _("Exam file"), Want.FILE, self._read_exam, tuple(SUFFIXES))
        blocks = [caption(canvas, _("Exam"), width), Block(50, paint, True)]
        blocks += [deeds(stage, [Deed("other", _("Open an exam file…"), other)], width), gap(6)]
        if exam is not None:
            parts = [part.id for part in exam.plan.parts] + [_("oral")] * (exam.plan.oral is not None)
            blocks += [
                fact(canvas, _("Time allowed"), duration_in_words(exam.plan.minutes), width),
                fact(canvas, _("Pass mark"), exam.plan.pass_mark, width),
                fact(canvas, _("Parts"), ", ".join(parts), width),
            ]
        blocks.append(caption(canvas, _("For the minutes"), width, 14))
        labels = _("Commission, with ; between the names"), _("School"), _("Place")
        for (name, entry), label, then in zip(
            self._entries.items(), labels, ("school", "place", "roster"), strict=True
        ):
            blocks.append(labelled(stage, name, label, entry, partial(setattr, stage, "focus", then), width))
        return blocks + [marked(canvas, "warning", theme.AMBER, error, width, theme.SMALL) for error in self._unread]

    def _people(self, stage: Stage, width: float) -> list[Block]:
        canvas = stage.canvas
        blocks = [caption(canvas, f"{_('Candidates')} ({len(self.roster)})", width)]
        if self.complaint:
            blocks.append(marked(canvas, "warning", theme.ROSE, self.complaint, width, colour=theme.ROSE))
        if self.roster:
            text = _("Pick a candidate to give extra time.")
        else:
            text = _("A CSV or xlsx file with a column of names and, if you wish, staff numbers and extra minutes.")
        blocks += [paragraph(canvas, text, width, colour=theme.MUTED), gap(10)]
        return blocks + [Block(46, partial(self._row, stage, n, width), True) for n in range(len(self.roster))]

    def _row(self, stage: Stage, index: int, width: float, x: float, y: float) -> None:
        canvas, entry = stage.canvas, self.roster[index]
        choice(stage, f"entry:{index}", FRect(x, y, width, 40), False, partial(self._extra, index))
        stage.controls[-1].tab_stop = index == 0
        canvas.text(entry.name, (x + 14, y + 20), room=width - 290)
        canvas.text(entry.staff_number, (x + width - 260, y + 20), theme.CODE, theme.MUTED, room=150)
        if entry.extra_minutes:
            canvas.chip(f"+{duration_in_words(entry.extra_minutes)}", (x + width - 12, y + 20), theme.BLUE, 1)

    def _take(self, exam: ExamFile) -> None:
        commission = self._entries["commission"]
        if commission.text == ("; ".join(self._exam.plan.commission) if self._exam else ""):
            commission.set("; ".join(exam.plan.commission))
        self._exam = exam

    def _read_exam(self, path: Path) -> None:
        self._files.append(read_exam(path))
        self._take(self._files[-1])

    def _read_roster(self, path: Path) -> None:
        try:
            self.roster, self.complaint = list(read_roster(path)), ""
        except InputError as error:
            self.roster, self.complaint = [], str(InputError(error.cause, path.name, error.line))

    def _extra(self, index: int) -> None:
        entry = self.roster[index]

        def give(got: Values) -> None:
            self.roster[index] = replace(entry, extra_minutes=within(int(got["minutes"] or 0), 0, MAX_MINUTES))

        asks = [figure("minutes", _("Minutes more"), entry.extra_minutes)]
        fill_in(self._area.stage, _("Grant time"), entry.name, asks, _("Confirm"), give)

    def _create(self) -> None:
        assert self._exam is not None
        commission, school, place = (entry.text for entry in self._entries.values())
        names = [name for name in commission.split(";") if name.strip()]
        create = partial(self._area.office.create, self._exam, self.roster, names, school, place)
        work_on(self._area.stage, _("Drawing and checking each variant"), create, self._created)

    def _created(self, sitting: Sitting) -> None:
        SittingScreen(self._area, sitting, self.back).show()
        show_codes(self._area.stage, sitting)


def duration_in_words(minutes: int) -> str:
    return str(msg("{minutes} min", minutes=minutes))
