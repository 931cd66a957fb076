"""The studio's first screen: the instructor's scenarios and layouts, and the tools."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.school.authoring.drafts import Draft, drafts, drop_draft
from game.school.authoring.manuscript import Manuscript
from game.school.authoring.shelf import Item, Shelf, id_of, kind_of
from game.school.checking import FileKind
from game.ui.paint import theme
from game.ui.screens.frame import GAP, frame
from game.ui.studio.tools import EDITORS, FILE_TOOLS, TOOLS, FileTool, Tool
from game.ui.widgets.blocks import Block, caption, gap, marked, paragraph, stack
from game.ui.widgets.buttons import PLAIN, PRIMARY, Leaf, button, choice, tabs, width_for
from game.ui.widgets.control import Action, Layer
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App

PAD = 20
_KINDS = {
    FileKind.SCENARIO: (msg("Scenarios"), msg("New scenario")),
    FileKind.LAYOUT: (msg("Layouts"), msg("New layout")),
}


class StudioScreen(Layer):
    def __init__(self, app: "App") -> None:
        self.app = app
        self.shelf = Shelf(app.school.catalogue)
        self.kind = FileKind.SCENARIO
        self.chosen: Path | None = None
        self._items: list[Item] = []
        self._drafts: list[Draft] = []

    def show(self, chosen: Path | None = None) -> None:
        """Come to this screen, with the files read anew."""
        self.kind = self.kind if chosen is None else kind_of(chosen)
        self.app.reload_levels()
        self._items, self._drafts = self.shelf.items(self.kind), drafts()
        teaching = {level.path: index for index, level in enumerate(self.app.levels)}
        self._items.sort(key=lambda item: teaching.get(item.path, -1))
        self.chosen = next((item.path for item in self._items if item.path == chosen), None)
        self.app.stage.show(self, "new")

    def edit(self, manuscript: Manuscript) -> None:
        EDITORS[kind_of(manuscript.path)].open(self, manuscript)

    def file_tools(self, kind: FileKind) -> list[FileTool]:
        return [tool for tool in FILE_TOOLS if kind in tool.kinds]

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        body = frame(stage, _("Instructor’s studio"), _("Scenarios"), self.app.show_scenarios, 1380)
        side = FRect(body.right - 400, body.y, 400, body.h)
        files = FRect(body.topleft, (body.w - side.w - GAP, body.h))
        canvas.card(files)
        leaves = [Leaf(kind, str(names[0])) for kind, names in _KINDS.items()]
        top = 12 + tabs(stage, "kind", FRect(files.x + 1, files.y + 12, files.w - 2, 0), leaves, self.kind, self._turn)
        label, editor = str(_KINDS[self.kind][1]), EDITORS.get(self.kind)
        width = width_for(stage, label) + 26
        place = FRect(files.right - PAD - width, files.y + 11, width, 36)
        button(stage, "new", place, label, partial(editor.new, self) if editor else None, PRIMARY, icon="plus")
        rows = self._rows(stage, files.w - 2 * PAD)
        scroll(stage, f"files:{self.kind}", FRect(files.x, files.y + top, files.w, files.h - top - 2), rows, pad=PAD)
        canvas.card(side)
        scroll(stage, "tools", side.inflate(0, -2), self._side(stage, side.w - 2 * PAD), pad=PAD, margin=PAD)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self.app.show_scenarios()

    def _turn(self, kind: str) -> None:
        self.kind = FileKind(kind)
        self.show()
        self.app.stage.focus = f"kind:{kind}"

    def _rows(self, stage: Stage, width: float) -> list[Block]:
        canvas = stage.canvas
        none = _("Nothing yet. Make a new one, or start from a copy of one below.")
        own = [self._row(stage, item, width) for item in self._items if item.own]
        return [
            caption(canvas, _("Your own"), width, 8),
            *(own or [paragraph(canvas, none, width, colour=theme.MUTED), gap(8)]),
            caption(canvas, _("Installed with the program"), width, 12),
            *(self._row(stage, item, width) for item in self._items if not item.own),
        ]

    def _row(self, stage: Stage, item: Item, width: float) -> Block:
        """The chosen one unfolds its buttons."""
        canvas, chosen = stage.canvas, item.path == self.chosen
        error = gap(0)
        if (problem := item.problem) is not None:
            cause = msg("Line {line}: {cause}", line=problem.line, cause=problem.cause) if problem.line else None
            words = f"{cause or problem.cause}" + ("" if item.readable else f"\n{item.path}")
            error = marked(canvas, "warning", theme.ROSE, words, width - 32, theme.SMALL, theme.ROSE)
        height = 46 + (error.height and error.height + 4)
        actions = self._actions(item) if chosen else []
        name = f"{'own' if item.own else 'file'}:{item.id}"

        def paint(x: float, y: float) -> None:
            rect = FRect(x, y, width, height + 46 * chosen)
            choice(stage, name, rect, chosen, actions[0][2] if actions and item.readable else partial(self._pick, item))
            used = canvas.text(item.id, (rect.right - 16, y + 23), theme.SMALL_CODE, theme.MUTED, 1, width / 2)
            canvas.text(str(item.title), (x + 16, y + 23), theme.STRONG, room=width - used - 48)
            error.paint(x + 16, y + 40)
            x += 16
            for key, label, click in actions:
                place = FRect(x, y + height, width_for(stage, label) + 8, 34)
                button(stage, key, place, label, click, PRIMARY if key == "open" else PLAIN)
                x = place.right + 8

        return Block(height + 46 * chosen + 6, paint, interactive=True)

    def _pick(self, item: Item) -> None:
        self.chosen = item.path

    def _actions(self, item: Item) -> list[tuple[str, str, Action]]:
        actions: list[tuple[str, str, Action]] = []
        if item.readable and item.kind in EDITORS:
            label = _("Open") if item.own else _("Open a copy")
            actions.append(("open", label, lambda: self.edit(self.shelf.open(item.path))))
            if item.own:
                actions.append(("copy", _("Make a copy"), lambda: self.edit(self.shelf.copy(item.path))))
        actions += [(t.id, str(t.title), partial(t.run, self, item.path)) for t in self.file_tools(item.kind)]
        return [*actions, ("delete", _("Delete"), partial(self._delete, item))] if item.own else actions

    def _delete(self, item: Item) -> None:
        def delete() -> None:
            self.shelf.delete(item.path)
            self.show()

        question = str(msg("“{title}” leaves the list. Attempts already made at it are kept.", title=item.title))
        answers = Answer("cancel", _("Cancel")), Answer("confirm", _("Delete"), delete)
        ask(self.app.stage, _("Delete the file?"), question, *answers)
        self.app.stage.focus = "cancel"

    def _side(self, stage: Stage, width: float) -> list[Block]:
        canvas, blocks = stage.canvas, []
        if self._drafts:
            blocks.append(caption(canvas, _("Unsaved work"), width))
            blocks += [*(self._draft(stage, draft, width) for draft in self._drafts), gap(12)]
        if TOOLS:
            blocks += [caption(canvas, _("Tools"), width), *(self._tool(stage, tool, width) for tool in TOOLS), gap(12)]
        steps = (
            _("Draw your station under Layouts, or use one that is there."),
            _("Write a scenario on it: trains, faults, briefing. Ctrl+P plays it."),
            _("Check that it is fair. Once saved, it is in the trainees’ list."),
        )
        blocks.append(caption(canvas, _("From idea to class"), width))
        for step in steps:
            blocks += [marked(canvas, "closed", theme.BLUE, step, width, colour=theme.MUTED), gap(8)]
        return blocks

    def _tool(self, stage: Stage, tool: Tool, width: float) -> Block:
        canvas = stage.canvas
        note = paragraph(canvas, tool.note, width - 56, theme.SMALL, theme.MUTED)
        words = stack([paragraph(canvas, tool.title, width - 56, theme.STRONG), note])

        def paint(x: float, y: float) -> None:
            rect = FRect(x, y, width, words.height + 22)
            choice(stage, f"tool:{tool.id}", rect, False, partial(tool.run, self))
            words.paint(x + 16, y + 11)
            canvas.icon("closed", (rect.right - 22, rect.centery), theme.MUTED)

        return Block(words.height + 30, paint, interactive=True)

    def _draft(self, stage: Stage, draft: Draft, width: float) -> Block:
        canvas, name = stage.canvas, id_of(draft.path)

        def forget() -> None:
            drop_draft(draft.path)
            self.show()

        def confirm() -> None:
            question = _("What you have changed since the last save will be lost.")
            answers = Answer("cancel", _("Cancel")), Answer("confirm", _("Discard"), forget)
            ask(stage, _("Discard the unsaved work?"), question, *answers)

        def recover() -> None:
            self.edit(self.shelf.recover(draft))

        def paint(x: float, y: float) -> None:
            canvas.box(FRect(x, y, width, 104), theme.tint(theme.AMBER), theme.AMBER)
            canvas.text(name, (x + 16, y + 21), theme.STRONG, room=width - 32)
            canvas.text(f"{draft.written:%d/%m/%Y %H:%M}", (x + 16, y + 42), theme.SMALL, theme.MUTED)
            half = (width - 40) / 2
            button(stage, f"recover:{name}", FRect(x + 16, y + 58, half, 34), _("Recover"), recover, PRIMARY)
            button(stage, f"forget:{name}", FRect(x + 24 + half, y + 58, half, 34), _("Discard"), confirm)

        return Block(112, paint, interactive=True)
