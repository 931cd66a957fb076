"""What the scenario editor calls a ruleset's level fields, and what it offers for them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from game.base.text import Text


class Offer(StrEnum):
    """Values that come from the scenario being edited."""

    STATION = "station"
    PLACE = "place"
    """A station or an end of the layout."""
    NEIGHBOUR = "neighbour"
    """A place adjacent to the `from` beside the field."""
    NEXT_STATION = "next_station"
    """The same, if it is a station."""
    TRACK = "track"
    """A track of the `station`, or the `at`, beside the field."""
    POST = "post"
    TRAIN = "train"


@dataclass(frozen=True)
class FieldLabel:
    """`path` is the field's names in the file, without list positions: `possessions.until`."""

    path: str
    text: Text
    note: Text | None = None
    choices: Mapping[str, Text] = field(default_factory=dict)
    """The names of the field's values. A text field with these offers only them."""
    offers: Offer | None = None
