"""Unsaved work, kept on disk at every change so that it survives a crash."""

import hashlib
import json
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from game.base.errors import InputError
from game.base.paths import home
from game.content.document import parse_document
from game.school.authoring.saving import own_folder, write_atomically


@dataclass(frozen=True)
class Draft:
    path: Path
    """Where it is to be saved."""
    text: str
    written: datetime


def keep_draft(path: Path, text: str) -> None:
    record = {"path": _relative(path), "text": text}
    write_atomically(_file(path), json.dumps(record).encode(), durable=False)


def drop_draft(path: Path) -> None:
    with suppress(OSError):
        _file(path).unlink()


def drafts() -> list[Draft]:
    """The newest first. One that was damaged on disk is passed over."""
    kept = []
    for file in (home() / "drafts").glob("*.json"):
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError, InputError):
            record = json.loads(file.read_bytes())
            path = own_folder() / record["path"]
            parse_document(record["text"], str(path))
            if _file(path) == file and ".." not in Path(record["path"]).parts:
                kept.append(Draft(path, record["text"], datetime.fromtimestamp(file.stat().st_mtime)))
    return sorted(kept, key=lambda draft: draft.written, reverse=True)


def _relative(path: Path) -> str:
    return path.absolute().relative_to(own_folder().absolute()).as_posix()


def _file(path: Path) -> Path:
    return home() / "drafts" / f"{hashlib.sha256(_relative(path).encode()).hexdigest()[:16]}.json"
