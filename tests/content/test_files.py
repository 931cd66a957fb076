"""Text files as people really save them."""

import io
import unicodedata

import pytest

from game.base.errors import InputError
from game.base.files import MAX_BYTES, read_stream

TEXT = "# Sant’Elmo\n08:05 voce Forlì: è giunto\n"


def read(data):
    return read_stream(io.BytesIO(data), "f")


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace(" ", "\xa0").encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.encode() + b"\x1a",
    ],
    ids=range(12),
)
def test_encodings_and_line_ends_read_alike(data):
    assert read(data) == TEXT


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
def test_one_stray_byte_is_pointed_out_and_does_not_garble_the_rest(mark):
    with pytest.raises(InputError, match="f:3: the file is UTF-8, but this line has a damaged character"):
        read(mark + TEXT.encode() + b"\xe8 qui\n")


@pytest.mark.parametrize("data", [b"PK\x03\x04\x14\0\0\0", b"\x89PNG\r\n\x1a\n\0\0", b"08:05 voce\0x"])
def test_a_binary_file_is_refused(data):
    with pytest.raises(InputError, match="f:1: this is not a text file"):
        read(data)


def test_the_size_limit_is_exact():
    assert len(read(b"x" * MAX_BYTES)) == MAX_BYTES
    with pytest.raises(InputError, match="larger than the limit"):
        read(b"x" * (MAX_BYTES + 1))
