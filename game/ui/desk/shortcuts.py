"""The list of the window's own keys."""

from game.base.i18n import _
from game.ui.desk.buttons import shortcuts
from game.ui.desk.side import FUNCTION_KEYS
from game.ui.desk.state import DeskState
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, paragraph, spaced
from game.ui.widgets.dialog import ask
from game.ui.widgets.stage import Stage


def show_shortcuts(stage: Stage, state: DeskState) -> None:
    keyed = (_("Letters, digits"), _("Press the keys of the apparatus; Enter sends, Backspace takes one back"))
    quick = (", ".join(shortcuts(state.desk)), _("The quick actions, unless a field or a list has the focus"))
    rows = [
        (_("Tab, arrows"), _("Move between the controls; Enter or Space uses one")),
        *[keyed] * (state.desk.keypad is not None),
        *[quick] * bool(quick[0]),
        ("Esc", _("Give up a drag; leave a form; then clear the keyed sequence")),
        ("F1", _("Take a hint; in guided mode, fill in the next step")),
        *((f"F{index}", str(tab.title)) for index, tab in enumerate(state.tabs[:FUNCTION_KEYS], 2)),
        ("F9", _("Pause and resume")),
        ("F10", _("Next event")),
        ("F11", _("Full screen")),
        ("Ctrl+1, 2, 3", _("Speed of the clock")),
        ("Ctrl+D, Ctrl+L", _("The panel in words; the log")),
        ("Ctrl++, Ctrl+–, Ctrl+0", _("Zoom the panel; drag it, or focus it and use the arrows, to move it")),
        ("Ctrl+K, Ctrl+B", _("Key sequences; briefing")),
        ("Ctrl+I", _("The instructor’s panel")),
        ("Ctrl+M", _("Sound on or off")),
        ("Ctrl+E", _("Finish")),
    ]

    def content(canvas: Canvas, width: float) -> list[Block]:
        lines = [
            beside(
                (0, paragraph(canvas, keys, 200, theme.STRONG)),
                (200, paragraph(canvas, use, width - 200, colour=theme.MUTED)),
            )
            for keys, use in rows
        ]
        return spaced(lines, 6)

    ask(stage, _("Keys of the window"), content, width=840)
