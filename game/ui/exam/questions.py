"""The controls of each kind of written question."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.content.questions import Blank, QuestionKind
from game.ui.exam.drafts import Draft
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, boxed, gap, paragraph
from game.ui.widgets.buttons import button, choice
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.fill_in import labelled
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage


def question_blocks(stage: Stage, draft: Draft, onward: Action, width: float) -> list[Block]:
    canvas, shown = stage.canvas, draft.shown
    if shown.kind is QuestionKind.NUMBER:
        how, label = _("Write a number."), f"{_('Your answer')} ({shown.unit})" if shown.unit else _("Your answer")
        body = [labelled(stage, "answer:0", label, draft.entries[0], onward, 320)]
    elif shown.kind is QuestionKind.FORM:
        how, wording = _("Fill in the blanks."), paragraph(canvas, shown.wording, width - 36, theme.CODE)
        body = [boxed(canvas, wording, width, theme.WELL, theme.EDGE, 18), gap(10)]
        cells = [_blank(stage, *pair, (width - 16) / 2) for pair in zip(shown.blanks, draft.entries, strict=True)]
        body += [Block(74, partial(_pair, cells[n : n + 2], (width + 16) / 2), True) for n in range(0, len(cells), 2)]
    elif shown.kind is QuestionKind.ORDERING:
        how = _("Move the steps into the right order, the first at the top.")
        body = [_step(stage, draft, place, width) for place in range(len(draft.order))]
    else:
        how = _("Choose all the right answers.") if shown.several else _("Choose one answer.")
        body = [_option(stage, draft, index, width) for index in range(len(shown.options))]
    how_block = paragraph(canvas, how, width, colour=theme.MUTED)
    return [paragraph(canvas, shown.text, width, theme.LEAD), gap(6), how_block, gap(16), *body]


def _pair(cells: list[Block], pitch: float, x: float, y: float) -> None:
    for index, cell in enumerate(cells):
        cell.paint(x + index * pitch, y)


def _option(stage: Stage, draft: Draft, index: int, width: float) -> Block:
    canvas, option = stage.canvas, draft.shown.options[index]
    words, chosen = paragraph(canvas, option.text, width - 92), option.letter in draft.letters

    def paint(x: float, y: float) -> None:
        rect = FRect(x, y, width, words.height + 26)
        choice(stage, f"answer:{index}", rect, chosen, partial(draft.pick, option.letter))
        mark, ink = FRect(x + 14, y + 14, 20, 20), theme.BLUE if chosen else theme.MUTED
        canvas.box(mark, theme.BLUE if chosen else None, ink, 4 if draft.shown.several else 10)
        if chosen:
            canvas.icon("tick", mark.center, theme.BLACK, 14)
        canvas.text(option.letter, (x + 48, y + 24), theme.STRONG, ink)
        words.paint(x + 74, y + 13)

    return Block(words.height + 34, paint, interactive=True)


def _step(stage: Stage, draft: Draft, place: int, width: float) -> Block:
    canvas, letter = stage.canvas, draft.order[place]
    words = paragraph(canvas, next(one.text for one in draft.shown.options if one.letter == letter), width - 200)

    def paint(x: float, y: float) -> None:
        rect = FRect(x, y, width, words.height + 26)
        canvas.box(rect, theme.RAISED)
        canvas.text(f"{place + 1}.", (x + 16, y + 24), theme.STRONG, theme.BLUE if draft.letters else theme.MUTED)
        words.paint(x + 48, y + 13)
        for name, label, by, left in (("up", _("Up"), -1, 140), ("down", _("Down"), 1, 72)):
            key = FRect(rect.right - left, rect.centery - 16, 62, 32)
            button(stage, f"{name}:{letter}", key, label, partial(draft.move, letter, by), style=theme.SMALL_BOLD)

    return Block(words.height + 34, paint, interactive=True)


def _blank(stage: Stage, blank: Blank, entry: Entry, width: float) -> Block:
    name, label = f"answer:{blank.number - 1}", f"[{blank.number}] {blank.label or ''}"

    def onward() -> None:
        stage.focus = f"answer:{blank.number}" if stage.find(f"answer:{blank.number}") else "next"

    def paint(x: float, y: float) -> None:
        stage.canvas.text(label, (x, y + 12), theme.SMALL, theme.MUTED, room=width)
        options = [Option(value, value) for value in blank.choices]
        select(stage, name, FRect(x, y + 26, width, 40), options, entry.text, entry.set)

    return Block(74, paint, True) if blank.choices else labelled(stage, name, label, entry, onward, width)
