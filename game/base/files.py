"""Reading text files as people really save them."""

import codecs
import unicodedata
from pathlib import Path
from typing import BinaryIO

from game.base.errors import InputError
from game.base.text import msg

MAX_BYTES = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return read_stream(stream, str(path))
    except FileNotFoundError:
        raise InputError(msg("there is no such file"), str(path)) from None
    except OSError as error:
        raise InputError(msg("the file cannot be read: {cause}", cause=error.strerror), str(path)) from None


def read_stream(stream: BinaryIO, name: str) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252. Every line of the result ends in a plain newline."""
    data = stream.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise InputError(msg("the file is larger than the limit of {limit} bytes", limit=MAX_BYTES), name)
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _mostly_utf8(data):
                line = len(error.object[: error.end].splitlines())
                raise InputError(msg("the file is UTF-8, but this line has a damaged character"), name, line) from None
            continue
        if "\0" not in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ").rstrip("\x1a")
            return unicodedata.normalize("NFC", text)
    raise InputError(msg("this is not a text file; save it as UTF-8"), name, 1)


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data[:2]:
        return ("utf-16-be",) if data[0] == 0 else ("utf-16-le",)
    return ("utf-8", "cp1252")


def _mostly_utf8(data: bytes) -> bool:
    """Reading such a file as Windows-1252 would silently garble every accent in it."""
    beyond_ascii = [character for character in data.decode("utf-8", "replace") if not character.isascii()]
    return 2 * beyond_ascii.count("\ufffd") <= len(beyond_ascii)
