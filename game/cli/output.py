"""Everything that is printed. Text from users and files never reaches the terminal as a control sequence."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterable

_CONTROLS = re.compile("[\0-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_PLAINER = str.maketrans({"“": '"', "”": '"', "«": '"', "»": '"', "’": "'", "–": "-", "—": "-", "·": "-", "→": "->"})


def prepare_streams() -> None:
    """Let a console that lacks a character show the nearest one."""
    codecs.register_error("nearest", _nearest)
    for stream, errors in ((sys.stdout, "nearest"), (sys.stderr, "nearest"), (sys.stdin, "replace")):
        if isinstance(stream, io.TextIOWrapper) and stream.errors != errors:
            stream.reconfigure(errors=errors)


def harmless(text: object) -> str:
    return _CONTROLS.sub(" ", str(text))


def say(*lines: object) -> None:
    say_all(lines or [""])


def say_all(lines: Iterable[object]) -> None:
    print("".join(f"{harmless(line).rstrip()}\n" for line in lines), end="", flush=True)


def warn(text: object) -> None:
    print(harmless(text), file=sys.stderr, flush=True)


def write_data(text: str) -> None:
    """For other programs to read, so in UTF-8 whatever the console uses."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode("utf-8", "backslashreplace"))
    sys.stdout.buffer.flush()


def write_json(value: object) -> None:
    text = json.dumps(value, ensure_ascii=False, indent=2)
    write_data(_CONTROLS.sub(lambda match: f"\\u{ord(match[0]):04x}", text) + "\n")


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    plain = unicodedata.normalize("NFKD", error.object[error.start : error.end].translate(_PLAINER))
    return "".join(c if c.isascii() else "?" for c in plain if not unicodedata.combining(c)), error.end
