"""Every hook of a ruleset plugin. A scenario uses the hooks of its ruleset and of those that it builds on."""

from collections.abc import Iterable

import pluggy

from game.rules.command import Command
from game.rules.decision import Decision
from game.rules.formula import Formula
from game.rules.knowledge import Knowledge, Memory
from game.rules.labels import FieldLabel
from game.rules.procedure import Rulebook
from game.rules.ruleset import Fact, Goal, LevelFields, Ruleset
from game.rules.setting import Trace
from game.rules.verdict import Verdict
from game.rules.view import Desk
from game.rules.world import Apparatus, World

GROUP = "vialibera"
hookimpl = pluggy.HookimplMarker(GROUP)
hookspec = pluggy.HookspecMarker(GROUP)


@hookspec
def vialibera_ruleset() -> Ruleset | None:
    """Name the ruleset, its edition, weights, procedure files and levels. The only hook that is required."""


@hookspec
def vialibera_level_fields() -> Iterable[type[LevelFields]] | None:
    """Add fields to scenario files, and put people on duty."""


@hookspec
def vialibera_field_labels() -> Iterable[FieldLabel] | None:
    """Name those fields and their choices, in both languages, for the scenario editor."""


@hookspec
def vialibera_apparatus() -> Iterable[type[Apparatus]] | None:
    """Add to the true state of the world."""


@hookspec
def vialibera_commands() -> Iterable[Command] | None:
    """Add things that a post can do, on the usual channels or on new ones."""


@hookspec
def vialibera_formulas() -> Iterable[tuple[str, Formula]] | None:
    """Add prescribed wording, each with the channel that it is meant for."""


@hookspec
def vialibera_memories() -> Iterable[type[Memory]] | None:
    """Add to what each post remembers of the events that it perceives."""


@hookspec
def vialibera_facts() -> Iterable[Fact] | None:
    """Add questions that procedures can ask of a post's knowledge."""


@hookspec
def vialibera_goals() -> Iterable[Goal] | None:
    """Add goals that a scenario's objective can name."""


@hookspec
def vialibera_decisions() -> Iterable[Decision] | None:
    """Add questions with a prescribed answer, for `vialibera decide`."""


@hookspec
def vialibera_view(world: World, known: Knowledge, desk: Desk) -> None:
    """Put on the desk what the post `known.post` can see and use."""


@hookspec(firstresult=True)
def vialibera_judge(trace: Trace, rulebook: Rulebook, default: Verdict) -> Verdict | None:
    """Replace the verdict that the shared judge reached, or return None to keep it."""
