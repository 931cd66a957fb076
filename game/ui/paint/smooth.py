"""Anti-aliased shapes, in pixels. pygame fills with hard edges, so these are drawn large and scaled down."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import pygame
from pygame import Rect, Surface, Vector2

from game.rules.view import Point
from game.ui.paint.theme import Colour

Ink = Colour | None
"""None rubs out."""


class Sketch:
    """A small drawing over `bounds`, in the coordinates of whatever it is going to be put on."""

    def __init__(self, bounds: Rect, rim: Colour) -> None:
        self._bounds = bounds
        self._factor = 4 if bounds.w * bounds.h < 60_000 else 2
        self._surface = Surface((bounds.w * self._factor, bounds.h * self._factor), pygame.SRCALPHA)
        # Scaling averages in the colour of transparent pixels too, so they take that of the outline.
        self._clear = (*rim, 0)
        self._surface.fill(self._clear)

    def polygon(self, points: Sequence[Point | Vector2], ink: Ink) -> None:
        if len(points) > 2:
            pygame.draw.polygon(self._surface, ink or self._clear, [self._at(point) for point in points])

    def disc(self, centre: Point | Vector2, radius: float, ink: Ink) -> None:
        pygame.draw.circle(self._surface, ink or self._clear, self._at(centre), radius * self._factor)

    def box(self, rect: Rect, radius: float, ink: Ink) -> None:
        large = Rect(self._at(rect.topleft), (rect.w * self._factor, rect.h * self._factor))
        pygame.draw.rect(self._surface, ink or self._clear, large, border_radius=round(radius * self._factor))

    def line(self, points: Sequence[Point | Vector2], width: float, ink: Ink, round_ends: bool = False) -> None:
        # A filled polygon includes its last row of pixels, which would blur one edge of a level line.
        nudge = Vector2(0.5, 0.5) / self._factor
        for one, other in pairwise(Vector2(point) for point in points):
            if one != other:
                side = (other - one).normalize().rotate(90) * (width / 2 - nudge.x)
                self.polygon([one + side, other + side, other - side, one - side], ink)
        for point in points if round_ends else points[1:-1]:
            self.disc(point, width / 2, ink)

    def finished(self) -> Surface:
        return pygame.transform.smoothscale(self._surface, self._bounds.size)

    def _at(self, point: Point | Vector2) -> Point:
        return (point[0] - self._bounds.x) * self._factor, (point[1] - self._bounds.y) * self._factor


def rounded(surface: Surface, rect: Rect, radius: int, fill: Ink, edge: Ink, line: int, behind: Ink = None) -> None:
    """A box of any size from four cached corners. `behind` makes them opaque, so that it can be drawn over itself."""
    x, y, w, h = rect
    r = min(radius, w // 2, h // 2)
    if w <= 0 or h <= 0:
        return
    if fill:
        _fill(surface, fill, x, y + r, w, h - 2 * r)
        _fill(surface, fill, x + r, y, w - 2 * r, r)
        _fill(surface, fill, x + r, y + h - r, w - 2 * r, r)
    if edge:
        _fill(surface, edge, x + r, y, w - 2 * r, line)
        _fill(surface, edge, x + r, y + h - line, w - 2 * r, line)
        _fill(surface, edge, x, y + r, line, h - 2 * r)
        _fill(surface, edge, x + w - line, y + r, line, h - 2 * r)
    if r:
        places = ((x, y), (x + w - r, y), (x, y + h - r), (x + w - r, y + h - r))
        surface.fblits(zip(_corners(r, fill, edge, line, behind), places, strict=True))


@lru_cache(maxsize=200)
def tile(size: tuple[int, int], radius: int, fill: Ink, edge: Ink, line: int) -> Surface:
    """A small box whole: one blit is quicker than its eleven pieces."""
    surface = Surface(size, pygame.SRCALPHA)
    rounded(surface, surface.get_rect(), radius, fill, edge, line)
    return surface


def _fill(surface: Surface, colour: Colour, x: int, y: int, w: int, h: int) -> None:
    # `fill` moves a rectangle that starts above the surface instead of cutting it.
    surface.fill(colour, surface.get_clip().clip(x, y, w, h))


@lru_cache(maxsize=400)
def _corners(radius: int, fill: Ink, edge: Ink, line: int, behind: Ink) -> tuple[Surface, ...]:
    bounds = Rect(0, 0, 2 * radius, 2 * radius)
    sketch = Sketch(bounds, edge or fill or (0, 0, 0))
    sketch.box(bounds, 0, behind)
    sketch.disc((radius, radius), radius, edge or fill)
    if edge:
        sketch.disc((radius, radius), radius - line, fill)
    whole = sketch.finished()
    return tuple(whole.subsurface(x, y, radius, radius) for y in (0, radius) for x in (0, radius))
