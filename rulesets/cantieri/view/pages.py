"""The pages of a trackside post."""

from collections.abc import Iterable
from dataclasses import replace

from game.railway import Direction
from game.rules import Desk, Form, Formula, Knowledge, SlotKind, Tab, Table, World, both, hhmm

FIELD, FORMS = "campo", "moduli"


def trackside_pages(world: World, known: Knowledge, desk: Desk) -> None:
    """The site's own page comes first; what belongs to a station goes. Each part then offers its own lines."""
    if known.post.station is not None:
        return
    field, registers = desk.tab(FIELD), desk.tab("registri")
    field.title = both("In linea", "Trackside")
    field.messages = [replace(message, party="") for message in field.messages]
    registers.tables = registers.tables[1:]
    desk.tab("orario").tables = [_timetable(known)]
    desk.tabs = [field, *(tab for tab in desk.tabs if tab is not field)]
    desk.forms = [form for form in desk.forms if form.channel != FIELD]


def offer(desk: Desk, channel: str, formulas: Iterable[Formula]) -> None:
    """Add lines to the form for `campo` or `modulo`, making the form and its page if they are not there yet."""
    tab = FIELD if channel == FIELD else FORMS
    if all(page.id != tab for page in desk.tabs):
        desk.tabs.insert(2, Tab(FORMS, both("Moduli", "Forms")))
    for index, form in enumerate(desk.forms):
        if form.channel == channel:
            desk.forms[index] = replace(form, formulas=(*form.formulas, *formulas))
            return
    label, submit = (
        (both("In linea", "Trackside"), both("Esegui", "Do it"))
        if channel == FIELD
        else (both("Modulo", "Form"), both("Consegna", "Hand over"))
    )
    desk.forms.append(Form(tab, channel, label, submit, tuple(formulas)))


def with_choices(formula: Formula, slot: str, choices: Iterable[str]) -> Formula:
    """The same line, with a list to pick from where the names depend on the level."""
    listed = tuple(choices)
    slots = tuple(
        replace(s, kind=SlotKind.CHOICE, choices=listed) if s.name == slot and listed else s for s in formula.slots
    )
    return replace(formula, slots=slots)


def _timetable(known: Knowledge) -> Table:
    rows = []
    for service in sorted(known.timetable.values(), key=lambda service: service.departs):
        odd = (service.direction is known.layout.odd) != service.right_hand
        first, last = service.calls[0], service.calls[-1]
        onward = f"{last.station} {hhmm(last.arrives)}"
        rows.append((service.number, f"{first.station} {hhmm(first.departs)}", onward, "dispari" if odd else "pari"))
    columns = (both("Treno", "Train"), both("Da", "From"), both("A", "To"), both("Binario", "Track"))
    return Table(both("Orario di servizio", "Working timetable"), columns, tuple(rows))


def towards(known: Knowledge, position: int, way: Direction) -> str:
    """The next place from a position."""
    places = [name for name, at in known.layout.places.items() if (at - position) * way > 0]
    return places[0 if way is Direction.UP else -1] if places else ""
