"""The last look before a local version is published: its name, what it changes, and how the model player fares."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import Text, msg
from game.content.local import MAX_NAME, MAX_ORDER, NAME_ALPHABET, LocalVersion
from game.content.validation import validated
from game.school.local.binder import Binder
from game.school.local.trial import trial
from game.school.staff import Permit
from game.ui.paint import theme
from game.ui.studio.procedures.details import change_list
from game.ui.studio.procedures.forms import Form, entry_of, required
from game.ui.studio.procedures.gate import with_permit
from game.ui.widgets.blocks import Block, caption, gap, marked
from game.ui.widgets.buttons import choice
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import ask

if TYPE_CHECKING:
    from game.ui.app import App


class PublishForm(Form):
    def __init__(self, app: "App", local: LocalVersion, then: Callable[[str], object]) -> None:
        """`then` is given the name, once it is published."""
        super().__init__(app.stage, _("Publish the local version"), _("Publish"), 780)
        binder = Binder(app.school)
        self._school, self._local, self._then = app.school, local, then
        self._changes, self._taken = binder.changes(local), binder.local()
        self._trial: Iterator[Text | None] | None = chain([None], trial(app.school, local))
        self._trouble: list[Text] = []
        self._name, self._order = entry_of(local.name, MAX_NAME, NAME_ALPHABET), entry_of(local.order, MAX_ORDER)
        self._loosens, self._meant = any(change.loosens for change in self._changes), False

    def rows(self, width: float) -> list[Block]:
        canvas = self.stage.canvas
        # One run for each frame, so that the form can be filled in meanwhile.
        self.stage.dirty |= self._try_further()
        name = self.text("name", _("Name: small letters, digits and hyphens"), self._name)
        rows = [self.line(width, name, self.text("order", _("Local order, cited in the reports"), self._order))]
        warnings = [msg("It replaces the version that has this name.")] * (self._name.text in self._taken)
        if self._trial is not None:
            rows.append(marked(canvas, "ring", theme.MUTED, _("The model player is trying it…"), width, theme.SMALL))
        elif not self._trouble:
            rows.append(marked(canvas, "tick", theme.GREEN, _("The model player passes with it."), width, theme.SMALL))
        rows.append(gap(6))
        for warning in (*warnings, *self._trouble):
            rows += [marked(canvas, "warning", theme.AMBER, warning, width, theme.SMALL, theme.AMBER), gap(6)]
        rows += [caption(canvas, _("What changes"), width, 4), *change_list(canvas, self._changes, width)]
        return [*rows, *[Block(50, partial(self._consent, width), True)] * self._loosens]

    def accept(self) -> Action:
        name = required(self._name, _("Name"))
        local = validated(LocalVersion, dict(self._local) | {"name": name, "order": self._order.text})
        if self._loosens and not self._meant:
            raise InputError(msg("Tick the box to confirm that you mean to loosen it."))
        known = len(self._trouble)
        while self._try_further():
            pass
        if len(self._trouble) > known:
            raise InputError(msg("Read the warning below before you publish."))
        return partial(with_permit, self.stage, self._school, _("Publish"), partial(self._publish, local))

    def _try_further(self) -> bool:
        """False once the trial is over."""
        try:
            self._trouble += filter(None, [next(self._trial or iter(()))])
        except StopIteration:
            self._trial = None
        except InputError as error:
            self._trouble.append(error.cause)
        return self._trial is not None

    def _consent(self, width: float, x: float, y: float) -> None:
        canvas, toggle = self.stage.canvas, partial(setattr, self, "_meant", not self._meant)
        choice(self.stage, "loosen", FRect(x, y + 6, width, 42), self._meant, toggle)
        canvas.box(FRect(x + 14, y + 17, 20, 20), theme.WELL, theme.MUTED, 4)
        if self._meant:
            canvas.icon("tick", (x + 24, y + 27), theme.BLUE, 15)
        canvas.text(_("I know that this weakens a safety barrier, and I mean it."), (x + 46, y + 27), room=width - 56)

    def _publish(self, local: LocalVersion, permit: Permit) -> None:
        permit.publish(local)
        self._then(local.name)
        told = msg("Published. A scenario or an exam chooses it with the line “local: {name}”.", name=local.name)
        ask(self.stage, _("Local version"), str(told))
