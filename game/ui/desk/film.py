"""The picture of a scene, mended only where its shapes have changed."""

from collections.abc import Sequence

from pygame import Rect, Surface

from game.rules.view import Label, Shape
from game.ui.desk.sprites import Sprite, sprites
from game.ui.paint import theme

MOST_PATCHES = 40
TILE = 512


class Film:
    def __init__(self, size: tuple[int, int], like: Surface) -> None:
        self.surface = Surface(size, 0, like)
        self._view: object = None
        self._shapes: Sequence[Shape] = ()
        self._sprites: list[tuple[Sprite, ...]] = []

    def expose(
        self, shapes: Sequence[Shape], scale: float, origin: tuple[int, int], bright: bool, zoomed: bool
    ) -> None:
        (left, top), (width, height) = origin, self.surface.get_size()
        # Coarse, so that dragging seldom has to draw the long lines again.
        window = (-left // TILE * TILE, -top // TILE * TILE, width + TILE, height + TILE) if zoomed else None
        known = len(self._shapes) if self._view == (scale, origin) else 0
        # Shapes mostly keep their place in the list, and comparing one costs far less than looking it up.
        made = [
            self._sprites[index]
            if index < known
            and (shape is self._shapes[index] or shape == self._shapes[index])
            and (isinstance(shape, Label) or not shape.flashing)
            else sprites(shape, scale, bright, window)
            for index, shape in enumerate(shapes)
        ]
        before, after = ([sprite for group in groups for sprite in group] for groups in (self._sprites, made))
        changed = set(before).symmetric_difference(after)
        patches = [image.get_rect(x=left + x, y=top + y) for image, (x, y) in changed]
        if not known or len(patches) > MOST_PATCHES or (not patches and before != after):
            patches = [self.surface.get_rect()]
        bounds = [Rect((left + x, top + y), image.size) for image, (x, y) in after] if patches else []
        for patch in patches:
            self.surface.set_clip(patch)
            self.surface.fill(theme.BLACK)
            self.surface.fblits([(after[index][0], bounds[index]) for index in patch.collidelistall(bounds)])
        self._view, self._shapes, self._sprites = (scale, origin), shapes, made
