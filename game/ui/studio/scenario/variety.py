"""The page of what the seed varies: the branches, the times and numbers, and the sets of names."""

import re
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from game.base.i18n import _
from game.base.text import joined, msg
from game.school.authoring.saving import free_name
from game.school.authoring.values import listed, named, renamed
from game.ui.paint import theme
from game.ui.studio.scenario.forms import Forms, only, shown
from game.ui.widgets.blocks import Block, gap, spaced, stack
from game.ui.widgets.form import Cell, complaint, flow, push

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor

PLACES = ("vary", "places")


def blocks(editor: "ScenarioEditor", forms: Forms, width: float) -> list[Block]:
    vary = editor.outline.fields["vary"]
    numbers = forms.group(only(vary.parts, ("minutes", "numbers")), ("vary",), width)
    every_run = stack([forms.heading(vary, ("vary",), width), numbers])
    return spaced([_branches(editor, forms, width), every_run, _names(editor, forms, width)], 18)


def _branches(editor: "ScenarioEditor", forms: Forms, width: float) -> Block:
    manuscript, fields = editor.manuscript, editor.outline.fields

    def add() -> None:
        # One branch alone would vary nothing, so the first comes with the plain case beside it.
        names = [] if editor.branches else [_("regular")]
        names.append(free_name(_("anomaly"), editor.branches))
        manuscript.set(("branches",), named(manuscript.get(("branches",))) | {name: {} for name in names})

    rows = []
    for name in editor.branches:
        where = ("branches", name)
        held = [fields[key].label if key in fields else key for key in named(manuscript.get(where))]
        words = joined(held, ", ") if held else _("As the scenario, with nothing added")
        edit = push(forms.stage, f"branch:{name}", _("Edit"), partial(editor.open_branch, name))
        room = width - 260 - edit.width - 36 - 36
        summary = Block(38, partial(_summary, forms, str(words), room))
        remove = partial(manuscript.remove, where if len(editor.branches) > 1 else where[:1])
        cells = [Cell(260, forms.key_entry(where, 260)), Cell(room, summary), edit, forms.cross(where, remove)]
        rows.append(stack([flow(cells, width), complaint(forms.stage, forms.review.problems.get(where), width)]))
    note = msg("Each run picks one. Make them look alike and need different steps, so that memory is no help.")
    heading = forms.heading(
        replace(fields["branches"], note=note), ("branches",), width, forms.adder(("branches",), add)
    )
    return stack([heading, stack(rows, 6)])


def _summary(forms: Forms, words: str, room: float, x: float, y: float) -> None:
    forms.canvas.text(words, (x, y + 19), colour=theme.MUTED, room=room)


def _names(editor: "ScenarioEditor", forms: Forms, width: float) -> Block:
    """A row for each `$name`, and a column for each set of values."""
    manuscript, sets = editor.manuscript, [named(one) for one in listed(editor.manuscript.get(PLACES))]
    names = list(dict.fromkeys(name for one in sets for name in one))

    def put(new: list[dict[str, Any]]) -> None:
        manuscript.set(PLACES, new if any(new) else None)

    def add_name() -> None:
        name = next(name for n in range(len(names) + 1) if (name := _("place") + "_" * n) not in names)
        put([one | {name: ""} for one in sets or [{}, {}]])

    def rename(old: str, typed: str) -> None:
        if (new := re.sub("[^A-Za-z_]", "", typed)) and new not in names:
            manuscript.type_into(PLACES, [renamed(one, old, new) for one in sets])

    cell, rows = min(220, (width - 200) / max(1, len(sets)) - 12), []
    for row, name in enumerate(names):
        cells = [Cell(140, forms.entry(f"variable:{row}", f"${name}", partial(rename, name), 140))]
        for index, one in enumerate(sets):
            write = partial(manuscript.type_into, (*PLACES, index, name))
            cells.append(Cell(cell, forms.entry(f"value:{index}.{row}", shown(one.get(name)), write, cell)))
        without = [{key: value for key, value in one.items() if key != name} for one in sets]
        rows.append(flow([*cells, forms.cross((*PLACES, name), partial(put, without))], width))
    columns = [
        push(forms.stage, "more", _("One more column"), partial(put, [*sets, *sets[-1:]]) if len(sets) < 20 else None),
        push(forms.stage, "fewer", _("One column fewer"), partial(put, sets[:-1]) if len(sets) > 1 else None),
    ]
    note = msg("Each run picks one column. Choose $name in a list, or write it in a text, and it takes that value.")
    field = replace(only(editor.outline.fields["vary"].parts, ["places"])[0], note=note)
    heading = forms.heading(field, PLACES, width, forms.adder(PLACES, add_name))
    return stack([heading, stack(rows, 6), gap(10), flow(columns, width) if rows else gap(0)])
