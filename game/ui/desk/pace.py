"""Turning real time into simulated seconds."""

from dataclasses import dataclass

SPEEDS = (1, 5, 20)
LONGEST_FRAME = 0.25
"""A window that was frozen, or a computer that slept, must not cost the trainee a deadline."""


@dataclass
class Pace:
    speed: int = 1
    paused: bool = False
    _owed: float = 0

    def seconds(self, real: float) -> int:
        if not self.paused:
            self._owed += min(real, LONGEST_FRAME) * self.speed
        whole = int(self._owed)
        self._owed -= whole
        return whole

    def slow_down(self) -> None:
        """Back to real time, with the whole of this second still to come."""
        self.speed, self._owed = 1, 0

    def toggle(self) -> None:
        self.paused = not self.paused

    def run(self, speed: int) -> None:
        self.speed, self.paused = speed, False
