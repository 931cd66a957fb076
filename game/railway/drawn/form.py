"""A drawing as the layout file holds it."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from game.base.errors import unknown
from game.base.model import FieldError, Model, OneOrMore
from game.base.text import msg
from game.railway.drawn.grid import NARROWEST, NUMERALS, WIDEST, Drawing, Node, Post, rails_between, read_node, runs
from game.railway.layout import Direction

Where = tuple[str | int, ...]


def _node(value: Any) -> Node:
    node = value if isinstance(value, Node) else read_node(str(value))
    if node is None or node.x > WIDEST:
        raise FieldError(msg("“{value}” is not a place on the grid such as D7", value=str(value)[:40]))
    return node


def _run(value: Any) -> tuple[Node, Node]:
    ends = [_node(end) for end in str(value).replace("–", "-").split("-", 1)]
    if len(ends) != 2 or not rails_between(*ends):
        raise FieldError(msg("“{value}” is not a level or diagonal line such as D0-D14", value=str(value)[:40]))
    return ends[0], ends[1]


def _tracks(value: Any) -> tuple[tuple[str, Node], ...]:
    if not isinstance(value, dict):
        raise FieldError(msg("“name: value” fields are expected"))
    found = []
    for name, place in value.items():
        if name not in NUMERALS:
            raise FieldError(unknown(name, NUMERALS), name)
        try:
            found.append((name, _node(place)))
        except FieldError as error:
            raise FieldError(error.cause, name) from None
    return tuple(found)


Places = Annotated[tuple[Annotated[Node, BeforeValidator(_node)], ...], OneOrMore, Field(max_length=200)]


class SignalsPlan(Model):
    up: Places = ()
    down: Places = ()


class DrawingPlan(Model):
    width: Annotated[int, Field(ge=NARROWEST, le=WIDEST)]
    rails: Annotated[tuple[Annotated[tuple[Node, Node], BeforeValidator(_run)], ...], OneOrMore, Field(max_length=400)]
    tracks: Annotated[tuple[tuple[str, Node], ...], BeforeValidator(_tracks)] = ()
    signals: SignalsPlan = SignalsPlan()
    buffers: Places = ()
    joints: Places = ()

    @model_validator(mode="after")
    def _on_the_grid(self) -> Self:
        for where, nodes in self._entries():
            if any(node.x > self.width for node in nodes):
                raise FieldError(msg("the drawing ends at column {width}", width=self.width), *where)
        return self

    def drawing(self) -> Drawing:
        ways = ((Direction.UP, self.signals.up), (Direction.DOWN, self.signals.down))
        return Drawing(
            self.width,
            frozenset(rail for run in self.rails for rail in rails_between(*run)),
            frozenset(Post(node, way) for way, nodes in ways for node in nodes),
            frozenset(self.buffers),
            frozenset(self.joints),
            frozenset(self.tracks),
        )

    def line_of(self, node: Node, field: str) -> Where:
        """The entry of that field which names a place; of several rails, the last written."""
        found = [where for where, nodes in self._entries() if where[0] == field and node in nodes]
        return found[-1] if found else (field,)

    def _entries(self) -> list[tuple[Where, list[Node]]]:
        entries: list[tuple[Where, list[Node]]] = [(("tracks", name), [node]) for name, node in self.tracks]
        for index, run in enumerate(self.rails):
            entries.append((("rails", index), [node for rail in rails_between(*run) for node in rail]))
        lists = {("signals", "up"): self.signals.up, ("signals", "down"): self.signals.down}
        for path, nodes in (*lists.items(), (("buffers",), self.buffers), (("joints",), self.joints)):
            entries += [((*path, index), [node]) for index, node in enumerate(nodes)]
        return entries


def written(drawing: Drawing) -> dict[str, Any]:
    """The fields of the file, always in the same order, so that a small change makes a small difference."""
    signals = {
        way.name.lower(): [str(post.at) for post in sorted(drawing.signals) if post.way is way] for way in Direction
    }
    fields = {
        "width": str(drawing.width),
        "rails": [f"{low}-{high}" for low, high in runs(drawing.rails)],
        "tracks": {name: str(node) for name, node in sorted(drawing.tracks, key=lambda t: NUMERALS.index(t[0]))},
        "signals": {way: places for way, places in signals.items() if places},
        "buffers": [str(node) for node in sorted(drawing.buffers)],
        "joints": [str(node) for node in sorted(drawing.joints)],
    }
    return {name: value for name, value in fields.items() if value or name == "rails"}
