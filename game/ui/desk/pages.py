"""The content of a tab: its tables and its conversation."""

from collections.abc import Sequence
from functools import lru_cache

from game.base.clock import hhmm
from game.base.i18n import _
from game.rules.view import Message, Tab, Table
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, boxed, caption, gap, paragraph, stack

INDENT, CELL_GAP = 26, 12


def page(canvas: Canvas, tab: Tab, width: float) -> list[Block]:
    blocks = [block for table in tab.tables for block in _table(canvas, table, width)]
    blocks += [_bubble(canvas, width, *_shown(message)) for message in tab.messages]
    return blocks or [paragraph(canvas, _("Nothing so far."), width, colour=theme.FAINT)]


def _shown(message: Message) -> tuple[str, str, str, bool, bool]:
    heading = f"{hhmm(message.time)}  {message.party}"
    return heading, str(message.note), str(message.body), message.outgoing, message.formal


@lru_cache(maxsize=1000)
def _bubble(canvas: Canvas, width: float, heading: str, note: str, body: str, outgoing: bool, formal: bool) -> Block:
    room = width - INDENT - 28
    if canvas.measure(heading, theme.SMALL_BOLD) + canvas.measure(note, theme.SMALL) + 12 <= room:

        def both(x: float, y: float) -> None:
            canvas.text(heading, (x, y + 10), theme.SMALL_BOLD, theme.MUTED)
            canvas.text(note, (x + room, y + 10), theme.SMALL, theme.MUTED, 1)

        top = Block(20, both)
    else:
        top = stack(
            [
                paragraph(canvas, heading, room, theme.SMALL_BOLD, theme.MUTED),
                paragraph(canvas, note, room, theme.SMALL, theme.MUTED),
            ]
        )
    words = paragraph(canvas, body, room, theme.CODE if formal else theme.BODY)
    bubble = boxed(canvas, stack([top, words], 2), width - INDENT, (27, 48, 76) if outgoing else theme.RAISED)
    return beside((INDENT * outgoing, bubble))._replace(height=bubble.height + 8)


def _table(canvas: Canvas, table: Table, width: float) -> list[Block]:
    heads = tuple(map(str, table.columns))
    rows = [tuple(map(str, row)) for row in table.rows]
    widths = _widths(canvas, heads, rows, width)
    blocks = [caption(canvas, table.title, width), _row(canvas, heads, widths, True)]
    blocks += [_row(canvas, row, widths, False) for row in rows]
    if not rows:
        blocks += [gap(6), paragraph(canvas, _("No entries."), width, theme.SMALL, theme.FAINT)]
    return [*blocks, gap(18)]


def _widths(canvas: Canvas, heads: Sequence[str], rows: Sequence[Sequence[str]], width: float) -> tuple[float, ...]:
    """The narrow columns get all that they need, and the wide ones share the rest."""
    wanted = [canvas.measure(head, theme.SMALL_BOLD) + CELL_GAP + 2 for head in heads]
    for row in rows:
        for index, cell in enumerate(row[: len(heads)]):
            wanted[index] = max(wanted[index], canvas.measure(cell, theme.SMALL) + CELL_GAP + 2)
    widths, left = list(wanted), width
    for done, index in enumerate(sorted(range(len(heads)), key=wanted.__getitem__)):
        widths[index] = min(wanted[index], left / (len(heads) - done))
        left -= widths[index]
    return tuple(column + left / len(heads) for column in widths)


@lru_cache(maxsize=1000)
def _row(canvas: Canvas, cells: tuple[str, ...], widths: tuple[float, ...], head: bool) -> Block:
    style, colour = (theme.SMALL_BOLD, theme.MUTED) if head else (theme.SMALL, theme.TEXT)
    line = beside(
        *(
            (sum(widths[:index]), paragraph(canvas, cell, widths[index] - CELL_GAP, style, colour))
            for index, cell in enumerate(cells[: len(widths)])
        )
    )
    height = line.height + 11

    def paint(x: float, y: float) -> None:
        line.paint(x, y + 5)
        canvas.rule(x, y + height - 1, sum(widths), theme.EDGE if head else theme.RAISED)

    return Block(height, paint)
