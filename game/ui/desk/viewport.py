"""Which part of a scene is in sight."""

import pygame
from pygame import Event, FRect, Vector2

from game.rules.view import Point, Scene

STEP = 1.25
LEVELS = 6
PAN = 60


class Viewport:
    """Zoom goes by whole steps, so that the pictures of the shapes can be kept."""

    def __init__(self) -> None:
        self.level = 0
        self._middle = Vector2()
        self._rect = FRect(0, 0, 1, 1)
        self._size = Vector2(1, 1)

    def frame(self, rect: FRect, scene: Scene) -> None:
        self._rect, self._size = rect, Vector2(max(scene.width, 1), max(scene.height, 1))
        self._confine()

    @property
    def scale(self) -> float:
        return min(self._rect.w / self._size.x, self._rect.h / self._size.y) * STEP**self.level

    @property
    def origin(self) -> Vector2:
        return self._rect.center - self._middle * self.scale

    def zoom(self, steps: int, about: Point | None = None) -> None:
        """What is under `about` stays there."""
        lever, before = Vector2(about or self._rect.center) - self._rect.center, self.scale
        self.level = max(0, min(LEVELS, self.level + steps))
        self._middle += lever / before - lever / self.scale
        self._confine()

    def pan(self, across: float, down: float) -> None:
        self._middle -= Vector2(across, down) / self.scale
        self._confine()

    def key(self, event: Event) -> bool:
        moves = {pygame.K_LEFT: (PAN, 0), pygame.K_RIGHT: (-PAN, 0), pygame.K_UP: (0, PAN), pygame.K_DOWN: (0, -PAN)}
        zooms = {pygame.K_PAGEUP: 1, pygame.K_PAGEDOWN: -1, pygame.K_HOME: -LEVELS}
        if event.key in zooms:
            self.zoom(zooms[event.key])
        elif event.key in moves and self.level:
            self.pan(*moves[event.key])
        else:
            return False
        return True

    def _confine(self) -> None:
        for axis in (0, 1):
            half = min(self._rect.size[axis] / self.scale, self._size[axis]) / 2
            self._middle[axis] = max(half, min(self._size[axis] - half, self._middle[axis]))
