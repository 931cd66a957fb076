"""The true plan of the site. Every change to it is an event that the whole crew perceives."""

from typing import Any

from game.rules import Apparatus, Text, World
from rulesets.cantieri.site import boards, planner, sighting
from rulesets.cantieri.site.fields import SiteFields, SitePlan
from rulesets.cantieri.site.plan import Plan, Regime, plan_from
from rulesets.cantieri.worded import metres


class Worksite(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        fields = world.setting.extra(SiteFields)
        self.site = fields.site
        self.people: tuple[str, ...] = ()
        self._plan: Plan | None = None
        if self.site is not None:
            self.people = (self.site.organiser, *self.site.crew)
            self._open(self.site, fields)

    @property
    def plan(self) -> Plan:
        if self._plan is None:
            raise LookupError("this level has no worksite")
        return self._plan

    def tell(self, kind: str, text: Text | None = None, /, **data: Any) -> None:
        """Something that everyone at the site perceives. With a text, it goes into the site's log."""
        self.world.emit(kind, self.people, text, field=text is not None, **data)

    def change(self, what: str, text: Text | None = None, /, **data: Any) -> None:
        self.tell(f"plan.{what}", text, **data)
        self.plan.apply(self.world.events[-1])

    def _open(self, site: SitePlan, fields: SiteFields) -> None:
        layout = self.world.railway.layout
        line = layout.left_track(site.origin, site.to)
        assert line is not None
        low, high = map(metres, site.km)
        moves = [change.metres for change in sorted(fields.changes, key=lambda c: c.after) if change.kind == "advance"]
        shifts = [sum(moves[:count]) for count in range(len(moves) + 1)]
        self.tell(
            "site.known",
            line=line.id,
            low=low,
            high=high,
            first=low + min(shifts),
            last=high + max(shifts),
            both_ways=layout.working != "ordinary" or not site.certain,
            crew="\n".join(site.crew),
            **site.model_dump(include={"plant", "noisy", "warning", "clearing", "compact", "telephones", "minutes"}),
        )
        self._plan = plan_from(layout, self.world.events[-1])
        if site.regime is not None:
            self.change("regime", regime=site.regime.upper())
        if "lookouts" in site.prepared:
            self._prepare_lookouts(Regime((site.regime or "").upper()))
        for board in boards.missing_boards(self.plan) if "boards" in site.prepared else ():
            self.change("board", board=board.kind, at=board.at, track=board.track, hand=board.hand)

    def _prepare_lookouts(self, regime: Regime) -> None:
        """What a colleague did before the start. Where no plan works nothing is prepared, and `check` shows it."""
        plan, proposal = self.plan, planner.propose(self.plan, regime)
        if proposal is None:
            return
        if (sums := planner.model_sums(plan, proposal)) is not None:
            self.change("sums", **sums._asdict())
        for point in proposal.points.values():
            self.change("point", name=point.name)
        for name, posting in proposal.postings.items():
            self.change("posted", name=name, duty=posting.duty.value, at=posting.at, track=posting.track)
            self.change("notice", name=name, subject="MANSIONI")
        for name, item in sighting.kit_due(plan, sighting.chosen_chains(plan)):
            self.change("equipped", name=name, item=item.value)
        self.change("notice", name="Caposquadra", subject="DIVIETO LATO INTERVIA")
        self.change("tested", heard=True)
