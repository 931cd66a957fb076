"""Choosing a file or a folder, from a list or by typing its path."""

import os
from collections.abc import Callable, Sequence
from enum import Enum, auto
from functools import partial
from pathlib import Path

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import msg
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, paragraph
from game.ui.widgets.buttons import PRIMARY, button, choice
from game.ui.widgets.control import Layer
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.scroll import position, scroll
from game.ui.widgets.stage import Stage

PAD, MOST_ROWS = 28, 400


class Want(Enum):
    FILE = auto()
    NEW_FILE = auto()
    FOLDER = auto()
    """One that does not exist yet will do."""
    FILE_OR_FOLDER = auto()


class Chooser(Layer):
    last_folder: Path | None = None

    def __init__(self, title: str, want: Want, suffixes: Sequence[str], name: str, then: Callable[[Path], object]):
        self._title, self._want, self._suffixes, self._then = title, want, suffixes, then
        self._name = Entry(name, 1000, caret=len(name), selected=True)
        self.folder, self.complaint = Path.home(), ""
        self._rows: list[tuple[bool, str]] = []
        self._list(Chooser.last_folder if Chooser.last_folder and os.path.isdir(Chooser.last_folder) else self.folder)

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        stage.cover(canvas.area)
        canvas.surface.fill((100, 100, 100), special_flags=pygame.BLEND_RGB_MULT)
        rect = FRect(0, 0, 820, 660)
        rect.center = canvas.area.center
        x, width = rect.x + PAD, rect.w - 2 * PAD
        canvas.box(rect, theme.CARD, theme.FAINT, 10)
        canvas.text(self._title, (x, rect.y + 38), theme.HEADING, room=width)
        up = partial(self._go, stage, self.folder.parent)
        button(stage, "up", FRect(x, rect.y + 66, 80, 36), _("Up"), up, icon="back")
        canvas.text(str(self.folder)[-78:], (x + 94, rect.y + 84), theme.CODE, theme.MUTED, room=width - 94)
        well = FRect(x, rect.y + 114, width, 370)
        canvas.box(well, theme.WELL, theme.EDGE)
        rows = [Block(40, partial(self._row, stage, index, width - 32), True) for index in range(len(self._rows))] or [
            paragraph(canvas, _("Nothing to choose in this folder."), width, colour=theme.MUTED)
        ]
        scroll(stage, "files", well.inflate(0, -4), rows)
        folders = self._want in (Want.FOLDER, Want.FILE_OR_FOLDER)
        label = _("Name or whole path; leave it empty for this folder") if folders else _("Name or whole path")
        canvas.text(label, (x, well.bottom + 20), theme.SMALL, theme.MUTED)
        canvas.text("  ".join(self._suffixes), (x + width, well.bottom + 20), theme.SMALL_CODE, theme.MUTED, 1)
        field(stage, "path", FRect(x, well.bottom + 34, width, 40), self._name, partial(self._accept, stage))
        canvas.text(self.complaint, (x, well.bottom + 92), theme.SMALL, theme.ROSE, room=width)
        place = FRect(x + width - 130, rect.bottom - 66, 130, 42)
        button(stage, "cancel", place.move(-140, 0), _("Cancel"), stage.close)
        button(stage, "accept", place, _("Select"), partial(self._accept, stage), PRIMARY)

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            stage.close()

    def _row(self, stage: Stage, index: int, width: float, x: float, y: float) -> None:
        (is_file, name), rect = self._rows[index], FRect(x, y, width, 36)
        click = partial(self._pick, stage, name) if is_file else partial(self._go, stage, self.folder / name)
        choice(stage, f"file:{name}", rect, is_file and name == self._name.text, click)
        # The arrows walk the list, so that Tab can leave it.
        stage.controls[-1].tab_stop = index == 0
        if rect.colliderect(stage.canvas.visible):
            stage.canvas.icon("dot" if is_file else "closed", (x + 18, rect.centery), theme.BLUE, 14)
            stage.canvas.text(name, (x + 36, rect.centery), theme.BODY if is_file else theme.STRONG, room=width - 48)

    def _list(self, folder: Path) -> None:
        try:
            found = [(not os.path.isdir(path), path) for path in folder.iterdir() if not path.name.startswith(".")]
        except OSError:
            self.complaint = _("This folder cannot be read.")
            return
        rows = [(file, path.name) for file, path in found if not file or path.suffix.lower() in self._suffixes]
        rows.sort(key=lambda row: (row[0], row[1].casefold()))
        self.folder, self._rows = folder, rows[:MOST_ROWS]
        self.complaint = _("Not everything is listed: type the name.") if len(rows) > MOST_ROWS else ""

    def _go(self, stage: Stage, folder: Path) -> None:
        self._list(folder)
        position(stage, "files").offset = 0
        if stage.focus not in ("up", "path"):
            stage.focus = f"file:{self._rows[0][1]}" if self._rows else "path"

    def _pick(self, stage: Stage, name: str) -> None:
        self._name.set(name)
        stage.focus = "accept"

    def _accept(self, stage: Stage) -> None:
        name = self._name.text.strip()
        path = Path(os.path.normpath(self.folder / os.path.expanduser(name)))
        is_folder, is_file = os.path.isdir(path), os.path.isfile(path)
        if is_folder and self._want in (Want.FILE, Want.NEW_FILE):
            self._name.set("")
            self._go(stage, path)
        elif self._want is Want.FOLDER and is_file:
            self.complaint = _("That is a file, not a folder.")
        elif self._want in (Want.FILE, Want.FILE_OR_FOLDER) and not (is_file or is_folder):
            self.complaint = _("There is no such file.")
        elif self._want is Want.NEW_FILE:
            path = path if path.suffix.lower() in self._suffixes else path.with_name(path.name + self._suffixes[0])
            if os.path.exists(path):
                text = str(msg("“{name}” is already there.", name=path.name))
                replace = Answer("replace", _("Replace"), partial(self._give, stage, path))
                ask(stage, _("Replace the file?"), text, Answer("stay", _("Cancel")), replace)
            else:
                self._give(stage, path)
        else:
            self._give(stage, path)

    def _give(self, stage: Stage, path: Path) -> None:
        Chooser.last_folder, stage.screen_keys = path.parent if path != self.folder else path, False
        stage.close()
        self._then(path)


def choose_path(
    stage: Stage, title: str, want: Want, then: Callable[[Path], object], suffixes: Sequence[str] = (), name: str = ""
) -> None:
    """Only files with these suffixes are listed. A new file gets the first of them."""
    position(stage, "files").offset = 0
    stage.open(Chooser(title, want, suffixes, name, then), "path")
