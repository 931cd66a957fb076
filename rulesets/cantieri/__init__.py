"""Protecting a worksite from the trackside, after the Istruzione per la protezione dei cantieri (IPC)."""

from pathlib import Path

from game.rules import (
    Apparatus,
    Command,
    Decision,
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
    hookimpl,
)
from rulesets.cantieri import fast_line, materials, patrol, points, possession, power, running, site, view
from rulesets.cantieri.decisions import DECISIONS

_PARTS = (
    running.PART,
    view.PART,
    site.PART,
    possession.PART,
    power.PART,
    patrol.PART,
    fast_line.PART,
    points.PART,
    materials.PART,
)


@hookimpl
def vialibera_ruleset() -> Ruleset:
    return Ruleset(
        name="cantieri",
        title=both("Protezione dei cantieri", "Worksite protection"),
        edition=both("IPC, ed. aggiornata al 2009", "IPC, as amended to 2009"),
        caution=both(
            "La protezione su avvistamento è insegnata come in questa edizione. Oggi questi lavori sono regolati dal "
            "successivo RCF (22.1-22.3): verifica sempre le norme in vigore.",
            "Lookout protection is taught as this edition has it. Such works are now governed by the later RCF "
            "(22.1-22.3): always check today’s rules.",
        ),
        weights=Weights(ruleset="cantieri", critical=45, major=20, minor=5, hint=2),
        procedures=Path(__file__).parent / "procedures",
        builds_on=("circolazione",),
    )


@hookimpl
def vialibera_level_fields() -> list[type[LevelFields]]:
    return [item for part in _PARTS for item in part.fields]


@hookimpl
def vialibera_field_labels() -> list[FieldLabel]:
    return [item for part in _PARTS for item in part.labels]


@hookimpl
def vialibera_apparatus() -> list[type[Apparatus]]:
    return [item for part in _PARTS for item in part.apparatus]


@hookimpl
def vialibera_commands() -> list[Command]:
    return [item for part in _PARTS for item in part.commands]


@hookimpl
def vialibera_formulas() -> list[tuple[str, Formula]]:
    return [item for part in _PARTS for item in part.formulas]


@hookimpl
def vialibera_memories() -> list[type[Memory]]:
    return [item for part in _PARTS for item in part.memories]


@hookimpl
def vialibera_facts() -> list[Fact]:
    return [item for part in _PARTS for item in part.facts]


@hookimpl
def vialibera_goals() -> list[Goal]:
    return [item for part in _PARTS for item in part.goals]


@hookimpl
def vialibera_decisions() -> list[Decision]:
    return DECISIONS


@hookimpl
def vialibera_view(world: World, known: Knowledge, desk: Desk) -> None:
    for part in _PARTS:
        if part.view is not None:
            part.view(world, known, desk)
