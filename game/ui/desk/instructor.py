"""The instructor's panel, at the trainee's side. Time waits while it is open."""

from functools import partial

from pygame import FRect

from game.base.i18n import _
from game.base.text import Text, msg
from game.play.instructor import CHANNEL, SAY, VERBS, fault_line
from game.play.session import Mode
from game.play.truth import Truth
from game.railway import Layout
from game.school.authoring.scenario.labels import FAULT_KINDS
from game.school.authoring.scenario.starting import fault_fields
from game.ui.desk.state import DeskState
from game.ui.desk.true_line import true_line
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, gap, marked, paragraph, spaced
from game.ui.widgets.buttons import Leaf, tabs
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.form import Cell, complaint, control, flow, labelled
from game.ui.widgets.select import Option, select
from game.ui.widgets.sheet import Sheet
from game.ui.widgets.stage import Stage

MINUTES = ("5", "1", "2", "3", "8", "10", "15", "20", "30", "45", "60")
_HEIGHTS = {"comment": 320, "fault": 430, "truth": 600}
_LABELS = {
    "kind": (msg("What happens"), 250),
    "train": (msg("Train"), 120),
    "from": (msg("From"), 190),
    "to": (msg("Towards"), 190),
    "section": (msg("Section"), 100),
    "minutes": (msg("For (min)"), 150),
    "right_hand": (msg("Track"), 170),
}


def may_intervene(state: DeskState) -> bool:
    return state.session.mode in (Mode.GUIDED, Mode.PRACTICE)


def open_panel(stage: Stage, state: DeskState) -> None:
    if may_intervene(state) and not state.session.over:
        stage.open(InstructorPanel(state), "comment")


class InstructorPanel(Sheet):
    def __init__(self, state: DeskState) -> None:
        super().__init__(_("At the trainee’s side"), 980, _HEIGHTS["truth"])
        self._state, self._page, self.height = state, "comment", _HEIGHTS["comment"]
        self._comment = Entry(limit=400)
        self._fault: dict[str, str] = {}
        self._truth: Truth | None = None
        self._refusal: Text | None = None

    def blocks(self, stage: Stage, width: float) -> list[Block]:
        canvas, layout = stage.canvas, self._state.session.setting.layout
        leaves = [Leaf("comment", _("Comment")), Leaf("fault", _("Fault or delay")), Leaf("truth", _("True state"))]
        leaves = [leaf for leaf in leaves if layout is not None or leaf.id != "fault"]
        head = Block(60, lambda x, y: tabs(stage, "side", FRect(x, y, width, 0), leaves, self._page, self._turn), True)
        if self._page == "truth" and self._truth is not None:
            drawing = [] if layout is None else [true_line(canvas, layout, self._truth, width)]
            lines = [marked(canvas, "dot", theme.FAINT, words, width) for words in self._truth.words]
            return [head, *drawing, *spaced(lines, 3)]
        if self._page == "fault" and layout is not None:
            note = _("It strikes now, and the trainee is not told. The debrief shows it.")
            body = flow([self._choice(stage, name, options) for name, options in self._offers(layout).items()], width)
        else:
            note = _("The trainee reads it now, and finds it at this time in the debrief. It costs no points.")
            send = partial(self._send, stage)
            body = control(width, lambda rect: field(stage, "comment", rect, self._comment, send))
        intro = paragraph(canvas, note, width, colour=theme.MUTED)
        return [head, intro, gap(14), body, gap(8), complaint(stage, self._refusal, width)]

    def main(self, stage: Stage) -> tuple[str, Action | None] | None:
        if self._page == "comment":
            return _("Leave the comment"), partial(self._send, stage) if self._comment.text.strip() else None
        return (_("Inject"), partial(self._send, stage)) if self._page == "fault" else None

    def _turn(self, page: str) -> None:
        self._page, self._refusal, self.height = page, None, _HEIGHTS[page]
        if page == "truth" and self._truth is None:
            self._truth = self._state.session.truth()
            self._state.sync()

    def _offers(self, layout: Layout) -> dict[str, list[Option]]:
        """The choices of each field that applies. A value that is no longer among them gives way to the first."""
        setting, fault = self._state.session.setting, self._fault
        offers: dict[str, list[Option]] = {}

        def offer(name: str, labels: dict[str, object]) -> None:
            if name == "kind" or name in fault_fields(fault["kind"]):
                fault[name] = fault[name] if fault.get(name) in labels else next(iter(labels), "")
                order = sorted(labels, key=lambda value: int(value) if name == "minutes" else 0)
                offers[name] = [Option(value, str(labels[value])) for value in order]

        fault.setdefault("from", setting.trainee.station or "")
        offer("kind", {kind.value: FAULT_KINDS[kind] for kind in VERBS.values()})
        offer("train", {service.number: service.number for service in setting.services})
        offer("from", {place: place for place in layout.places})
        way = next((one.direction for one in setting.services if "train" in offers and one.number == fault["train"]), 1)
        lines = {
            place: line for place in list(layout.places)[::-way] if (line := layout.left_track(fault["from"], place))
        }
        offer("to", {place: place for place in lines})
        count = len(lines[fault["to"]].sections) if "to" in offers else 0
        offer("section", {str(number): number for number in range(1, count + 1)})
        offer("right_hand", {"": _("left-hand"), "sì": _("right-hand")})
        offer("minutes", {n: n for n in MINUTES} | ({"0": _("to the end")} if fault["kind"] == "circuit" else {}))
        return offers

    def _choice(self, stage: Stage, name: str, options: list[Option]) -> Cell:
        (label, width), pick = _LABELS[name], partial(self._pick, name)
        box = control(width, lambda rect: select(stage, f"fault:{name}", rect, options, self._fault[name], pick))
        return labelled(stage, label, width, box)

    def _pick(self, name: str, value: str) -> None:
        self._fault[name], self._refusal = value, None
        if name in ("kind", "train"):
            # It goes back to the way in which that train runs.
            self._fault.pop("to", None)

    def _send(self, stage: Stage) -> None:
        if self._page == "fault":
            line = fault_line({name: self._fault[name] for name in ("kind", *fault_fields(self._fault["kind"]))})
        elif self._comment.text.strip():
            line = f"{CHANNEL} {SAY} {self._comment.text}"
        else:
            return
        # Not through the desk's own `send`, which would show a refusal to the trainee and take their hint away.
        self._refusal = self._state.session.submit(line)
        self._state.sync()
        if self._refusal is None:
            stage.close()
