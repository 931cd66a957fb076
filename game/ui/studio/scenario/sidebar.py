"""Around the open page: the list of pages, how to try the scenario, and the line that tells what is wrong."""

from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from game.base.i18n import _
from game.base.text import msg
from game.play.session import Mode
from game.school.authoring.values import named
from game.ui.names import MODES
from game.ui.paint import theme
from game.ui.studio.scenario.page import Page
from game.ui.widgets.blocks import Block, caption, gap
from game.ui.widgets.buttons import button, width_for
from game.ui.widgets.control import Control
from game.ui.widgets.form import control
from game.ui.widgets.scroll import scroll
from game.ui.widgets.select import Option, select

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor

PAD = 14


def draw_pages(editor: "ScenarioEditor", rect: FRect) -> None:
    stage, canvas, width = editor.stage, editor.stage.canvas, rect.w - 2 * PAD
    canvas.card(rect)
    blocks = [Block(40, partial(_page, editor, page, width), interactive=True) for page in editor.pages]
    if editor.branches:
        options = [Option("", _("All situations")), *(Option(name, name) for name in editor.branches)]
        pick = control(width, lambda at: select(stage, "branch", at, options, editor.branch, editor.pick_branch))
        blocks += [caption(canvas, _("You are editing"), width, 14), pick]
    modes = [Option(mode, str(label)) for mode, label in MODES.items()]

    def pick_mode(mode: str) -> None:
        editor.mode = Mode(mode)

    blocks.append(caption(canvas, _("Try it in"), width, 14))
    blocks.append(control(width, lambda at: select(stage, "mode", at, modes, editor.mode, pick_mode)))
    if len(names := list(named(editor.manuscript.get(("roles",))))) > 1:
        roles, role = [Option(name, name) for name in names], editor.role if editor.role in names else names[0]
        pick_role = partial(setattr, editor, "role")
        blocks += [gap(8), control(width, lambda at: select(stage, "role", at, roles, role, pick_role))]
    scroll(stage, "pages", rect.inflate(0, -2), blocks, pad=PAD, margin=PAD)


def _page(editor: "ScenarioEditor", page: Page, width: float, x: float, y: float) -> None:
    stage, canvas, name = editor.stage, editor.stage.canvas, f"page:{page.id}"
    rect, chosen = FRect(x, y, width, 36), page is editor.page
    if chosen or stage.hovered(name):
        canvas.box(rect, theme.tint(theme.BLUE) if chosen else theme.RAISED, theme.BLUE if chosen else None)
    faulty = any(editor.page_of(where) is page for where in editor.review.problems)
    room = width - (42 if faulty else 18)
    canvas.text(str(page.title), (x + 12, rect.centery), theme.STRONG if chosen else theme.BODY, room=room)
    if faulty:
        canvas.icon("warning", (rect.right - 18, rect.centery), theme.ROSE)
    elif page.id in ("trains", "faults", "slips") and (count := len(editor.entries(page.id))):
        canvas.text(str(count), (rect.right - 14, rect.centery), theme.SMALL, theme.MUTED, 1)
    stage.ring(name, rect)
    stage.add(Control(name, rect, partial(editor.turn_to, page)))


def draw_status(editor: "ScenarioEditor", rect: FRect) -> None:
    stage, canvas, problems = editor.stage, editor.stage.canvas, editor.review.problems
    canvas.card(rect)
    left = (rect.x + 48, rect.centery)
    if not problems:
        canvas.icon("tick", (rect.x + 26, rect.centery), theme.GREEN)
        branch = editor.branch
        note = msg("No errors. What you add or change now holds only in “{name}”.", name=branch) if branch else None
        canvas.text(str(note or _("No errors. Ctrl+P plays it.")), left, colour=theme.MUTED, room=rect.w - 64)
        return
    where, cause = next(iter(problems.items()))
    stray = bool(where) and editor.outline.at(where) is None and editor.manuscript.get(where) is not None
    label = _("Remove this field") if stray else _("Go to it (F8)")
    place = FRect(0, rect.y + 8, width_for(stage, label), rect.h - 16)
    place.right = rect.right - 8
    button(stage, "problem", place, label, partial(editor.manuscript.remove if stray else editor.seek, where))
    canvas.icon("warning", (rect.x + 26, rect.centery), theme.ROSE)
    more = str(msg("Errors: {count}", count=len(problems)))
    used = canvas.chip(more, (place.x - 12, rect.centery), theme.ROSE, 1) if len(problems) > 1 else 0
    words, room = f"{editor.outline.describe(where)}: {cause}".removeprefix(": "), place.x - used - left[0] - 24
    canvas.text(words, left, colour=theme.ROSE, room=room)
    stage.add(Control("status", FRect(left[0], rect.y, room, rect.h), tip=words, focusable=False))
