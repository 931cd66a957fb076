"""The pointer over a scene that has an axis: the value under it, and the spot that it is carrying."""

from pygame import FRect

from game.base.i18n import _
from game.rules.view import Spot
from game.ui.desk.state import DeskState
from game.ui.desk.viewport import Viewport
from game.ui.paint import theme
from game.ui.widgets.stage import Stage


class Pointer:
    def __init__(self, state: DeskState, viewport: Viewport) -> None:
        self._state, self._viewport = state, viewport
        self._rect = FRect()
        self.carried: Spot | None = None

    def value(self, stage: Stage) -> str | None:
        """None off the picture, where letting go does nothing."""
        scene = self._state.desk.scene
        if scene is None or scene.axis is None or not self._rect.collidepoint(stage.mouse):
            return None
        return scene.axis.value((stage.mouse[0] - self._viewport.origin.x) / self._viewport.scale)

    def carry(self, spot: Spot, _across: float, _down: float) -> None:
        self.carried = spot

    def drop(self, stage: Stage, dropped: bool) -> None:
        line, self.carried = self._line(stage), None
        if dropped and line is not None:
            self._state.send(line)

    def draw(self, stage: Stage, rect: FRect) -> None:
        """It floats, so that moving the mouse never draws the scene again."""
        self._rect, canvas = rect, stage.canvas
        value, line = self.value(stage), self._line(stage)
        if value is None or not (line or (stage.hover and stage.hover.traced and not stage.by_keyboard)):
            return
        (x, y), colour = stage.mouse, theme.BLUE if line else theme.FAINT
        style = theme.READOUT if line else theme.SMALL_CODE
        notes = [line.partition(" ")[2], _("Esc to give up")] if line else []
        width = max([canvas.measure(value, style), *(canvas.measure(note, theme.SMALL) for note in notes)]) + 18
        plate = FRect(x + 16, y + 16, width, style.leading + 4 + 20 * len(notes))
        if line:
            plate.bottom = y - 16
        if plate.right > rect.right:
            plate.right = x - 16
        plate.clamp_ip(rect)
        hair, ring = FRect(x - 0.6, rect.y, 1.2, rect.h), FRect(x - 14, y - 14, 28, 28)
        for part in (hair, ring, plate):
            stage.cover(part.clip(rect.inflate(-4, -4)))
        with canvas.clipped(rect):
            canvas.fill(hair, colour if line else theme.EDGE)
            if line:
                canvas.box(ring.inflate(-4, -4), theme.tint(colour), colour, 12, weight=2)
            canvas.box(plate, theme.CARD, colour, 5)
            canvas.text(value, (plate.centerx, plate.y + 2 + style.leading / 2), style, theme.TEXT, 0.5)
            for index, note in enumerate(notes):
                at = plate.centerx, plate.y + style.leading + 10 + 19 * index
                canvas.text(note, at, theme.SMALL, theme.MUTED if index else theme.TEXT, 0.5)

    def _line(self, stage: Stage) -> str | None:
        value = self.value(stage)
        if value is None or self.carried is None or self.carried.drag is None:
            return None
        return self.carried.drag.replace("{value}", value)
