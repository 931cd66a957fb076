"""Where the examiner gives profiles the instructor's role, and takes it away."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.school import Person
from game.school.staff import Appointments, Staff
from game.ui.paint import theme
from game.ui.screens.frame import frame
from game.ui.studio.procedures.forms import Form, Secret
from game.ui.studio.procedures.gate import same, with_appointments
from game.ui.widgets.blocks import Block, gap, paragraph
from game.ui.widgets.buttons import button, width_for
from game.ui.widgets.control import Action, Layer
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

PAD = 24


def show(studio: "StudioScreen") -> None:
    app = studio.app
    with_appointments(app.stage, app.school, lambda opened: app.stage.show(InstructorsScreen(studio, opened), "back"))


class InstructorsScreen(Layer):
    def __init__(self, studio: "StudioScreen", appointments: Appointments) -> None:
        self._studio, self._appointments, self._staff = studio, appointments, Staff(studio.app.school)
        self._people = sorted(studio.app.school.people(), key=lambda person: person.name.casefold())
        self._instructors = self._staff.instructors()

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        body = frame(stage, _("Instructors"), _("Studio"), self._studio.show, 900)
        canvas.card(body)
        width = body.w - 2 * PAD
        note = _(
            "An instructor's password publishes local versions and shows everybody's results. It does not open "
            "the exams. A person appears here after signing in once."
        )
        rows = [Block(60, partial(self._row, stage, person, width), interactive=True) for person in self._people]
        blocks = [paragraph(canvas, note, width, colour=theme.MUTED), gap(16), *rows]
        scroll(stage, "people", body.inflate(0, -2), blocks, pad=PAD, margin=PAD)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._studio.show()

    def _row(self, stage: Stage, person: Person, width: float, x: float, y: float) -> None:
        canvas, right, appointed = stage.canvas, x + width - 10, person in self._instructors
        canvas.box(FRect(x, y, width, 54), theme.WELL)
        used = canvas.text(person.name, (x + 16, y + 27), theme.STRONG, room=width - 480)
        actions: list[tuple[str, str, Action]] = [
            ("appoint", _("New password") if appointed else _("Make an instructor"), partial(self._appoint, person))
        ]
        if appointed:
            canvas.chip(_("instructor"), (x + used + 28, y + 27), theme.BLUE)
            actions.append(("dismiss", _("Take the role away"), partial(self._dismiss, person)))
        left = right - sum(width_for(stage, label) + 16 for _name, label, _click in actions) + 8
        for name, label, click in actions:
            place = FRect(left, y + 10, width_for(stage, label) + 8, 34)
            button(stage, f"{name}:{person.name}", place, label, click)
            left = place.right + 8

    def _appoint(self, person: Person) -> None:
        _Appointing(self._studio.app.stage, self._appointments, person, self._refresh).open("password")

    def _dismiss(self, person: Person) -> None:
        self._appointments.dismiss(person.name)
        self._studio.app.stage.focus = f"appoint:{person.name}"
        self._refresh()

    def _refresh(self) -> None:
        self._instructors = self._staff.instructors()


class _Appointing(Form):
    def __init__(self, stage: Stage, appointments: Appointments, person: Person, then: Action) -> None:
        super().__init__(stage, str(msg("A password for {name}", name=person.name)), _("Apply"), 620)
        self._appoint, self._then = partial(appointments.appoint, person.name), then
        self._password, self._again = Secret(), Secret()

    def rows(self, width: float) -> list[Block]:
        first = self.text("password", _("New instructor's password:").rstrip(":"), self._password)
        return [self.line(width, first, self.text("again", _("The same again:").rstrip(":"), self._again))]

    def accept(self) -> Action:
        self._appoint(same(self._password, self._again))
        return self._then
