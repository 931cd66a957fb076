"""The findings of a verdict, each root with what followed from it."""

from pygame import FRect

from game.base.clock import hhmmss
from game.base.i18n import _
from game.base.text import msg
from game.play.debrief import KINDS, SEVERITIES
from game.rules.verdict import Finding, Verdict
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, boxed, gap, marked, paragraph, stack
from game.ui.widgets.citation import citation

INDENT = 44


def root_of(verdict: Verdict, index: int) -> int:
    """Bounded, since a ruleset's own judge may link its findings in any way."""
    for _step in verdict.findings:
        cause = verdict.findings[index].follows
        if cause is None or not 0 <= cause < len(verdict.findings):
            break
        index = cause
    return index


def findings(canvas: Canvas, verdict: Verdict, width: float) -> list[Block]:
    if not verdict.findings:
        return [gap(8), marked(canvas, "tick", theme.GREEN, _("No finding: nothing that you did broke a rule."), width)]
    roots = [root_of(verdict, index) for index in range(len(verdict.findings))]
    blocks = []
    for index in sorted(range(len(roots)), key=lambda index: (roots[index], index != roots[index], index)):
        finding, root = verdict.findings[index], roots[index]
        if index == root:
            blocks.append(_card(canvas, finding, index + 1, "", width))
        else:
            note = str(msg("follows from no. {number}, and costs nothing more", number=root + 1))
            arrow = Block(0, lambda x, y: canvas.icon("follows", (x + 22, y + 22), theme.MUTED, 22))
            blocks.append(beside((0, arrow), (INDENT, _card(canvas, finding, index + 1, note, width - INDENT))))
        blocks.append(gap(10))
    return blocks


def _card(canvas: Canvas, finding: Finding, number: int, note: str, width: float) -> Block:
    room, colour = width - 40, theme.SEVERITY_COLOURS[finding.severity]

    def heading(left: float, y: float) -> None:
        x, y = left, y + 11
        x += 14 + canvas.text(str(msg("No. {number}", number=number)), (x, y), theme.SMALL_BOLD)
        x += 14 + canvas.text(hhmmss(finding.time), (x, y), theme.SMALL_CODE, theme.MUTED)
        x += 10 + canvas.chip(str(SEVERITIES[finding.severity]), (x, y), colour)
        x += 14 + canvas.text(str(KINDS[finding.kind]), (x, y), theme.SMALL, theme.MUTED)
        canvas.text(note, (left + room, y), theme.SMALL, theme.MUTED, 1, left + room - x)

    parts = [
        Block(24, heading),
        paragraph(canvas, finding.message, room, theme.BODY if note else theme.STRONG),
        paragraph(canvas, finding.why, room, colour=theme.MUTED),
        citation(canvas, finding.source, finding.illustrative, room),
    ]
    card = boxed(canvas, stack(parts, 4), width, theme.CARD if note else theme.RAISED, theme.EDGE if note else None, 20)

    def paint(x: float, y: float) -> None:
        card.paint(x, y)
        if not note:
            canvas.box(FRect(x + 6, y + 10, 3, card.height - 20), colour, radius=1.5)

    return Block(card.height, paint)
