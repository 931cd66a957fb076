"""The seconds that there were to spare, as tiles across the top of the debrief."""

from collections.abc import Sequence

from pygame import FRect

from game.base.clock import hhmm
from game.base.i18n import _
from game.base.text import msg
from game.play.debrief import Margin
from game.ui.paint import theme
from game.ui.widgets.blocks import Block
from game.ui.widgets.control import Control
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

PAD, GAP, HEADER, WIDTH, HEIGHT = 24, 8, 40, 152, 70
MOST_ROWS = 2


def draw_margins(stage: Stage, area: FRect, margins: Sequence[Margin]) -> float:
    """A card at the top of `area`. The result is its height."""
    columns = max(1, int((area.w - 2 * PAD + GAP) // (WIDTH + GAP)))

    def row(first: int) -> Block:
        def paint(x: float, y: float) -> None:
            for index, margin in enumerate(margins[first : first + columns]):
                _tile(stage, f"margin:{first + index}", FRect(x + index * (WIDTH + GAP), y, WIDTH, HEIGHT), margin)

        return Block(HEIGHT + GAP, paint)

    rows = [row(first) for first in range(0, len(margins), columns)]
    body = FRect(area.x, area.y + HEADER, area.w, min(len(rows), MOST_ROWS) * (HEIGHT + GAP) + 1)
    card = FRect(area.topleft, (area.w, HEADER + body.h + GAP))
    stage.canvas.card(card)
    stage.canvas.caption(_("Seconds to spare"), (area.x + PAD, area.y + 23))
    scroll(stage, "margins", body, rows, pad=PAD, margin=0)
    return card.h


def _tile(stage: Stage, name: str, rect: FRect, margin: Margin) -> None:
    canvas = stage.canvas
    icon, colour = ("warning", theme.ROSE) if margin.incident else ("tick", theme.GREEN)
    canvas.box(rect, theme.tint(colour), colour if margin.incident else None)
    canvas.text(f"{margin.seconds} s", (rect.x + 12, rect.y + 25), theme.TITLE, colour)
    canvas.icon(icon, (rect.right - 20, rect.y + 25), colour)
    train = f"{msg('Train {number}', number=margin.train)} · " if margin.train else ""
    canvas.text(train + hhmm(margin.time), (rect.x + 12, rect.bottom - 15), theme.SMALL, room=rect.w - 18)
    stage.add(Control(name, rect, tip=margin.text, focusable=False))
