"""The forms that add a step, change a step or a rule, and change the weights."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.content.local import LocalWeights
from game.play.debrief import SEVERITIES
from game.rules.procedure import Procedure, Rule, Severity, Step, Weights
from game.rules.registry import Kit
from game.school.local.changes import WEIGHTS, spoken
from game.school.local.deeds import Deed, deeds, offers, parameters
from game.school.local.deriving import with_clause, with_step
from game.ui.paint import theme
from game.ui.studio.procedures.forms import DIGITS, Cell, Form, entry_of, required
from game.ui.studio.procedures.graph import capitalised
from game.ui.widgets.blocks import Block, gap, paragraph
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.select import Option
from game.ui.widgets.stage import Stage

Done = Callable[[Procedure], object]
_FIXED = "fixed text"
_CHANNELS = {
    "tasti": msg("Function keyboard"),
    "voce": msg("Telephone, by voice"),
    "dispaccio": msg("Registered dispatch"),
    "collaziona": msg("Reading back"),
    "modulo": msg("Printed form"),
    "registro": msg("Entry in a register"),
    "campo": msg("On the ground"),
}
_FIELDS = {"to": msg("Recipient")}


class _ClauseForm(Form):
    """What adding and changing share: the texts, the severity, the deadline and the article."""

    def __init__(self, stage: Stage, title: str, verb: str, clause: Step | Rule | None, source: str) -> None:
        super().__init__(stage, title, verb, 940)
        self.timed = not isinstance(clause, Rule)
        self.severity: str = clause.severity if clause else Severity.MAJOR
        self.within = entry_of(getattr(clause, "within", None), 5, DIGITS)
        self.source = entry_of(source)
        self.words = {
            (name, code): entry_of(clause and getattr(getattr(clause, name), code), 600)
            for name in ("text", "why")
            for code in ("it", "en")
        }

    def shared_rows(self, width: float) -> list[Block]:
        severities = [Option(severity, str(name)) for severity, name in SEVERITIES.items()]
        grading = [
            self.pick("severity", _("Severity"), severities, self.severity, partial(setattr, self, "severity")),
            *[self.text("within", _("Deadline, in seconds"), self.within, _("no deadline"))] * self.timed,
            self.text("source", _("Article or local order"), self.source),
        ]
        rows = [self.line(width, *grading)]
        for name, label in self._labels().items():
            italian = self.text(f"{name}:it", f"{label} · italiano", self.words[name, "it"])
            english = self.text(f"{name}:en", f"{label} · English", self.words[name, "en"], _("as in Italian"))
            rows.append(self.line(width, italian, english))
        return rows

    def shared_fields(self) -> dict[str, Any]:
        fields: dict[str, Any] = {"severity": self.severity}
        for name, label in self._labels().items():
            english = self.words[name, "en"].text.strip()
            italian = self.words[name, "it"].text.strip() or required(self.words[name, "en"], label)
            fields[name] = {"it": italian, "en": english or italian}
        fields["source"] = required(self.source, _("Article or local order"))
        return fields | ({"within": self.within.text or None} if self.timed else {})

    def _labels(self) -> dict[str, str]:
        return {"text": _("What to do") if self.timed else _("The breach"), "why": _("The reason")}


class ChangeForm(_ClauseForm):
    def __init__(self, stage: Stage, kit: Kit, procedure: Procedure, clause: Step | Rule, done: Done) -> None:
        title = _("Change the step") if isinstance(clause, Step) else _("Change the safety rule")
        super().__init__(stage, title, _("Apply"), clause, clause.source)
        self._change, self._done = partial(with_clause, procedure, kit, clause), done

    def rows(self, width: float) -> list[Block]:
        return self.shared_rows(width)

    def accept(self) -> Action:
        return partial(self._done, self._change(**self.shared_fields()))


class StepForm(_ClauseForm):
    def __init__(
        self,
        stage: Stage,
        kit: Kit,
        procedure: Procedure,
        others: Sequence[Procedure],
        after: str,
        order: str,
        done: Done,
    ) -> None:
        super().__init__(stage, _("Add a step"), _("Add"), None, order)
        self._kit, self._procedure, self._done = kit, procedure, done
        self._others = [one for one in others if any(one.ruleset == ruleset.name for ruleset in kit.rulesets)]
        self._deeds = deeds(kit, others)
        self._channel, self._after, self._before = "", after, ""
        self._deed: Deed | None = None
        self._values: dict[str, str] = {}
        self._typed: dict[str, Entry] = {}

    def rows(self, width: float) -> list[Block]:
        names = dict.fromkeys(deed.pattern.channel or "" for deed in self._deeds)
        channels = [Option(name, str(_CHANNELS.get(name, name))) for name in names]
        actions = [Option(d.id, d.label, d.example) for d in self._deeds if d.pattern.channel == self._channel]
        channel = self.pick("channel", _("Channel"), channels, self._channel, self._pick_channel)
        deed = self.pick("deed", _("Action or formula"), actions, self._deed.id if self._deed else "", self._pick_deed)
        cells = self._value_cells(self._deed) if self._deed else []
        values = [self.line(width, *cells[start : start + 4]) for start in range(0, len(cells), 4)]
        rows = [self.line(width, channel, deed), *values, self.line(width, *self._order()), *self.shared_rows(width)]
        if known := " ".join(f"{{{name}}}" for name in parameters(self._procedure)):
            hint = msg("In the texts, these stand for the values of the moment: {names}", names=known)
            rows.append(paragraph(self.stage.canvas, hint, width, theme.SMALL, theme.MUTED))
        return rows

    def accept(self) -> Action:
        if (deed := self._deed) is None:
            raise InputError(msg("Choose the channel and the action."))
        values = {
            name: value if value not in ("", _FIXED) else required(self._typed[name], self._label(deed, name))
            for name, value in self._values.items()
        }
        # What is typed is text, and an opening "=" must not make an expression of it.
        values |= {name: values[name].lstrip("=") for name, value in self._values.items() if value == _FIXED}
        fields = self.shared_fields() | {"do": [deed.filled(values).model_dump()]}
        return partial(self._done, with_step(self._procedure, self._kit, fields, self._after, self._before))

    def _order(self) -> list[Cell]:
        steps = [Option(step.id, f"{n}. {spoken(step.text)}") for n, step in enumerate(self._procedure.steps, 1)]
        later = steps[next((n for n, option in enumerate(steps, 1) if option.value == self._after), 0) :]
        none = Option("", _("No step"))
        return [
            self.pick("after", _("It must follow"), [none, *steps], self._after, self._pick_after),
            self.pick(
                "before", _("It must come before"), [none, *later], self._before, partial(setattr, self, "_before")
            ),
        ]

    def _value_cells(self, deed: Deed) -> list[Cell]:
        cells = []
        for name, value in self._values.items():
            options = [self._option(offer) for offer in offers(deed, name, self._procedure, self._others)]
            label, pick = self._label(deed, name), partial(self._pick_value, name)
            cells.append(self.pick(f"value:{name}", label, [Option(_FIXED, _("A fixed value")), *options], value, pick))
            if value == _FIXED:
                label = str(msg("{field}: the value", field=label))
                cells.append(self.text(f"typed:{name}", label, self._typed[name]))
        return cells

    def _option(self, offer: str) -> Option:
        if not offer.startswith("="):
            return Option(offer, offer)
        name, steps = offer[1:], self._procedure.steps
        texts = (str(step.text.text()) for step in steps)
        example = next((text for text in texts if f"{{{name}}}" in text), "")
        return Option(offer, str(msg("From the situation: {name}", name=name)), example)

    def _label(self, deed: Deed, name: str) -> str:
        return capitalised(str(_FIELDS.get(name, deed.label_of(name))))

    def _pick_channel(self, channel: str) -> None:
        if channel != self._channel:
            self._channel, self._deed = channel, None

    def _pick_deed(self, name: str) -> None:
        self._deed = next(deed for deed in self._deeds if deed.id == name)
        self._values = dict.fromkeys(self._deed.fields, "")
        self._typed = {field: Entry() for field in self._deed.fields}

    def _pick_value(self, name: str, value: str) -> None:
        self._values[name] = value
        if value == _FIXED:
            self.stage.focus = f"typed:{name}"

    def _pick_after(self, name: str) -> None:
        self._after, self._before = name, ""


class WeightsForm(Form):
    def __init__(self, stage: Stage, weights: Weights | LocalWeights, done: Callable[[LocalWeights], object]) -> None:
        super().__init__(stage, _("Weights"), _("Apply"), 720)
        self._done, self._entries = done, {name: entry_of(getattr(weights, name), 3, DIGITS) for name in WEIGHTS}

    def rows(self, width: float) -> list[Block]:
        note = _(
            "Points lost, out of 100, throughout any scenario that chooses this version. "
            "A critical finding fails the attempt whatever it costs."
        )
        cells = [self.text(f"weight:{name}", str(label), self._entries[name]) for name, label in WEIGHTS.items()]
        return [paragraph(self.stage.canvas, note, width, colour=theme.MUTED), gap(12), self.line(width, *cells)]

    def accept(self) -> Action:
        points = {name: int(required(self._entries[name], str(label))) for name, label in WEIGHTS.items()}
        if max(points.values()) > 100:
            raise InputError(msg("the most allowed is {limit}", limit=100))
        return partial(self._done, LocalWeights(**points))
