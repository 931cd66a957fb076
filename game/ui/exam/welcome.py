"""Whose exam this is and on what terms, before the countdown starts or goes on."""

from functools import partial
from typing import TYPE_CHECKING

from game.base.i18n import _
from game.school import exams as school
from game.school.exams.run import ALREADY_SAT, NEEDS_CONSENT
from game.ui.exam.farewell import FarewellScreen
from game.ui.exam.hall import Hall
from game.ui.exam.parts import PAD, Deed, Page, card, centred, deeds, duration, fact
from game.ui.exam.supervising import call_supervisor
from game.ui.paint import theme
from game.ui.screens.frame import frame
from game.ui.widgets.blocks import caption, gap, marked, paragraph, spaced
from game.ui.widgets.buttons import PRIMARY
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App


def admit(app: "App", exams: school.Exams, code: str) -> None:
    admission = exams.admit(code)
    if admission.candidate.stage is school.Stage.FINISHED:
        app.stage.show(FarewellScreen(app, exams, admission, _("The exam is over."), str(ALREADY_SAT), True), "back")
    else:
        app.stage.show(WelcomeScreen(app, exams, code, admission), "consent" if admission.needs_consent else "begin")


class WelcomeScreen(Page):
    def __init__(self, app: "App", exams: school.Exams, code: str, admission: school.Admission) -> None:
        self._app, self._exams, self._code, self._admission, self.back = app, exams, code, admission, app.show_start

    def draw(self, stage: Stage) -> None:
        canvas, body = stage.canvas, frame(stage, _("Sit an exam"), _("Back"), self.back, 720)
        width, admission, who = body.w - 2 * PAD, self._admission, self._admission.candidate
        terms = (
            _("The countdown is real time, and never stops: not for a briefing, nor for a question on screen."),
            _("Parts come in order. One that you end cannot be opened again."),
            _("Every answer and action is saved as you give it. When time runs out, what you did is handed in."),
            _("If the window closes nothing is lost, but you go on only with the examiner's consent."),
        )
        blocks = [
            caption(canvas, admission.title, width),
            paragraph(canvas, who.name, width, theme.TITLE),
            gap(10),
            fact(canvas, _("Staff number"), who.staff_number, width),
            fact(canvas, _("Time left"), duration(who.seconds_left), width),
            gap(14),
            *spaced([marked(canvas, "dot", theme.BLUE, line, width) for line in terms], 8),
            gap(14),
        ]
        if admission.needs_consent:
            again = partial(admit, self._app, self._exams, self._code)
            consent = partial(call_supervisor, stage, self._exams, admission, again, resuming=True)
            offered = [Deed("check", _("Check again"), again), Deed("consent", _("Give consent…"), consent, PRIMARY)]
            blocks += [marked(canvas, "warning", theme.AMBER, NEEDS_CONSENT, width, colour=theme.AMBER), gap(16)]
        else:
            label = _("Resume the exam") if who.may_resume else _("Start the exam")
            offered = [Deed("begin", label, self._begin, PRIMARY)]
        blocks.append(deeds(stage, offered, width, len(offered), 50))
        card(stage, "welcome", centred(body, blocks), blocks)

    def _begin(self) -> None:
        Hall(self._app, self._exams, self._admission, self._exams.sit(self._code)).show_part()
