"""What the screens around the desk have in common."""

from pygame import FRect

from game.play.debrief import DISCLAIMER
from game.ui.paint import theme
from game.ui.widgets.blocks import paragraph
from game.ui.widgets.buttons import button, width_for
from game.ui.widgets.control import Action
from game.ui.widgets.stage import Stage

BAR, GAP = 56, 16


def frame(stage: Stage, title: str, back_label: str, back: Action, widest: float, note: str = "") -> FRect:
    """Draw the bar and the disclaimer. The result is the room between them."""
    canvas, area = stage.canvas, stage.canvas.area
    canvas.fill(area, theme.BACKGROUND)
    canvas.fill(FRect(0, 0, area.w, BAR), theme.CARD)
    x = 44 + canvas.text("Via Libera", (20, BAR / 2), theme.HEADING)
    width = width_for(stage, back_label) + 22
    place = FRect(area.w - 20 - width, 11, width, 34)
    button(stage, "back", place, back_label, back, icon="back")
    used = canvas.text(note, (place.x - 16, BAR / 2), theme.BODY, theme.MUTED, 1, 420)
    canvas.text(title, (x, BAR / 2), theme.PROSE, room=place.x - used - x - 40)
    width = min(widest, area.w - 48)
    left = (area.w - width) / 2
    disclaimer = paragraph(canvas, DISCLAIMER, width, theme.SMALL, theme.MUTED)
    disclaimer.paint(left, area.h - 14 - disclaimer.height)
    return FRect(left, BAR + 22, width, area.h - BAR - 22 - disclaimer.height - 28)
