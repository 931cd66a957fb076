"""The plugin API. The names in `__all__` are public; the modules that hold them are not."""

from game.base.clock import hhmm, parse_clock
from game.base.errors import unknown
from game.base.events import Event, place
from game.base.model import FieldError, Kilometre, Model, Name, OneOrMore, TimeOfDay, Wording
from game.base.text import Text, both, fold, joined, verbatim
from game.rules.command import Command, Fields
from game.rules.decision import Answer, Decision, Input, InputKind, NotCovered
from game.rules.formula import Formula, Slot, SlotKind, plain, same_words
from game.rules.hooks import hookimpl
from game.rules.knowledge import Knowledge, Memory
from game.rules.labels import FieldLabel, Offer
from game.rules.procedure import Kind, Procedure, Rulebook, Severity, Weights
from game.rules.ruleset import Fact, Goal, LevelFields, Ruleset, facts_in
from game.rules.setting import Ending, Post, Setting, Trace
from game.rules.verdict import Duty, Finding, Incident, Verdict
from game.rules.view import (
    Axis,
    Button,
    Desk,
    Disc,
    Form,
    Key,
    Keypad,
    Label,
    Lamp,
    Message,
    Polygon,
    Scene,
    Spot,
    Stroke,
    Tab,
    Table,
    Tone,
)
from game.rules.world import Apparatus, World

__all__ = [
    "Answer",
    "Apparatus",
    "Axis",
    "Button",
    "Command",
    "Decision",
    "Desk",
    "Disc",
    "Duty",
    "Ending",
    "Event",
    "Fact",
    "FieldError",
    "FieldLabel",
    "Fields",
    "Finding",
    "Form",
    "Formula",
    "Goal",
    "Incident",
    "Input",
    "InputKind",
    "Key",
    "Keypad",
    "Kilometre",
    "Kind",
    "Knowledge",
    "Label",
    "Lamp",
    "LevelFields",
    "Memory",
    "Message",
    "Model",
    "Name",
    "NotCovered",
    "Offer",
    "OneOrMore",
    "Polygon",
    "Post",
    "Procedure",
    "Rulebook",
    "Ruleset",
    "Scene",
    "Setting",
    "Severity",
    "Slot",
    "SlotKind",
    "Spot",
    "Stroke",
    "Tab",
    "Table",
    "Text",
    "TimeOfDay",
    "Tone",
    "Trace",
    "Verdict",
    "Weights",
    "Wording",
    "World",
    "both",
    "facts_in",
    "fold",
    "hhmm",
    "hookimpl",
    "joined",
    "parse_clock",
    "place",
    "plain",
    "same_words",
    "unknown",
    "verbatim",
]
