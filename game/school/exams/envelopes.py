"""The encrypted files that go to and from a room with no network: AES-256-GCM over compressed JSON."""

import json
import secrets
import zlib
from base64 import b64decode, b64encode
from pathlib import Path
from typing import Any

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from game.base.errors import InputError
from game.base.saving import save
from game.base.text import msg
from game.school.exams.codes import plain_code
from game.school.exams.documents import Json
from game.school.exams.passwords import stretched
from game.store.chain import compact

EXAM, RESULT = "vialibera-exam", "vialibera-result"
EXAM_SUFFIX, RESULT_SUFFIX = ".vlexam", ".vlresult"
VERSION = 1
MAX_BYTES = 100_000_000
_COST = (2**14, 8, 1)
"""Part of version 1. The codes are random and 60 bits long, so they need less stretching than a password."""
_NONCE = 12
_FIELDS = {EXAM: ("salt", "data"), RESULT: ("sitting", "ticket", "data")}
_NOT_ONE = {
    EXAM: msg("this is not an exported exam, or it is damaged"),
    RESULT: msg("this is not a result file, or it is damaged"),
}


def key_from(code: str, salt: str) -> bytes:
    return stretched(plain_code(code), salt.encode("utf-8", "replace"), _COST)


def locked(key: bytes, purpose: str, value: Any) -> str:
    nonce = secrets.token_bytes(_NONCE)
    sealed = AESGCM(key).encrypt(nonce, zlib.compress(compact(value).encode()), f"{purpose}/{VERSION}".encode())
    return b64encode(nonce + sealed).decode()


def unlocked(key: bytes, purpose: str, text: str) -> Any:
    """None if the key is wrong or anything was changed."""
    try:
        data = b64decode(text, validate=True)
        packed = AESGCM(key).decrypt(data[:_NONCE], data[_NONCE:], f"{purpose}/{VERSION}".encode())
        return json.loads(zlib.decompressobj().decompress(packed, MAX_BYTES))
    except (InvalidTag, ValueError, RecursionError, zlib.error):
        return None


def write_file(path: Path, kind: str, **fields: object) -> None:
    save(path, f"{compact({'format': kind, 'version': VERSION, **fields})}\n".encode())


def read_file(path: Path, kind: str) -> Json:
    try:
        with path.open("rb") as stream:
            outer = json.loads(stream.read(MAX_BYTES))
    except FileNotFoundError:
        raise InputError(msg("there is no such file"), str(path)) from None
    except OSError as error:
        raise InputError(msg("the file cannot be read: {cause}", cause=error.strerror), str(path)) from None
    except (ValueError, RecursionError):
        outer = None
    if not isinstance(outer, dict) or outer.get("format") != kind:
        raise not_one(path, kind)
    if outer.get("version") != VERSION:
        found = str(outer.get("version"))[:20]
        raise InputError(msg("this version reads format {known}, not “{found}”", known=VERSION, found=found), str(path))
    if not all(isinstance(outer.get(field), str) for field in _FIELDS[kind]):
        raise not_one(path, kind)
    return outer


def not_one(path: Path, kind: str) -> InputError:
    return InputError(_NOT_ONE[kind], str(path))
