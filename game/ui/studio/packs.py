"""Exporting and importing a pack."""

import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from game.base.errors import InputError
from game.base.i18n import _
from game.base.paths import home
from game.base.text import msg
from game.school.sharing.exporting import export_pack, own_files
from game.school.sharing.importing import CHANGES, Arrival, Change, examine_pack, import_pack, notes_on
from game.school.sharing.pack import SUFFIX
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.studio.choosing import FileChooser
from game.ui.widgets.blocks import Block, caption, gap, marked, paragraph
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.form import complaint, control, tick_box
from game.ui.widgets.sheet import Sheet
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

_MARKS = {
    Change.NEW: ("plus", theme.GREEN),
    Change.SAME: ("tick", theme.MUTED),
    Change.DIFFERENT: ("warning", theme.AMBER),
}


def ask_export(studio: "StudioScreen") -> None:
    studio.app.stage.open(ExportSheet(studio), "path")


def ask_import(studio: "StudioScreen") -> None:
    studio.app.stage.open(FileChooser(_("Import a pack"), (SUFFIX,), partial(_offer, studio)), "path")


class ExportSheet(Sheet):
    def __init__(self, studio: "StudioScreen") -> None:
        super().__init__(_("Export a pack"), 820, 620)
        self._school, self._files = studio.app.school, own_files()
        self._ticked = {path for path in self._files if path == studio.chosen} or set(self._files)
        self._entry = Entry(limit=1000)
        self._entry.set(str((FileChooser.last_folder or Path.home()) / f"vialibera{SUFFIX}"))
        self._entry.selected = True
        self._error: InputError | None = None

    def blocks(self, stage: Stage, width: float) -> list[Block]:
        canvas = stage.canvas
        if not self._files:
            return [paragraph(canvas, _("You have no files of your own yet."), width, theme.PROSE)]
        note = _("A scenario takes its layout along, and an exam its scenarios and questions.")
        return [
            caption(canvas, _("Where to save it"), width),
            control(width, lambda rect: field(stage, "path", rect, self._entry, partial(self._export, stage))),
            complaint(stage, self._error, width),
            caption(canvas, _("What goes in"), width, 14),
            paragraph(canvas, note, width, colour=theme.MUTED),
            gap(8),
            *(self._row(stage, path) for path in self._files),
        ]

    def main(self, stage: Stage) -> tuple[str, Action | None] | None:
        return (_("Export"), partial(self._export, stage) if self._ticked else None) if self._files else None

    def _row(self, stage: Stage, path: Path) -> Block:
        name = path.relative_to(home()).as_posix()
        toggle = partial(self._ticked.symmetric_difference_update, {path})
        return tick_box(stage, f"pack:{name}", name, path in self._ticked, toggle).block

    def _export(self, stage: Stage, replace: bool = False) -> None:
        out = Path(os.path.expanduser(self._entry.text.strip(' "'))).absolute()
        if out.suffix.lower() != SUFFIX:
            out = out / f"vialibera{SUFFIX}" if os.path.isdir(out) else Path(f"{out}{SUFFIX}")
        if os.path.lexists(out) and not replace:
            again = Answer("replace", _("Replace"), partial(self._export, stage, True))
            ask(stage, _("Replace the file?"), str(out), Answer("cancel", _("Cancel")), again)
            stage.focus = "cancel"
            return
        try:
            held = export_pack(self._school, [path for path in self._files if path in self._ticked], out, replace)
        except InputError as error:
            self._error = error
            return
        stage.close()
        FileChooser.last_folder = out.parent
        summary = msg("Files in {path}: {count}.", path=out, count=len(held))
        ask(stage, _("The pack is ready"), "\n".join([str(summary), *held]), width=820)


def _offer(studio: "StudioScreen", file: Path) -> None:
    stage, arrivals = studio.app.stage, examine_pack(studio.app.school, file)
    changes = {arrival.change for arrival in arrivals}

    def take() -> None:
        import_pack(arrivals, replace=Change.DIFFERENT in changes)
        studio.show()
        ask(stage, _("Import a pack"), "\n".join(map(str, [_("The pack is imported."), *notes_on(arrivals)])))

    label = _("Import and replace") if Change.DIFFERENT in changes else _("Import")
    answers = [] if changes == {Change.SAME} else [Answer("cancel", _("Cancel")), Answer("confirm", label, take)]
    ask(stage, file.name, partial(_listing, arrivals), *answers, width=820)
    if Change.DIFFERENT in changes:
        stage.focus = "cancel"


def _listing(arrivals: list[Arrival], canvas: Canvas, width: float) -> list[Block]:
    rows = [marked(canvas, *_MARKS[one.change], f"{one.name}: {CHANGES[one.change]}", width) for one in arrivals]
    return [*rows, gap(12), *(paragraph(canvas, note, width, colour=theme.MUTED) for note in notes_on(arrivals))]
