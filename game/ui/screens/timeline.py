"""The run in order of time: what was due, what was done, and what happened meanwhile."""

from dataclasses import dataclass

from pygame import FRect

from game.base.clock import hhmmss
from game.base.i18n import _
from game.base.text import msg
from game.play.debrief import KINDS, SEVERITIES, Entry, Lane, timeline
from game.play.session import Outcome
from game.rules.procedure import Kind
from game.rules.verdict import Verdict
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, gap, marked, paragraph, stack

CLOCK, GUTTER = 88, 18


@dataclass
class Row:
    time: int
    due: list[Entry]
    done: Entry | None = None
    event: Entry | None = None


def rows(outcome: Outcome) -> list[Row]:
    """A duty that was done stands beside the deed that did it; one that was not stands alone, when it fell due."""
    entries = timeline(outcome.trace, outcome.verdict)
    made = [Row(e.time, [e] * (e.lane is Lane.DUE), e if e.lane is Lane.DONE else None) for e in entries]
    for row, duty in [(row, row.due[0]) for row in made if row.due]:
        deeds = [other for other in made if other.done and other.time == duty.done]
        if deeds:
            min(deeds, key=lambda deed: (deed.done is not None and deed.done.missed, len(deed.due))).due += row.due
            row.due = []
    for row, entry in zip(made, entries, strict=True):
        row.event = None if entry.lane in (Lane.DUE, Lane.DONE) else entry
    return [row for row in made if row.due or row.done or row.event]


def _columns(width: float) -> tuple[float, float]:
    """Where the deeds start, and how wide they and the duties are."""
    pitch = (width - CLOCK + GUTTER) / 2
    return CLOCK + pitch, pitch - GUTTER


def heads(canvas: Canvas, rect: FRect) -> None:
    second, room = _columns(rect.w)
    for offset, title in ((0, _("Time")), (CLOCK, _("What was due")), (second, _("What you did"))):
        canvas.caption(title, (rect.x + offset, rect.centery), room)
    canvas.rule(rect.x, rect.bottom - 1, rect.w)


def blocks(canvas: Canvas, outcome: Outcome, width: float) -> list[Block]:
    return [_row(canvas, row, outcome.verdict, width) for row in rows(outcome)]


def _row(canvas: Canvas, row: Row, verdict: Verdict, width: float) -> Block:
    second, room = _columns(width)
    early = row.done is not None and any(verdict.findings[n].kind is Kind.OUT_OF_ORDER for n in row.done.findings)
    line = beside(
        (0, paragraph(canvas, hhmmss(row.time), CLOCK, theme.SMALL_CODE, theme.MUTED)),
        (CLOCK, _event(canvas, row.event, width - CLOCK) if row.event else gap(0)),
        (CLOCK, stack([_duty(canvas, duty, row.time, early, room) for duty in row.due], 6)),
        (second, _deed(canvas, row.done, bool(row.due), verdict, room) if row.done else gap(0)),
    )
    height = line.height + 15
    faulty = (row.done and row.done.findings) or (row.event and row.event.lane is Lane.INCIDENT)

    def paint(x: float, y: float) -> None:
        if faulty or any(duty.missed for duty in row.due):
            canvas.fill(FRect(x - 8, y, width + 12, height), theme.mix(theme.CARD, theme.RED, 0.09))
        line.paint(x, y + 7)
        canvas.rule(x, y + height - 1, width, theme.RAISED)

    return Block(height, paint)


def _note(canvas: Canvas, text: object, width: float, colour: theme.Colour = theme.MUTED) -> Block:
    return beside((28, paragraph(canvas, text, width - 28, theme.SMALL, colour)))


def _event(canvas: Canvas, entry: Entry, width: float) -> Block:
    if entry.lane is Lane.SEEN:
        return marked(canvas, "dot", theme.FAINT, entry.text, width, theme.SMALL, theme.MUTED)
    if entry.lane is Lane.INSTRUCTOR:
        return marked(canvas, "flag", theme.BLUE, entry.text, width, theme.SMALL_BOLD, theme.BLUE)
    if entry.lane is Lane.TRUTH:
        icon, colour, note = "hidden", theme.AMBER, _("You could not see this")
    else:
        icon, colour, note = "warning", theme.ROSE, _("Accident") if entry.missed else _("Hazard")
    return marked(canvas, icon, colour, f"{note} · {entry.text}", width, theme.SMALL, colour)


def _duty(canvas: Canvas, entry: Entry, time: int, early: bool, width: float) -> Block:
    icon, ink = ("cross", theme.ROSE) if entry.missed else ("ring", theme.BLUE)
    since = str(msg("due from {time}", time=hhmmss(entry.time))) if entry.time < time else ""
    return stack(
        [
            marked(canvas, icon, ink, entry.text, width),
            _note(canvas, " · ".join(filter(None, (entry.source, since))), width),
            _note(
                canvas,
                _("Not done") if entry.missed else _("Not yet: another step came first") * early,
                width,
                theme.ROSE,
            ),
        ]
    )


def _deed(canvas: Canvas, entry: Entry, was_due: bool, verdict: Verdict, width: float) -> Block:
    icon, ink = ("tick", theme.GREEN) if was_due else ("closed", theme.MUTED)
    if entry.findings or entry.missed:
        icon, ink = "cross", theme.ROSE
    parts = [marked(canvas, icon, ink, entry.text, width, theme.CODE)]
    parts.append(_note(canvas, _("Refused") if entry.missed else "", width, theme.ROSE))
    for index in entry.findings:
        finding = verdict.findings[index]
        words = (
            msg("No. {number}", number=index + 1),
            SEVERITIES[finding.severity],
            KINDS[finding.kind],
            finding.source,
        )
        parts.append(_note(canvas, " · ".join(map(str, words)), width, theme.SEVERITY_COLOURS[finding.severity]))
    return stack(parts)
