"""The pack file: JSON that holds the text of level and procedure files. docs/sharing.md describes it."""

import json
import re
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.files import MAX_BYTES
from game.base.text import msg
from game.school.checking import FileKind

SUFFIX = ".vlpack"
KIND, FORMAT = "vialibera-pack", 1
MAX_PACK_BYTES = 10_000_000
MAX_FILES = 300

Pack = dict[str, str]
"""The text of each file, by its path in the data folder."""

_NAME = r"(?!(?i:con|prn|aux|nul|com\d|lpt\d) *[./])\w(?:[\w .,()'’+-]{0,98}[\w)])?"
_FOLDERS = {
    FileKind.LAYOUT: "levels/layouts",
    FileKind.SCENARIO: f"levels/scenarios/{_NAME}",
    FileKind.QUESTIONS: f"levels/questions/{_NAME}",
    FileKind.EXAM: "levels/exams",
    FileKind.PROCEDURE: "procedures",
}


def kind_at(name: str) -> FileKind | None:
    """What belongs at this path. None for every path that a pack may not write to."""
    return next((kind for kind, folder in _FOLDERS.items() if re.fullmatch(rf"{folder}/{_NAME}\.ya?ml", name)), None)


def encoded(pack: Pack, file: Path) -> bytes:
    _check_entries(pack, str(file))
    content = {"kind": KIND, "format": FORMAT, "files": dict(sorted(pack.items()))}
    data = (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()
    _check_size(data, str(file))
    return data


def read_pack(path: Path) -> Pack:
    """Its names and sizes are checked; what its files say is not."""
    file = str(path)
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_PACK_BYTES + 1)
    except FileNotFoundError:
        raise InputError(msg("there is no such file"), file) from None
    except OSError as error:
        raise InputError(msg("the file cannot be read: {cause}", cause=error.strerror), file) from None
    _check_size(data, file)
    try:
        content = json.loads(data, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError):
        content = None
    not_a_pack = InputError(msg("this is not a pack, or it is damaged"), file)
    if not isinstance(content, dict) or content.get("kind") != KIND:
        raise not_a_pack
    if (found := content.get("format")) != FORMAT:
        cause = msg("this version reads format {known}, not “{found}”", known=FORMAT, found=str(found)[:20])
        raise InputError(cause, file)
    pack = content.get("files")
    if not isinstance(pack, dict) or not pack or not all(isinstance(text, str) for text in pack.values()):
        raise not_a_pack
    try:
        _check_entries(pack, file)
    except UnicodeError:
        raise not_a_pack from None
    return pack


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        raise ValueError("a name appears twice")
    return fields


def _check_size(data: bytes, file: str) -> None:
    if len(data) > MAX_PACK_BYTES:
        raise InputError(msg("the file is larger than the limit of {limit} bytes", limit=MAX_PACK_BYTES), file)


def _check_entries(pack: Pack, file: str) -> None:
    if len(pack) > MAX_FILES:
        raise InputError(msg("a pack holds at most {limit} files", limit=MAX_FILES), file)
    seen = set()
    for name, text in pack.items():
        if kind_at(name) is None:
            raise InputError(msg("a pack cannot hold a file named “{name}”", name=name[:120]), file)
        # Windows and macOS take names that differ only in case for one.
        if (key := name.rpartition(".")[0].casefold()) in seen:
            raise InputError(msg("“{name}” appears twice", name=name), file)
        seen.add(key)
        if len(text.encode()) > MAX_BYTES:
            cause = msg("the file is larger than the limit of {limit} bytes", limit=MAX_BYTES)
            raise InputError(cause, f"{file}/{name}")
