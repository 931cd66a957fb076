"""Passwords as scrypt digests. A digest carries its own cost, so the cost can rise and old ones still work."""

import hmac
import secrets
import unicodedata

from cryptography.hazmat.primitives.kdf.scrypt import Scrypt

from game.base.errors import InputError
from game.base.text import msg

SHORTEST = 8
COST = (2**15, 8, 3)
"""scrypt's N, r and p: 32 MiB, which a school's oldest computer has."""


def stretched(secret: str, salt: bytes, cost: tuple[int, int, int]) -> bytes:
    # Keyboards differ in how they compose an accented letter.
    return Scrypt(salt, 32, *cost).derive(unicodedata.normalize("NFKC", secret).encode("utf-8", "replace"))


def new_digest(password: str) -> str:
    if len(password) < SHORTEST:
        raise InputError(msg("a password has at least {limit} characters", limit=SHORTEST))
    salt = secrets.token_bytes(16)
    return "$".join(["scrypt", *map(str, COST), salt.hex(), stretched(password, salt, COST).hex()])


def matches(password: str, digest: str | None) -> bool:
    if digest is None:
        return False
    _scheme, n, r, p, salt, expected = digest.split("$")
    return hmac.compare_digest(stretched(password, bytes.fromhex(salt), (int(n), int(r), int(p))).hex(), expected)
