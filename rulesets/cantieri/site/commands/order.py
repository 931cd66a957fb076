"""What the organiser's orders have in common."""

from game.rules import Fields, Post, Text, World, both, fold, unknown
from rulesets.cantieri.site.fields import EVERYONE, ORGANISER
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.plan import Plan
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.worded import Worded, metres


class SiteOrder(Worded):
    """An order of the organiser's. A name in its `chi` slot is put into the crew's own spelling."""

    posts = (ORGANISER,)
    others: tuple[str, ...] = ()
    """Names that it takes besides the crew's."""
    while_working = True

    def names(self, plan: Plan) -> list[str]:
        return [*(name for name in plan.crew if name not in plan.lost), *self.others]

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        fields = super().read(world, post, content)
        if fields is None or "chi" not in fields:
            return fields
        spelt = {fold(name): name for name in self.names(world.get(Worksite).plan)}
        return {**fields, "chi": spelt.get(fold(fields["chi"]), fields["chi"])}

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        plan = world.get(Worksite).plan
        if "chi" in fields and fields["chi"] not in self.names(plan):
            return unknown(fields["chi"], self.names(plan))
        if "km" in fields and not plan.within_reach(metres(fields["km"])):
            return both("Quel punto è a più di 8 km dal cantiere.", "That is more than 8 km from the site.")
        if not self.while_working and world.get(Gang).on_track:
            return both("Prima fai liberare il binario.", "Have the track cleared first.")
        return None

    def addressed(self, plan: Plan, fields: Fields) -> list[str]:
        return [name for name in self.names(plan) if name != EVERYONE] if fields["chi"] == EVERYONE else [fields["chi"]]
