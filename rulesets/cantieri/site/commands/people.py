"""Posting, equipping and instructing the agents."""

from game.rules import Fields, Post, World, both
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.commands.order import SiteOrder
from rulesets.cantieri.site.fields import EVERYONE, FOREMAN
from rulesets.cantieri.site.plan import EITHER, Duty
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.worded import km, metres


class PostAgent(SiteOrder):
    kind, source, formula, while_working = "site.post", "IPC 13/5", formulas.POST, False

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        at = metres(fields["km"])
        text = both(
            "{name} è al km {km}: {duty}.",
            "{name} is at km {km}: {duty}.",
            name=fields["chi"],
            km=km(at),
            duty=fields["mansione"].lower(),
        )
        world.get(Worksite).change(
            "posted", text, name=fields["chi"], duty=fields["mansione"], at=at, track=fields["binario"]
        )


class MoveAgent(PostAgent):
    """The short form that dragging gives: at the site one is the warner, elsewhere a lookout."""

    kind, formula = "site.move", formulas.MOVE

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        plan = world.get(Worksite).plan
        before, at = plan.postings.get(fields["chi"]), metres(fields["km"])
        duty = Duty.WARNER if plan.beyond(plan.side_of(at), at) <= sighting.WARNER_RANGE else Duty.LOOKOUT
        if before is not None and before.duty is Duty.STOP_SIGNAL:
            duty = before.duty
        super().perform(world, post, {**fields, "mansione": duty.value, "binario": before.track if before else EITHER})


class Recall(SiteOrder):
    kind, source, formula, while_working = "site.recall", "IPC 13/5", formulas.RECALL, False

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both("{name} rientra al cantiere.", "{name} comes back to the site.", name=fields["chi"])
        world.get(Worksite).change("recalled", text, name=fields["chi"])


class Equip(SiteOrder):
    kind, source, formula, others = "site.equip", "IPC 13/5", formulas.EQUIP, (EVERYONE,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        site = world.get(Worksite)
        for name in self.addressed(site.plan, fields):
            site.change("equipped", name=name, item=fields["mezzo"])
        site.tell(
            "site.note",
            both(
                "Consegna a {who}: {item}.", "Issued to {who}: {item}.", who=fields["chi"], item=fields["mezzo"].lower()
            ),
        )


class GiveNotice(SiteOrder):
    kind, channel, source, formula = "site.notice", "modulo", "IPC 14/3", formulas.NOTICE
    others = (FOREMAN, EVERYONE)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        site = world.get(Worksite)
        for name in self.addressed(site.plan, fields):
            site.change("notice", name=name, subject=fields["oggetto"])
        it, en = "L.IE/C.1 firmato da {who}: {subject}.", "L.IE/C.1 signed by {who}: {subject}."
        site.tell("site.note", both(it, en, who=fields["chi"], subject=fields["oggetto"].lower()))
