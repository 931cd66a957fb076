"""Putting a pack's files into the data folder: all of them or none."""

import io
import os
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from game.base.errors import InputError
from game.base.files import read_stream, read_text
from game.base.paths import home
from game.base.text import Text, msg
from game.content.catalogue import SUFFIXES
from game.school.authoring.saving import free_name, write_atomically
from game.school.checking import FileKind
from game.school.school import School
from game.school.sharing.pack import kind_at, read_pack
from game.school.sharing.vetting import installed_folders, vet


class Change(StrEnum):
    NEW = "new"
    SAME = "same"
    DIFFERENT = "different"
    """The user has another file of that name."""


CHANGES = {
    Change.NEW: msg("new here"),
    Change.SAME: msg("already here"),
    Change.DIFFERENT: msg("differs from yours"),
}


@dataclass(frozen=True)
class Arrival:
    name: str
    kind: FileKind | None
    text: str
    change: Change
    present: Path | None


def examine_pack(school: School, file: Path) -> list[Arrival]:
    """Check the whole pack, and tell what importing it would do."""
    pack = read_pack(file)
    arrivals = [_arrival(school, file, name, text) for name, text in pack.items()]
    vet(school, pack, file, beside_own=True)
    return arrivals


def import_pack(arrivals: list[Arrival], replace: bool = False) -> None:
    """A file that is replaced moves to the data folder's `replaced`. No procedure becomes active."""
    different = [arrival.name for arrival in arrivals if arrival.change is Change.DIFFERENT]
    if different and not replace:
        cause = msg(
            "you have other files with these names; --replace replaces them: {names}", names=", ".join(different)
        )
        raise InputError(cause)
    moved: list[tuple[Path, Path]] = []
    written: list[Path] = []
    try:
        for arrival in arrivals:
            if arrival.change is Change.SAME:
                continue
            target = home() / arrival.name
            if (present := arrival.present or (target if os.path.lexists(target) else None)) is not None:
                moved.append((present, _set_aside(present)))
            write_atomically(target, arrival.text.encode())
            written.append(target)
    except BaseException:
        for path in written:
            path.unlink()
        for path, kept in moved:
            kept.rename(path)
        raise


def notes_on(arrivals: list[Arrival]) -> list[Text]:
    notes = []
    if any(arrival.change is Change.DIFFERENT for arrival in arrivals):
        notes.append(msg("A file that is replaced is kept in {folder}.", folder=home() / "replaced"))
    if any(arrival.kind is FileKind.PROCEDURE for arrival in arrivals):
        notes.append(msg("An imported procedure grades nobody until an instructor publishes it."))
    return notes


def _arrival(school: School, file: Path, name: str, text: str) -> Arrival:
    target, kind, shown = home() / name, kind_at(name), f"{file}/{name}"
    if not Path(os.path.realpath(target)).is_relative_to(os.path.realpath(home())):
        raise InputError(msg("a link would lead it out of the data folder"), shown)
    as_read = read_stream(io.BytesIO(text.encode()), shown)
    for folder in installed_folders(school) if name.startswith("levels/") else ():
        if (installed := _namesake(folder / name.removeprefix("levels/"))) is not None:
            if not _says(installed, as_read):
                raise InputError(msg("a different file of this name comes with the program; rename this one"), shown)
            return Arrival(name, kind, text, Change.SAME, installed)
    present = _namesake(target)
    change = Change.NEW if present is None else Change.SAME if _says(present, as_read) else Change.DIFFERENT
    return Arrival(name, kind, text, change, present)


def _namesake(path: Path) -> Path | None:
    """`.yaml` and `.yml` give the same id."""
    return next(filter(os.path.lexists, (path, *map(path.with_suffix, SUFFIXES))), None)


def _says(path: Path, text: str) -> bool:
    with suppress(InputError):
        return read_text(path) == text
    return False


def _set_aside(path: Path) -> Path:
    folder = home() / "replaced" / path.parent.relative_to(home())
    try:
        folder.mkdir(parents=True, exist_ok=True)
        return path.rename(folder / f"{free_name(path.stem, [old.stem for old in folder.iterdir()])}{path.suffix}")
    except OSError as error:
        raise InputError(msg("the file cannot be written: {cause}", cause=error.strerror), str(path)) from None
