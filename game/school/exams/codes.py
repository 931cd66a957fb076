"""Codes that people read out and type, and what is derived from a sitting's secret."""

import hashlib
import hmac
import secrets
from uuid import UUID

from game.base.text import fold
from game.school.exercise import SEED_DIGITS

_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOK_ALIKES = str.maketrans("OIL", "011")


def derived(secret: bytes, purpose: str) -> bytes:
    return hmac.digest(secret, purpose.encode(), "sha256")


def derived_seed(secret: bytes, purpose: str) -> int:
    return int(int.from_bytes(derived(secret, f"seed/{purpose}")) % 10**SEED_DIGITS)


def personal_code(secret: bytes, ticket: UUID) -> str:
    return _written(derived(secret, f"code/{ticket}"), 3)


def supervisor_code(secret: bytes) -> str:
    """Longer than the others, because an exported file lets guesses at it be tried at the speed of SHA-256."""
    return _written(derived(secret, "supervisor"), 4)


def result_key(secret: bytes, ticket: UUID) -> bytes:
    return derived(secret, f"result/{ticket}")


def random_code(groups: int) -> str:
    return _written(secrets.token_bytes(4 * groups), groups)


def plain_code(code: str) -> str:
    """Case, spaces, hyphens and letters that look like digits do not matter."""
    return fold(code).translate(_LOOK_ALIKES)


def code_digest(code: str) -> str:
    return hashlib.sha256(plain_code(code).encode()).hexdigest()


def _written(data: bytes, groups: int) -> str:
    letters = "".join(_ALPHABET[byte % len(_ALPHABET)] for byte in data)
    return "-".join(letters[4 * group : 4 * group + 4] for group in range(groups))
