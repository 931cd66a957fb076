"""The controls for any field of a scenario, each with its error beneath it."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from pygame import FRect

from game.base.i18n import _, language
from game.base.text import Text
from game.rules.labels import Offer
from game.school.authoring.emitting import inline
from game.school.authoring.manuscript import Manuscript
from game.school.authoring.saving import free_name
from game.school.authoring.scenario.fields import FormField, Shape, readable
from game.school.authoring.scenario.outline import split
from game.school.authoring.scenario.review import Review
from game.school.authoring.scenario.starting import new_value
from game.school.authoring.values import Where, found, listed, named, renamed, with_value
from game.ui.paint import theme
from game.ui.studio.scenario.typed import typed
from game.ui.widgets.blocks import Block, beside, boxed, gap, paragraph, stack
from game.ui.widgets.buttons import QUIET, button
from game.ui.widgets.control import Action
from game.ui.widgets.field import field as line_field
from game.ui.widgets.form import SPACE, Cell, complaint, control, flow, labelled, push, tick_box
from game.ui.widgets.select import Option, select
from game.ui.widgets.stage import Stage
from game.ui.widgets.text_area import text_area

INSET = theme.mix(theme.CARD, theme.RAISED, 0.55)
_YES = ("yes", "y", "true", "t", "on", "1")
_WIDTHS = {Shape.TIME: 120, Shape.NUMBER: 120, Shape.TEXT: 220, Shape.CHOICE: 90, Shape.SERIES: 220}


def name_of(where: Where) -> str:
    return ".".join(map(str, where))


def shown(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else inline(value)


class Forms:
    """Made anew for each frame."""

    def __init__(self, stage: Stage, manuscript: Manuscript, review: Review) -> None:
        self.stage, self.canvas, self.manuscript, self.review = stage, stage.canvas, manuscript, review

    def group(self, fields: Iterable[FormField], where: Where, width: float) -> Block:
        return flow([self.cell(field, (*where, field.name), width) for field in fields], width)

    def cell(self, field: FormField, where: Where, room: float) -> Cell:
        whole: dict[Shape, Callable[[FormField, Where, float], Block]] = {
            Shape.WORDING: self._wording,
            Shape.SEVERAL: self._several,
            Shape.GROUP: self._optional_group,
            Shape.LIST: self.items,
            Shape.MAP: self._named_items,
        }
        if field.shape in whole:
            return Cell(room, whole[field.shape](field, where, room))
        if field.shape is Shape.FLAG:
            return self._flag(field, where)
        return self.choice(field, where, room) if field.shape is Shape.CHOICE else self._line(field, where, room)

    def heading(self, field: FormField, where: Where, width: float, *buttons: Cell) -> Block:
        """The name of a list or a group, with its buttons to the right."""
        room = width - sum(cell.width + 8 for cell in buttons)
        note = paragraph(self.canvas, field.note or "", room - 8, theme.SMALL, theme.MUTED)
        title = stack([gap(0 if note.height else 8), paragraph(self.canvas, field.label, room, theme.STRONG), note])
        columns, x = [(0.0, title)], room + 8
        for cell in buttons:
            columns.append((x, cell.block))
            x += cell.width + 8
        error = complaint(self.stage, self.review.problems.get(where), width)
        return stack([gap(4), beside(*columns)._replace(interactive=True), error, gap(8)])

    def card(self, where: Where, width: float, inner: Callable[[float], Block], remove: Action | None = None) -> Block:
        """One item of a list, with the cross that removes it."""
        body = stack([inner(width - 68), complaint(self.stage, self.review.problems.get(where), width - 68)])
        cross = self.cross(where, remove or partial(self.remove, where))
        both = beside((0, body), (width - 60, cross.block))._replace(interactive=True)
        return boxed(self.canvas, both, width, INSET, theme.EDGE)

    def cross(self, where: Where, remove: Action) -> Cell:
        name = f"remove:{name_of(where)}"

        def draw(rect: FRect) -> None:
            button(self.stage, name, rect, "", remove, QUIET, icon="cross", tip=_("Remove"))

        return Cell(36, control(36, draw))

    def adder(self, where: Where, add: Action | None, label: str = "") -> Cell:
        return push(self.stage, f"add:{name_of(where)}", label or _("Add"), add, "plus")

    def remove(self, where: Where) -> None:
        """The last item takes its list with it."""
        siblings = self.manuscript.get(where[:-1])
        alone = not isinstance(siblings, list | dict) or (len(siblings) == 1 and isinstance(where[-1], int))
        self.manuscript.remove(where[:-1] if alone else where)
        self.stage.focus = f"add:{name_of(where[:-1])}"

    def entry(self, name: str, value: str, commit: Callable[[str], object], width: float, prompt: str = "") -> Block:
        entry = typed(self.stage, name, value, commit)
        return control(width, lambda rect: line_field(self.stage, name, rect, entry, lambda: None, prompt))

    def key_entry(self, where: Where, width: float, after: Callable[[str], object] = lambda new: None) -> Block:
        """The name of a named item. It is not renamed to nothing, nor to what another is called."""
        fields, old = named(self.manuscript.get(where[:-1])), str(where[-1])

        def rename(new: str) -> None:
            if new and new not in fields:
                self.manuscript.type_into(where[:-1], renamed(fields, old, new))
                after(new)

        return self.entry(f"name:{name_of(where[:-1])}.{list(fields).index(old)}", old, rename, width)

    def choice(
        self, field: FormField, where: Where, room: float, pick: Callable[[str], object] | None = None, none: str = ""
    ) -> Cell:
        value, fallback = shown(self.manuscript.get(where)), self._fallback(field, where)
        choices = self.review.choices(
            field, named(self._inherited(where[:-1])) | named(self.manuscript.get(where[:-1]))
        )
        labels = {name: str(text) for name, text in choices.items()}
        unset = none or (f"({labels.get(fallback, fallback)})" if fallback else "–")
        options = [Option("", unset)] * (not field.required or bool(fallback)) + [Option(*o) for o in labels.items()]
        options += [Option(value, value)] * bool(value and value not in labels)
        widest = max((self.canvas.measure(option.label, theme.BODY) for option in options), default=0)
        width = self._width(field, where, room, min(widest + 46, 480 if widest > 400 else 290))

        def choose(chosen: str) -> None:
            if chosen != value:
                (pick or partial(self._choose, where))(chosen)

        box = control(width, lambda rect: select(self.stage, name_of(where), rect, options, value, choose))
        return labelled(self.stage, field.label, width, box, self._problem(where), field.note)

    def items(
        self, field: FormField, where: Where, width: float, body: Callable[[Where, float], Block] | None = None
    ) -> Block:
        item, items = field.parts[0], listed(self.manuscript.get(where))

        def add() -> None:
            self.manuscript.set(where, [*items, new_value(item, self.review)])

        inner = body or partial(self._inside, item)
        cards = [self.card((*where, n), width, partial(inner, (*where, n))) for n in range(len(items))]
        return stack([self.heading(field, where, width, self.adder(where, add)), stack(cards, 8)])

    def _choose(self, where: Where, value: str) -> None:
        """A `to` that is no longer adjacent follows its `from`."""
        data, above = with_value(self.manuscript.data, where, value or None), where[:-1]
        to, group = self.review.outline.at((*above, "to")), named(found(data, above))
        if where[-1] == "from" and to is not None and to.offers in (Offer.NEIGHBOUR, Offer.NEXT_STATION):
            near = list(self.review.choices(to, group))
            data = with_value(data, (*above, "to"), near[0]) if near and group.get("to") not in near else data
        self.manuscript.replace(data)

    def _inside(self, field: FormField, where: Where, width: float) -> Block:
        return (
            self.group(field.parts, where, width)
            if field.shape is Shape.GROUP
            else self.cell(field, where, width).block
        )

    def _optional_group(self, field: FormField, where: Where, width: float) -> Block:
        if self.manuscript.get(where) is None and self._inherited(where) is None:
            add = partial(self.manuscript.set, where, new_value(field, self.review))
            return self.heading(field, where, width, self.adder(where, add))
        card = self.card(where, width, partial(self.group, field.parts, where), partial(self.manuscript.remove, where))
        return stack([self.heading(field, (*where, ""), width), card])

    def _named_items(self, field: FormField, where: Where, width: float) -> Block:
        fields, item = named(self.manuscript.get(where)), field.parts[0]
        if field.choices:
            names = dict.fromkeys((*field.choices, *fields))
            parts = [
                replace(item, name=n, label=field.choices.get(n) or readable(n), shape=Shape.NUMBER) for n in names
            ]
            return stack([self.heading(field, where, width), self.group(parts, where, width)])

        def inner(at: Where, room: float) -> Block:
            key = labelled(self.stage, _("Short name"), 200, self.key_entry(at, 200))
            parts = item.parts if item.shape is Shape.GROUP else ()
            cells = [self.cell(part, (*at, part.name), room) for part in parts] or [self.cell(item, at, room)]
            return flow([key, *cells], room)

        def add() -> None:
            self.manuscript.set((*where, free_name(_("new"), fields)), new_value(item, self.review))

        cards = [self.card((*where, key), width, partial(inner, (*where, key))) for key in fields]
        return stack([self.heading(field, where, width, self.adder(where, add)), stack(cards, 8)])

    def _line(self, field: FormField, where: Where, room: float) -> Cell:
        value, fallback = self.manuscript.get(where), self._inherited(where) or field.default
        series = field.shape is Shape.SERIES
        # A decimal may be written with a comma.
        parting = "; " if series and field.parts[0].shape is Shape.NUMBER else ", "

        def text(given: Any) -> str:
            return parting.join(map(shown, listed(given))) if series else shown(given)

        def commit(words: str) -> None:
            parts = [part.strip() for part in re.split(r"[;\s]" if parting == "; " else "[;,]", words) if part.strip()]
            self._type(where, parts if series else words)

        prompt = text(fallback) or ("hh:mm" if field.shape is Shape.TIME else f"…{parting}…" * series)
        width = self._width(
            field, where, room, self.canvas.measure(text(value) or prompt, theme.BODY) // 100 * 100 + 140
        )
        box = self.entry(name_of(where), text(value), commit, width, prompt)
        return labelled(self.stage, field.label, width, box, self._problem(where), field.note)

    def _flag(self, field: FormField, where: Where) -> Cell:
        usual = self._fallback(field, where).lower() in _YES
        ticked = usual if (value := self.manuscript.get(where)) is None else shown(value).lower() in _YES
        flip = partial(self.manuscript.set, where, None if ticked != usual and not field.required else not ticked)
        cell = tick_box(self.stage, name_of(where), field.label, ticked, flip, field.note)
        return Cell(cell.width, stack([cell.block, complaint(self.stage, self._problem(where), cell.width)]), True)

    def _several(self, field: FormField, where: Where, width: float) -> Block:
        value = self.manuscript.get(where)
        chosen = list(map(shown, listed((self._inherited(where) or field.default) if value is None else value)))
        choices = self.review.choices(field, self.manuscript.get(where[:-1]))
        boxes = []
        for name in dict.fromkeys((*choices, *chosen)):
            after = [other for other in chosen if other != name] if name in chosen else [*chosen, name]
            flip = partial(self.manuscript.set, where, after)
            boxes.append(
                tick_box(self.stage, f"{name_of(where)}:{name}", choices.get(name, name), name in chosen, flip)
            )
        return labelled(self.stage, field.label, width, flow(boxes, width, 0), self._problem(where), field.note).block

    def _wording(self, field: FormField, where: Where, width: float) -> Block:
        """One language is enough: it then stands for both."""
        value, half, inherited = self.manuscript.get(where), (width - SPACE) / 2, self._inherited(where)
        texts = named(value) if isinstance(value, dict) else {language(): shown(value)}

        def commit(code: str, words: str) -> None:
            given = {name: text for name, text in (texts | {code: words}).items() if text}
            plain = given.keys() == {language()} and not isinstance(value, dict)
            both = dict(sorted(given.items(), key=lambda item: item[0] != "it"))
            self._type(where, given[language()] if plain else both)

        cells = []
        for code, tongue in (("it", _("Italian")), ("en", _("English"))):
            name = f"{name_of(where)}.{code}"
            entry = typed(self.stage, name, shown(texts.get(code)), partial(commit, code), field.name == "title")
            prompt = _("The same as in the other language") if value else _("As in the scenario") * bool(inherited)
            area = text_area(
                self.stage, name, entry, half, prompt, 4 if where[-1] == "briefing" and field.required else 1
            )
            problem = self._problem(where) if code == language() else None
            cells.append(labelled(self.stage, f"{field.label} · {tongue}", half, area, problem, field.note))
        return flow(cells, width)

    def _type(self, where: Where, value: Any) -> None:
        self.manuscript.type_into(where, value or None)

    def _problem(self, where: Where) -> Text | None:
        return next((text for at, text in self.review.problems.items() if at[: len(where)] == where), None)

    def _inherited(self, where: Where) -> Any:
        """In a branch, what the scenario itself says. Lists add up instead."""
        branch, rest = split(where)
        return self.manuscript.get(rest) if branch and not any(isinstance(key, int) for key in rest) else None

    def _fallback(self, field: FormField, where: Where) -> str:
        return shown(self._inherited(where) or field.default)

    def _width(self, field: FormField, where: Where, room: float, content: float) -> float:
        label = self.canvas.measure(str(field.label), theme.SMALL) + 4 + 20 * bool(field.note)
        return min(room, max(_WIDTHS[field.shape], label, content))


def only(fields: Sequence[FormField], names: Iterable[str]) -> list[FormField]:
    by_name = {field.name: field for field in fields}
    return [by_name[name] for name in names if name in by_name]
