"""A ruleset with no railway, panel or keyboard: a keeper lights a lantern at dusk."""

from pathlib import Path

from game.rules import Apparatus, Command, Goal, LevelFields, Memory, Post, Ruleset, Weights, both, hookimpl

HERE = Path(__file__).parent


class Keeper(LevelFields):
    def posts(self, layout):
        return [Post("Faro", "keeper", both("Guardiano", "Keeper"))]


class Sky(Apparatus):
    def __init__(self, world):
        super().__init__(world)
        self.later(world.setting.start + 60, "dusk")

    def wake(self, kind, *args):
        self.world.emit("dusk", ("Faro",), both("Si fa buio.", "It is getting dark."))


class Chore(Command):
    channel, source = "campo", "Faro 1"

    def __init__(self, kind):
        self.kind = kind

    def read(self, world, post, content):
        return {} if content == self.kind else None

    def write(self, world, post, fields):
        return self.kind


class Lit(Memory):
    lit = False

    def learn(self, event):
        self.lit |= event.kind == "accendi"


def is_lit(known):
    return known.recall(Lit).lit


@hookimpl
def vialibera_ruleset():
    weights = Weights(ruleset="lanterna", critical=50, major=20, minor=5, hint=2)
    title, edition = both("Lanterna", "Lantern"), both("ed. di prova", "test ed.")
    return Ruleset("lanterna", title, edition, weights, HERE / "procedures", HERE / "levels")


@hookimpl
def vialibera_level_fields():
    return [Keeper]


@hookimpl
def vialibera_apparatus():
    return [Sky]


@hookimpl
def vialibera_commands():
    return [Chore("riempi"), Chore("accendi")]


@hookimpl
def vialibera_memories():
    return [Lit]


@hookimpl
def vialibera_facts():
    return [is_lit]


@hookimpl
def vialibera_goals():
    return [
        Goal("lit", both("Lanterna accesa", "Lantern lit"), is_lit),
        Goal("awake", both("Sveglio", "Awake"), lambda known: True),
        Goal("sunrise", both("Alba", "Sunrise"), lambda known: False),
    ]
