"""A backup: a zip file of the database and the user's levels. docs/store.md describes it."""

import errno
import json
import os
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory

from game import __version__
from game.base.errors import InputError
from game.base.saving import saving, unwritable
from game.base.text import msg
from game.store import snapshot
from game.store.errors import DAMAGED, StoreError
from game.store.snapshot import FILE_NAME

FORMAT = 1
MANIFEST = "backup.json"
LEVELS = "levels"
BACKUPS = "backups"
MAX_FILES = 20_000
_MAX_MANIFEST = 10_000
_UNUSABLE = msg("this is not a Via Libera backup, or it is damaged; nothing was changed")


def unused_name(folder: Path, stem: str, suffix: str = "") -> Path:
    stamp = f"{stem}-{datetime.now():%Y%m%d-%H%M%S}"
    paths = (folder / f"{stamp}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))


@contextmanager
def scratch_in(folder: Path) -> Iterator[Path]:
    """In the data folder, so that exam secrets stay there and a move into place is atomic."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".scratch-", dir=folder, ignore_cleanup_errors=True) as name:
            yield Path(name)
    except OSError as error:
        raise unwritable(error, folder) from None


def write_archive(folder: Path, target: Path, with_levels: bool = True) -> None:
    """Of the data in `folder`. A damaged database is refused, as its backup could never be restored."""
    database = folder / FILE_NAME
    snapshot.is_behind(database, thorough=True)
    files = _level_files(folder) if with_levels else []
    if len(files) > MAX_FILES:
        raise InputError(msg("a backup holds at most {limit} files", limit=MAX_FILES), str(folder / LEVELS))
    created = datetime.now().astimezone().isoformat(timespec="seconds")
    manifest = {"format": FORMAT, "program": __version__, "created": created, "levels": with_levels}
    with scratch_in(folder) as scratch:
        snapshot.copy(database, scratch / FILE_NAME)
        with (
            saving(target, private=True) as stream,
            zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive,
        ):
            archive.writestr(MANIFEST, json.dumps(manifest))
            archive.write(scratch / FILE_NAME, FILE_NAME)
            for path in files:
                archive.write(path, path.relative_to(folder).as_posix())


def back_up_before_migrating(database: Path) -> None:
    if (revision := snapshot.revision(database)) is None:
        return
    target = unused_name(database.parent / BACKUPS, f"before-upgrade-from-{revision}", ".zip")
    try:
        write_archive(database.parent, target, with_levels=False)
    except StoreError:
        raise
    except InputError as error:
        raise StoreError(
            msg("it needs an upgrade, but the backup before it failed: {cause}", cause=error.cause), database
        ) from None


def unpack_archive(source: Path, scratch: Path) -> None:
    """Unpack and check everything. `scratch` gets a `levels` folder only if the backup covers the levels."""
    try:
        stream = source.open("rb")
    except FileNotFoundError:
        raise InputError(msg("there is no such file"), str(source)) from None
    except OSError as error:
        raise InputError(msg("the file cannot be read: {cause}", cause=error.strerror), str(source)) from None
    try:
        with stream, zipfile.ZipFile(stream) as archive:
            _extract(archive, scratch)
        snapshot.is_behind(scratch / FILE_NAME, thorough=True)
        if snapshot.revision(scratch / FILE_NAME) is None:
            raise InputError(_UNUSABLE)
    except InputError as error:
        raise InputError(_UNUSABLE if error.cause == DAMAGED else error.cause, str(source)) from None
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, TypeError, RuntimeError):
        raise InputError(_UNUSABLE, str(source)) from None
    except OSError as error:
        if error.errno != errno.EINVAL:  # What seeking to a damaged offset gives.
            raise
        raise InputError(_UNUSABLE, str(source)) from None


def _extract(archive: zipfile.ZipFile, scratch: Path) -> None:
    with archive.open(MANIFEST) as stream:
        manifest = json.loads(stream.read(_MAX_MANIFEST))
    if manifest["format"] > FORMAT:
        raise InputError(msg("the backup was made by a newer version of Via Libera; upgrade the program"))
    parts = [part for part in archive.infolist() if part.filename != MANIFEST and not part.filename.endswith("/")]
    names = [part.filename for part in parts]
    if len(parts) > MAX_FILES + 1 or FILE_NAME not in names or not all(map(_belongs, names)):
        raise InputError(_UNUSABLE)
    # zipfile never reads past a declared size, so this also stops a file that inflates without end.
    if sum(part.file_size for part in parts) > shutil.disk_usage(scratch).free:
        raise InputError(msg("the disk has no room to unpack this backup; nothing was changed"))
    if manifest["levels"]:
        (scratch / LEVELS).mkdir()
    for part in parts:
        path = scratch / part.filename
        path.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(part) as packed, path.open("xb") as unpacked:
            shutil.copyfileobj(packed, unpacked)
            unpacked.flush()
            os.fsync(unpacked.fileno())


def _belongs(name: str) -> bool:
    parts = PurePath(name).parts
    escapes = ".." in parts or (os.name == "nt" and any(":" in part or not part.strip(". ") for part in parts))
    return name == FILE_NAME or (len(parts) > 1 and parts[0] == LEVELS and not escapes)


def _level_files(folder: Path) -> list[Path]:
    def fail(error: OSError) -> None:
        raise InputError(msg("the file cannot be read: {cause}", cause=error.strerror), error.filename)

    files: list[Path] = []
    if (folder / LEVELS).is_dir():
        for top, inner, names in os.walk(folder / LEVELS, onerror=fail, followlinks=True):
            above = {path.resolve() for path in (Path(top), *Path(top).parents)}
            inner[:] = [name for name in inner if Path(top, name).resolve() not in above]
            files += filter(Path.is_file, (Path(top, name) for name in names))
    return sorted(files)
