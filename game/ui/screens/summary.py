"""The debrief's first column: the result, why, and what really happened."""

from game.base.clock import hhmmss
from game.base.i18n import _
from game.base.text import Text, msg
from game.play.session import Mode, Outcome
from game.rules.procedure import Severity
from game.rules.verdict import Incident, Verdict
from game.ui.names import MODES
from game.ui.paint import icons, theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, boxed, caption, gap, marked, paragraph, stack

GAUGE = 108


def summary(canvas: Canvas, outcome: Outcome, mode: Mode, edition: Text, width: float) -> list[Block]:
    verdict, setting = outcome.verdict, outcome.trace.setting
    blocks = [_result(canvas, verdict, width), gap(14)]
    if setting.explanation is not None or verdict.incidents:
        blocks.append(caption(canvas, _("What really happened"), width, 4))
        blocks += [paragraph(canvas, setting.explanation or "", width), gap(10)]
    if verdict.incidents:
        incidents = stack([_incident(canvas, incident, width - 28) for incident in verdict.incidents], 8)
        blocks += [boxed(canvas, incidents, width, theme.WELL, theme.EDGE), gap(10)]
    blocks.append(caption(canvas, _("Objective"), width, 4))
    for text, met in verdict.goals:
        icon, ink = ("tick", theme.GREEN) if met else ("cross", theme.ROSE)
        blocks += [marked(canvas, icon, ink, text, width), gap(4)]
    facts = [
        f"{setting.trainee.title} · {MODES[mode]} · {msg('Variant no. {seed}', seed=setting.seed)}",
        str(msg("Hints taken: {count}", count=verdict.hints)) if verdict.hints else "",
        f"{_('Source')}: {setting.source}",
        f"{_('Edition')}: {edition}",
    ]
    return [*blocks, gap(18), *(paragraph(canvas, fact, width, theme.SMALL, theme.MUTED) for fact in facts)]


def _reason(verdict: Verdict) -> Text:
    if any(incident.harm for incident in verdict.incidents):
        return msg("The run ended in an accident.")
    if any(finding.severity is Severity.CRITICAL for finding in verdict.findings):
        return msg("A critical finding fails the attempt, whatever the score.")
    if not verdict.objective_reached:
        return msg("The objective was not reached, so the score does not count.")
    return msg("The pass mark is {mark}.", mark=verdict.pass_mark)


def _result(canvas: Canvas, verdict: Verdict, width: float) -> Block:
    word, colour = (_("Passed"), theme.GREEN) if verdict.passed else (_("Not passed"), theme.ROSE)
    room = width - GAUGE - 20
    words = stack(
        [
            paragraph(canvas, word, room, theme.TITLE, colour),
            paragraph(canvas, _reason(verdict), room, colour=theme.MUTED),
        ]
    )
    height = max(GAUGE, words.height)

    def paint(x: float, y: float) -> None:
        across, down = x + GAUGE / 2, y + height / 2
        canvas.picture(
            icons.gauge(round(GAUGE * canvas.scale), verdict.score / 100, colour, theme.EDGE), (across, down)
        )
        canvas.text(str(verdict.score), (across, down - 7), theme.TITLE, align=0.5)
        canvas.text(_("out of 100"), (across, down + 19), theme.SMALL, theme.MUTED, 0.5)
        words.paint(x + GAUGE + 20, down - words.height / 2)

    return Block(height, paint)


def _incident(canvas: Canvas, incident: Incident, width: float) -> Block:
    word, colour = (_("Accident"), theme.ROSE) if incident.harm else (_("Hazard"), theme.AMBER)
    heading = marked(canvas, "warning", colour, f"{word} · {hhmmss(incident.time)}", width, theme.SMALL_BOLD, colour)
    return stack([heading, beside((28, paragraph(canvas, incident.message, width - 28, theme.SMALL)))])
