"""The bell and the telephone, synthesised. With no sound card there is silence."""

import math
import os
import sys
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

import pygame

RATE = 22050


@cache
def _gong(pitches: tuple[int, ...], strikes: int, ringing: float, length: float) -> bytes:
    """A clapper that strikes `strikes` times a second for `ringing` seconds, on each of the gongs in turn."""
    samples = array("h")
    for index in range(int(RATE * length)):
        time = index / RATE
        strike = min(int(time * strikes), int(ringing * strikes) - 1)
        since = time - strike / strikes
        phase = math.tau * pitches[strike % len(pitches)] * time
        # A bell's overtones are not whole multiples of its note.
        wave = math.sin(phase) + 0.45 * math.sin(2.4 * phase) + 0.2 * math.sin(3.9 * phase)
        samples.append(int(4500 * wave * min(1, since * 800) * math.exp(-14 * since)))
    return samples.tobytes()


class Sounds:
    def __init__(self, audible: bool = True) -> None:
        self.muted = False
        self.available = audible and _open_mixer()
        self._bell: pygame.mixer.Sound | None = None

    def bell(self, ringing: bool) -> None:
        ringing = ringing and self.available and not self.muted
        if ringing and self._bell is None:
            self._bell = pygame.mixer.Sound(buffer=_gong((1400,), 14, 0.5, 0.5))
            self._bell.set_volume(0.6)
            self._bell.play(loops=-1)
        elif not ringing and self._bell is not None:
            self._bell.fadeout(80)
            self._bell = None

    def play(self, name: object) -> None:
        """The sound that a notice names. A name that is not known is silent."""
        if name == "telephone" and self.available and not self.muted:
            pygame.mixer.Sound(buffer=_gong((880, 1100), 22, 0.9, 1.3)).play()

    def toggle(self) -> None:
        self.muted = not self.muted
        if self.available:
            self._bell = None
            pygame.mixer.stop()


def _open_mixer() -> bool:
    try:
        with _hushed():
            pygame.mixer.init(RATE, -16, 1, allowedchanges=0)
    except (pygame.error, NotImplementedError):
        return False
    return True


@contextmanager
def _hushed() -> Iterator[None]:
    """ALSA writes a page of errors straight to standard error when it finds no card."""
    if sys.platform != "linux" or sys.stderr is None:
        yield
        return
    saved = os.dup(2)
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)
