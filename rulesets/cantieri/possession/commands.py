"""The stop signals of the stations and of the holder, and the holder's written notices."""

from game.rules import Command, Fields, Formula, Post, Text, World, both, fold, unknown
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.stations import Stations
from rulesets.cantieri.site.commands import EVERYONE
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.site.plan import Plan
from rulesets.cantieri.site.plan_facts import FOREMAN
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.worded import Worded


def _spelt(name: str, names: list[str]) -> str:
    return next((known for known in names if fold(known) == fold(name)), name)


class ShowStop(Worded):
    kind, source, formula, posts = "int.show_stop", "IPC 11/3", formulas.SHOW_STOP, ("dm",)
    shown = True

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        if (fields := super().read(world, post, content)) is None:
            return None
        named = (
            line.id
            for line in world.railway.layout.lines.values()
            if post.id in (line.low, line.high) and fold(line.neighbour(post.id)) == fold(fields["lato"])
            if fields["binario"] == f"BINARIO {line.parity.upper()}"
        )
        return {**fields, "line": next(named, None)}

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        lines = world.railway.layout.lines.values()
        if fields["line"] is None or not world.railway.layout.lines[fields["line"]].reversible:
            mine = (line for line in lines if line.reversible and post.id in (line.low, line.high))
            return unknown(fields["lato"], sorted({line.neighbour(post.id) for line in mine}))
        if ((post.id, fields["line"]) in world.get(Stations).stops) != self.shown:
            return None
        if self.shown:
            return both("Il segnale è già esposto.", "The signal is already out.")
        return both("Lì non c’è alcun segnale di arresto.", "There is no stop signal there.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        stations = world.get(Stations)
        (stations.show_stop if self.shown else stations.remove_stop)(post.id, fields["line"])


class RemoveStop(ShowStop):
    kind, source, formula, shown = "int.remove_stop", "IPC 11/4", formulas.REMOVE_STOP, False


def sides(plan: Plan) -> list[str]:
    return [plan.line.low, plan.line.high]


class Protect(Worded):
    kind, source, formula, posts = "int.protect", "IPC 11/3-4", formulas.PROTECT, (ORGANISER,)

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        fields = super().read(world, post, content)
        return fields and {**fields, "lato": _spelt(fields["lato"], sides(world.get(Worksite).plan))}

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        names = sides(world.get(Worksite).plan)
        return None if fields["lato"] in names else unknown(fields["lato"], names)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        near = fields["dove"] == "SUL POSTO"
        where = both("sul posto", "on the spot") if near else both("a distanza regolamentare", "at the due distance")
        it, en = "Segnale di arresto esposto {where}, lato {side}.", "Stop signal set out {where}, on the {side} side."
        world.get(Worksite).tell("site.note", both(it, en, where=where, side=fields["lato"]))


class Unprotect(Worded):
    kind, source, formula, posts = "int.unprotect", "IPC 11/3-4", formulas.UNPROTECT, (ORGANISER,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Worksite).tell("site.note", both("Segnali di arresto ritirati.", "Stop signals removed."))


def signatories(plan: Plan) -> list[str]:
    return [EVERYONE, FOREMAN, *(name for name in plan.crew if name not in plan.lost)]


class GiveNotice(Command):
    """An L.IE/C.1 about the possession. It is written in the first of its wordings whose slots all have a value."""

    channel, source = "modulo", "IPC 14/3"
    illustrative, needs_reason = True, False

    def __init__(self, subject: str, *wordings: Formula) -> None:
        self.kind, self.subject, self.wordings = f"int.notice_{subject}", subject, wordings

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        for wording in self.wordings if post.kind == ORGANISER else ():
            if (fields := wording.read(content)) is not None:
                return {**fields, "chi": _spelt(fields["chi"], signatories(world.get(Worksite).plan))}
        return None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return next(w for w in self.wordings if all(fields.get(slot.name) for slot in w.slots)).write(fields)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        names = signatories(world.get(Worksite).plan)
        return None if fields["chi"] in names else unknown(fields["chi"], names)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        site = world.get(Worksite)
        for name in signatories(site.plan)[1:] if fields["chi"] == EVERYONE else [fields["chi"]]:
            world.emit(
                "int.notice", (post.id,), name=name, subject=self.subject, ore=fields["ore"], treno=fields.get("treno")
            )
        words = self.write(world, post, fields).partition(f"{fields['chi']} ")[2]
        it, en = "L.IE/C.1 firmato da {who}: {words}.", "L.IE/C.1 signed by {who}: {words}."
        site.tell("site.note", both(it, en, who=fields["chi"], words=words))


NOTICES = (
    GiveNotice("start", formulas.START_AFTER_TRAIN, formulas.START_AT),
    GiveNotice("end", formulas.END_AT),
    GiveNotice("early", formulas.EARLY_END),
)
COMMANDS: list[Command] = [ShowStop(), RemoveStop(), Protect(), Unprotect(), *NOTICES]
