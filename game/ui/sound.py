"""The bell, the telephone, the horn and a train, synthesised. With no sound card there is silence."""

import math
from array import array
from functools import cache

import pygame

from game.ui.hush import hushed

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


@cache
def _blasts(period: int, overtones: int, count: int, length: float) -> bytes:
    """A reedy note of `period` samples, sounded `count` times. Repeating one wave keeps it quick to make."""
    partials = range(1, overtones + 1)
    wave = [sum(math.sin(math.tau * n * index / period) / n for n in partials) for index in range(period)]
    *swell, full = (array("h", (int(900 * step * level) for level in wave)).tobytes() for step in range(1, 7))
    blast = b"".join([*swell, full * int(RATE * length / period), *reversed(swell)])
    return (blast + bytes(2 * (RATE // 12))) * count


_NAMED = {
    "telephone": lambda: _gong((880, 1100), 22, 0.9, 1.3),
    "horn": lambda: _blasts(50, 7, 3, 0.35),
    "train": lambda: _blasts(300, 4, 6, 0.02),
}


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
        if isinstance(name, str) and name in _NAMED and self.available and not self.muted:
            pygame.mixer.Sound(buffer=_NAMED[name]()).play()

    def toggle(self) -> None:
        self.muted = not self.muted
        if self.available:
            self._bell = None
            pygame.mixer.stop()


def _open_mixer() -> bool:
    try:
        with hushed():
            pygame.mixer.init(RATE, -16, 1, allowedchanges=0)
    except (pygame.error, NotImplementedError):
        return False
    return True
