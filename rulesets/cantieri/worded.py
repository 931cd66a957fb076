"""Commands whose transcript line is a formula, and kilometres as the trackside writes them."""

from game.rules import Command, Fields, Formula, Post, Slot, SlotKind, World, both

KM = Slot("km", both("Km", "Km"), SlotKind.KILOMETRE)


def km(position: float) -> str:
    return f"{position / 1000:.3f}"


def metres(kilometre: str | float) -> int:
    return round(float(kilometre) * 1000)


class Worded(Command):
    """Its fields are the formula's slots. Only the kinds of post in `posts` have it."""

    channel = "campo"
    illustrative, needs_reason = True, False
    formula: Formula
    posts: tuple[str, ...]

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        return self.formula.read(content) if post.kind in self.posts else None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return self.formula.write(fields)
