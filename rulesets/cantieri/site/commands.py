"""What the organiser and the crew can do at the site."""

from game.rules import Command, Fields, Post, Text, World, both, fold, unknown
from rulesets.cantieri import terrain
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.fields import CREW, ORGANISER
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.plan import EITHER, Duty, Plan
from rulesets.cantieri.site.plan_facts import FOREMAN
from rulesets.cantieri.site.watch import Watch
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.worded import Worded, km, metres

EVERYONE = "Tutti"
MOST_BOARDS = 40
_FURTHEST = 8000


class _Order(Worded):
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
        if "km" in fields and abs(metres(fields["km"]) - plan.middle) > _FURTHEST:
            return both("Quel punto è a più di 8 km dal cantiere.", "That is more than 8 km from the site.")
        if not self.while_working and world.get(Gang).on_track:
            return both("Prima fai liberare il binario.", "Have the track cleared first.")
        return None

    def addressed(self, plan: Plan, fields: Fields) -> list[str]:
        return [name for name in self.names(plan) if name != EVERYONE] if fields["chi"] == EVERYONE else [fields["chi"]]


class ChooseRegime(_Order):
    kind, source, formula, while_working = "site.regime", "IPC 10/3-4", formulas.REGIME, False

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both("Regime scelto: {regime}.", "Regime chosen: {regime}.", regime=fields["regime"].lower())
        world.get(Worksite).change("regime", text, regime=fields["regime"])


class WorkOut(_Order):
    kind, source, formula = "site.sums", "IPC 13/2-3", formulas.SUMS

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        short = formulas.SHORT_SUMS.read(content) if post.kind in self.posts else None
        return super().read(world, post, content) if short is None else {**short, "liberazione": "0", "franco": "0"}

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return (self.formula if fields["franco"] else formulas.SHORT_SUMS).write({k: str(v) for k, v in fields.items()})

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        warning, clearing, margin, distance = (int(fields[slot.name]) for slot in self.formula.slots)
        text = both(
            "Calcolo annotato: {s} s, {m} m.",
            "Calculation noted: {s} s, {m} m.",
            s=warning + clearing + margin,
            m=distance,
        )
        world.get(Worksite).change("sums", text, warning=warning, clearing=clearing, margin=margin, metres=distance)


class NamePoint(_Order):
    kind, source, formula, while_working = "site.point", "IPC 13/4", formulas.POINT, False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        fields = super().read(world, post, content)
        names = {fold(mark.name): mark.name for mark in terrain.landmarks(world.railway.layout)}
        return None if fields is None else {"punto": names.get(fold(fields["punto"]), fields["punto"])}

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        names = [mark.name for mark in terrain.landmarks(world.railway.layout)]
        return super().refuse(world, post, fields) if fields["punto"] in names else unknown(fields["punto"], names)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both("Punto di avvistamento: {name}.", "Sighting point: {name}.", name=fields["punto"])
        world.get(Worksite).change("point", text, name=fields["punto"])


class PostAgent(_Order):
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


class Recall(_Order):
    kind, source, formula, while_working = "site.recall", "IPC 13/5", formulas.RECALL, False

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both("{name} rientra al cantiere.", "{name} comes back to the site.", name=fields["chi"])
        world.get(Worksite).change("recalled", text, name=fields["chi"])


class Equip(_Order):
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


class GiveNotice(_Order):
    kind, channel, source, formula = "site.notice", "modulo", "IPC 14/3", formulas.NOTICE
    others = (FOREMAN, EVERYONE)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        site = world.get(Worksite)
        for name in self.addressed(site.plan, fields):
            site.change("notice", name=name, subject=fields["oggetto"])
        it, en = "L.IE/C.1 firmato da {who}: {subject}.", "L.IE/C.1 signed by {who}: {subject}."
        site.tell("site.note", both(it, en, who=fields["chi"], subject=fields["oggetto"].lower()))


