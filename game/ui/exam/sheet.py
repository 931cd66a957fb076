"""What surrounds every part of the paper: the bar, the countdown and the list of parts."""

from typing import TYPE_CHECKING

from pygame import FRect

from game.base.i18n import _
from game.base.text import msg
from game.ui.exam.parts import PAD, Deed, card, deeds, duration
from game.ui.paint import theme
from game.ui.screens.frame import BAR, GAP
from game.ui.widgets.blocks import Block, caption, marked, spaced
from game.ui.widgets.buttons import QUIET
from game.ui.widgets.control import Layer
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.exam.hall import Hall

COUNTDOWN, SIDE = 226, 360
WARNING_SECONDS = 300


def draw_countdown(stage: Stage, right: float, seconds: int) -> None:
    canvas, rect = stage.canvas, FRect(right - COUNTDOWN, 8, COUNTDOWN, BAR - 16)
    late = seconds <= WARNING_SECONDS
    colour = theme.AMBER if late else theme.BLUE
    stage.cover(rect)
    canvas.box(rect, theme.tint(colour), colour)
    label = _("Running out") if late else _("Time left")
    canvas.text(label, (rect.x + 12, rect.centery), theme.SMALL, colour, room=rect.w - 118)
    canvas.text(duration(seconds), (rect.right - 10, rect.centery), theme.READOUT, theme.TEXT, 1)


def draw_titles(stage: Stage, rect: FRect, title: str, note: str) -> None:
    x = 44 + stage.canvas.text("Via Libera", (20, BAR / 2), theme.HEADING)
    stage.canvas.text(title, (x, BAR / 2 - 10), theme.STRONG, room=rect.right - x)
    stage.canvas.text(note, (x, BAR / 2 + 12), theme.SMALL, theme.MUTED, room=rect.right - x)


def part_title(hall: "Hall") -> str:
    run = hall.run
    return f"{run.part.title}  ·  {msg('{number} of {total}', number=run.index + 1, total=len(run.paper.parts))}"


class Sheet(Layer):
    def __init__(self, hall: "Hall") -> None:
        self.hall = hall

    def draw_above(self, stage: Stage) -> None:
        draw_countdown(stage, stage.canvas.area.w - 20, self.hall.run.seconds_left)

    def tick(self, stage: Stage, seconds: float) -> None:
        self.hall.tick()

    def _frame(self, stage: Stage, more: list[Block], offered: list[Deed]) -> FRect:
        """Draw the bar and the side. The result is the room for the part itself."""
        canvas, area, run = stage.canvas, stage.canvas.area, self.hall.run
        canvas.fill(area, theme.BACKGROUND)
        canvas.fill(FRect(0, 0, area.w, BAR), theme.CARD)
        who = f"{self.hall.admission.candidate.name}  ·  {run.paper.title}"
        draw_titles(stage, FRect(0, 0, area.w - COUNTDOWN - 40, BAR), part_title(self.hall), who)
        body = FRect(0, BAR + 22, min(1400, area.w - 48), area.h - BAR - 44)
        body.centerx, width = area.centerx, SIDE - 2 * PAD
        rows = []
        for index, part in enumerate(run.paper.parts):
            title = f"{index + 1}. {part.title}"
            if index == run.index:
                rows.append(marked(canvas, "dot", theme.BLUE, title, width, theme.STRONG))
            else:
                icon, ink = ("tick", theme.GREEN) if index < run.index else ("ring", theme.FAINT)
                rows.append(marked(canvas, icon, ink, title, width, colour=theme.MUTED))
        footer = deeds(stage, [Deed("time", _("Supervisor: grant time…"), self.hall.more_time, QUIET), *offered], width)
        blocks = [caption(canvas, _("Your paper"), width), *spaced(rows, 8), *more]
        card(stage, "paper", FRect(body.topleft, (SIDE, body.h)), blocks, footer)
        return FRect(body.x + SIDE + GAP, body.y, body.w - SIDE - GAP, body.h)
