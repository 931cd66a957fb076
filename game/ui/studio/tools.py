"""What the studio offers. A new editor or tool is one more line in a table here."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from game.base.text import Text, msg
from game.school.authoring.manuscript import Manuscript
from game.school.checking import FileKind
from game.ui.studio.checking import check_one
from game.ui.studio.layout.creation import new_layout
from game.ui.studio.layout.screen import open_layout
from game.ui.studio.packs import ask_export, ask_import
from game.ui.studio.procedures import browser, instructors, results
from game.ui.studio.scenario.new import ask_new
from game.ui.studio.scenario.screen import open_scenario

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen


class Editor(NamedTuple):
    new: Callable[["StudioScreen"], object]
    """Asks what it needs to, then calls `studio.edit(studio.shelf.new(...))`."""
    open: Callable[["StudioScreen", Manuscript], object]
    """Shows its screen, an `EditorScreen`."""


class Tool(NamedTuple):
    """A card on the home screen. `studio.show()` comes back to it, with the lists read anew."""

    id: str
    title: Text
    note: Text
    run: Callable[["StudioScreen"], object]


class FileTool(NamedTuple):
    """A button beside the chosen file, and in the bar of its editor, which saves first."""

    id: str
    title: Text
    run: Callable[["StudioScreen", Path], object]
    kinds: tuple[FileKind, ...] = (FileKind.SCENARIO, FileKind.LAYOUT)
    in_editor: bool = True


EDITORS: dict[FileKind, Editor] = {
    # One for each kind of file.
    FileKind.SCENARIO: Editor(ask_new, open_scenario),
    FileKind.LAYOUT: Editor(new_layout, open_layout),
}
TOOLS: list[Tool] = [
    # In the order of their cards.
    Tool("procedures", msg("Procedures"), msg("Read them step by step, and publish local versions."), browser.show),
    Tool("results", msg("Everybody's results"), msg("The attempts of all profiles. Needs a password."), results.show),
    Tool("instructors", msg("Instructors"), msg("The examiner gives each a password."), instructors.show),
    Tool("export", msg("Export a pack"), msg("Your levels and procedures in one file, to hand out."), ask_export),
    Tool("import", msg("Import a pack"), msg("It is checked whole before anything is written."), ask_import),
]
FILE_TOOLS: list[FileTool] = [
    # In the order of their buttons.
    FileTool("check", msg("Check"), check_one),
]
