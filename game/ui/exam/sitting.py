"""One sitting: where each candidate stands, and what can be done about it."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.school import exams
from game.school.exams import Candidate, Sitting
from game.ui.exam import files
from game.ui.exam.area import Area
from game.ui.exam.codes import show_codes
from game.ui.exam.decisions import Decisions
from game.ui.exam.parts import PAD, Deed, Page, card, deeds, duration, fact, moment, standing
from game.ui.exam.review import ReviewScreen
from game.ui.paint import theme
from game.ui.screens.frame import GAP, frame
from game.ui.widgets.blocks import Block, caption, gap, paragraph
from game.ui.widgets.buttons import PRIMARY, QUIET, choice
from game.ui.widgets.control import Action
from game.ui.widgets.stage import Stage

SIDE = 470
REFRESH_SECONDS = 5
_COLOURS = {exams.Stage.SITTING: theme.BLUE, exams.Stage.INTERRUPTED: theme.AMBER}


class SittingScreen(Page):
    def __init__(self, area: Area, sitting: Sitting, back: Action) -> None:
        self._area, self.sitting, self.back = area, sitting, back
        self._decide = Decisions(area.stage, sitting, self.refresh)
        self._index, self._age = 0, 0.0

    def show(self) -> None:
        self.refresh()
        self._area.stage.show(self, f"candidate:{self._index}")

    def refresh(self) -> None:
        self._age, self.candidates = 0, self.sitting.candidates()
        self._pick(self._index)

    def tick(self, stage: Stage, seconds: float) -> None:
        self._age += seconds
        # Whatever is open may be using the sitting on another thread.
        if self._age >= REFRESH_SECONDS and not stage.layers and any(one.result is None for one in self.candidates):
            self.refresh()
            stage.dirty = True

    def draw(self, stage: Stage) -> None:
        area, sitting, canvas = self._area, self.sitting, stage.canvas
        note = f"{moment(sitting.created)}  ·  {sitting.id.hex[:8]}"
        body = frame(stage, str(sitting.title), _("Sittings"), self.back, 1600, note)
        left = FRect(body.topleft, (body.w - SIDE - GAP, body.h))
        width = left.w - 2 * PAD
        rows = [Block(56, partial(self._row, stage, n, width), True) for n in range(len(self.candidates))]
        offered = [
            Deed("codes", _("Personal codes"), partial(show_codes, stage, sitting)),
            Deed("export", _("Export the exam…"), partial(files.export, area, sitting)),
            Deed("import", _("Import results…"), partial(files.import_results, area, self.refresh)),
            Deed("regrade", _("Regrade…"), self._decide.regrade),
            Deed("verify", _("Verify…"), partial(files.verify, area, sitting.id)),
            Deed("papers", _("Minutes, PDFs and tables…"), partial(files.write_papers, area, sitting), PRIMARY),
        ]
        more = deeds(stage, [Deed("enrol", _("Add a candidate"), self._decide.enrol, QUIET)], width)
        heading = caption(canvas, f"{_('Candidates')} ({len(rows)})", width)
        card(stage, "candidates", left, [heading, *rows, more], deeds(stage, offered, width, 3))
        who, width = self.candidates[self._index], SIDE - 2 * PAD
        footer = deeds(stage, self._offered(who), width, 2)
        card(stage, "candidate", FRect(left.right + GAP, body.y, SIDE, body.h), self._about(stage, who, width), footer)

    def _pick(self, index: int) -> None:
        self._index, self._notes = index, self.sitting.record(self.candidates[index])
        self._goes = [go for go in self.sitting.goes(self.candidates[index]) if go.result is not None]

    def _row(self, stage: Stage, index: int, width: float, x: float, y: float) -> None:
        canvas, one, rect = stage.canvas, self.candidates[index], FRect(x, y, width, 50)
        choice(stage, f"candidate:{index}", rect, index == self._index, partial(self._pick, index))
        stage.controls[-1].tab_stop = index == self._index
        if not rect.colliderect(canvas.visible):
            return
        canvas.text(one.name, (x + 16, rect.centery), theme.STRONG, room=width - 470)
        canvas.text(one.staff_number, (rect.right - 440, rect.centery), theme.CODE, theme.MUTED, room=110)
        if one.result is None:
            canvas.text(duration(one.seconds_left), (rect.right - 320, rect.centery), theme.CODE, theme.MUTED)
        state = _("may resume") if one.may_resume else str(one.stage.text), _COLOURS.get(one.stage, theme.MUTED)
        words, colour = standing(one.result) if one.result else state
        canvas.chip(words, (rect.right - 14, rect.centery), colour, 1)

    def _about(self, stage: Stage, who: Candidate, width: float) -> list[Block]:
        canvas, result = stage.canvas, who.result
        facts: list[tuple[str, object]] = [(_("Time used"), duration(who.seconds_used))]
        blocks = [caption(canvas, who.stage.text, width), paragraph(canvas, who.name, width, theme.HEADING), gap(8)]
        if result is None:
            facts.append((_("Time left"), duration(who.seconds_left)))
        else:
            words, colour = standing(result)
            failure = paragraph(canvas, result.failure.text if result.failure else "", width, colour=theme.MUTED)
            blocks += [paragraph(canvas, words, width, theme.LEAD, colour), failure, gap(8)]
            facts += [(_("Written part"), result.written), (_("Practical part"), result.practical)]
            facts.append((_("Oral mark"), result.oral))
        blocks += [fact(canvas, name, value, width) for name, value in facts if value is not None]
        blocks += [caption(canvas, _("On the record"), width, 12)] * bool(self._notes)
        for note in self._notes[::-1]:
            said = "  ·  ".join(filter(None, (moment(note.when), note.by)))
            blocks += [paragraph(canvas, said, width, theme.SMALL, theme.MUTED), paragraph(canvas, note.text, width)]
            blocks.append(gap(8))
        return blocks

    def _offered(self, who: Candidate) -> list[Deed]:
        decide, done = self._decide, who.result is not None
        begun = who.stage in (exams.Stage.SITTING, exams.Stage.INTERRUPTED)
        offered = (
            ("consent", _("Consent to resume"), decide.consent, begun and not who.may_resume),
            ("time", _("Grant time"), decide.grant_time, not done),
            ("end", _("Close the exam"), decide.close, begun),
            ("retake", _("Second sitting"), decide.retake, not begun),
            ("rename", _("Correct the name"), decide.rename, True),
            ("oral", _("Oral mark"), decide.oral, done and self.sitting.plan.oral is not None),
            ("review", _("Review the exam"), self._review, bool(self._goes)),
        )
        return [Deed(name, label, partial(do, who) if allowed else None) for name, label, do, allowed in offered]

    def _review(self, who: Candidate) -> None:
        ReviewScreen(self._area, self.sitting, self._goes, self.show).show()
