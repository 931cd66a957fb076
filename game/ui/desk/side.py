"""The right-hand column: the tabs, the open page and its composer."""

from pygame import FRect

from game.base.i18n import _
from game.rules.view import Tab
from game.ui.desk.composer import Composer
from game.ui.desk.pages import page
from game.ui.desk.rules import rules_page
from game.ui.desk.state import RULES_TAB, DeskState
from game.ui.widgets.buttons import Leaf, tabs
from game.ui.widgets.scroll import position, scroll
from game.ui.widgets.stage import Stage

LEAST_PAGE = 190
"""A dispatch being read back stays whole above the tallest composer."""
FUNCTION_KEYS = 7


def draw_side(stage: Stage, rect: FRect, state: DeskState) -> None:
    canvas = stage.canvas
    canvas.card(rect)
    leaves = []
    for index, tab in enumerate(state.tabs):
        notes = [_("Awaiting your answer")] * tab.waiting + [f"F{index + 2}"] * (index < FUNCTION_KEYS)
        leaves.append(Leaf(tab.id, str(tab.title), tab.waiting, " · ".join(notes)))
    top = tabs(stage, "tab", rect, leaves, state.tab, state.open_tab)
    body = FRect(rect.x, rect.y + top, rect.w, rect.h - top - 2)
    if state.tab == RULES_TAB:
        rules_page(stage, body, state.session)
        return
    tab = state.open_page
    composer = Composer(stage, state, rect) if state.forms else None
    below = min(composer.height, body.h - LEAST_PAGE) if composer else 0
    body.h -= below
    blocks = stage.kept("page", (tab, canvas), lambda: page(canvas, tab, rect.w - 32))
    name, writing = f"page/{tab.id}", state.composition.formula_id
    place = position(stage, name)
    if stage.changed(name, len(tab.messages)):
        place.by_hand = False
    pinned = _awaiting_answer(tab) if writing and not place.by_hand else None
    show = None if pinned is None else len(blocks) - len(tab.messages) + pinned
    scroll(stage, name, body, blocks, follow=bool(tab.messages), show=show)
    if composer is not None:
        composer.draw(FRect(rect.x, body.bottom, rect.w, below))


def _awaiting_answer(tab: Tab) -> int | None:
    """The last protocol message received. Reminders that follow it must not push it out of sight."""
    received = [index for index, message in enumerate(tab.messages) if message.formal and not message.outgoing]
    return received[-1] if received and tab.waiting else None
