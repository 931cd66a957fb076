"""Writing a file whole or not at all, and naming the user's own files."""

import os
import re
import tempfile
import unicodedata
from collections.abc import Collection
from contextlib import suppress
from itertools import count
from pathlib import Path

from game.base.errors import InputError
from game.base.paths import home
from game.base.text import msg

_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def own_folder() -> Path:
    return home() / "levels"


def is_own(path: Path) -> bool:
    return path.absolute().is_relative_to(own_folder().absolute())


def write_atomically(path: Path, data: bytes, durable: bool = True) -> None:
    """`durable` waits for the disk, so that the file also survives a power cut."""
    temporary = None
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handle, temporary = tempfile.mkstemp(".tmp", ".", path.parent)
        with os.fdopen(handle, "wb") as stream:
            stream.write(data)
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        os.chmod(temporary, path.stat().st_mode if path.exists() else 0o644)
        os.replace(temporary, path)
    except OSError as error:
        if temporary is not None:
            with suppress(OSError):
                os.unlink(temporary)
        raise InputError(msg("the file cannot be written: {cause}", cause=error.strerror), str(path)) from None


def slug(title: str) -> str:
    """A name that every file system takes."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", title.lower()) if not unicodedata.combining(c))
    name = "-".join(re.findall(r"[a-z0-9]+", letters))[:50].strip("-") or "senza-nome"
    return f"{name}-1" if _WINDOWS_DEVICES.fullmatch(name) else name


def free_name(wanted: str, taken: Collection[str]) -> str:
    used = {name.lower() for name in taken}
    return next(name for n in count(1) if (name := wanted if n == 1 else f"{wanted}-{n}").lower() not in used)
