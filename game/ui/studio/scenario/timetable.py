"""The timetable page: a row for each train, which unfolds into its form."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import pygame
from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.railway import Layout
from game.school.authoring.scenario.fields import Shape
from game.school.authoring.scenario.starting import new_train
from game.school.authoring.scenario.timetables import pasted_timetable, read_timetable
from game.school.authoring.values import Where, listed, named
from game.ui.paint import theme
from game.ui.studio.choosing import FileChooser
from game.ui.studio.scenario.forms import Forms, name_of, only, shown
from game.ui.widgets.blocks import Block, gap, paragraph, stack
from game.ui.widgets.buttons import choice
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.form import push

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor

_COLUMNS = (0.015, 0.1, 0.26, 0.42, 0.52)
_ORDER = ("number", "from", "to", "time", "length", "speed", "goods", "right_hand", "stops", "repeat")


def blocks(editor: "ScenarioEditor", forms: Forms, width: float) -> list[Block]:
    stage, canvas, field = forms.stage, forms.canvas, editor.outline.fields["trains"]
    where, usable = (*editor.scope, "trains"), forms.review.layout is not None

    def add() -> None:
        trains = listed(editor.manuscript.get(where))
        editor.manuscript.set(where, [*trains, new_train(forms.review)])
        editor.unfold((*where, len(trains)), "number")

    buttons = (
        push(stage, "paste", _("Paste"), partial(paste, editor) if usable else None),
        push(stage, "import", _("Import CSV or Excel"), partial(_import, editor) if usable else None),
        forms.adder(where, add if usable else None, _("Add a train")),
    )
    made = [forms.heading(field, where, width, *buttons)]
    rows = editor.entries("trains")
    if not rows:
        note = _("No train yet. Add them one by one, or bring them from a spreadsheet with these columns:")
        made += [gap(8), paragraph(canvas, note, width, colour=theme.MUTED), gap(8)]
    titles = [part.label for part in only(field.parts[0].parts, ("number", "from", "to", "time", "stops"))]
    made.append(Block(30, lambda x, y: [canvas.caption(str(t), (x + width * at, y + 14)) for t, at in _cells(titles)]))
    if not rows and (layout := forms.review.layout) is not None:
        made.append(_example(forms, layout, width))
    parts = [replace(p, shape=Shape.NUMBER) if p.name == "number" else p for p in only(field.parts[0].parts, _ORDER)]
    for at in rows:
        made.append(_row(editor, forms, at, width))
        if at == editor.unfolded:
            made.append(stack([forms.card(at, width, partial(forms.group, parts, at)), gap(10)]))
    return made


def _cells(texts: list[Any]) -> list[tuple[Any, float]]:
    return list(zip(texts, _COLUMNS, strict=True))


def _example(forms: Forms, layout: Layout, width: float) -> Block:
    places, station = list(layout.places), next(iter(layout.stations.values()))
    texts = ["2419", places[0], places[-1], "08:05", f"{station.name} {next(iter(station.tracks))} 08:12"]
    write = partial(forms.canvas.text, colour=theme.FAINT)
    return Block(30, lambda x, y: [write(text, (x + width * at, y + 14)) for text, at in _cells(texts)])


def _row(editor: "ScenarioEditor", forms: Forms, where: Where, width: float) -> Block:
    canvas, train = forms.canvas, named(editor.manuscript.get(where))
    stops = (" ".join(shown(named(s).get(k)) for k in ("at", "track", "until")) for s in listed(train.get("stops")))
    notes = [" ".join(stop.split()) for stop in stops]
    if repeat := named(train.get("repeat")):
        notes.append(str(msg("{times} runs, every {every} min", times=repeat.get("times"), every=repeat.get("every"))))
    texts = [*(shown(train.get(name)) for name in ("number", "from", "to", "time")), ", ".join(notes)]

    def paint(x: float, y: float) -> None:
        rect = FRect(x, y, width, 38)
        choice(forms.stage, f"row:{name_of(where)}", rect, where == editor.unfolded, partial(editor.toggle, where))
        if not rect.colliderect(canvas.visible):
            return
        right = rect.right - 40 - editor.marks(where, rect.right - 40, rect.centery)
        canvas.icon("open" if where == editor.unfolded else "closed", (rect.right - 20, rect.centery), theme.MUTED)
        ends = [*(x + width * at for at in _COLUMNS[1:]), right]
        for index, ((text, at), end) in enumerate(zip(_cells(texts), ends, strict=True)):
            style = theme.CODE if index in (0, 3) else theme.BODY
            canvas.text(text, (x + width * at, rect.centery), style, room=end - x - width * at - 8)

    return Block(43, paint, interactive=True)


def paste(editor: "ScenarioEditor") -> None:
    if (layout := editor.review.layout) is None:
        return
    text = pygame.scrap.get_text()
    if not text.strip():
        raise InputError(msg("Nothing is copied. Select the rows in the spreadsheet and copy them first."))
    _offer(editor, pasted_timetable(text, layout))


def _import(editor: "ScenarioEditor") -> None:
    layout = editor.review.layout
    assert layout is not None
    suffixes = (".csv", ".xlsx", ".txt", ".tsv")
    chooser = FileChooser(_("Import a timetable"), suffixes, lambda path: _offer(editor, read_timetable(path, layout)))
    editor.stage.open(chooser, "path")


def _offer(editor: "ScenarioEditor", trains: list[dict[str, Any]]) -> None:
    where = (*editor.scope, "trains")
    present, numbers = listed(editor.manuscript.get(where)), {train["number"]: train for train in trains}
    put = partial(editor.manuscript.set, where)
    editor.unfolded = None
    if not present:
        put(trains)
        return
    merged = [numbers.pop(shown(named(train).get("number")), train) for train in present] + list(numbers.values())
    question = msg("Trains read: {count}. If added, they update those with the same number.", count=len(trains))
    ask(
        editor.stage,
        _("Add them to the timetable?"),
        str(question),
        Answer("cancel", _("Cancel")),
        Answer("replace", _("Replace all"), partial(put, trains)),
        Answer("merge", _("Add"), partial(put, merged)),
    )
