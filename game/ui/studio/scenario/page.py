"""What a page of the scenario editor is given."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from game.base.text import Text
from game.ui.studio.scenario.forms import Forms
from game.ui.widgets.blocks import Block

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor


@dataclass(frozen=True)
class Page:
    id: str
    title: Text
    fields: tuple[str, ...]
    """The scenario's fields that it shows, so that their errors lead to it."""
    blocks: Callable[["ScenarioEditor", Forms, float], list[Block]]
