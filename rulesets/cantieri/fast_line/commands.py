"""Cutting and restoring the speed: the organiser's keys, and the RBC operator's desk."""

from game.railway import Layout
from game.rules import Command, Fields, Post, Text, World, both
from rulesets.cantieri.decisions import LOOKOUT_SPEED
from rulesets.cantieri.fast_line import formulas
from rulesets.cantieri.fast_line.fields import OPERATOR
from rulesets.cantieri.fast_line.speed import SpeedCut
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.worded import Worded


def _no_keys(layout: Layout) -> Text | None:
    if layout.block == "radio" or layout.speed <= LOOKOUT_SPEED:
        return both("Questa linea non ha chiavi di abbattimento del codice.", "This line has no code-cutting keys.")
    return None


class Impose(Worded):
    kind, source, formula = "cut.impose", "IPC 17/2", formulas.IMPOSE
    posts: tuple[str, ...] = (OPERATOR,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(SpeedCut).impose(post.id, fields)


class Cancel(Worded):
    kind, source, formula = "cut.cancel", "IPC 17/2", formulas.CANCEL
    posts: tuple[str, ...] = (OPERATOR,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(SpeedCut).restore(post.id)


class TakeKey(Impose):
    kind, formula, posts = "cut.take_key", formulas.TAKE_KEY, (ORGANISER,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return _no_keys(world.railway.layout)


class ReturnKeys(Cancel):
    kind, formula, posts = "cut.return_keys", formulas.RETURN_KEYS, (ORGANISER,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return _no_keys(world.railway.layout)


COMMANDS: list[Command] = [TakeKey(), ReturnKeys(), Impose(), Cancel()]
