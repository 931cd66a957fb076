"""A column of blocks that scrolls by wheel, bar and keys."""

from collections.abc import Sequence
from dataclasses import dataclass

import pygame
from pygame import Event, FRect

from game.ui.paint import theme
from game.ui.widgets.blocks import Block
from game.ui.widgets.control import Control
from game.ui.widgets.stage import Stage

PAD = 16
LINE = 48


@dataclass
class Position:
    offset: float = 0
    limit: float = 0
    page: float = 0
    by_hand: bool = False
    """The reader has scrolled, and is not to be moved."""

    def move(self, by: float, by_hand: bool = True) -> None:
        self.offset = max(0, min(self.limit, self.offset + by))
        self.by_hand |= by_hand and by != 0

    def key(self, event: Event) -> bool:
        steps = {
            pygame.K_UP: -LINE,
            pygame.K_DOWN: LINE,
            pygame.K_PAGEUP: -0.9 * self.page,
            pygame.K_PAGEDOWN: 0.9 * self.page,
            pygame.K_HOME: -self.limit,
            pygame.K_END: self.limit,
        }
        self.move(steps.get(event.key, 0))
        return event.key in steps


def position(stage: Stage, name: str) -> Position:
    return stage.kept(f"position/{name}", None, Position)


def scroll(
    stage: Stage,
    name: str,
    rect: FRect,
    blocks: Sequence[Block],
    *,
    follow: bool = False,
    show: int | None = None,
    pad: float = PAD,
    margin: float = 10,
) -> None:
    """Blocks are `2 * pad` narrower than `rect`.

    With `follow` it stays at the end as it grows, unless scrolled away. `show` brings that block into sight.
    """
    canvas, place = stage.canvas, position(stage, name)
    at_end = place.offset >= place.limit - 1
    place.limit, place.page = max(0, sum(block.height for block in blocks) + 2 * margin - rect.h), rect.h
    place.move(place.limit if follow and (at_end or not place.by_hand) else 0, by_hand=False)

    def reveal(target: FRect) -> None:
        place.move(min(target.top - margin - rect.top, max(0, target.bottom + margin - rect.bottom)), by_hand=False)

    if show is not None and show < len(blocks):
        top = rect.y + margin - place.offset + sum(block.height for block in blocks[:show])
        reveal(FRect(rect.x, top, rect.w, blocks[show].height))
    wheel = (lambda turns: place.move(-turns * LINE)) if place.limit else None
    stage.add(Control(name, rect, key=place.key, wheel=wheel, focusable=place.limit > 0))
    first, y = len(stage.controls), rect.y + margin - place.offset
    with canvas.clipped(rect):
        for block in blocks:
            if block.interactive or (y < rect.bottom and y + block.height > rect.y):
                block.paint(rect.x + pad, y)
            y += block.height
    for control in stage.controls[first:]:
        control.reveal = reveal
    if place.limit:
        _bar(stage, name, rect, place)
        stage.ring(name, rect.inflate(-10, -8))


def _bar(stage: Stage, name: str, rect: FRect, place: Position) -> None:
    track = FRect(rect.right - 14, rect.y + 6, 13, rect.h - 12)
    length = min(track.h, max(28, track.h * rect.h / (rect.h + place.limit)))
    travel = max(track.h - length, 1)
    thumb = FRect(track.x + 4, track.y + travel * place.offset / place.limit, 5, length)
    stage.canvas.box(thumb, theme.MUTED if stage.hovered(f"{name}/bar") else theme.FAINT, radius=2.5)
    stage.add(
        Control(
            f"{name}/bar",
            track,
            click=lambda: place.move((stage.mouse[1] - thumb.centery) * place.limit / travel),
            drag=lambda _across, down: place.move(down * place.limit / travel),
            focusable=False,
        )
    )
