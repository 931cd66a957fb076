"""The questions before a new layout: the station's name and its template."""

from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.railway.drawn.grid import runs
from game.railway.drawn.templates import WIDTH, drawing_of
from game.railway.layout import Direction
from game.railway.plan import StationPlan
from game.school.authoring.layout.work import starter
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.paint.smooth import Sketch
from game.ui.studio.layout.rows import labelled
from game.ui.studio.layout.words import TEMPLATES, sentence
from game.ui.widgets.blocks import Block, gap, marked, paragraph
from game.ui.widgets.buttons import choice
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

_CARD = 116


class _Questions:
    def __init__(self, studio: "StudioScreen") -> None:
        self._studio, self._stage = studio, studio.app.stage
        self._name = Entry(limit=40)
        self._loops = ""
        self._error = ""

    def ask(self) -> None:
        answers = Answer("cancel", _("Cancel")), Answer("create", _("Create"), self._create)
        ask(self._stage, _("New layout"), self._content, *answers, width=680)
        self._stage.focus = "station-name"

    def _content(self, canvas: Canvas, width: float) -> list[Block]:
        stage = self._stage

        def enter() -> None:
            stage.close()
            self._create()

        def cards(x: float, y: float) -> None:
            for index, loops in enumerate(TEMPLATES):
                self._card(
                    loops, FRect(x + index % 2 * (width + 10) / 2, y + index // 2 * _CARD, width / 2 - 5, _CARD - 10)
                )

        note = _("It starts between two other stations. Everything can be changed afterwards.")
        return [
            labelled(
                stage, _("Name of your station"), width, lambda r: field(stage, "station-name", r, self._name, enter)
            ),
            marked(canvas, "warning", theme.ROSE, self._error, width, colour=theme.ROSE) if self._error else gap(0),
            gap(6),
            Block(2 * _CARD, cards, interactive=True),
            paragraph(canvas, note, width, theme.SMALL, theme.MUTED),
        ]

    def _card(self, loops: str, rect: FRect) -> None:
        canvas = self._stage.canvas
        choice(self._stage, f"template:{loops}", rect, loops == self._loops, partial(setattr, self, "_loops", loops))
        canvas.text(
            str(TEMPLATES[loops]), (rect.centerx, rect.bottom - 18), theme.SMALL_BOLD, align=0.5, room=rect.w - 16
        )
        area = canvas.pixels(FRect(rect.x + 20, rect.y + 10, rect.w - 40, 64))
        drawing = drawing_of(StationPlan.model_validate({"name": "-", "km": 0, "loops": loops.split()}), Direction.UP)
        sketch = Sketch(area, theme.MUTED)
        for run in runs(drawing.rails):
            points = [(area.x + x * area.w / WIDTH, area.y + (y + 1.5) * area.h / 4) for x, y in run]
            sketch.line(points, 2.5 * canvas.scale, theme.MUTED)
        canvas.surface.blit(sketch.finished(), area)

    def _create(self) -> None:
        name = self._name.text.strip()
        try:
            data = starter(name, tuple(self._loops.split()))
        except InputError as error:
            self._error = sentence(error.cause) if name else _("Give the station a name.")
            self.ask()
        else:
            self._studio.edit(self._studio.shelf.new(name, data))


def new_layout(studio: "StudioScreen") -> None:
    _Questions(studio).ask()
