"""Picking a file to read."""

import os
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, gap, paragraph
from game.ui.widgets.buttons import choice
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.form import complaint, control
from game.ui.widgets.scroll import position
from game.ui.widgets.sheet import Sheet
from game.ui.widgets.stage import Stage

MOST_SHOWN = 300


class FileChooser(Sheet):
    """`take` is called once the chooser has closed. If it raises `InputError`, the chooser comes back and says so."""

    last_folder: Path | None = None

    def __init__(self, title: str, suffixes: tuple[str, ...], take: Callable[[Path], object]) -> None:
        super().__init__(title, 820, 660)
        self._suffixes, self._take = suffixes, take
        self._entry = Entry(limit=1000)
        self._error: InputError | None = None
        self._rows: list[tuple[str, Path, bool]] = []
        self._list(FileChooser.last_folder or Path.home())

    def blocks(self, stage: Stage, width: float) -> list[Block]:
        go = partial(self._go, stage, None)
        place = control(width, lambda rect: field(stage, "path", rect, self._entry, go))
        rows = [self._row(stage, *row, width) for row in self._rows]
        note = paragraph(stage.canvas, _("The list is cut short: type the file’s path."), width, colour=theme.MUTED)
        return [place, complaint(stage, self._error, width), gap(10), *rows, *[note] * (len(rows) > MOST_SHOWN)]

    def main(self, stage: Stage) -> tuple[str, Action | None]:
        return _("Open"), partial(self._go, stage, None)

    def _list(self, folder: Path) -> None:
        rows = []
        with suppress(OSError):
            for path in folder.iterdir():
                with suppress(OSError):
                    wanted = (is_folder := path.is_dir()) or path.suffix.lower() in self._suffixes
                    # Excel leaves a ~$ file beside a workbook that is open.
                    rows += [(path.name, path, is_folder)] * (wanted and not path.name.startswith((".", "~$")))
        rows.sort(key=lambda row: (row[2], row[0].lower()))
        self._rows = [(_("Folder above"), folder.parent, True), *rows[:MOST_SHOWN]]
        self._entry.set(str(folder))
        self._entry.selected, FileChooser.last_folder = True, folder

    def _go(self, stage: Stage, path: Path | None) -> None:
        # Windows puts quotation marks round a copied path.
        path = path or Path(os.path.expanduser(self._entry.text.strip(' "')))
        position(stage, "sheet").offset, self._error = 0, None
        if os.path.isdir(path):
            self._list(path.absolute())
            stage.focus = "path"
            return
        stage.close()
        try:
            self._take(path)
        except InputError as error:
            self._error = InputError(error.cause, path.name, error.line)
            stage.open(self, "path")

    def _row(self, stage: Stage, name: str, path: Path, is_folder: bool, width: float) -> Block:
        def paint(x: float, y: float) -> None:
            rect = FRect(x, y, width, 36)
            choice(stage, f"entry:{name}", rect, False, partial(self._go, stage, path))
            stage.canvas.text(name, (x + 14, y + 18), theme.BODY if is_folder else theme.STRONG, room=width - 60)
            if is_folder:
                stage.canvas.icon("closed", (rect.right - 20, y + 18), theme.MUTED)

        return Block(40, paint, interactive=True)
