"""A line being composed on one tab."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from game.base.clock import hhmm, parse_clock
from game.base.text import PLACEHOLDER, Text, fold, msg
from game.rules.formula import Formula, Slot, SlotKind
from game.rules.view import Draft, Form
from game.ui.widgets.entry import Entry

DIGITS = "0123456789"
_ENTRIES = {
    SlotKind.NUMBER: (8, DIGITS),
    SlotKind.TIME: (5, DIGITS + ":."),
    SlotKind.FRACTION: (7, DIGITS + "/"),
    SlotKind.KILOMETRE: (8, DIGITS + ".,+"),
}


@dataclass(frozen=True)
class Gap:
    """What keeps the line from being sent, and the control that mends it."""

    control: str
    reason: Text


@dataclass
class Composition:
    """It holds names, not the desk's objects, because the desk is built anew whenever anything happens."""

    form_index: int = 0
    recipient: str | None = None
    formula_id: str | None = None
    entries: dict[str, Entry] = field(default_factory=dict)
    complaint: Text | None = None

    def form(self, forms: Sequence[Form]) -> Form:
        return forms[min(self.form_index, len(forms) - 1)]

    def formula(self, form: Form) -> Formula | None:
        return next((f for f in form.formulas if f.id == self.formula_id or len(form.formulas) == 1), None)

    def addressee(self, form: Form) -> str | None:
        return next((name for name, _ in form.recipients if name == self.recipient or len(form.recipients) == 1), None)

    def entry(self, slot: Slot) -> Entry:
        return self.entries.setdefault(slot.name, Entry("", *_ENTRIES.get(slot.kind, (400, ""))))

    def snapshot(self) -> object:
        entries = [(name, e.text, e.caret, e.selected) for name, e in self.entries.items() if e.text]
        return self.form_index, self.recipient, self.formula_id, entries, self.complaint

    def pick_form(self, index: int) -> None:
        self.form_index, self.complaint = index, None

    def pick_recipient(self, name: str) -> None:
        self.recipient, self.complaint = name, None

    def pick_formula(self, formula_id: str | None) -> None:
        if formula_id != self.formula_id or formula_id is None:
            self.formula_id, self.entries, self.complaint = formula_id, {}, None

    def fill(self, forms: Sequence[Form], draft: Draft, line: str) -> None:
        self.pick_form(forms.index(draft.form))
        self.recipient, self.formula_id, self.entries = draft.recipient, draft.formula.id, {}
        for slot in draft.formula.slots:
            value = draft.values.get(slot.name, "")
            self.entry(slot).set(_as_written(value, line) if slot.kind is SlotKind.WORDS else value)

    def value(self, slot: Slot) -> str | None:
        """As it goes into the line; None while it is empty or has not the shape of its kind."""
        text = self.entry(slot).text.strip()
        match slot.kind:
            case SlotKind.TIME:
                time = parse_clock(f"{text[:-2]}:{text[-2:]}" if text.isdigit() else text)
                return None if time is None else hhmm(time)
            case SlotKind.FRACTION:
                return text if re.fullmatch(r"\d{1,4}/\d{1,2}", text) else None
            case SlotKind.KILOMETRE:
                # After a plus come metres, so 12+4 is not taken for 12.400.
                found = re.fullmatch(r"(\d{1,3})(?:[.,](\d{1,3})|\+(\d{3}))?", text)
                return found and f"{int(found[1])}.{found[2] or found[3] or '':0<3}"
            case SlotKind.CHOICE:
                return text if text in slot.choices else None
        return text or None

    def preview(self, formula: Formula) -> str:
        values = {slot.name: self.value(slot) for slot in formula.slots}
        return PLACEHOLDER.sub(lambda match: values.get(match[1]) or "___", formula.pattern)

    def line(self, form: Form) -> str | Gap:
        formula, recipient = self.formula(form), self.addressee(form)
        if form.recipients and recipient is None:
            return Gap("recipient", msg("Choose who it is for."))
        if formula is None:
            return Gap("formula", msg("Choose a formula."))
        for slot in formula.slots:
            if self.value(slot) is None:
                return Gap(f"slot:{slot.name}", _wanted(slot))
        return form.line(recipient, formula.write({slot.name: self.value(slot) for slot in formula.slots}))


def _as_written(words: str, line: str) -> str:
    """A formula reads words without their accents and punctuation. This finds them again in the line."""
    bare = "".join(fold(letter)[:1] or " " for letter in line)
    found = re.search(rf"\b{' *'.join(fold(words))}\b", bare)
    return line[found.start() : found.end()] if found and found[0] else words


def _wanted(slot: Slot) -> Text:
    match slot.kind:
        case SlotKind.TIME:
            return msg("“{slot}” needs a time such as 08:05.", slot=slot.label)
        case SlotKind.FRACTION:
            return msg("“{slot}” needs two numbers, such as 17/42.", slot=slot.label)
        case SlotKind.KILOMETRE:
            return msg("“{slot}” needs a kilometre such as 12+400.", slot=slot.label)
    return msg("Fill in “{slot}”.", slot=slot.label)
