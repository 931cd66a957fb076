"""The words of a briefing, before the run and again during it. They never name the branch."""

from game.base.clock import hhmm
from game.base.i18n import _
from game.rules.ruleset import Ruleset
from game.rules.setting import Setting
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, boxed, gap, marked, paragraph, spaced, stack


def briefing_text(setting: Setting, ruleset: Ruleset, canvas: Canvas, width: float) -> list[Block]:
    parts = [paragraph(canvas, part, width, theme.PROSE) for part in str(setting.briefing).split("\n") if part.strip()]
    objective = [
        paragraph(canvas, _("Objective").upper(), width - 36, theme.CAPTION, theme.BLUE),
        paragraph(canvas, setting.objective, width - 36, theme.PROSE),
    ]
    facts = (
        (_("Post"), setting.trainee.title),
        (_("On duty"), f"{hhmm(setting.start)} – {hhmm(setting.end)}"),
        (_("Pass mark"), setting.pass_mark),
        (_("Source"), setting.source),
        (_("Edition"), ruleset.edition),
    )
    rows = [
        beside((0, paragraph(canvas, name, 160, colour=theme.MUTED)), (170, paragraph(canvas, value, width - 170)))
        for name, value in facts
        if str(value)
    ]
    if ruleset.caution is not None:
        caution = marked(canvas, "warning", theme.AMBER, ruleset.caution, width - 170, theme.SMALL, theme.AMBER)
        rows.append(beside((170, caution)))
    goal = boxed(canvas, stack(objective, 2), width, theme.tint(theme.BLUE), pad=18)
    return [*spaced(parts, 12), gap(6), goal, gap(20), *spaced(rows, 5)]
