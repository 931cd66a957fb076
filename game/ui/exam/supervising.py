"""The supervisor at the candidate's own computer: consent to resume, or more time."""

from game.base.i18n import _
from game.school.exams import Admission, Exams
from game.ui.exam.parts import figure, reason, whole
from game.ui.widgets.control import Action
from game.ui.widgets.fill_in import Ask, Values, fill_in
from game.ui.widgets.password import secret
from game.ui.widgets.stage import Stage


def call_supervisor(stage: Stage, exams: Exams, admission: Admission, then: Action, resuming: bool = False) -> None:
    def grant(got: Values) -> None:
        supervisor = exams.supervise(admission.sitting, got["password"], got["by"])
        if resuming:
            supervisor.consent(admission.candidate, got["reason"], int(got["minutes"] or 0))
        else:
            supervisor.grant_time(admission.candidate, whole(got["minutes"]), got["reason"])
        then()

    label = _("Supervisor's code") if admission.exported else _("Examiner's password or supervisor's code")
    asks = [
        secret("password", label),
        Ask("by", _("Your name, for the record")),
        figure("minutes", _("Minutes more"), 0 if resuming else None),
        reason(),
    ]
    title = _("Consent to resume") if resuming else _("Grant time")
    fill_in(stage, title, _("For the examiner, or whoever watches the room."), asks, _("Confirm"), grant)
