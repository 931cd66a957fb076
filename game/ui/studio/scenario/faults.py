"""The faults page: the trains and the faults on a timeline, and the form of the fault that is chosen."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from game.base.i18n import _
from game.base.text import verbatim
from game.railway import FaultKind
from game.school.authoring.scenario.fields import FormField, Shape
from game.school.authoring.scenario.outline import split, within
from game.school.authoring.scenario.starting import fault_as, fault_fields, fault_on, trigger_fields
from game.school.authoring.values import Where, listed, named, with_value
from game.ui.paint import theme
from game.ui.studio.scenario.forms import Forms, name_of, only, shown
from game.ui.studio.scenario.timeline import Timeline
from game.ui.widgets.blocks import Block, gap, paragraph, stack
from game.ui.widgets.form import Cell, control, flow, labelled
from game.ui.widgets.select import Option, select

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor


def blocks(editor: "ScenarioEditor", forms: Forms, width: float) -> list[Block]:
    field, where = editor.outline.fields["faults"], (*editor.scope, "faults")

    def add() -> None:
        faults = listed(editor.manuscript.get(where))
        editor.manuscript.set(where, [*faults, fault_as(FaultKind.CIRCUIT.value, {}, forms.review)])
        editor.unfold((*where, len(faults)), "kind")

    adder = forms.adder(where, add if forms.review.layout else None, _("Add a fault"))
    timeline, rows = Timeline(editor, forms, width), editor.entries("faults")
    made = [forms.heading(field, where, width, adder), timeline.axis(), *timeline.trains(), gap(8)]
    for at in rows:
        made.append(timeline.fault(at))
        if at == editor.unfolded:
            made.append(stack([forms.card(at, width, partial(_form, editor, forms, at)), gap(10)]))
    note = _("A fault with a time can be dragged, or moved with the arrow keys. Hollow ones go by the timetable.")
    none = _("No fault yet. It can strike at a time, when a train gets somewhere, or at a command of the trainee’s.")
    return [*made, gap(6), paragraph(forms.canvas, note if rows else none, width, theme.SMALL, theme.MUTED)]


def _form(editor: "ScenarioEditor", forms: Forms, where: Where, width: float) -> Block:
    parts, review = editor.outline.fields["faults"].parts[0].parts, forms.review
    fault, put = named(editor.manuscript.get(where)), partial(editor.manuscript.set, where)
    kind, at, when = only(parts, ("kind", "at", "when"))
    what = [forms.choice(kind, (*where, "kind"), width, lambda new: put(fault_as(new, fault, review)))]
    what += _cells(forms, only(parts, fault_fields(shown(fault.get("kind")))), where, width)
    timed, event = fault.get("kind") == FaultKind.CIRCUIT, shown(named(fault.get("when")).get("event"))
    timing = []
    if fault.get("kind") != FaultKind.STABLED or "when" in fault:
        occasion, none = replace(when.parts[0], required=False), _("At a set time") if timed else _("In any case")
        pick = lambda new: put(fault_on(new, fault, review))  # noqa: E731
        timing = [forms.choice(occasion, (*where, "when", "event"), width, pick, none)]
    if event:
        timing += _cells(forms, only(when.parts, trigger_fields(event)), (*where, "when"), width)
    if (timed and not event) or "at" in fault:
        timing.append(forms.cell(at, (*where, "at"), width))
    return stack([flow(what, width), flow([*timing, *_situation(editor, forms, where)], width)], 12)


def _cells(forms: Forms, fields: list[FormField], where: Where, width: float) -> list[Cell]:
    channels = {command.channel: verbatim(command.channel) for command in forms.review.outline.kit.commands}
    choices = {"section": forms.review.sections(forms.manuscript.get(where)), "channel": channels}
    cells = []
    for field in fields:
        optional = field.name == "channel" or (field.name == "train" and where[-1] == "when")
        if field.name in choices or field.shape is Shape.CHOICE:
            listed = replace(field, shape=Shape.CHOICE, required=not optional, choices=choices.get(field.name, {}))
            cells.append(forms.choice(listed, (*where, field.name), width, none=_("any")))
        else:
            cells.append(forms.cell(field, (*where, field.name), width))
    return cells


def _situation(editor: "ScenarioEditor", forms: Forms, where: Where) -> list[Cell]:
    """Moving the fault to another branch, or to all."""
    manuscript, now = editor.manuscript, split(where)[0]

    def move(branch: str) -> None:
        if branch != now:
            target, left = (*within(branch), "faults"), listed(manuscript.get(where[:-1]))
            there = [*listed(manuscript.get(target)), left.pop(int(where[-1]))]
            manuscript.replace(with_value(with_value(manuscript.data, where[:-1], left or None), target, there))
            editor.unfold((*target, len(there) - 1), "kind")

    options = [Option("", _("All situations")), *(Option(name, name) for name in editor.branches)]
    box = control(210, lambda rect: select(forms.stage, f"move:{name_of(where)}", rect, options, now, move))
    return [labelled(forms.stage, _("Happens in"), 210, box)] if editor.branches else []
