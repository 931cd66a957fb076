"""One frame after another: which controls are on screen, which has the focus, and what needs drawing again."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from pygame import FRect, Rect, Surface

from game.rules.view import Point
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.control import Action, Control, Layer
from game.ui.widgets.tooltip import tooltip

T = TypeVar("T")
TIP_DELAY = 0.4


@dataclass
class _Region:
    shows: object
    controls: list[Control]
    names: set[str]


class Stage:
    def __init__(self, surface: Surface, screen: Layer) -> None:
        self.canvas = Canvas(surface)
        self.screen = screen
        self.layers: list[tuple[Layer, str | None]] = []
        """What is open above the screen, each with the focus to go back to."""
        self.controls: list[Control] = []
        self.focus: str | None = None
        self.hover: Control | None = None
        self.mouse: Point = (-1, -1)
        self.by_keyboard = False
        self.exploring = False
        """The last key only moved the focus, so the control that it reached explains itself."""
        self.screen_keys = False
        """Fields show the on-screen keyboard."""
        self.dirty = True
        self._still = 0.0
        self.blank = True
        """This frame starts from a bare background."""
        self._attention: tuple[str | None, bool, bool] = (None, False, False)
        self._regions: dict[str, _Region] = {}
        self._kept: dict[str, tuple[object, Any]] = {}
        self._covered: list[tuple[Surface, Rect]] = []

    def show(self, screen: Layer, focus: str | None = None) -> None:
        self.screen, self.focus, self.hover, self.layers, self.screen_keys = screen, focus, None, [], False
        self._kept.clear()
        self.wipe()

    def resize(self, surface: Surface) -> None:
        self.canvas = Canvas(surface)
        self.wipe()

    def open(self, layer: Layer, focus: str | None = None) -> None:
        self.point_at(None)
        self.layers.append((layer, self.focus))
        self.focus, self.dirty = focus, True

    def close(self) -> None:
        self.focus, self.hover, self.dirty = self.layers.pop()[1], None, True

    @property
    def top(self) -> Layer:
        return self.layers[-1][0] if self.layers else self.screen

    def wipe(self) -> None:
        """Draw the next frame whole, from a bare background."""
        self.blank, self.dirty, self._regions = True, True, {}

    def refresh(self, control: str | None) -> None:
        """Draw again the region that holds this control."""
        self.dirty = True
        self._regions = {name: region for name, region in self._regions.items() if control not in region.names}

    def region(self, name: str, rect: FRect, shows: object, paint: Action) -> None:
        """Paint a part of the screen, unless what it `shows` is equal and none of its controls has been touched."""
        last = self._regions.get(name)
        if last is not None and last.shows == shows:
            # The next comparison is then one of identity.
            last.shows = shows
            self.controls += last.controls
            return
        first = len(self.controls)
        with self.canvas.clipped(rect):
            paint()
        controls = self.controls[first:]
        self._regions[name] = _Region(shows, controls, {control.id for control in controls})

    def kept(self, name: str, depends_on: object, make: Callable[[], T]) -> T:
        """A value that lasts as long as the screen does and `depends_on` stays equal."""
        last = self._kept.get(name)
        value = cast(T, last[1]) if last is not None and last[0] == depends_on else make()
        self._kept[name] = (depends_on, value)
        return value

    def changed(self, name: str, value: object) -> bool:
        """Whether `value` differs from the last one given under that name."""
        last, self._kept[f"changed/{name}"] = self._kept.get(f"changed/{name}"), (value, None)
        return last is None or last[0] != value

    def add(self, control: Control) -> None:
        control.visible = self.canvas.visible.clip(control.rect)
        self.controls.append(control)

    def find(self, name: str | None) -> Control | None:
        return next((control for control in reversed(self.controls) if control.id == name), None)

    def under_mouse(self) -> list[Control]:
        """The topmost comes first."""
        return [control for control in reversed(self.controls) if control.visible.collidepoint(self.mouse)]

    def hovered(self, name: str) -> bool:
        return self.hover is not None and self.hover.id == name

    def point_at(self, control: Control | None) -> None:
        if (control and control.id) != (self.hover and self.hover.id):
            self._still, self.dirty = 0, True
            for changed in (control, self.hover):
                if changed is not None and (changed.click or changed.drop):
                    self.refresh(changed.id)
        self.hover = control

    def ring(self, name: str, rect: FRect, radius: float = 8) -> None:
        """Show where the focus is, to someone who is using the keyboard."""
        if self.focus == name and self.by_keyboard:
            self.canvas.box(rect.inflate(6, 6), None, theme.TEXT, radius, weight=2)

    def cover(self, rect: FRect) -> None:
        """Keep the pixels under something that floats, so that the regions beneath need no drawing when it goes."""
        surface = self.canvas.surface
        area = self.canvas.pixels(rect.inflate(4, 4)).clip(surface.get_rect())
        if area:
            self._covered.append((surface.subsurface(area).copy(), area))

    def tick(self, seconds: float) -> None:
        self.dirty |= self._still < TIP_DELAY <= self._still + seconds
        self._still += seconds
        self.screen.tick(self, seconds)
        if self.layers:
            self.top.tick(self, seconds)

    def draw(self) -> bool:
        """The result is false if nothing has changed."""
        if not self.dirty:
            return False
        attention = self.focus, self.by_keyboard, self.screen_keys
        if attention != self._attention:
            self.refresh(self._attention[0])
            self.refresh(self.focus)
        if self.blank:
            self.canvas.surface.fill(theme.BACKGROUND)
        else:
            self.canvas.surface.blits(self._covered[::-1])
        self._attention, self._covered, self.controls = attention, [], []
        self.screen.draw(self)
        self.dirty = self.blank = False
        for layer, _focus in self.layers:
            self.controls = []
            layer.draw(self)
        self.screen.draw_above(self)
        focused = self.find(self.focus)
        if focused is not None and focused.popover is not None:
            focused.popover()
        pointed = self.find(self.hover.id) if self.hover else None
        explained = (focused if self.exploring else None) if self.by_keyboard else pointed
        if explained is not None and explained.tip and self._still >= TIP_DELAY:
            tooltip(self.canvas, str(explained.tip), explained.visible, self.cover)
        return True

    def hush(self) -> None:
        """Take the tooltip away while someone is acting."""
        self._still, self.dirty = 0, True
