"""What a post has before it, described without pygame. The window and the terminal both show a `Desk`."""

from dataclasses import dataclass, field
from enum import StrEnum

from game.base.text import Text
from game.rules.formula import Formula

Point = tuple[float, float]


class Tone(StrEnum):
    """A colour by name; the window picks the shade."""

    DARK = "dark"
    GREY = "grey"
    MUTED = "muted"
    WHITE = "white"
    RED = "red"
    GREEN = "green"
    AMBER = "amber"
    BLUE = "blue"


@dataclass(frozen=True, slots=True)
class Stroke:
    """An open line through the points."""

    points: tuple[Point, ...]
    tone: Tone
    width: float = 2
    dashed: bool = False
    flashing: bool = False


@dataclass(frozen=True, slots=True)
class Polygon:
    """Filled when `lit`, a dim outline otherwise."""

    points: tuple[Point, ...]
    tone: Tone
    lit: bool = True
    flashing: bool = False


@dataclass(frozen=True, slots=True)
class Disc:
    """Filled when `lit`, a dim outline otherwise."""

    centre: Point
    radius: float
    tone: Tone
    lit: bool = True
    flashing: bool = False


@dataclass(frozen=True, slots=True)
class Lamp:
    """A rounded box: filled with dark lettering when `lit`, a dim outline otherwise.

    A `plate` is dark with a toned edge and light lettering, like a train number.
    """

    centre: Point
    size: Point
    label: str
    tone: Tone
    lit: bool = True
    flashing: bool = False
    plate: bool = False


@dataclass(frozen=True, slots=True)
class Label:
    """`at` is the middle of the text's height; `align` is left, centre or right."""

    at: Point
    text: Text | str
    tone: Tone = Tone.MUTED
    size: float = 14
    align: str = "centre"
    bold: bool = False


Shape = Stroke | Polygon | Disc | Lamp | Label


@dataclass(frozen=True, slots=True)
class Spot:
    """An area that explains itself on hover. A click presses `key` on the keypad, or sends `line`.

    One with `drag` can be dragged along the scene's axis: dropping it sends that line, with `{value}` filled in.
    """

    centre: Point
    size: Point
    tip: Text
    key: str | None = None
    line: str | None = None
    drag: str | None = None


@dataclass(frozen=True, slots=True)
class Axis:
    """What a horizontal position in a scene stands for, such as a kilometre."""

    x0: float
    value0: float
    x1: float
    value1: float
    step: float = 1
    decimals: int = 0

    def value(self, x: float) -> str:
        share = min(1.0, max(0.0, (x - self.x0) / (self.x1 - self.x0)))
        value = self.value0 + share * (self.value1 - self.value0)
        return f"{round(value / self.step) * self.step:.{self.decimals}f}"


@dataclass
class Scene:
    """A drawing in its own units, y downwards, painted in order. `words` says the same for the terminal."""

    title: Text
    width: float
    height: float
    shapes: list[Shape] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)
    words: list[Text] = field(default_factory=list)
    live: bool = False
    """It changes with the clock, and not only when something happens."""
    axis: Axis | None = None


@dataclass(frozen=True, slots=True)
class Key:
    label: str
    tip: Text
    column: float
    row: int
    span: float = 1
    tone: Tone = Tone.GREY
    note: Text | None = None
    """Shown to the right of the key, such as the number of its seal."""


@dataclass
class Keypad:
    """Keys build a line word by word; adjacent digits join. `enter` ends and sends it, `erase` takes back a key."""

    title: Text
    channel: str
    enter: str
    erase: str
    keys: list[Key] = field(default_factory=list)
    help: list[Text] = field(default_factory=list)
    """The key sequences, one a line."""


@dataclass(frozen=True, slots=True)
class Button:
    """One press sends `line`. A desk shows its buttons where a keypad would be."""

    label: Text
    line: str
    tone: Tone = Tone.GREY


@dataclass(frozen=True, slots=True)
class Form:
    """A way to compose a line: pick a recipient if there are any, pick a formula, fill its slots."""

    tab: str
    channel: str
    label: Text
    submit: Text
    formulas: tuple[Formula, ...]
    recipients: tuple[tuple[str, Text], ...] = ()
    """Each recipient's name in a transcript, and how it is shown."""

    def line(self, recipient: str | None, content: str) -> str:
        return f"{self.channel} {recipient}: {content}" if recipient else f"{self.channel} {content}"


@dataclass(frozen=True, slots=True)
class Message:
    """One turn of a conversation. `formal` text is protocol, shown in fixed width."""

    time: int
    party: Text | str
    outgoing: bool
    body: Text | str
    note: Text | str = ""
    formal: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    title: Text
    columns: tuple[Text, ...]
    rows: tuple[tuple[Text | str, ...], ...]


@dataclass
class Tab:
    """A page beside the scene. Its forms are those of the desk whose `tab` is its id."""

    id: str
    title: Text
    messages: list[Message] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    waiting: bool = False
    """Something on this page awaits an answer."""


@dataclass(frozen=True, slots=True)
class Draft:
    """A line taken apart into the form that would compose it."""

    form: Form
    recipient: str | None
    formula: Formula
    values: dict[str, str]


@dataclass
class Desk:
    """Rulesets fill this in turn, each after the ones that it builds on. Any part may stay empty."""

    scene: Scene | None = None
    keypad: Keypad | None = None
    buttons: list[Button] = field(default_factory=list)
    tabs: list[Tab] = field(default_factory=list)
    forms: list[Form] = field(default_factory=list)
    bell: bool = False
    """Rings for as long as this is true."""

    def tab(self, tab_id: str) -> Tab:
        return next(tab for tab in self.tabs if tab.id == tab_id)

    def draft(self, line: str) -> Draft | None:
        """The filled form for a line (channel and content), as guided mode offers it."""
        channel, _, content = line.partition(" ")
        for form in self.forms:
            if form.channel != channel:
                continue
            recipient, _, text = content.partition(": ") if form.recipients else (None, "", content)
            if form.recipients and recipient not in dict(form.recipients):
                continue
            for formula in sorted(form.formulas, key=lambda formula: formula.is_free):
                values = formula.read(text)
                if values is not None:
                    return Draft(form, recipient, formula, values)
        return None
