"""A finished exam, item by item, with the grounds of each mark."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.base.text import msg
from game.school.exams import Candidate, ItemMark, PracticalReview, Sitting, WrittenReview
from game.ui.exam.area import Area
from game.ui.exam.decisions import Decisions
from game.ui.exam.parts import PAD, Deed, Page, card, deeds, fact, standing
from game.ui.exam.replay import ReplayDesk
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.screens import timeline
from game.ui.screens.findings import findings
from game.ui.screens.frame import GAP, frame
from game.ui.widgets.blocks import Block, caption, gap, marked, paragraph
from game.ui.widgets.buttons import CHOSEN, PLAIN, PRIMARY, choice
from game.ui.widgets.control import Action
from game.ui.widgets.scroll import position
from game.ui.widgets.stage import Stage

SIDE = 440


class ReviewScreen(Page):
    def __init__(self, area: Area, sitting: Sitting, goes: list[Candidate], back: Action) -> None:
        self._area, self._sitting, self._goes, self.back = area, sitting, goes, back
        self._decide = Decisions(area.stage, sitting, self._refresh)
        self._who, self._index = goes[-1], 0
        self._refresh()

    def show(self) -> None:
        self._area.stage.show(self, f"item:{self._index}")

    def draw(self, stage: Stage) -> None:
        canvas, who, review = stage.canvas, self._who, self.items[self._index]
        body = frame(stage, f"{_('Review the exam')}  ·  {who.name}", _("Candidates"), self.back, 1600)
        width: float = SIDE - 2 * PAD
        assert who.result is not None
        words, colour = standing(who.result)
        blocks = [paragraph(canvas, words, width, theme.HEADING, colour), gap(10)]
        if len(self._goes) > 1:
            goes = [
                Deed(f"go:{n}", f"{n}ª", partial(self._turn, go), CHOSEN if go.ticket == who.ticket else PLAIN)
                for n, go in enumerate(self._goes, 1)
            ]
            blocks += [caption(canvas, _("Sittings"), width), deeds(stage, goes, width, 4, 34)]
        blocks += [Block(46, partial(self._row, stage, n, width), True) for n in range(len(self.items))]
        card(stage, "items", FRect(body.topleft, (SIDE, body.h)), blocks)
        right = FRect(body.x + SIDE + GAP, body.y, body.w - SIDE - GAP, body.h)
        width, item, decide = right.w - 2 * PAD, review.item, self._decide
        replay = partial(self._replay, review) if isinstance(review, PracticalReview) else None
        offered = [
            Deed("override", _("Change the mark"), partial(decide.override, who, item)),
            Deed("void", _("Void the item"), None if item.voided else partial(decide.void, who, item)),
            Deed("restore", _("Computed mark"), partial(decide.restore, who, item)),
            Deed("replay", _("Replay on the desk"), replay, PRIMARY),
        ]
        grounds = stage.kept("grounds", (id(review), item, canvas), lambda: _grounds(canvas, review, width))
        card(stage, "grounds", right, grounds, deeds(stage, offered, width, 4))

    def _refresh(self) -> None:
        self._who = next(go for go in self._sitting.goes(self._who) if go.ticket == self._who.ticket)
        self.items = self._sitting.review(self._who)

    def _turn(self, go: Candidate) -> None:
        self._who, self._index = go, 0
        self._refresh()

    def _pick(self, stage: Stage, index: int) -> None:
        self._index, position(stage, "grounds").offset = index, 0

    def _replay(self, review: PracticalReview) -> None:
        self._area.stage.show(ReplayDesk(review, self._who.name, self.show), "scrub")

    def _row(self, stage: Stage, index: int, width: float, x: float, y: float) -> None:
        canvas, item = stage.canvas, self.items[index].item
        choice(stage, f"item:{index}", FRect(x, y, width, 40), index == self._index, partial(self._pick, stage, index))
        stage.controls[-1].tab_stop = index == self._index
        icon, ink = (
            ("minus", theme.MUTED) if item.voided else ("tick", theme.GREEN) if item.passed else ("cross", theme.ROSE)
        )
        canvas.icon(icon, (x + 20, y + 20), ink)
        used = canvas.text(_mark(item), (x + width - 14, y + 20), theme.STRONG, ink, 1)
        style = theme.STRONG if item.practical else theme.BODY
        canvas.text(str(self.items[index].title), (x + 40, y + 20), style, room=width - 66 - used)


def _mark(item: ItemMark) -> str:
    return _("void") if item.voided else str(item.score)


def _grounds(canvas: Canvas, review: WrittenReview | PracticalReview, width: float) -> list[Block]:
    item = review.item
    computed = f" ({msg('computed: {score}', score=item.computed)})" * (item.voided or item.score != item.computed)
    blocks = [
        caption(canvas, f"{item.part}  ·  {item.subject}", width),
        paragraph(canvas, review.title, width, theme.LEAD),
    ]
    blocks += [gap(12), fact(canvas, _("Item mark"), _mark(item) + computed, width)]
    if isinstance(review, WrittenReview):
        mark = review.mark
        rows = (_("Answer given"), mark.given), (_("Right answer"), mark.expected), (_("Why"), mark.why)
        for name, text in (*rows, (_("Source"), mark.source)):
            blocks += [gap(8), fact(canvas, name, text, width)]
        return blocks
    verdict = review.outcome.verdict
    blocks += [fact(canvas, _("Edition"), review.edition, width), caption(canvas, _("Objective"), width, 12)]
    for goal, reached in verdict.goals:
        blocks.append(marked(canvas, *(("tick", theme.GREEN) if reached else ("cross", theme.ROSE)), goal, width))
    blocks += [marked(canvas, "warning", theme.ROSE, one.message, width) for one in verdict.incidents]
    blocks.append(caption(canvas, f"{_('Findings')} ({len(verdict.findings)})", width, 14))
    blocks += findings(canvas, verdict, width) if verdict.findings else []
    heads = Block(38, lambda x, y: timeline.heads(canvas, FRect(x, y, width, 38)))
    return [*blocks, gap(10), heads, *timeline.blocks(canvas, review.outcome, width)]
