"""Asking for a password in the window. It is asked each time, and kept nowhere."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.school import School
from game.school.staff import Appointments, Permit, Staff
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.studio.procedures.forms import Form, Secret
from game.ui.widgets.blocks import Block, boxed, gap, paragraph
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.stage import Stage

T = TypeVar("T")


def with_permit(stage: Stage, school: School, verb: str, then: Callable[[Permit], object]) -> None:
    staff = Staff(school)
    _open(stage, staff, verb, _("Instructor's or examiner's password:"), staff.unlock, then)


def with_appointments(stage: Stage, school: School, then: Callable[[Appointments], object]) -> None:
    staff = Staff(school)
    _open(stage, staff, _("Open"), _("Examiner's password:"), staff.appointments, then)


def _open(
    stage: Stage, staff: Staff, verb: str, label: str, unlock: Callable[[str], T], then: Callable[[T], object]
) -> None:
    def enter(password: str) -> Action:
        return partial(then, unlock(password))

    (_Password(stage, verb, label, enter) if staff.has_password else _First(stage, verb, staff, enter)).open("password")


def same(password: Secret, again: Secret) -> str:
    if password.value != again.value:
        raise InputError(msg("The two passwords differ."))
    return password.value


class _Password(Form):
    def __init__(self, stage: Stage, verb: str, label: str, enter: Callable[[str], Action]) -> None:
        super().__init__(stage, _("A password is needed"), verb)
        self._label, self._enter, self._password = label, enter, Secret()

    def rows(self, width: float) -> list[Block]:
        return [self.line(width, self.text("password", self._label.rstrip(":"), self._password))]

    def accept(self) -> Action:
        typed, self.stage.focus = self._password.value, "password"
        self._password.set("")
        return self._enter(typed)


class _First(Form):
    def __init__(self, stage: Stage, verb: str, staff: Staff, enter: Callable[[str], Action]) -> None:
        super().__init__(stage, _("Choose the first password"), verb, 620)
        self._staff, self._enter, self._password, self._again = staff, enter, Secret(), Secret()

    def rows(self, width: float) -> list[Block]:
        note = _(
            "This computer has no password yet. The first is the examiner's: it also opens the exams, "
            "and can give instructors passwords of their own."
        )
        first = self.text("password", _("New examiner's password:").rstrip(":"), self._password)
        second = self.text("again", _("The same again:").rstrip(":"), self._again)
        return [paragraph(self.stage.canvas, note, width), gap(14), self.line(width, first, second)]

    def accept(self) -> Action:
        password = same(self._password, self._again)
        code = self._staff.set_first_password(password)

        def content(canvas: Canvas, width: float) -> list[Block]:
            note = _("It is shown only now, and replaces a forgotten password. Write it down and lock it away.")
            shown = boxed(canvas, paragraph(canvas, code, width - 28, theme.READOUT), width, theme.WELL, theme.EDGE)
            return [shown, gap(14), paragraph(canvas, note, width)]

        noted = Answer("noted", _("I have written it down"), self._enter(password))
        return partial(ask, self.stage, _("Recovery code"), content, noted)
