"""The pages of the scenario editor, and those of them that are plain forms."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from game.base.i18n import _
from game.base.text import Text, msg
from game.school.authoring.scenario.fields import FormField, Shape, readable
from game.school.authoring.scenario.outline import FIXED, Outline
from game.school.authoring.scenario.review import slippable
from game.school.authoring.values import Where, named
from game.ui.paint import theme
from game.ui.studio.scenario import faults, timetable, variety
from game.ui.studio.scenario.forms import Forms, name_of, only, shown
from game.ui.studio.scenario.page import Page
from game.ui.widgets.blocks import Block, gap, paragraph, spaced, stack
from game.ui.widgets.form import Cell, complaint, flow, tick_box

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor

_GENERAL = (
    ("title",),
    ("layout", "source"),
    ("begin", "start", "end", "pass_mark", "band", "order", "exam_only"),
    ("goals",),
    ("local",),
    ("line",),
)
_TEXTS = (("briefing",), ("objective",), ("explanation",))


def pages_for(outline: Outline) -> list[Page]:
    def plain(name: str, title: Text, rows: tuple[tuple[str, ...], ...]) -> Page:
        return Page(name, title, sum(rows, ()), partial(_rows, rows))

    return [
        plain("general", msg("General"), _GENERAL),
        plain("roles", msg("Roles"), (("roles",),)),
        plain("briefing", msg("Briefing"), _TEXTS),
        Page("trains", msg("Timetable"), ("trains",), timetable.blocks),
        Page("faults", msg("Faults"), ("faults",), faults.blocks),
        *(plain(f"rules:{r.name}", r.title, (tuple(f.name for f in own),)) for r, own in outline.sections),
        Page("slips", msg("Colleagues’ slips"), ("slips",), _slips),
        Page("vary", msg("What varies"), ("vary", "branches"), variety.blocks),
    ]


def _rows(rows: tuple[tuple[str, ...], ...], editor: "ScenarioEditor", forms: Forms, width: float) -> list[Block]:
    fields = dict(editor.outline.fields)
    fields["layout"] = replace(fields["layout"], shape=Shape.CHOICE, choices=editor.layouts)
    fields["local"] = replace(fields["local"], shape=Shape.SEVERAL, choices=editor.local_versions, parts=())
    blocks = []
    for row in rows:
        if row == ("local",) and not (editor.local_versions or editor.manuscript.get(row)):
            continue
        # What no branch can change is edited for the whole scenario, whichever branch is open.
        cells = [forms.cell(fields[n], (n,) if n in FIXED else (*editor.scope, n), width) for n in row]
        blocks.append(flow(cells, width))
    return spaced(blocks, 16)


def _slips(editor: "ScenarioEditor", forms: Forms, width: float) -> list[Block]:
    field = editor.outline.fields["slips"]
    post, step, times, values = only(field.parts[0].parts, ("post", "step", "times", "values"))

    def body(where: Where, room: float) -> Block:
        slip = named(editor.manuscript.get(where))
        who = next((one for one in forms.review.posts if one.id == forms.review.meant(slip.get("post"))), None)
        steps = slippable(editor.procedures, who)

        def pick(chosen: str) -> None:
            editor.manuscript.set(where, slip | {"step": chosen, "values": {steps[chosen][1][0]: ""}})

        listed = replace(step, shape=Shape.CHOICE, choices={name: text for name, (text, _names) in steps.items()})
        cells = [
            forms.cell(post, (*where, "post"), room),
            forms.choice(listed, (*where, "step"), room, pick),
            forms.cell(times, (*where, "times"), room),
        ]
        names = [*steps[slip["step"]][1]] if shown(slip.get("step")) in steps else []
        names = list(dict.fromkeys((*names, *named(slip.get("values")))))
        wrong = [_wrong(forms, values, (*where, "values", name)) for name in names]
        note = _("Tick what comes out wrong, and write what is said instead. Left empty, it is omitted.")
        intro = paragraph(forms.canvas, note, room, theme.SMALL, theme.MUTED) if wrong else gap(0)
        error = forms.review.problems.get((*where, "values")) if wrong else None
        return stack([flow(cells, room), intro, flow(wrong, room), complaint(forms.stage, error, room)], 8)

    return [forms.items(field, (*editor.scope, "slips"), width, body)]


def _wrong(forms: Forms, field: FormField, where: Where) -> Cell:
    value, name = forms.manuscript.get(where), str(where[-1])
    flip = partial(forms.manuscript.set, where, "" if value is None else None)
    label = field.choices.get(name) or readable(name)
    box = tick_box(forms.stage, f"wrong:{name_of(where)}", label, value is not None, flip)
    if value is None:
        return box
    entry = forms.entry(name_of(where), shown(value), partial(forms.manuscript.type_into, where), 200)
    return Cell(box.width + 224, flow([box, Cell(200, entry)], box.width + 224))
