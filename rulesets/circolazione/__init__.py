"""The shared rules of circulation: routes (RCT 4-5) and the telephone protocol (IPC 4).

Other rulesets may build on the names in `__all__`.
"""

from pathlib import Path

from game.rules import (
    Apparatus,
    Command,
    Desk,
    Fact,
    FieldLabel,
    Formula,
    Goal,
    Knowledge,
    LevelFields,
    Memory,
    Ruleset,
    Weights,
    World,
    both,
    facts_in,
    hookimpl,
)
from rulesets.circolazione import formulas, route_facts, telephone_facts
from rulesets.circolazione.correspondence import Correspondence
from rulesets.circolazione.fields import CirculationFields
from rulesets.circolazione.goals import GOALS
from rulesets.circolazione.keys import CancelRoute, MovePoints, SetRoute, key_words, keypad
from rulesets.circolazione.labels import LABELS
from rulesets.circolazione.movements import Movements
from rulesets.circolazione.pages import add_pages
from rulesets.circolazione.panel import line_end, station_scene
from rulesets.circolazione.shift import CheckTail, Shift
from rulesets.circolazione.telephone import Telephone
from rulesets.circolazione.telephone_commands import AskNumber, Confirm, Correct, ReadBack, Say, SendDispatch

__all__ = ["Correspondence", "Movements", "key_words", "line_end"]


@hookimpl
def vialibera_ruleset() -> Ruleset:
    return Ruleset(
        name="circolazione",
        title=both("Circolazione", "Circulation"),
        edition=both("RCT ed. 2001, IPC ed. 2009, Disp. 27/2005", "RCT 2001 ed., IPC 2009 ed., Disp. 27/2005"),
        weights=Weights(ruleset="circolazione", critical=45, major=20, minor=5, hint=2),
        procedures=Path(__file__).parent / "procedures",
    )


@hookimpl
def vialibera_level_fields() -> list[type[LevelFields]]:
    return [CirculationFields]


@hookimpl
def vialibera_field_labels() -> list[FieldLabel]:
    return LABELS


@hookimpl
def vialibera_apparatus() -> list[type[Apparatus]]:
    return [Shift, Telephone]


@hookimpl
def vialibera_commands() -> list[Command]:
    telephone = [SendDispatch(), Say(), Confirm(), Correct(), AskNumber(), ReadBack()]
    return [SetRoute(), CancelRoute(), MovePoints(), CheckTail(), *telephone]


@hookimpl
def vialibera_formulas() -> list[tuple[str, Formula]]:
    return [
        *(("dispaccio", f) for f in formulas.DISPATCHES),
        *(("voce", f) for f in formulas.SPOKEN),
        ("campo", formulas.TAIL),
    ]


@hookimpl
def vialibera_memories() -> list[type[Memory]]:
    return [Movements, Correspondence]


@hookimpl
def vialibera_facts() -> list[Fact]:
    return facts_in(route_facts, telephone_facts)


@hookimpl
def vialibera_goals() -> list[Goal]:
    return GOALS


@hookimpl
def vialibera_view(world: World, known: Knowledge, desk: Desk) -> None:
    if known.post.kind == "dm":
        desk.scene = station_scene(world, known)
        desk.keypad = keypad(known.layout.stations[known.post.id])
    add_pages(world, known, desk)
