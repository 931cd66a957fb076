"""Every stored procedure and local version, to read and to start from."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.content.local import LocalVersion, read_local_version
from game.rules.procedure import Procedure
from game.school.authoring.saving import free_name, slug
from game.school.local.binder import Binder
from game.school.local.changes import spoken
from game.school.staff import Permit
from game.ui.paint import theme
from game.ui.screens.frame import GAP, frame
from game.ui.studio.procedures.details import change_list, details, heading
from game.ui.studio.procedures.editor import DeriveScreen
from game.ui.studio.procedures.gate import with_permit
from game.ui.studio.procedures.graph import Graph, clauses
from game.ui.studio.procedures.publishing import PublishForm
from game.ui.widgets.blocks import Block, caption, gap, paragraph, stack
from game.ui.widgets.buttons import PLAIN, PRIMARY, button, choice
from game.ui.widgets.control import Action, Layer
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

PAD = 20


def show(studio: "StudioScreen", name: str | None = None) -> None:
    screen = ProceduresScreen(studio, name)
    studio.app.stage.show(screen, f"open:{screen.name}")


def _along(stage: Stage, keys: list[str], key: str, event: Event) -> bool:
    """Tab passes the long list in one stop, so the arrows move along it."""
    step = {pygame.K_UP: -1, pygame.K_DOWN: 1}.get(event.key, 0)
    target = stage.find(keys[(keys.index(key) + step) % len(keys)])
    if step and target is not None and target.reveal is not None:
        stage.focus = target.id
        target.reveal(target.rect)
    return bool(step)


class ProceduresScreen(Layer):
    def __init__(self, studio: "StudioScreen", name: str | None) -> None:
        self._studio, self._app, self._binder = studio, studio.app, Binder(studio.app.school)
        self._active, self._local = self._binder.active(), self._binder.local()
        self._waiting, self._everyone = self._binder.waiting(), self._binder.for_everyone()
        self.name = self._chosen = ""
        self._open(name if name in self._local or name in self._active else next(iter(self._active), ""))

    @property
    def procedure(self) -> Procedure | None:
        return self._local[self.name].procedure if self.name in self._local else self._active.get(self.name)

    def draw(self, stage: Stage) -> None:
        canvas, procedure = stage.canvas, self.procedure
        body = frame(stage, _("Procedures"), _("Studio"), self._studio.show, 1560, procedure.id if procedure else "")
        index, side = FRect(body.topleft, (310, body.h)), FRect(body.right - 380, body.y, 380, body.h)
        main = FRect(index.right + GAP, body.y, side.x - index.right - 2 * GAP, body.h)
        for card in (index, main, side):
            canvas.card(card)
        rows = self._index(stage, index.w - 32)
        first = next(n for n, name in enumerate([*rows, self.name]) if name == self.name)
        scroll(stage, "index", index.inflate(0, -2), [*rows.values()], show=first if stage.blank else None)
        if procedure is None:
            return
        width = main.w - 2 * PAD
        graph = Graph(stage, procedure, self._active.get(procedure.id), self._chosen, partial(setattr, self, "_chosen"))
        blocks = [*heading(canvas, procedure, width), *graph.blocks(width)]
        scroll(stage, f"graph:{self.name}", main.inflate(0, -2), blocks, pad=PAD, margin=16)
        self._side(stage, side, procedure)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._studio.show()

    def _open(self, name: str) -> None:
        self.name = name
        self._chosen = next(iter(clauses(self.procedure)), "") if self.procedure else ""

    def _index(self, stage: Stage, width: float) -> dict[str, Block]:
        canvas, rows = stage.canvas, {}
        keys: list[str] = []

        def row(key: str, title: str, note: str, click: Action) -> Block:
            keys.append(key)
            name = paragraph(canvas, title, width - 24)
            words = stack([name, paragraph(canvas, note, width - 24, theme.SMALL, theme.MUTED)])

            def paint(x: float, y: float) -> None:
                choice(stage, key, FRect(x, y, width, words.height + 14), key == f"open:{self.name}", click)
                stage.controls[-1].tab_stop = key == f"open:{self.name}"
                stage.controls[-1].key = partial(_along, stage, keys, key)
                words.paint(x + 12, y + 7)

            return Block(words.height + 19, paint, interactive=True)

        if self._local:
            rows[" local"] = caption(canvas, _("Local versions"), width, 6)
        for name, local in self._local.items():
            rows[name] = row(f"open:{name}", name, spoken(local.procedure.title), partial(self._open, name))
        if self._waiting:
            rows[" files"] = caption(canvas, _("Files to publish"), width, 6)
        for name, path in self._waiting.items():
            rows[f" file:{name}"] = row(f"file:{name}", name, "", partial(self._publish, path))
        for ruleset in self._app.school.registry.rulesets:
            rows[f" ruleset:{ruleset.name}"] = caption(canvas, ruleset.title, width, 6)
            for name, procedure in self._active.items():
                if procedure.ruleset == ruleset.name:
                    note = _("local, for everyone") if name in self._everyone else ""
                    rows[name] = row(f"open:{name}", spoken(procedure.title), note, partial(self._open, name))
        return rows

    def _side(self, stage: Stage, area: FRect, procedure: Procedure) -> None:
        canvas, width, local = stage.canvas, area.w - 2 * PAD, self._local.get(self.name)
        clause = clauses(procedure).get(self._chosen)
        blocks = details(canvas, procedure, clause, width) if clause else []
        if local is not None:
            changes = stage.kept("changes", local, lambda: self._binder.changes(local))
            blocks += [caption(canvas, _("What changes"), width, 14), paragraph(canvas, local.label, width), gap(6)]
            blocks += change_list(canvas, changes, width)
        actions = [("derive", _("Revise") if local else _("Derive a local version"), self._derive, PRIMARY)]
        if local or self.name in self._everyone:
            actions.insert(0, ("withdraw", _("Withdraw"), self._withdraw, PLAIN))
        bottom = area.bottom - 12 - 50 * len(actions)
        scroll(stage, "side", FRect(area.x, area.y + 1, area.w, bottom - area.y - 12), blocks, pad=PAD, margin=16)
        for number, (name, label, click, look) in enumerate(actions):
            button(stage, name, FRect(area.x + PAD, bottom + 50 * number, width, 42), label, click, look)

    def _derive(self) -> None:
        local = self._local.get(self.name)
        if local is None:
            name = free_name(f"{slug(self.name.partition('/')[2])[:38]}-locale", self._local)
            local = LocalVersion(name=name, procedure=self._active[self.name])
        screen = DeriveScreen(self._app, local, lambda published: show(self._studio, published or self.name))
        self._app.stage.show(screen, "add" if local.procedure.trigger else "change")

    def _publish(self, path: Path) -> None:
        local = read_local_version(path, self._app.school.registry)
        PublishForm(self._app, local, partial(show, self._studio)).open("name")

    def _withdraw(self) -> None:
        def withdraw(permit: Permit) -> None:
            permit.withdraw(self.name)
            show(self._studio, self.name)

        stage, told = self._app.stage, [msg("Attempts and exams that used it stay as they are.")]
        if levels := ", ".join(self._binder.chosen_by(self.name)):
            told.append(msg("These scenarios choose it, and will not start without it: {levels}", levels=levels))
        confirm = Answer(
            "confirm", _("Withdraw"), partial(with_permit, stage, self._app.school, _("Withdraw"), withdraw)
        )
        ask(stage, _("Withdraw the local version?"), " ".join(map(str, told)), Answer("cancel", _("Cancel")), confirm)
        stage.focus = "cancel"
