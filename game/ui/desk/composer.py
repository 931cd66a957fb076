"""Under a tab: the form, the recipient, the formula and its slots, and the text that they make."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.base.text import PLACEHOLDER
from game.play.session import Mode
from game.rules.formula import Formula, Slot, SlotKind
from game.rules.view import Form
from game.ui.desk.state import DeskState
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, paragraph, spaced
from game.ui.widgets.buttons import CHOSEN, PLAIN, PRIMARY, button, width_for
from game.ui.widgets.citation import citation
from game.ui.widgets.field import field
from game.ui.widgets.scroll import scroll
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage

PAD, GAP, LABEL, INPUT, FOOTER = 16, 8, 19, 34, 56
PROMPTS = {SlotKind.TIME: "hh:mm", SlotKind.FRACTION: "00/00", SlotKind.KILOMETRE: "0+000"}
Cell = tuple[str, float, Callable[[FRect], None]]
"""A label, the least share of the width that will do, and what draws the input."""


class Composer:
    """Made anew for each drawing: it measures first, so that the conversation above gets the rest of the column."""

    def __init__(self, stage: Stage, state: DeskState, column: FRect) -> None:
        self._stage, self._state, self._column = stage, state, column
        self._width = column.w - 2 * PAD
        self._composition = state.composition
        self._form = form = self._composition.form(state.forms)
        self._formula = formula = self._composition.formula(form)
        rows = [*self._forms(), *self._rows(self._addressing(form))]
        if formula is not None:
            rows += self._rows([self._slot(slot) for slot in formula.slots])
            if not formula.is_free:
                text = self._composition.preview(formula)
                rows.append(paragraph(stage.canvas, text, self._width, theme.SMALL_CODE, theme.MUTED))
        self._blocks = spaced(rows, 6)
        self.height = sum(block.height for block in self._blocks) + 20 + FOOTER - 8

    def draw(self, rect: FRect) -> None:
        stage, canvas, formula = self._stage, self._stage.canvas, self._formula
        canvas.rule(rect.x, rect.y, rect.w)
        scroll(stage, "composer", FRect(rect.x, rect.y + 2, rect.w, rect.h - FOOTER + 6.5), self._blocks, margin=9)
        label = str(self._form.submit)
        width = max(130, width_for(stage, label))
        place = FRect(rect.right - PAD - width, rect.bottom - 50, width, 38)
        button(stage, "submit", place, label, self.submit if self._state.hands_on else None, PRIMARY)
        room = self._width - width - 12
        if self._composition.complaint is not None:
            lines = canvas.wrap(str(self._composition.complaint), theme.SMALL, room)
            for index, line in enumerate((lines[0], " ".join(lines[1:]))):
                y = place.centery + (18 * index - 9) * (len(lines) > 1)
                canvas.text(line, (rect.x + PAD, y), theme.SMALL, theme.ROSE, room=room)
        elif formula is not None and self._state.session.mode is not Mode.EXAM:
            source = citation(canvas, formula.source, formula.illustrative, room)
            source.paint(rect.x + PAD, place.centery - source.height / 2)

    def submit(self) -> None:
        unfilled = self._state.send_form()
        if unfilled is not None or self._composition.complaint is None:
            # Once it is sent, a second Enter must not send anything else, nor typing open a list.
            self._stage.focus, self._stage.screen_keys = unfilled or f"tab:{self._state.tab}", False

    def _forms(self) -> list[Block]:
        stage, forms = self._stage, self._state.forms
        if len(forms) == 1:
            return [Block(20, lambda x, y: stage.canvas.caption(str(forms[0].label), (x, y + 11), self._width))]
        widths = [width_for(stage, str(form.label)) for form in forms]
        spare = (self._width - sum(widths) - 6 * (len(forms) - 1)) / len(forms)
        if spare < -14:
            options = [Option(str(index), str(form.label)) for index, form in enumerate(forms)]
            current = str(forms.index(self._form))
            pick = self._select("form", options, current, lambda value: self._composition.pick_form(int(value)))
            return self._rows([(_("Form"), 1, pick)])

        def paint(x: float, y: float) -> None:
            for index, form in enumerate(forms):
                place, look = FRect(x, y, widths[index] + spare, 32), CHOSEN if form is self._form else PLAIN
                active = self._state.hands_on or form is self._form
                click = partial(self._composition.pick_form, index) if active else None
                button(stage, f"form:{index}", place, str(form.label), click, look)
                x = place.right + 6

        return [Block(32, paint, interactive=True)]

    def _addressing(self, form: Form) -> list[Cell]:
        composition, cells = self._composition, []
        if form.recipients:
            people = [Option(name, str(title)) for name, title in form.recipients]
            pick = self._select("recipient", people, composition.addressee(form), composition.pick_recipient)
            cells.append((_("To"), 0.4, pick))
        if len(form.formulas) > 1 or (self._formula is not None and not self._formula.is_free):
            formulas = [Option(formula.id, str(formula.label), _blank(formula)) for formula in form.formulas]
            chosen = self._formula.id if self._formula else None
            cells.append((_("Formula"), 0.6, self._select("formula", formulas, chosen, composition.pick_formula, True)))
        return cells

    def _slot(self, slot: Slot) -> Cell:
        name, entry, canvas = f"slot:{slot.name}", self._composition.entry(slot), self._stage.canvas
        needed = canvas.measure(str(slot.label), theme.SMALL) + GAP + 2
        if slot.kind is SlotKind.CHOICE:
            needed = max(needed, *(canvas.measure(choice, theme.SMALL) + 40 + GAP for choice in (*slot.choices, "")))
            draw = self._select(name, [Option(choice, choice) for choice in slot.choices], entry.text, entry.set)
        else:
            prompt = PROMPTS.get(slot.kind, "")
            enter = self.submit if self._state.hands_on else None
            draw = partial(field, self._stage, name, entry=entry, enter=enter, prompt=prompt, clear_of=self._column)
        if slot.kind is SlotKind.KILOMETRE:
            needed = max(needed, canvas.measure("000+000", theme.BODY) + 44 + GAP)
        least = 1 if self._formula and self._formula.is_free else 0.5 if slot.kind is SlotKind.WORDS else 0.24
        return str(slot.label), min(1, max(least, needed / (self._width + GAP))), draw

    def _select(
        self, name: str, options: list[Option], value: str | None, pick: Callable[[str], None], long: bool = False
    ) -> Callable[[FRect], None]:
        handler, clear_of = pick if self._state.hands_on else None, self._column if long else None
        return lambda rect: select(self._stage, name, rect, options, value, handler, _("Choose…"), clear_of)

    def _rows(self, cells: list[Cell]) -> list[Block]:
        rows: list[list[Cell]] = []
        for cell in cells:
            if not rows or sum(share for _label, share, _draw in rows[-1]) + cell[1] > 1.001:
                rows.append([])
            rows[-1].append(cell)
        return [Block(LABEL + INPUT, partial(self._paint_row, row), interactive=True) for row in rows]

    def _paint_row(self, row: list[Cell], x: float, y: float) -> None:
        total = max(0.5, sum(share for _label, share, _draw in row))
        for label, share, draw in row:
            width = (self._width + GAP) * share / total - GAP
            self._stage.canvas.text(label, (x, y + 8), theme.SMALL, theme.MUTED, room=width)
            draw(FRect(x, y + LABEL, width, INPUT))
            x += width + GAP


def _blank(formula: Formula) -> str:
    return "" if formula.is_free else PLACEHOLDER.sub("…", formula.pattern)
