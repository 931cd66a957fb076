"""Something that a post can do, from a transcript line to its effect."""

from collections.abc import Mapping
from typing import Any

from game.base.text import Text
from game.rules.setting import Post
from game.rules.world import World

Fields = Mapping[str, Any]


class Command:
    """The deed `kind` on a transcript `channel`. It is recorded with its fields before it has any effect."""

    kind: str
    channel: str
    source: str
    """Cited when the command is refused or needless."""
    illustrative = False
    needs_reason = True
    """Whether it is a minor fault to do it when no procedure calls for it."""

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        """The deed's fields, as JSON scalars, or None if `content` is not this command."""
        raise NotImplementedError

    def write(self, world: World, post: Post, fields: Fields) -> str:
        """The content that `read` would turn into these fields."""
        raise NotImplementedError

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        """Why the command cannot be carried out, if it cannot."""
        return None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        """Carry out a command that was not refused."""

    def attempt(self, world: World, post: Post, fields: Fields) -> None:
        """What happens even to a command that is refused, such as a seal being broken."""
