"""Simulated time: whole seconds since the midnight before the scenario."""

import re

DAY = 24 * 3600
_CLOCK = re.compile(r"([01]?\d|2[0-3])[:.]([0-5]\d)(?:[:.]([0-5]\d))?", re.ASCII)


def parse_clock(text: str) -> int | None:
    """Read `8.05`, `08:05` or `08:05:30`."""
    match = _CLOCK.fullmatch(text.strip())
    return None if match is None else int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0)


def not_long_before(time: int, reference: int) -> int:
    """A time of day more than twelve hours behind `reference` belongs to a following day."""
    while reference - time > DAY // 2:
        time += DAY
    return time


def hhmm(time: int) -> str:
    return f"{time % DAY // 3600:02}:{time % 3600 // 60:02}"


def hhmmss(time: int) -> str:
    return f"{hhmm(time)}:{time % 60:02}"
