"""The shapes of a scene as small cached pictures, in pixels from the scene's origin.

Whatever flashes also has a steady ring, so that it can be told without watching it move.
"""

from functools import lru_cache
from itertools import pairwise

from pygame import Rect, Surface, Vector2

from game.rules.view import Disc, Label, Lamp, Point, Polygon, Shape, Stroke, Tone
from game.ui.paint import lettering, theme
from game.ui.paint.smooth import Sketch
from game.ui.paint.theme import TONES, Colour

Sprite = tuple[Surface, tuple[int, int]]
Window = tuple[int, int, int, int]
UNLIT = (84, 92, 103)
UNLIT_LETTERS = (116, 125, 137)
RING_GAP = 3.5


def sprites(shape: Shape, scale: float, bright: bool, window: Window | None) -> tuple[Sprite, ...]:
    """`bright` is the phase of the flashing. A zoomed scene gives its `window`, outside which nothing is drawn."""
    if isinstance(shape, Label):
        face = theme.BOLD if shape.bold else theme.REGULAR
        align = {"left": 0.0, "right": 1.0}.get(shape.align, 0.5)
        at = shape.at[0] * scale, shape.at[1] * scale
        return (_letters(str(shape.text), at, face, shape.size * scale, TONES[shape.tone], align),)
    return _figure(shape, scale, bright or not shape.flashing, window if isinstance(shape, Stroke | Polygon) else None)


@lru_cache(maxsize=900)
def _figure(shape: Stroke | Polygon | Disc | Lamp, scale: float, on: bool, window: Window | None) -> tuple[Sprite, ...]:
    match shape:
        case Stroke():
            return _stroke(shape, scale, on, window)
        case Polygon():
            return _polygon(shape, scale, on, window)
        case Disc():
            return _disc(shape, scale, on)
    return _lamp(shape, scale, on)


def _letters(text: str, at: Point, face: str, size: float, colour: Colour, align: float = 0.5) -> Sprite:
    points = max(7, round(size))
    image = lettering.rendered(text, face, points, colour)
    return image, (round(at[0] - image.width * align), round(at[1]) - lettering.middle(face, points))


def _thin(scale: float) -> int:
    return max(1, round(scale * 1.1))


def _lit(tone: Tone, on: bool) -> Colour:
    return TONES[tone] if on else theme.mix(theme.BLACK, TONES[tone], 0.22)


def _bounds(points: list[Vector2], margin: float, window: Window | None) -> Rect:
    xs, ys = [point.x for point in points] or [0], [point.y for point in points] or [0]
    grow = 2 * int(margin + 2)
    bounds = Rect(int(min(xs)), int(min(ys)), int(max(xs) - min(xs)) + 1, int(max(ys) - min(ys)) + 1)
    return bounds.inflate(grow, grow).clip(window) if window else bounds.inflate(grow, grow)


def _stroke(stroke: Stroke, scale: float, on: bool, window: Window | None) -> tuple[Sprite, ...]:
    width, ring = max(1, round(stroke.width * scale)), round(RING_GAP * scale) * stroke.flashing
    # A line of odd width is crisp when its middle is the middle of a pixel.
    half = width % 2 / 2
    points = [Vector2(round(x * scale) + half, round(y * scale) + half) for x, y in stroke.points]
    bounds = _bounds(points, width / 2 + ring, window)
    if not bounds:
        return ()
    sketch = Sketch(bounds, TONES[stroke.tone])
    if stroke.flashing:
        sketch.line(points, width + 2 * ring, TONES[stroke.tone])
        sketch.line(points, width + 2 * (ring - _thin(scale)), None)
    for part in _dashes(points, max(5 * scale, 1.6 * width)) if stroke.dashed else [points]:
        sketch.line(part, width, _lit(stroke.tone, on))
    return ((sketch.finished(), bounds.topleft),)


def _dashes(points: list[Vector2], length: float) -> list[list[Vector2]]:
    parts = []
    for one, other in pairwise(points):
        # An odd count starts and ends each leg with a dash.
        count = int(one.distance_to(other) / length) | 1
        parts += [[one.lerp(other, n / count), one.lerp(other, (n + 1) / count)] for n in range(0, count, 2)]
    return parts


def _polygon(polygon: Polygon, scale: float, on: bool, window: Window | None) -> tuple[Sprite, ...]:
    points = [Vector2(round(x * scale), round(y * scale)) for x, y in polygon.points]
    ring, outline = RING_GAP * scale * polygon.flashing, points + points[:2]
    bounds = _bounds(points, ring + _thin(scale), window)
    if not bounds:
        return ()
    sketch = Sketch(bounds, TONES[polygon.tone] if polygon.lit else UNLIT)
    if polygon.flashing:
        sketch.line(outline, 2 * (ring + _thin(scale)), TONES[polygon.tone])
        sketch.line(outline, 2 * ring, None)
    sketch.polygon(points, _lit(polygon.tone, on) if polygon.lit else theme.BLACK)
    if not polygon.lit:
        sketch.line(outline, 1.3 * _thin(scale), UNLIT)
    return ((sketch.finished(), bounds.topleft),)


def _disc(disc: Disc, scale: float, on: bool) -> tuple[Sprite, ...]:
    centre, radius = Vector2(round(disc.centre[0] * scale), round(disc.centre[1] * scale)), disc.radius * scale
    outer = radius + (RING_GAP * scale + _thin(scale)) * disc.flashing
    bounds = _bounds([centre], outer, None)
    sketch = Sketch(bounds, TONES[disc.tone] if disc.lit else UNLIT)
    if disc.flashing:
        sketch.disc(centre, outer, TONES[disc.tone])
        sketch.disc(centre, outer - 1.3 * _thin(scale), None)
    sketch.disc(centre, radius, _lit(disc.tone, on) if disc.lit else UNLIT)
    if not disc.lit:
        sketch.disc(centre, radius - 1.3 * _thin(scale), theme.BLACK)
    return ((sketch.finished(), bounds.topleft),)


def _lamp(lamp: Lamp, scale: float, on: bool) -> tuple[Sprite, ...]:
    (x, y), (w, h), thin, tone = lamp.centre, lamp.size, _thin(scale), TONES[lamp.tone]
    box = Rect(round((x - w / 2) * scale), round((y - h / 2) * scale), round(w * scale), round(h * scale))
    gap, radius = 2 * round(RING_GAP * scale) * lamp.flashing, 3 * scale
    bounds = box.inflate(gap + 2, gap + 2)
    if lamp.plate:
        edge, fill, ink = _lit(lamp.tone, on), theme.BLACK, theme.TEXT
    elif lamp.lit:
        edge, fill, ink = _lit(lamp.tone, on), _lit(lamp.tone, on), theme.BLACK if on else tone
    else:
        edge, fill, ink = UNLIT, theme.BLACK, UNLIT_LETTERS
    sketch = Sketch(bounds, edge)
    if lamp.flashing:
        sketch.box(box.inflate(gap, gap), 2 * radius, tone)
        sketch.box(box.inflate(gap - 2 * thin, gap - 2 * thin), 2 * radius - thin, theme.BLACK)
    sketch.box(box, radius, edge)
    sketch.box(box.inflate(-2 * thin, -2 * thin), radius - thin, fill)
    face, size = theme.FIXED if lamp.plate else theme.BOLD, round(box.h * (0.64 if lamp.plate else 0.6))
    while size > 7 and lettering.width(lamp.label, face, size) > box.w - 4 * scale:
        size -= 1
    middle = box.x + box.w / 2, box.y + box.h / 2
    return (sketch.finished(), bounds.topleft), _letters(lamp.label, middle, face, size, ink)
