"""Where a list or a keyboard opens."""

from pygame import FRect

from game.ui.paint import theme
from game.ui.widgets.control import Control
from game.ui.widgets.stage import Stage


def floating(stage: Stage, anchor: FRect, size: tuple[float, float], clear_of: FRect | None) -> FRect:
    """Draw its ground: to the left of `clear_of`, which must stay readable, or else under or over `anchor`."""
    area = stage.canvas.area.inflate(-16, -16)
    rect = FRect(anchor.x, anchor.bottom + 4, *size)
    if clear_of is not None:
        rect.topright = clear_of.x - 6, anchor.y
    elif rect.bottom > area.bottom:
        rect.bottom = anchor.y - 4
    rect.clamp_ip(area)
    stage.cover(rect.inflate(8, 8))
    stage.canvas.box(rect.inflate(6, 6), theme.BLACK, radius=11)
    stage.canvas.box(rect, theme.CARD, theme.FAINT, 8)
    stage.add(Control("floating", rect, wheel=lambda turns: None, focusable=False))
    return rect
