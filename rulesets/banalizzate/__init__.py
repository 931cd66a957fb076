"""Reversible double track with the ASCV apparatus, after Ferrotramviaria's detailed rules (FNB)."""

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
from rulesets.banalizzate import block_facts, formulas, giunto_facts, possession_facts, seal_facts
from rulesets.banalizzate.ascv.apparatus import Ascv
from rulesets.banalizzate.ascv.keys import KEY_COMMANDS
from rulesets.banalizzate.ascv.seal import LogEntry, Reseal, Seals
from rulesets.banalizzate.ascv.view import add_ascv
from rulesets.banalizzate.fields import ReversibleFields
from rulesets.banalizzate.goals import GOALS
from rulesets.banalizzate.labels import LABELS
from rulesets.banalizzate.memories import Giunti, Panel, Possessions
from rulesets.banalizzate.works import StartWork, StopWork, Works


@hookimpl
def vialibera_ruleset() -> Ruleset:
    return Ruleset(
        name="banalizzate",
        title=both("Linee banalizzate", "Reversible lines"),
        edition=both("Ferrotramviaria (ASCV), ed. 2004", "Ferrotramviaria (ASCV), 2004 ed."),
        weights=Weights(ruleset="banalizzate", critical=45, major=20, minor=5, hint=2),
        procedures=Path(__file__).parent / "procedures",
        builds_on=("circolazione",),
        # Disp. 27/2005 is RFI's. Nothing in FNB says that it holds on Ferrotramviaria's lines.
        sets_aside=("circolazione/transito",),
    )


@hookimpl
def vialibera_level_fields() -> list[type[LevelFields]]:
    return [ReversibleFields]


@hookimpl
def vialibera_field_labels() -> list[FieldLabel]:
    return LABELS


@hookimpl
def vialibera_apparatus() -> list[type[Apparatus]]:
    return [Ascv, Seals, Works]


@hookimpl
def vialibera_commands() -> list[Command]:
    return [*KEY_COMMANDS, Reseal(), LogEntry(), StartWork(), StopWork()]


@hookimpl
def vialibera_formulas() -> list[tuple[str, Formula]]:
    return [(channel, formula) for channel, group in formulas.BY_CHANNEL.items() for formula in group]


@hookimpl
def vialibera_memories() -> list[type[Memory]]:
    return [Panel, Giunti, Possessions, seal_facts.Unsealings]


@hookimpl
def vialibera_facts() -> list[Fact]:
    return facts_in(block_facts, giunto_facts, possession_facts, seal_facts)


@hookimpl
def vialibera_goals() -> list[Goal]:
    return GOALS


@hookimpl
def vialibera_view(world: World, known: Knowledge, desk: Desk) -> None:
    if known.post.kind == "dm":
        add_ascv(world, known, desk)
