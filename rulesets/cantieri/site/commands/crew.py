"""What a lookout does."""

from game.rules import Fields, Post, World
from rulesets.cantieri.site import formulas
from rulesets.cantieri.site.fields import CREW
from rulesets.cantieri.site.watch import Watch
from rulesets.cantieri.worded import Worded


class Signal(Worded):
    kind, source, formula, posts = "lookout.signal", "IPC 13/4", formulas.SIGNAL, (CREW,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Watch).spotting.signal(post.id)


class ShowStop(Worded):
    kind, source, formula, posts = "lookout.stop", "IPC 13/5", formulas.STOP, (CREW,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        watch = world.get(Watch)
        others = [name for name in watch.stopping.by_hand if name != post.id]
        watch.stopping.by_hand = [*others, post.id] if self.formula is formulas.STOP else others
        watch.look()


class WithdrawStop(ShowStop):
    kind, formula = "lookout.withdraw", formulas.WITHDRAW
