"""What the stage knows about something on screen, and what it asks of a screen."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.text import Text

if TYPE_CHECKING:
    from game.ui.widgets.stage import Stage

Action = Callable[[], object]


@dataclass(slots=True)
class Control:
    """`id` is the same from frame to frame. A handler that is None lets the event through to what lies beneath."""

    id: str
    rect: FRect
    click: Action | None = None
    key: Callable[[Event], bool] | None = None
    write: Callable[[str], None] | None = None
    wheel: Callable[[float], None] | None = None
    drag: Callable[[float, float], None] | None = None
    tip: Text | str = ""
    focusable: bool = True
    tab_stop: bool = True
    """Off for the members of a large group, which the arrow keys reach."""
    popover: Action | None = None
    """Draws above everything while this has the focus."""
    reveal: Callable[[FRect], None] | None = None
    drop: Callable[[bool], None] | None = None
    """Ends a drag: true when the button is let go, false when the drag is given up."""
    traced: bool = False
    """Something is drawn at the pointer while it is over this."""
    visible: FRect = field(default_factory=FRect)


class Layer:
    """A screen, or something open above it that takes all input."""

    def draw(self, stage: "Stage") -> None:
        raise NotImplementedError

    def draw_above(self, stage: "Stage") -> None:
        """What a screen keeps in sight over whatever is open. It must `cover` its place."""

    def shut(self) -> None:
        """The window is closing."""

    def tick(self, stage: "Stage", seconds: float) -> None:
        """Real time has passed."""

    def key(self, stage: "Stage", event: Event) -> None:
        """A key that the focused control had no use for."""

    def write(self, stage: "Stage", text: str) -> None:
        """Text that the focused control had no use for."""


def is_shortcut(event: Event) -> bool:
    """Ctrl or Cmd is held. Windows reports AltGr as Ctrl with Alt, and that is typing."""
    held = event.mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI)
    return bool(held) and not event.mod & (pygame.KMOD_ALT | pygame.KMOD_MODE)


def is_enter(event: Event) -> bool:
    return event.key in (pygame.K_RETURN, pygame.K_KP_ENTER)
