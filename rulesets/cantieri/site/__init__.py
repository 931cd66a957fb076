"""A worksite and its protection by lookouts: the plan, the gang, and the trains that try them (IPC 13-16, 18/16)."""

from game.rules import Desk, Knowledge, World, facts_in
from rulesets.cantieri.part import Part
from rulesets.cantieri.site import facts, formulas, plan_facts
from rulesets.cantieri.site.commands import COMMANDS
from rulesets.cantieri.site.fields import SiteFields
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.goals import GOALS
from rulesets.cantieri.site.labels import LABELS
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.provisions import add_provisions
from rulesets.cantieri.site.view import add_site
from rulesets.cantieri.site.watch import Watch
from rulesets.cantieri.site.worksite import Worksite


def _view(world: World, known: Knowledge, desk: Desk) -> None:
    add_site(world, known, desk)
    add_provisions(known, desk)


PART = Part(
    fields=[SiteFields],
    labels=LABELS,
    apparatus=[Worksite, Gang, Watch],
    commands=COMMANDS,
    formulas=[("dispaccio", formulas.REMOVE_STOP)],
    memories=[OnSite],
    facts=facts_in(facts, plan_facts),
    goals=GOALS,
    view=_view,
)
