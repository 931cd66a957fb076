"""The on-screen keyboard, with which a mouse alone fills any field."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.ui.widgets.buttons import CHOSEN, button
from game.ui.widgets.entry import Entry
from game.ui.widgets.floating import floating
from game.ui.widgets.stage import Stage

LETTERS = ("1234567890/", "QWERTYUIOP'", "ASDFGHJKL:-", "ZXCVBNM,.?!", "ÀÈÉÌÒÙ")
PITCH, PAD = 44, 10


def screen_keys(stage: Stage, entry: Entry, anchor: FRect, clear_of: FRect | None) -> None:
    signs = "".join(sign for sign in entry.alphabet if not sign.isdigit())[:1]
    rows = ("789", "456", "123", "0" + signs) if entry.alphabet else LETTERS
    columns = len(rows[0])
    size = (columns * PITCH + 2 * PAD - 4, 5 * PITCH + 2 * PAD - 4)
    rect = floating(stage, anchor, size, clear_of)

    def cell(column: int, row: int, span: int = 1) -> FRect:
        return FRect(rect.x + PAD + column * PITCH, rect.y + PAD + row * PITCH, span * PITCH - 4, PITCH - 4)

    def done() -> None:
        stage.screen_keys = False

    key = partial(button, stage, focusable=False)
    for row, letters in enumerate(rows):
        for column, letter in enumerate(letters.lower() if entry.small_letters else letters):
            key(f"letter:{letter}", cell(column, row), letter, partial(entry.write, letter))
    if entry.masked:
        key("letter:case", cell(6, 4), "Aa", partial(setattr, entry, "small_letters", not entry.small_letters))
        key("letter: ", cell(7, 4, 2), _("space"), partial(entry.write, " "))
    elif not entry.alphabet:
        key("letter: ", cell(6, 4, 3), _("space"), partial(entry.write, " "))
    key("letter:erase", cell(0, 4, 2) if entry.alphabet else cell(9, 4), "", entry.erase, icon="erase")
    key("letter:done", cell(columns - 1, 4), "", done, CHOSEN, icon="tick")
