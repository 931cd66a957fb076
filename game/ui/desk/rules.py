"""The Rules tab: the procedures that judge this attempt, as the grader has them."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.base.model import Wording
from game.base.text import PLACEHOLDER, msg
from game.play.debrief import SEVERITIES
from game.play.session import Session
from game.rules.procedure import Procedure, Rule, Step
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, caption, gap, paragraph, spaced, stack
from game.ui.widgets.buttons import choice
from game.ui.widgets.citation import citation
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage


def readable(wording: Wording) -> str:
    """With a gap where a run would put its train or its track, as a printed formula has."""
    return PLACEHOLDER.sub("[…]", str(wording.text()))


def rules_page(stage: Stage, rect: FRect, session: Session) -> None:
    unfolded: set[str] = stage.kept("rules/unfolded", None, set)
    blocks = stage.kept(
        "rules", (frozenset(unfolded), stage.canvas), lambda: _blocks(stage, session, unfolded, rect.w - 32)
    )
    scroll(stage, "rules", rect, blocks)


def _blocks(stage: Stage, session: Session, unfolded: set[str], width: float) -> list[Block]:
    canvas, kind, blocks = stage.canvas, session.setting.trainee.kind, []
    for ruleset in reversed(session.kit.rulesets):
        procedures = [p for p in session.rulebook.procedures if p.ruleset == ruleset.name]
        procedures = [p for p in procedures if not p.roles or kind in p.roles]
        if procedures:
            edition = paragraph(canvas, ruleset.edition, width, theme.SMALL, theme.MUTED)
            blocks += [paragraph(canvas, ruleset.title, width, theme.STRONG), edition, gap(8)]
        for procedure in procedures:
            blocks.append(_title(stage, procedure, unfolded, width))
            if procedure.id in unfolded:
                blocks += _content(canvas, procedure, width)
        blocks.append(gap(12))
    return blocks


def _title(stage: Stage, procedure: Procedure, unfolded: set[str], width: float) -> Block:
    canvas, is_open = stage.canvas, procedure.id in unfolded
    title = paragraph(canvas, readable(procedure.title), width - 48)
    words = stack([title, citation(canvas, procedure.source, False, width - 48)])
    toggle = partial(unfolded.symmetric_difference_update, {procedure.id})

    def paint(x: float, y: float) -> None:
        choice(stage, f"procedure:{procedure.id}", FRect(x, y, width, words.height + 16), is_open, toggle)
        canvas.icon("open" if is_open else "closed", (x + 18, y + 19), theme.MUTED, 16)
        words.paint(x + 36, y + 8)

    return Block(words.height + 22, paint, interactive=True)


def _content(canvas: Canvas, procedure: Procedure, width: float) -> list[Block]:
    steps = [_item(canvas, f"{number}.", step, width) for number, step in enumerate(procedure.steps, 1)]
    rules = [_item(canvas, "•", rule, width) for rule in procedure.rules]
    heading = [caption(canvas, _("Safety rules"), width)] if rules else []
    return [gap(6), *spaced(steps, 12), *heading, *spaced(rules, 12)]


def _item(canvas: Canvas, mark: str, item: Step | Rule, width: float) -> Block:
    room = width - 36
    notes = [str(msg("A breach is {severity}", severity=SEVERITIES[item.severity]))]
    if isinstance(item, Step) and (item.optional or item.when):
        notes.append(_("optional") if item.optional else _("only where it applies"))
    words = [
        paragraph(canvas, readable(item.text), room),
        paragraph(canvas, readable(item.why), room, theme.SMALL, theme.MUTED),
        paragraph(canvas, " · ".join(notes), room, theme.SMALL, theme.SEVERITY_COLOURS[item.severity]),
        citation(canvas, item.source, item.illustrative, room),
    ]
    return beside((8, paragraph(canvas, mark, 30, theme.STRONG, theme.MUTED)), (36, stack(words, 2)))
