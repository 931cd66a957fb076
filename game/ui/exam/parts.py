"""Pieces that the exam screens share."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import pygame
from pygame import Event, FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.school.exams import Result
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.paint.theme import Colour
from game.ui.widgets.blocks import Block, beside, gap, paragraph
from game.ui.widgets.buttons import PLAIN, Look, button
from game.ui.widgets.control import Action, Layer
from game.ui.widgets.fill_in import DIGITS, Ask
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

PAD = 24


class Deed(NamedTuple):
    id: str
    label: str
    click: Action | None
    look: Look = PLAIN


class Page(Layer):
    """A screen that Escape leaves."""

    back: Action

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self.back()


def deeds(stage: Stage, offered: Sequence[Deed], width: float, columns: int = 1, height: float = 42) -> Block:
    pitch = (width + 8) / columns

    def paint(x: float, y: float) -> None:
        for index, deed in enumerate(offered):
            row, column = divmod(index, columns)
            place = FRect(x + column * pitch, y + row * (height + 8), pitch - 8, height)
            button(stage, deed.id, place, deed.label, deed.click, deed.look)

    return Block(-(-len(offered) // columns) * (height + 8), paint, interactive=True)


def card(stage: Stage, name: str, rect: FRect, blocks: Sequence[Block], footer: Block | None = None) -> None:
    """The blocks scroll and the footer stays. Both are `2 * PAD` narrower than `rect`."""
    stage.canvas.card(rect)
    below = footer.height + 28 if footer else 0
    scroll(stage, name, FRect(rect.x, rect.y + 1, rect.w, rect.h - below - 2), blocks, pad=PAD, margin=20)
    if footer:
        stage.canvas.rule(rect.x, rect.bottom - below, rect.w)
        footer.paint(rect.x + PAD, rect.bottom - below + 18)


def centred(body: FRect, blocks: Sequence[Block]) -> FRect:
    rect = FRect(body.topleft, (body.w, min(body.h, sum(block.height for block in blocks) + 44)))
    rect.centery = body.centery
    return rect


def fact(canvas: Canvas, name: str, value: object, width: float, indent: float = 170) -> Block:
    if not str(value):
        return gap(0)
    row = beside(
        (0, paragraph(canvas, name, indent - 10, colour=theme.MUTED)),
        (indent, paragraph(canvas, value, width - indent)),
    )
    return row._replace(height=row.height + 4)


def duration(seconds: int) -> str:
    minutes, seconds = divmod(max(0, seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def moment(when: datetime) -> str:
    return f"{when.astimezone():%d/%m/%Y %H:%M}"


def standing(result: Result) -> tuple[str, Colour]:
    words, colour = {
        True: (_("Exam passed"), theme.GREEN),
        False: (_("Exam not passed"), theme.ROSE),
        None: (_("Not yet decided"), theme.AMBER),
    }[result.passed]
    return words if result.score is None else f"{words} · {result.score}", colour


def reason() -> Ask:
    return Ask("reason", _("Reason, for the record"), limit=1000)


def figure(name: str, label: str, value: int | None = None) -> Ask:
    return Ask(name, label, "" if value is None else str(value), alphabet=DIGITS, limit=3)


def whole(text: str) -> int:
    if not text:
        raise InputError(msg("Write a number."))
    return int(text)
