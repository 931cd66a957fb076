"""A question or a page of text above a dimmed screen."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, paragraph
from game.ui.widgets.buttons import PLAIN, PRIMARY, button, width_for
from game.ui.widgets.control import Action, Layer
from game.ui.widgets.scroll import position, scroll
from game.ui.widgets.stage import Stage

Content = Callable[[Canvas, float], Sequence[Block]]
PAD = 28


class Answer(NamedTuple):
    id: str
    label: str
    then: Action | None = None


class Dialog(Layer):
    """The last answer is the main one. Escape gives the first."""

    def __init__(self, title: str, content: Content, answers: Sequence[Answer], width: float) -> None:
        self._title, self._content, self._answers, self._width = title, content, answers, width

    def draw(self, stage: Stage) -> None:
        canvas = stage.canvas
        stage.cover(canvas.area)
        canvas.surface.fill((100, 100, 100), special_flags=pygame.BLEND_RGB_MULT)
        blocks = self._content(canvas, self._width - 2 * PAD)
        rect = FRect(0, 0, self._width, min(sum(block.height for block in blocks) + 162, canvas.area.h - 60))
        rect.center = canvas.area.center
        canvas.box(rect, theme.CARD, theme.FAINT, 10)
        canvas.text(self._title, (rect.x + PAD, rect.y + 38), theme.HEADING, room=rect.w - 2 * PAD)
        scroll(stage, "dialog", FRect(rect.x, rect.y + 60, rect.w, rect.h - 140), blocks, pad=PAD)
        widths = [max(110, width_for(stage, answer.label) + 12) for answer in self._answers]
        x = rect.right - PAD - sum(widths) - 10 * (len(widths) - 1)
        for answer, width in zip(self._answers, widths, strict=True):
            look = PRIMARY if answer is self._answers[-1] else PLAIN
            place = FRect(x, rect.bottom - 66, width, 42)
            button(stage, answer.id, place, answer.label, partial(self._give, stage, answer), look)
            x += width + 10

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._give(stage, self._answers[0])
        else:
            position(stage, "dialog").key(event)

    def _give(self, stage: Stage, answer: Answer) -> None:
        stage.close()
        if answer.then is not None:
            answer.then()


def ask(stage: Stage, title: str, content: Content | str, *answers: Answer, width: float = 560) -> None:
    def prose(canvas: Canvas, room: float) -> list[Block]:
        return [paragraph(canvas, content, room, theme.PROSE)]

    answers = answers or (Answer("close", _("Close")),)
    position(stage, "dialog").offset = 0
    stage.open(Dialog(title, prose if isinstance(content, str) else content, answers, width), answers[-1].id)
