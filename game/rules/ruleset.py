"""How a ruleset introduces itself, and the facts and goals that it brings."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from game.base.model import Model
from game.base.text import Text
from game.railway import Layout
from game.rules.knowledge import Knowledge
from game.rules.procedure import Weights
from game.rules.setting import Post

Fact = Callable[..., Any]
"""A function of a `Knowledge` and further arguments, which procedures ask by its name."""


def facts_in(*modules: ModuleType) -> list[Fact]:
    """The public functions that these modules define."""
    return [
        function
        for module in modules
        for name, function in vars(module).items()
        if inspect.isfunction(function) and function.__module__ == module.__name__ and not name.startswith("_")
    ]


@dataclass(frozen=True)
class Ruleset:
    name: str
    title: Text
    edition: Text
    weights: Weights
    procedures: Path | None = None
    """A folder of procedure files; shared steps are in its `parts` folder."""
    levels: Path | None = None
    """A folder with `scenarios/<name>/` and, if it needs any, `layouts/`."""
    builds_on: tuple[str, ...] = ()
    sets_aside: tuple[str, ...] = ()
    """Procedures of the rulesets below that do not hold under this one."""
    caution: Text | None = None
    """Shown with the edition in every briefing and report."""


@dataclass(frozen=True)
class Goal:
    """Part of a level's objective, judged on what the trainee knows at the end."""

    name: str
    text: Text
    reached: Callable[[Knowledge], bool]


class LevelFields(Model):
    """Scenario fields that belong to a ruleset. Subclasses declare them, each with a default."""

    def posts(self, layout: Layout | None) -> list[Post]:
        """The people that these fields put on duty."""
        return []

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        """Raise `FieldError` for a value that does not fit the layout or the posts."""
