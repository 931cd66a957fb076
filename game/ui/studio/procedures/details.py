"""The words beside the graph: one step or rule in full, and what a local version changes."""

from collections.abc import Sequence

from game.base.i18n import _
from game.base.text import msg
from game.play.debrief import SEVERITIES
from game.rules.procedure import Procedure, Rule, Step
from game.school.local.changes import Change, deadline, spoken
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.studio.procedures.graph import capitalised
from game.ui.widgets.blocks import Block, beside, boxed, caption, gap, marked, paragraph, stack
from game.ui.widgets.citation import citation


def heading(canvas: Canvas, procedure: Procedure, width: float) -> list[Block]:
    title = paragraph(canvas, spoken(procedure.title), width, theme.HEADING)
    return [title, citation(canvas, procedure.source, False, width), gap(12)]


def details(canvas: Canvas, procedure: Procedure, clause: Step | Rule, width: float) -> list[Block]:
    facts: list[tuple[str, object]] = [(_("Severity"), SEVERITIES[clause.severity])]
    if isinstance(clause, Step):
        numbers = {step.id: str(number) for number, step in enumerate(procedure.steps, 1)}
        title = str(msg("Step {number}", number=numbers[clause.id]))
        limit = _("the time that the situation sets") if clause.by and clause.within is None else deadline(clause)
        facts += [
            (_("Deadline"), limit),
            (_("Follows"), ", ".join(sorted((numbers[name] for name in clause.after), key=int))),
            (_("Channel"), ", ".join(dict.fromkeys(filter(None, (pattern.channel for pattern in clause.do))))),
            (_("Kind of step"), _("optional") if clause.optional else "" if clause.do else _("something to wait for")),
        ]
        conditions = [(_("Applies when"), clause.when), (_("Done when"), clause.done)]
    else:
        title = _("Safety rule: the breach")
        conditions = [(_("Applies when"), clause.when), (_("Requires"), clause.require)]
    blocks = [
        caption(canvas, title, width),
        paragraph(canvas, capitalised(spoken(clause.text)), width, theme.STRONG),
        gap(6),
        paragraph(canvas, spoken(clause.why), width, colour=theme.MUTED),
        gap(6),
        citation(canvas, clause.source, clause.illustrative, width),
        gap(10),
    ]
    for rows, style in ((facts, theme.SMALL), (conditions, theme.SMALL_CODE)):
        for label, value in rows:
            if value:
                name = paragraph(canvas, label, 104, theme.SMALL, theme.MUTED)
                blocks += [beside((0, name), (108, paragraph(canvas, value, width - 108, style))), gap(4)]
    return blocks


def change_list(canvas: Canvas, changes: Sequence[Change], width: float) -> list[Block]:
    blocks = []
    if loose := [paragraph(canvas, change.text, width - 28, theme.SMALL) for change in changes if change.loosens]:
        words = _("It loosens a critical step or rule")
        title = marked(canvas, "warning", theme.ROSE, words, width - 28, theme.STRONG, theme.ROSE)
        blocks += [boxed(canvas, stack([title, *loose], 6), width, theme.tint(theme.RED), theme.ROSE), gap(10)]
    for change in changes:
        if not change.loosens:
            blocks += [marked(canvas, "closed", theme.GREEN, change.text, width, theme.SMALL), gap(5)]
    return blocks or [paragraph(canvas, _("Nothing differs from the original."), width, theme.SMALL, theme.MUTED)]
