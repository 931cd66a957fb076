"""A text field."""

from functools import partial

from pygame import Event, FRect

from game.base.i18n import _
from game.ui.paint import theme
from game.ui.widgets.buttons import QUIET, button
from game.ui.widgets.control import Action, Control, is_enter
from game.ui.widgets.entry import Entry
from game.ui.widgets.screen_keys import screen_keys
from game.ui.widgets.stage import Stage


def field(
    stage: Stage,
    name: str,
    rect: FRect,
    entry: Entry,
    enter: Action | None,
    prompt: str = "",
    clear_of: FRect | None = None,
) -> None:
    """With no `enter` it only shows its text."""
    canvas, style, focused = stage.canvas, theme.BODY, stage.focus == name
    canvas.box(rect, theme.WELL, theme.BLUE if focused else theme.EDGE, weight=2 if focused else 1)
    inner = FRect(rect.x + 10, rect.y, rect.w - 40, rect.h)
    caret = canvas.measure(entry.shown[: entry.caret], style)
    left = inner.x + 1 - (max(0, caret - inner.w + 4) if focused else 0)
    with canvas.clipped(inner):
        if focused and entry.selected:
            span = FRect(left, rect.centery - 11, canvas.measure(entry.shown, style), 22)
            canvas.fill(span, theme.mix(theme.WELL, theme.BLUE, 0.45))
        colour = theme.TEXT if entry.text else theme.FAINT
        canvas.text(entry.shown or prompt, (left, rect.centery), style, colour, room=None if focused else inner.w)
        if focused:
            canvas.fill(FRect(left + caret - 0.5, rect.centery - 10, 1.5, 20), theme.TEXT)
    if enter is None:
        return

    def place_caret() -> None:
        reach = stage.mouse[0] - left
        entry.selected = False
        entry.caret = min(range(len(entry.text) + 1), key=lambda n: abs(canvas.measure(entry.shown[:n], style) - reach))

    def key(event: Event) -> bool:
        if is_enter(event):
            enter()
        return is_enter(event) or entry.key(event)

    def toggle_keys() -> None:
        stage.screen_keys, stage.focus = not (stage.screen_keys and focused), name

    popover = partial(screen_keys, stage, entry, rect, clear_of) if stage.screen_keys else None
    stage.add(Control(name, rect, place_caret, key, entry.write, popover=popover))
    corner = FRect(rect.right - 30, rect.centery - 13, 26, 26)
    tip = _("On-screen keyboard")
    button(stage, f"{name}/keys", corner, "", toggle_keys, QUIET, icon="keyboard", tip=tip, focusable=False)
