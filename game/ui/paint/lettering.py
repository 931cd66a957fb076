"""Measuring, breaking and rendering text, in pixels. Text is never read as markup."""

from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

import pygame

from game.ui.paint.theme import Colour


@lru_cache(maxsize=96)
def font(face: str, size: int) -> pygame.Font:
    # Only its font files are wanted, and importing pygame_gui takes far longer than finding it.
    spec = find_spec("pygame_gui")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("pygame_gui, which ships the fonts, is not installed")
    pygame.font.init()
    return pygame.Font(Path(spec.origin).parent / "data" / f"{face}.ttf", max(size, 1))


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


@lru_cache(maxsize=20000)
def width(text: str, face: str, size: int) -> int:
    return font(face, size).size(printable(text))[0]


@lru_cache(maxsize=1500)
def rendered(text: str, face: str, size: int, colour: Colour) -> pygame.Surface:
    if width(text, face, size) == 0:
        return pygame.Surface((0, 0))
    return font(face, size).render(printable(text), True, colour)


@lru_cache(maxsize=96)
def middle(face: str, size: int) -> int:
    """From the top of a rendered line to the middle of its capitals."""
    return round(font(face, size).get_ascent() - size * 0.357)


@lru_cache(maxsize=2000)
def shortened(text: str, face: str, size: int, room: int) -> str:
    if width(text, face, size) <= room:
        return text
    return text[: _fitting(text, face, size, room - width("…", face, size))].rstrip() + "…"


@lru_cache(maxsize=6000)
def wrapped(text: str, face: str, size: int, room: int) -> tuple[str, ...]:
    lines = []
    for paragraph in text.strip().split("\n"):
        line = ""
        for word in paragraph.split():
            longer = f"{line} {word}" if line else word
            if font(face, size).size(printable(longer))[0] <= room:
                line = longer
                continue
            if line:
                lines.append(line)
            while len(word) > 1 and width(word, face, size) > room:
                cut = max(1, _fitting(word, face, size, room))
                lines.append(word[:cut])
                word = word[cut:]
            line = word
        lines.append(line)
    return tuple(lines)


def _fitting(text: str, face: str, size: int, room: int) -> int:
    low, high = 0, min(len(text), max(room, 0))
    while low < high:
        count = (low + high + 1) // 2
        if font(face, size).size(printable(text[:count]))[0] <= room:
            low = count
        else:
            high = count - 1
    return low
