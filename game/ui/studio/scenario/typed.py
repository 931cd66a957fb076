"""A text field that writes each key straight into the file being edited."""

from collections.abc import Callable

from game.ui.widgets.entry import Entry
from game.ui.widgets.stage import Stage


class Typed(Entry):
    def __init__(self) -> None:
        super().__init__(limit=4000)
        self.commit: Callable[[str], object] = lambda text: None
        self.seen: str | None = ""
        """The file's value when last drawn. None just after a key, when the file's is the echo of this one."""
        self.focused = False

    def write(self, typed: str) -> None:
        super().write(typed)
        self._changed()

    def erase(self, forward: bool = False) -> None:
        super().erase(forward)
        self._changed()

    def _changed(self) -> None:
        self.seen = None
        self.commit(self.text.strip())


def typed(stage: Stage, name: str, value: str, commit: Callable[[str], object], replaces: bool = True) -> Typed:
    """What is being typed stays as typed, unless the file changes under it.

    With `replaces`, all of it is selected when the focus comes by any way but a click on it.
    """
    entry, focused = stage.kept(f"entry/{name}", None, Typed), stage.focus == name
    if entry.text != value and (not focused or entry.seen not in (None, value)):
        entry.set(value)
    clicked = not stage.by_keyboard and (stage.hovered(name) or stage.hovered(f"{name}/keys"))
    if focused and not entry.focused and replaces and not clicked:
        entry.selected = bool(entry.text)
    entry.commit, entry.seen, entry.focused = commit, value, focused
    return entry
