"""Writing a file so that it appears whole or not at all."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

from game.base.errors import InputError
from game.base.text import msg


@contextmanager
def saving(path: Path, private: bool = False) -> Iterator[BinaryIO]:
    """What was at `path` stays until the block has ended well. A `private` file is for its owner's eyes only."""
    draft = path.parent / f".{uuid4().hex[:12]}.part"
    mode = 0o600 if private else 0o666
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(draft, path)
    except OSError as error:
        raise unwritable(error, path) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def save(path: Path, data: bytes) -> None:
    with saving(path) as stream:
        stream.write(data)


def unwritable(error: OSError, path: Path) -> InputError:
    if error.errno == errno.ENOSPC:
        return InputError(msg("the disk is full; what was stored before is safe"), str(path))
    cause = msg("it cannot be written ({cause}); if another program has it open, close that", cause=error.strerror)
    return InputError(cause, str(path))
