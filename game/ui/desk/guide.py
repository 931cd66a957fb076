"""What to do next and why; in practice mode, the objective and a hint on request."""

from functools import partial

from pygame import FRect

from game.base.clock import hhmm
from game.base.i18n import _
from game.base.text import msg
from game.play.guidance import Guidance, Status
from game.play.session import Mode
from game.ui.desk.buttons import pointed_at, shortcuts
from game.ui.desk.state import DeskState, Remark
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, caption, gap, marked, paragraph, spaced, stack
from game.ui.widgets.buttons import CHOSEN, PLAIN, PRIMARY, button, width_for
from game.ui.widgets.citation import citation
from game.ui.widgets.control import Action, Control
from game.ui.widgets.scroll import position, scroll
from game.ui.widgets.stage import Stage

HEADER, FOOTER = 36, 52
RECENT = 4


def assist(stage: Stage, state: DeskState) -> None:
    """F1: a hint in practice mode, and in guided mode the next line set up."""
    line = state.guidance.line if state.guidance else None
    if state.session.mode is Mode.PRACTICE:
        state.take_hint()
    elif state.hands_on and line is not None:
        stage.focus = state.prepare(line) or "assist"


def draw_guide(stage: Stage, rect: FRect, state: DeskState, finish: Action) -> None:
    canvas, guidance, width = stage.canvas, state.guidance, rect.w - 32
    canvas.card(rect)
    done = state.complete or state.session.over
    heading, focus = _("Objective"), None
    if done:
        heading, blocks = _("Guide"), _closing(canvas, state, width)
    elif guidance is None:
        blocks = _objective(canvas, state, width)
    else:
        heading, (blocks, focus) = _heading(state, guidance), _steps(canvas, state, guidance, width)
    used = canvas.caption(heading, (rect.x + 16, rect.y + 22), width)
    if guidance is not None and guidance.procedure is not None and not done:
        title, room = str(guidance.procedure), width - used - 16
        canvas.text(title, (rect.right - 16, rect.y + 22), theme.SMALL, theme.MUTED, 1, room)
        tip = title if canvas.measure(title, theme.SMALL) > room else ""
        stage.add(Control("procedure", FRect(rect.right - 16 - room, rect.y + 10, room, 24), tip=tip, focusable=False))
    moved_on = stage.changed("guide", (guidance, done, canvas))
    if moved_on:
        position(stage, "guide").offset = 0
    body = FRect(rect.x, rect.y + HEADER, rect.w, rect.h - HEADER - FOOTER)
    scroll(stage, "guide", body, blocks, show=focus if moved_on else None, margin=3)
    footer = FRect(rect.x + 16, rect.bottom - 48, width, 34)
    if done:
        label = _("See the debrief")
        button(stage, "conclude", _right(stage, footer, label), label, finish, PRIMARY)
        return
    left = _offer(stage, footer, state)
    if guidance is not None and guidance.source:
        source = citation(canvas, guidance.source, guidance.illustrative, left - footer.x - 10)
        source.paint(footer.x, footer.centery - source.height / 2)


def _right(stage: Stage, footer: FRect, label: str) -> FRect:
    width = width_for(stage, label)
    return FRect(footer.right - width, footer.y, width, footer.h)


def _offer(stage: Stage, footer: FRect, state: DeskState) -> float:
    """The one button of the footer. The result is its left edge."""
    session, line = state.session, state.guidance.line if state.guidance else None
    keypad = state.desk.keypad
    click: Action | None = partial(assist, stage, state)
    if session.mode is Mode.PRACTICE:
        label, look = _("Hint (F1)"), PLAIN
        if state.guidance is None:
            cost = msg("Points lost for each hint: {points}", points=session.rulebook.weights.hint)
            stage.canvas.text(str(cost), footer.midleft, theme.SMALL, theme.MUTED)
    elif line is None or session.mode is Mode.DEMONSTRATION:
        label, look, click = _("Next event"), PLAIN, state.jump[0]
    elif (index := pointed_at(state)) is not None:
        key = shortcuts(state.desk)[index : index + 1]
        label = str(msg("Press {key}", key=key)) if key else _("Do it")
        look, click = CHOSEN, partial(state.push, state.desk.buttons[index])
    elif (keypad is not None and line.partition(" ")[0] == keypad.channel) or state.desk.draft(line):
        label, look = _("Fill it in (F1)"), CHOSEN
    else:
        label, look, click = _("Do it"), CHOSEN, lambda: state.send(line)
    place = _right(stage, footer, label)
    button(stage, "assist", place, label, click, look)
    return place.x


def _heading(state: DeskState, guidance: Guidance) -> str:
    name = _("Hint") if state.session.mode is Mode.PRACTICE else _("Guide")
    statuses = [status for _text, status in guidance.steps]
    if Status.CURRENT not in statuses:
        return name
    return str(
        msg("{name} · step {step} of {steps}", name=name, step=statuses.index(Status.CURRENT) + 1, steps=len(statuses))
    )


def _steps(canvas: Canvas, state: DeskState, guidance: Guidance, width: float) -> tuple[list[Block], int]:
    """The blocks, and the index of the one to keep in sight."""
    why = paragraph(canvas, guidance.why or "", width - 28, colour=theme.mix(theme.TEXT, theme.MUTED, 0.3))
    current = stack([marked(canvas, "dot", theme.BLUE, guidance.text, width, theme.STRONG), beside((28, why))], 2)
    if not guidance.steps:
        objective = paragraph(canvas, state.session.setting.objective, width, colour=theme.MUTED)
        return [current, caption(canvas, _("Objective"), width, 16), objective], 0
    blocks: list[Block] = []
    focus = 0
    for text, status in guidance.steps:
        if status is Status.CURRENT:
            focus = len(blocks)
            blocks.append(current)
        else:
            icon, ink = ("tick", theme.GREEN) if status is Status.DONE else ("ring", theme.FAINT)
            blocks.append(marked(canvas, icon, ink, text, width, colour=theme.MUTED))
    return spaced(blocks, 6), focus


def _objective(canvas: Canvas, state: DeskState, width: float) -> list[Block]:
    notices = [entry for entry in state.log if entry.kind is Remark.NOTICE][: -RECENT - 1 : -1]
    rows = [
        beside(
            (0, paragraph(canvas, hhmm(entry.time), 60, theme.SMALL_CODE, theme.FAINT)),
            (52, paragraph(canvas, entry.text, width - 52, theme.SMALL, theme.MUTED)),
        )
        for entry in notices
    ]
    heading = caption(canvas, _("Latest notices"), width, 12) if rows else gap(0)
    return [paragraph(canvas, state.session.setting.objective, width), heading, *spaced(rows, 3)]


def _closing(canvas: Canvas, state: DeskState, width: float) -> list[Block]:
    if state.complete:
        line = marked(
            canvas, "tick", theme.GREEN, _("The objective is reached, and no step is due."), width, theme.STRONG
        )
    else:
        line = paragraph(canvas, _("The run is over."), width, theme.STRONG)
    return [line, gap(10), paragraph(canvas, state.session.setting.objective, width, colour=theme.MUTED)]
