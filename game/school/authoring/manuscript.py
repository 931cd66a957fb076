"""A level file open for editing."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.files import MAX_BYTES, read_text
from game.base.text import msg
from game.content.document import Mapping, parse_document
from game.school.authoring.drafts import drop_draft, keep_draft
from game.school.authoring.rewriting import rewritten
from game.school.authoring.saving import write_atomically
from game.school.authoring.values import Where, found, plain, with_value

UNDO_STEPS = 500


class Manuscript:
    """Its state is the file's text, so whatever is not edited stays as it was written, comments included.

    Each change is one step of undo. Changes in a row with the same `gesture`, such as the keys typed into one field
    or the moves of one drag, are one step together. `Shelf` opens manuscripts.
    """

    def __init__(self, path: Path, text: str, source: Path | None = None) -> None:
        """`path` is where it is saved, in the user's own folder. `source` is the file that `text` was read from."""
        self.path = path
        self.text = text
        self.data: Mapping = parse_document(text, str(path))
        """As the level reader gives it: all text, with lines. Change it only through the methods."""
        self._on_disk = _bytes(path)
        self._original = None if source is None else (text, _bytes(source))
        self._saved = None
        with suppress(InputError):
            self._saved = read_text(path)
        self._opened = text if source is not None else None
        self._past: list[str] = []
        self._future: list[str] = []
        self._gesture: object = None

    @property
    def saved(self) -> bool:
        return self.text == self._saved

    @property
    def at_risk(self) -> bool:
        """Closing now would lose work. An untouched copy of another file is no loss."""
        return not self.saved and (self._saved is not None or self.text != self._opened)

    @property
    def changed_on_disk(self) -> bool:
        """Someone else has written the file since it was opened or saved."""
        return _bytes(self.path) not in (self._on_disk, None)

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def get(self, where: Where, default: Any = None) -> Any:
        return found(self.data, where, default)

    def set(self, where: Where, value: Any, gesture: object = None) -> None:
        """None removes it. What is missing on the way is made."""
        self.replace(with_value(self.data, where, value), gesture)

    def type_into(self, where: Where, value: Any) -> None:
        """As `set`, but each key starts from where the typing began: a field emptied and refilled keeps its place."""
        gesture = ("typing", where)
        start = self._past[-1] if self._gesture == gesture else self.text
        self._write(rewritten(start, plain(with_value(parse_document(start, ""), where, value))), gesture)

    def append(self, where: Where, value: Any) -> None:
        self.set((*where, len(self.get(where) or ())), value)

    def remove(self, where: Where) -> None:
        self.set(where, None)

    def replace(self, data: dict[str, Any], gesture: object = None) -> None:
        """Hold this data instead. Numbers and truth values become text; only the lines that differ are rewritten."""
        self._write(rewritten(self.text, plain(data)), gesture)

    def undo(self) -> None:
        self._travel(self._past, self._future)

    def redo(self) -> None:
        self._travel(self._future, self._past)

    def save(self) -> None:
        data = self._encoded()
        write_atomically(self.path, data)
        self._saved, self._on_disk, self._gesture = self.text, data, None
        drop_draft(self.path)

    def discard(self) -> None:
        """Close without saving."""
        drop_draft(self.path)

    def _write(self, text: str, gesture: object) -> None:
        before = self.text
        if text == before:
            return
        if len(text.encode()) > MAX_BYTES:
            raise InputError(msg("the file is larger than the limit of {limit} bytes", limit=MAX_BYTES))
        self._become(text)
        if gesture is None or gesture != self._gesture:
            self._past = [*self._past[1 - UNDO_STEPS :], before]
        self._future, self._gesture = [], gesture

    def _encoded(self) -> bytes:
        text, data = self._original or (None, self._on_disk)
        if text == self.text and data is not None:
            return data
        windows = data is not None and b"\r\n" in data.replace(b"\0", b"")
        return self.text.replace("\n", "\r\n" if windows else "\n").encode()

    def _travel(self, source: list[str], target: list[str]) -> None:
        if source:
            target.append(self.text)
            self._gesture = None
            self._become(source.pop())

    def _become(self, text: str) -> None:
        self.data, self.text = parse_document(text, str(self.path)), text
        # A full disk must not stop the editing. Saving reports it.
        with suppress(InputError):
            if self.at_risk:
                keep_draft(self.path, text)
            else:
                drop_draft(self.path)


def _bytes(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None
