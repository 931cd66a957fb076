"""Drawing in layout units, which grow with the window, onto whole pixels."""

from collections.abc import Iterator
from contextlib import contextmanager

from pygame import FRect, Rect, Surface

from game.rules.view import Point
from game.ui.paint import icons, lettering, smooth, theme
from game.ui.paint.smooth import Ink
from game.ui.paint.theme import Colour, Style

ROOMY = (1600, 900)
TIGHT = (1280 / 0.9, 720 / 0.9)
"""Below `ROOMY` the layout gives up spare room before the lettering shrinks any further."""


class Canvas:
    def __init__(self, surface: Surface) -> None:
        self.surface = surface
        self.size = w, h = surface.get_size()
        self.scale = max(0.2, min(w / TIGHT[0], h / TIGHT[1], max(0.9, min(w / ROOMY[0], h / ROOMY[1]))))
        self.area = FRect(0, 0, w / self.scale, h / self.scale)
        self.visible = self.area
        self._hairline = max(1, int(self.scale + 0.3))

    def pixels(self, rect: FRect) -> Rect:
        scale = self.scale
        x, y = round(rect.x * scale), round(rect.y * scale)
        return Rect(x, y, round(rect.right * scale) - x, round(rect.bottom * scale) - y)

    @contextmanager
    def clipped(self, rect: FRect) -> Iterator[None]:
        before = self.visible
        self.visible = before.clip(rect)
        self.surface.set_clip(self.pixels(self.visible))
        try:
            yield
        finally:
            self.visible = before
            self.surface.set_clip(self.pixels(before))

    def fill(self, rect: FRect, colour: Colour) -> None:
        self.surface.fill(colour, self.pixels(rect).clip(self.surface.get_clip()))

    def rule(self, x: float, y: float, width: float, colour: Colour = theme.EDGE) -> None:
        line = self.pixels(FRect(x, y, width, 1))
        line.h = self._hairline
        self.surface.fill(colour, line.clip(self.surface.get_clip()))

    def box(self, rect: FRect, fill: Ink, edge: Ink = None, radius: float = 6, weight: int = 1) -> None:
        area, corner, line = self.pixels(rect), round(radius * self.scale), weight * self._hairline
        if area.w > 0 and 0 < area.w * area.h < 12_000:
            self.surface.blit(smooth.tile(area.size, corner, fill, edge, line), area)
        else:
            smooth.rounded(self.surface, area, corner, fill, edge, line)

    def card(self, rect: FRect, fill: Colour = theme.CARD) -> None:
        """A box on the bare background, which replaces whatever was there."""
        corner = round(8 * self.scale)
        smooth.rounded(self.surface, self.pixels(rect), corner, fill, theme.EDGE, self._hairline, theme.BACKGROUND)

    def picture(self, image: Surface, centre: Point) -> None:
        x, y = centre[0] * self.scale - image.width / 2, centre[1] * self.scale - image.height / 2
        self.surface.blit(image, (round(x), round(y)))

    def icon(self, name: str, centre: Point, colour: Colour, size: float = 18) -> None:
        self.picture(icons.icon(name, round(size * self.scale), colour), centre)

    def measure(self, text: str, style: Style) -> float:
        return lettering.width(text, style.face, round(style.size * self.scale)) / self.scale

    def wrap(self, text: str, style: Style, width: float) -> tuple[str, ...]:
        return lettering.wrapped(text, style.face, round(style.size * self.scale), int(width * self.scale))

    def text(
        self,
        text: str,
        at: Point,
        style: Style = theme.BODY,
        colour: Colour = theme.TEXT,
        align: float = 0,
        room: float | None = None,
    ) -> float:
        """One line, with `at` half way up it; `align` runs from 0 (left) to 1 (right). The result is its width."""
        scale = self.scale
        size = round(style.size * scale)
        if room is not None:
            text = lettering.shortened(text, style.face, size, round(room * scale))
        image = lettering.rendered(text, style.face, size, colour)
        x, y = round(at[0] * scale - image.width * align), round(at[1] * scale) - lettering.middle(style.face, size)
        self.surface.blit(image, (x, y))
        return image.width / scale

    def caption(self, text: str, at: Point, room: float | None = None) -> float:
        return self.text(text.upper(), at, theme.CAPTION, theme.MUTED, room=room)

    def chip(self, text: str, at: Point, colour: Colour, align: float = 0) -> float:
        """A short word on a tinted ground. The result is its width."""
        width = self.measure(text, theme.CAPTION) + 16
        rect = FRect(at[0] - width * align, at[1] - 10, width, 20)
        self.box(rect, theme.mix(theme.CARD, colour, 0.2), radius=10)
        self.text(text, rect.center, theme.CAPTION, colour, 0.5)
        return width
