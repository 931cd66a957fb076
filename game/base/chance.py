"""Seeded chance. A draw depends on the seed and its purpose alone, never on earlier draws."""

import hashlib


def draw(seed: int, purpose: str, low: int, high: int) -> int:
    """A whole number from `low` to `high`, both included."""
    digest = hashlib.sha256(f"{seed}/{purpose}".encode()).digest()
    return low + int.from_bytes(digest[:8]) % (high - low + 1)
