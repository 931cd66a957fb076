"""A procedure as a column of steps, with an arrow for each "must follow", and its safety rules below."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.play.debrief import SEVERITIES
from game.rules.procedure import Procedure, Rule, Step
from game.school.local.changes import deadline, earlier_than, spoken
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, caption, gap, paragraph
from game.ui.widgets.buttons import choice
from game.ui.widgets.stage import Stage

NODE, BETWEEN, LANE = 60, 22, 14


def key_of(clause: Step | Rule) -> str:
    return f"{'step' if isinstance(clause, Step) else 'rule'}:{clause.id}"


def clauses(procedure: Procedure) -> dict[str, Step | Rule]:
    both: list[Step | Rule] = [*procedure.steps, *procedure.rules]
    return {key_of(clause): clause for clause in both}


def arrows(procedure: Procedure) -> list[tuple[int, int]]:
    """From position to position, without those that other arrows imply."""
    place, earlier = {step.id: index for index, step in enumerate(procedure.steps)}, earlier_than(procedure)
    return [
        (place[name], place[step.id])
        for step in procedure.steps
        for name in dict.fromkeys(step.after)
        if not any(name in earlier[other] for other in step.after)
    ]


class Graph:
    def __init__(
        self, stage: Stage, procedure: Procedure, original: Procedure | None, chosen: str, pick: Callable[[str], None]
    ) -> None:
        """Whatever differs from `original` is marked."""
        self._stage, self._procedure, self._chosen, self._pick = stage, procedure, chosen, pick
        self._was = clauses(original or procedure)

    def blocks(self, width: float) -> list[Block]:
        canvas, procedure, blocks = self._stage.canvas, self._procedure, []
        if procedure.steps:
            note = _("An arrow means “must follow”. Steps that no arrows join may come in any order.")
            blocks += [caption(canvas, _("Steps"), width)]
            blocks += [paragraph(canvas, note, width, theme.SMALL, theme.MUTED)] * (len(procedure.steps) > 1)
            blocks += [gap(8), self._steps(width)]
        if procedure.rules:
            blocks += [caption(canvas, _("Safety rules"), width), gap(2)]
            blocks += [Block(NODE + 8, partial(self._node, rule, "", width), True) for rule in procedure.rules]
        return blocks

    def _steps(self, width: float) -> Block:
        steps, links = self._procedure.steps, arrows(self._procedure)
        lanes = _lanes([link for link in links if link[1] > link[0] + 1])
        gutter = LANE * (max(lanes.values()) + 1) + 12 if lanes else 0

        def lit(link: tuple[int, int]) -> bool:
            return any(key_of(steps[end]) == self._chosen for end in link)

        def paint(x: float, y: float) -> None:
            canvas, left = self._stage.canvas, x + gutter
            thick = round(2 * canvas.scale) / canvas.scale
            for link in sorted(links, key=lit):
                ink = theme.BLUE if lit(link) else theme.FAINT
                top, bottom = (y + end * (NODE + BETWEEN) for end in link)
                if link not in lanes:
                    canvas.fill(FRect(left + 25, top + NODE, thick, BETWEEN - 6), ink)
                    canvas.icon("down", (left + 26, bottom - 6), ink, 20)
                    continue
                lane, top, bottom = left - 12 - LANE * (lanes[link] + 1), top + NODE * 0.7, bottom + NODE * 0.35
                canvas.fill(FRect(lane, top, left - lane, thick), ink)
                canvas.fill(FRect(lane, top, thick, bottom - top), ink)
                canvas.fill(FRect(lane, bottom - 1, left - lane - 4, thick), ink)
                canvas.icon("closed", (left - 5, bottom), ink, 20)
            for index, step in enumerate(steps):
                self._node(step, str(index + 1), width - gutter, left, y + index * (NODE + BETWEEN))

        return Block(len(steps) * (NODE + BETWEEN), paint, interactive=True)

    def _node(self, clause: Step | Rule, number: str, width: float, x: float, y: float) -> None:
        stage, canvas, key = self._stage, self._stage.canvas, key_of(clause)
        colour, right, was = theme.SEVERITY_COLOURS[clause.severity], x + width - 12, self._was.get(key)
        choice(stage, key, FRect(x, y, width, NODE), key == self._chosen, partial(self._pick, key))
        if number:
            canvas.box(FRect(x + 12, y + NODE / 2 - 14, 28, 28), theme.WELL, colour, 14)
            canvas.text(number, (x + 26, y + NODE / 2), theme.SMALL_BOLD, align=0.5)
        else:
            canvas.icon("warning", (x + 26, y + NODE / 2), colour, 22)
        canvas.text(capitalised(spoken(clause.text)), (x + 52, y + 19), room=width - 64)
        right -= 6 + canvas.chip(str(SEVERITIES[clause.severity]), (right, y + 42), colour, 1)
        if was != clause:
            right -= 6 + canvas.chip(_("changed") if was else _("added"), (right, y + 42), theme.GREEN, 1)
        if isinstance(clause, Step) and clause.within is not None:
            right -= 6 + canvas.chip(str(deadline(clause)), (right, y + 42), theme.MUTED, 1)
        canvas.text(clause.source, (x + 52, y + 42), theme.SMALL, theme.BLUE, room=right - x - 56)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _lanes(links: list[tuple[int, int]]) -> dict[tuple[int, int], int]:
    """Short arrows run nearest to the steps. Two share a lane only if they share an end or do not meet."""
    lanes: dict[tuple[int, int], int] = {}
    for link in sorted(links, key=lambda link: link[1] - link[0]):
        taken = {
            lane
            for other, lane in lanes.items()
            if other[0] < link[1] and link[0] < other[1] and other[0] != link[0] and other[1] != link[1]
        }
        lanes[link] = min(set(range(len(taken) + 1)) - taken)
    return lanes
