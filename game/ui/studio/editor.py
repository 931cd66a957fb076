"""What every editor has: the bar, undo and redo, saving, and the question before leaving."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.school.authoring.manuscript import Manuscript
from game.school.authoring.shelf import kind_of, title_of
from game.ui.paint import theme
from game.ui.screens.frame import BAR, GAP
from game.ui.widgets.buttons import PLAIN, PRIMARY, Look, button, width_for
from game.ui.widgets.control import Action, Layer, is_shortcut
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen


class BarButton(NamedTuple):
    id: str
    label: str
    click: Action | None
    tip: str = ""
    look: Look = PLAIN
    icon: str = ""


class EditorScreen(Layer):
    """A subclass draws `body`, may add `buttons`, and passes on the keys that it has no use for."""

    def __init__(self, studio: "StudioScreen", manuscript: Manuscript) -> None:
        self.studio, self.manuscript = studio, manuscript
        self.stage = studio.app.stage

    def body(self, stage: Stage, area: FRect) -> None:
        raise NotImplementedError

    def buttons(self) -> Sequence[BarButton]:
        return ()

    def draw(self, stage: Stage) -> None:
        canvas, area, manuscript = stage.canvas, stage.canvas.area, self.manuscript
        canvas.fill(area, theme.BACKGROUND)
        canvas.fill(FRect(0, 0, area.w, BAR), theme.CARD)
        back = FRect(GAP, 11, width_for(stage, _("Studio")) + 22, 34)
        button(stage, "back", back, _("Studio"), self.leave, icon="back")
        bar = self._bar()
        widths = [width_for(stage, item.label) + 6 if item.label else 40 for item in bar]
        x = area.w - GAP - sum(widths) - 8 * (len(bar) - 1)
        left = back.right + 18
        left += 14 + canvas.text(
            str(title_of(manuscript.data, manuscript.path)), (left, BAR / 2), theme.LEAD, room=x - left - 150
        )
        state = (_("Saved"), theme.GREEN) if manuscript.saved else (_("Not saved"), theme.AMBER)
        canvas.chip(state[0], (left, BAR / 2), state[1])
        for item, width in zip(bar, widths, strict=True):
            place = FRect(x, 11, width, 34)
            button(stage, item.id, place, item.label, item.click, item.look, icon=item.icon, tip=item.tip)
            x += width + 8
        self.body(stage, FRect(GAP, BAR + GAP, area.w - 2 * GAP, area.h - BAR - 2 * GAP))

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self.leave()
        elif is_shortcut(event) and event.key == pygame.K_s:
            self.save()
        elif is_shortcut(event) and event.key in (pygame.K_z, pygame.K_y):
            forward = event.key == pygame.K_y or event.mod & pygame.KMOD_SHIFT
            (self.manuscript.redo if forward else self.manuscript.undo)()

    def save(self, then: Action = lambda: None) -> None:
        def write() -> None:
            self.manuscript.save()
            self.studio.app.reload_levels()
            then()

        if self.manuscript.changed_on_disk:
            question = _("The file has been changed outside this editor. Saving replaces those changes.")
            answers = Answer("cancel", _("Cancel")), Answer("overwrite", _("Save anyway"), write)
            ask(self.stage, _("Replace the file?"), question, *answers)
        else:
            write()

    def leave(self) -> None:
        back = partial(self.studio.show, self.manuscript.path)

        def discard() -> None:
            self.manuscript.discard()
            back()

        if not self.manuscript.at_risk:
            back()
            return
        ask(
            self.stage,
            _("Save the changes?"),
            _("What you have changed since the last save is lost otherwise."),
            Answer("cancel", _("Cancel")),
            Answer("discard", _("Don’t save"), discard),
            Answer("keep", _("Save"), partial(self.save, back)),
        )

    def _bar(self) -> list[BarButton]:
        manuscript = self.manuscript
        tools = [
            BarButton(tool.id, str(tool.title), partial(self.save, partial(tool.run, self.studio, manuscript.path)))
            for tool in self.studio.file_tools(kind_of(manuscript.path))
            if tool.in_editor
        ]
        return [
            BarButton("undo", "", manuscript.undo if manuscript.can_undo else None, _("Undo (Ctrl+Z)"), icon="undo"),
            BarButton("redo", "", manuscript.redo if manuscript.can_redo else None, _("Redo (Ctrl+Y)"), icon="redo"),
            *self.buttons(),
            *tools,
            BarButton("save", _("Save"), self.save, "Ctrl+S", PRIMARY),
        ]
