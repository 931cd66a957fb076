"""Loading the plugins, and gathering what a scenario's rulesets bring."""

import inspect
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import entry_points
from typing import Any

import pluggy

from game.base.errors import InputError, unknown
from game.base.text import Text, msg
from game.rules import hooks
from game.rules.command import Command
from game.rules.decision import Decision
from game.rules.formula import Formula
from game.rules.knowledge import Memory
from game.rules.ruleset import Fact, Goal, LevelFields, Ruleset
from game.rules.world import Apparatus

BASE_CHANNELS = (
    "tasti",
    "voce",
    "dispaccio",
    "collaziona",
    "modulo",
    "registro",
    "campo",
    "aiuto",
    "istruttore",
    "fine",
)


@dataclass(frozen=True)
class Kit:
    """Everything that one ruleset and those below it contribute, the lowest first."""

    rulesets: tuple[Ruleset, ...]
    hook: pluggy.HookRelay
    level_fields: tuple[type[LevelFields], ...]
    apparatus: tuple[type[Apparatus], ...]
    commands: tuple[Command, ...]
    formulas: tuple[tuple[str, Formula], ...]
    memories: tuple[type[Memory], ...]
    facts: dict[str, Fact]
    goals: dict[str, Goal]
    decisions: tuple[Decision, ...]

    def __deepcopy__(self, memo: dict[int, Any]) -> "Kit":
        return self

    @property
    def ruleset(self) -> Ruleset:
        return self.rulesets[-1]

    @property
    def channels(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*BASE_CHANNELS, *(command.channel for command in self.commands))))

    def command(self, kind: str, channel: str | None = None) -> Command | None:
        return next((c for c in self.commands if c.kind == kind and channel in (None, c.channel)), None)

    def arity(self, fact: str) -> int:
        return len(inspect.signature(self.facts[fact]).parameters) - 1


class Registry:
    """The installed rulesets. A plugin that fails is named in `problems` and left out."""

    def __init__(self, extra: Iterable[object] = ()) -> None:
        self.problems: list[Text] = []
        self._kits: dict[str, Kit] = {}
        found: dict[str, tuple[Ruleset, object]] = {}
        sources: list[tuple[str, Any]] = sorted((point.name, point.load) for point in _entry_points())
        sources += [(getattr(p, "__name__", type(p).__name__), lambda p=p: p) for p in extra]
        for name, load in sources:
            try:
                plugin = load()
                (ruleset,) = _manager([plugin]).hook.vialibera_ruleset()
                if ruleset.name in found:
                    raise ValueError(f"a ruleset named {ruleset.name} is already installed")
                found[ruleset.name] = (ruleset, plugin)
            except (Exception, SystemExit) as error:
                self._report(name, error)
        for name in found:
            try:
                self._kits[name] = _kit([found[below] for below in _chain(name, found, ())])
            except Exception as error:
                self._report(name, error)
        self._kits = dict(sorted(self._kits.items(), key=lambda item: (len(item[1].rulesets), item[0])))

    @property
    def rulesets(self) -> list[Ruleset]:
        """In teaching order: each after the ones that it builds on."""
        return [kit.ruleset for kit in self._kits.values()]

    @property
    def decisions(self) -> dict[str, Decision]:
        return {decision.name: decision for kit in self._kits.values() for decision in kit.decisions}

    def kit(self, ruleset: str) -> Kit:
        if ruleset not in self._kits:
            raise InputError(unknown(ruleset, self._kits))
        return self._kits[ruleset]

    def drop(self, ruleset: str, error: Exception) -> None:
        """Leave out a ruleset whose files turn out broken, and every ruleset that builds on it."""
        for name, kit in list(self._kits.items()):
            if any(below.name == ruleset for below in kit.rulesets):
                del self._kits[name]
                self._report(name, error)

    def _report(self, name: str, error: BaseException) -> None:
        cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        self.problems.append(msg("The plugin “{name}” failed to load and is skipped: {cause}", name=name, cause=cause))


@cache
def installed() -> Registry:
    return Registry()


def _entry_points() -> list[Any]:
    return list({point.name: point for point in entry_points(group=hooks.GROUP)}.values())


def _manager(plugins: list[object]) -> pluggy.PluginManager:
    manager = pluggy.PluginManager(hooks.GROUP)
    manager.add_hookspecs(hooks)
    # pluggy calls the last registered first, and the lowest ruleset must come first.
    for plugin in reversed(plugins):
        manager.register(plugin)
    manager.check_pending()
    return manager


def _chain(name: str, found: dict[str, tuple[Ruleset, object]], above: tuple[str, ...]) -> list[str]:
    if name not in found or name in above:
        raise LookupError(f"the ruleset {name} that it builds on is missing")
    below = [link for base in found[name][0].builds_on for link in _chain(base, found, (*above, name))]
    return list(dict.fromkeys([*below, name]))


def _kit(chain: list[tuple[Ruleset, object]]) -> Kit:
    hook = _manager([plugin for _, plugin in chain]).hook

    def gather(caller: pluggy.HookCaller) -> tuple[Any, ...]:
        return tuple(item for items in caller() for item in items)

    return Kit(
        rulesets=tuple(ruleset for ruleset, _ in chain),
        hook=hook,
        level_fields=gather(hook.vialibera_level_fields),
        apparatus=gather(hook.vialibera_apparatus),
        commands=gather(hook.vialibera_commands),
        formulas=gather(hook.vialibera_formulas),
        memories=gather(hook.vialibera_memories),
        facts={fact.__name__: fact for fact in gather(hook.vialibera_facts)},
        decisions=gather(hook.vialibera_decisions),
        goals={goal.name: goal for goal in gather(hook.vialibera_goals)},
    )
