"""The debrief's first column: the result, why, and what really happened."""

from game.base.clock import hhmmss
from game.base.i18n import _
from game.base.text import Text, msg
from game.play.debrief import NOT_REACHED, stopped_early
from game.play.session import Mode, Outcome
from game.rules.procedure import Severity
from game.rules.verdict import Incident, Verdict
from game.ui.names import MODES
from game.ui.paint import icons, theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, boxed, caption, gap, marked, paragraph, stack

GAUGE = 108


def summary(
    canvas: Canvas, outcome: Outcome, mode: Mode, edition: Text, caution: Text | None, width: float
) -> list[Block]:
    verdict, setting = outcome.verdict, outcome.trace.setting
    early = stopped_early(outcome.trace, verdict)
    blocks = [_result(canvas, verdict, early, width), gap(14)]
    story = None if early else setting.explanation
    if story is not None or verdict.incidents:
        blocks.append(caption(canvas, _("What really happened"), width, 4))
        blocks += [paragraph(canvas, story or "", width), gap(10)]
    if verdict.incidents:
        incidents = stack([_incident(canvas, incident, width - 28) for incident in verdict.incidents], 8)
        blocks += [boxed(canvas, incidents, width, theme.WELL, theme.EDGE), gap(10)]
    if early and setting.explanation is not None:
        blocks.append(caption(canvas, _("What the scenario had in store"), width, 4))
        blocks += [paragraph(canvas, NOT_REACHED, width, theme.SMALL, theme.AMBER), gap(4)]
        blocks += [paragraph(canvas, setting.explanation, width, colour=theme.MUTED), gap(10)]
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
    blocks += [gap(18), *(paragraph(canvas, fact, width, theme.SMALL, theme.MUTED) for fact in facts)]
    if caution is not None:
        blocks += [gap(8), marked(canvas, "warning", theme.AMBER, caution, width, theme.SMALL, theme.AMBER)]
    return blocks


def _reason(verdict: Verdict, early: bool) -> Text:
    if early:
        return msg("It was stopped before the objective was reached, so there is no score.")
    if any(incident.harm for incident in verdict.incidents):
        return msg("The run ended in an accident.")
    if any(finding.severity is Severity.CRITICAL for finding in verdict.findings):
        return msg("A critical finding fails the attempt, whatever the score.")
    if not verdict.objective_reached:
        return msg("The objective was not reached, so the score does not count.")
    return msg("The pass mark is {mark}.", mark=verdict.pass_mark)


def _result(canvas: Canvas, verdict: Verdict, early: bool, width: float) -> Block:
    word, colour = (_("Passed"), theme.GREEN) if verdict.passed else (_("Not passed"), theme.ROSE)
    room = width - GAUGE - 20
    words = stack(
        [
            paragraph(canvas, word, room, theme.TITLE, colour),
            paragraph(canvas, _reason(verdict, early), room, colour=theme.MUTED),
        ]
    )
    height = max(GAUGE, words.height)
    share, score = (0, "–") if early else (verdict.score / 100, str(verdict.score))

    def paint(x: float, y: float) -> None:
        across, down = x + GAUGE / 2, y + height / 2
        canvas.picture(icons.gauge(round(GAUGE * canvas.scale), share, colour, theme.EDGE), (across, down))
        canvas.text(score, (across, down - 7), theme.TITLE, align=0.5)
        canvas.text(_("out of 100"), (across, down + 19), theme.SMALL, theme.MUTED, 0.5)
        words.paint(x + GAUGE + 20, down - words.height / 2)

    return Block(height, paint)


def _incident(canvas: Canvas, incident: Incident, width: float) -> Block:
    word, colour = (_("Accident"), theme.ROSE) if incident.harm else (_("Hazard"), theme.AMBER)
    heading = marked(canvas, "warning", colour, f"{word} · {hhmmss(incident.time)}", width, theme.SMALL_BOLD, colour)
    return stack([heading, beside((28, paragraph(canvas, incident.message, width - 28, theme.SMALL)))])