class SetBoard(_Order):
    kind, source, formula = "site.board", "IPC 18/16", formulas.BOARD

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if len(world.get(Worksite).plan.boards) >= MOST_BOARDS:
            return both("Non ci sono altre tabelle.", "There are no more boards.")
        return super().refuse(world, post, fields)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both(
            "Tabella {kind} esposta al km {km}.",
            "{kind} board set out at km {km}.",
            kind=fields["tipo"],
            km=fields["km"],
        )
        where = {"at": metres(fields["km"]), "track": fields["binario"], "hand": fields["lato"]}
        world.get(Worksite).change("board", text, board=fields["tipo"], **where)


class RemoveBoard(_Order):
    kind, source, formula = "site.remove_board", "IPC 18/17", formulas.REMOVE_BOARD

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        there = any("km" not in fields or board.at == metres(fields["km"]) for board in world.get(Worksite).plan.boards)
        return None if there else both("Lì non ci sono tabelle.", "There is no board there.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        at = metres(fields["km"]) if "km" in fields else None
        text = (
            both("Tabelle ritirate.", "Boards removed.")
            if at is None
            else both("Ritirata la tabella al km {km}.", "Board at km {km} removed.", km=km(at))
        )
        world.get(Worksite).change("boards_removed", text, at=at)


class RemoveBoards(RemoveBoard):
    kind, formula = "site.remove_boards", formulas.REMOVE_BOARDS


class TestWarning(_Order):
    kind, source, formula = "site.test", "IPC 14/4", formulas.TEST

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        site = world.get(Worksite)
        plan, chains = site.plan, sighting.chosen_chains(site.plan)
        failing = [
            approach
            for approach, line in chains.items()
            if not line or not sighting.can_pass_warning(plan, approach, line)
        ]
        if not chains:
            text = both("Prova: non c’è ancora nulla da provare.", "Test: there is nothing to try yet.")
        elif failing:
            it, en = (
                "Prova: dal lato di {place} il segnale non arriva alla squadra.",
                "Test: from the {place} side the signal does not reach the gang.",
            )
            text = both(it, en, place=plan.station(failing[0].side))
        else:
            warning = max(
                sighting.warning_time(plan, approach.method, len(line) - 1) for approach, line in chains.items()
            )
            it = "Prova: tutti hanno sentito. Preavviso {w} s, liberazione {c} s."
            text = both(it, "Test: everyone heard it. Warning {w} s, clearing {c} s.", w=warning, c=plan.clearing)
        site.change("tested", text, heard=bool(chains) and not failing)


class StartWork(_Order):
    kind, source, formula = "work.start", "IPC 14/1", formulas.START

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        gang = world.get(Gang)
        if gang.worked >= gang.needed:
            return both("Il lavoro è già finito.", "The work is already done.")
        return both("La squadra è già al lavoro.", "The gang is already at work.") if gang.working else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Gang).start()


class Suspend(_Order):
    """Never refused: ordering a gang off the track is always safe."""

    kind, source, formula = "work.suspend", "IPC 13/7", formulas.SUSPEND

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Gang).clear(
            world.now, both("Lavoro sospeso: la squadra sgombera.", "Work suspended: the gang is clearing.")
        )


class Signal(Worded):
    kind, source, formula, posts = "lookout.signal", "IPC 13/4", formulas.SIGNAL, (CREW,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Watch).signal(post.id)


class ShowStop(Worded):
    kind, source, formula, posts = "lookout.stop", "IPC 13/5", formulas.STOP, (CREW,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        stopping = world.get(Watch).links.stopping
        stopping[:] = [
            *(name for name in stopping if name != post.id),
            *([post.id] if self.formula is formulas.STOP else []),
        ]


class WithdrawStop(ShowStop):
    kind, formula = "lookout.withdraw", formulas.WITHDRAW


COMMANDS: list[Command] = [
    *(ChooseRegime(), WorkOut(), NamePoint(), PostAgent(), MoveAgent(), Recall(), Equip(), GiveNotice()),
    *(SetBoard(), RemoveBoard(), RemoveBoards(), TestWarning(), StartWork(), Suspend()),
    *(Signal(), ShowStop(), WithdrawStop()),
]
