"""Deriving a local version of one procedure."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.content.local import LocalVersion, LocalWeights
from game.rules.procedure import Procedure, Step
from game.school.local.binder import Binder
from game.school.local.deriving import without_step
from game.ui.screens.frame import GAP, frame
from game.ui.studio.procedures.clause_forms import ChangeForm, StepForm, WeightsForm
from game.ui.studio.procedures.details import change_list, details, heading
from game.ui.studio.procedures.graph import Graph, clauses
from game.ui.studio.procedures.publishing import PublishForm
from game.ui.widgets.blocks import caption
from game.ui.widgets.buttons import PRIMARY, button, width_for
from game.ui.widgets.control import Layer, is_shortcut
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App

PAD = 20


class DeriveScreen(Layer):
    def __init__(self, app: "App", local: LocalVersion, back: Callable[[str | None], object]) -> None:
        """`back` is given the name that was published, if any."""
        self._app, self._back, self._history = app, back, [local]
        binder = Binder(app.school)
        self._kit = app.school.registry.kit(local.procedure.ruleset)
        self._original, self._weights = binder.active().get(local.procedure.id), binder.weights(local.procedure)
        self._changes_of, self._scrolled = binder.changes, False
        self._chosen = next(iter(clauses(local.procedure)), "")

    @property
    def local(self) -> LocalVersion:
        return self._history[-1]

    def draw(self, stage: Stage) -> None:
        canvas, procedure = stage.canvas, self.local.procedure
        body = frame(stage, _("Local version"), _("Procedures"), self._leave, 1380, procedure.id)
        side = FRect(body.right - 440, body.y, 440, body.h)
        main = FRect(body.topleft, (body.w - side.w - GAP, body.h))
        canvas.card(main)
        self._toolbar(stage, main)
        width, graph = main.w - 2 * PAD, Graph(stage, procedure, self._original, self._chosen, self._pick)
        blocks = [*heading(canvas, procedure, width), *graph.blocks(width)]
        scroll(stage, "graph", FRect(main.x, main.y + 61, main.w, main.h - 63), blocks, pad=PAD, margin=14)
        if stage.changed("chosen", self._chosen) and (node := stage.find(self._chosen)) and node.reveal:
            node.reveal(node.rect)
            self._scrolled = True
        canvas.card(side)
        width, clause = side.w - 2 * PAD, clauses(procedure).get(self._chosen)
        changes = stage.kept("changes", self.local, lambda: self._changes_of(self.local))
        blocks = details(canvas, procedure, clause, width) if clause else []
        blocks += [caption(canvas, _("What changes"), width, 14), *change_list(canvas, changes, width)]
        scroll(stage, "side", FRect(side.x, side.y + 1, side.w, side.h - 76), blocks, pad=PAD, margin=16)
        place = FRect(side.x + PAD, side.bottom - 62, width, 44)
        button(stage, "publish", place, _("Publish…"), self._publish if changes else None, PRIMARY)

    def tick(self, stage: Stage, seconds: float) -> None:
        stage.dirty |= self._scrolled
        self._scrolled = False

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._leave()
        elif is_shortcut(event) and event.key == pygame.K_z:
            self._undo()

    def _toolbar(self, stage: Stage, area: FRect) -> None:
        procedure, x = self.local.procedure, area.x + PAD
        clause = clauses(procedure).get(self._chosen)
        added = isinstance(clause, Step) and self._original is not None and self._chosen not in clauses(self._original)
        for name, label, icon, click in (
            ("add", _("Add a step"), "plus", self._add if procedure.trigger else None),
            ("change", _("Change…"), "", self._change if clause else None),
            ("remove", _("Remove the added step"), "", self._remove if added else None),
            ("weights", _("Weights"), "", self._weigh),
        ):
            place = FRect(x, area.y + 12, width_for(stage, label) + (26 if icon else 8), 36)
            button(stage, name, place, label, click, icon=icon)
            x = place.right + 8
        undo = self._undo if len(self._history) > 1 else None
        button(
            stage,
            "undo",
            FRect(area.right - PAD - 40, area.y + 12, 40, 36),
            "",
            undo,
            icon="undo",
            tip=_("Undo (Ctrl+Z)"),
        )
        stage.canvas.rule(area.x + 1, area.y + 60, area.w - 2)

    def _pick(self, key: str) -> None:
        if key == self._chosen:
            self._change()
        self._chosen = key

    def _set(self, procedure: Procedure) -> None:
        known = clauses(self.local.procedure)
        self._chosen = next((key for key in clauses(procedure) if key not in known), self._chosen)
        if procedure != self.local.procedure:
            self._history.append(self.local.model_copy(update={"procedure": procedure}))

    def _undo(self) -> None:
        self._history = self._history[:-1] or self._history

    def _add(self) -> None:
        procedure, others = self.local.procedure, list(Binder(self._app.school).active().values())
        clause = clauses(procedure).get(self._chosen)
        after = clause.id if isinstance(clause, Step) else ""
        StepForm(self._app.stage, self._kit, procedure, others, after, self.local.order, self._set).open("channel")

    def _change(self) -> None:
        procedure = self.local.procedure
        ChangeForm(self._app.stage, self._kit, procedure, clauses(procedure)[self._chosen], self._set).open("severity")

    def _remove(self) -> None:
        self._set(without_step(self.local.procedure, self._kit, clauses(self.local.procedure)[self._chosen].id))
        self._app.stage.focus = "add"

    def _weigh(self) -> None:
        def keep(weights: LocalWeights) -> None:
            own = any(points != getattr(self._weights, name) for name, points in weights)
            self._history.append(self.local.model_copy(update={"weights": weights if own else None}))

        WeightsForm(self._app.stage, self.local.weights or self._weights, keep).open("weight:critical")

    def _publish(self) -> None:
        PublishForm(self._app, self.local, self._back).open("name")

    def _leave(self) -> None:
        if self.local == self._history[0]:
            self._back(None)
            return
        answers = Answer("cancel", _("Cancel")), Answer("discard", _("Discard"), partial(self._back, None))
        ask(
            self._app.stage, _("Leave without publishing?"), _("A version is kept only once it is published."), *answers
        )
        self._app.stage.focus = "cancel"
