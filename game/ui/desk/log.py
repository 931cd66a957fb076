"""Notices, the trainee's own lines and the reasons for refusals, as rows."""

from pygame import FRect

from game.base.clock import hhmmss
from game.base.i18n import _
from game.ui.desk.state import DeskState, Logged, Remark
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, marked, paragraph, spaced
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

MARKS = {
    Remark.NOTICE: ("dot", theme.BLUE, theme.TEXT),
    Remark.DEED: ("closed", theme.MUTED, theme.MUTED),
    Remark.REFUSAL: ("cross", theme.ROSE, theme.ROSE),
}


def log_page(stage: Stage, rect: FRect, state: DeskState) -> None:
    canvas, width = stage.canvas, rect.w - 32
    rows = stage.kept(
        "log", (len(state.log), canvas), lambda: spaced([_row(canvas, entry, width) for entry in state.log], 5)
    )
    empty = [paragraph(canvas, _("Nothing has happened yet."), width, colour=theme.MUTED)]
    scroll(stage, "log", rect, rows or empty, follow=True, margin=4)


def _row(canvas: Canvas, entry: Logged, width: float) -> Block:
    icon, ink, colour = MARKS[entry.kind]
    style = theme.CODE if entry.kind is Remark.DEED else theme.BODY
    time = paragraph(canvas, hhmmss(entry.time), 90, theme.CODE, theme.MUTED)
    return beside((0, time), (84, marked(canvas, icon, ink, entry.text, width - 84, style, colour)))
