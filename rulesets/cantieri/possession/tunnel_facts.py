"""Facts about a worksite in a tunnel (IPC 14/9)."""

from game.railway import FeatureKind
from game.rules import Knowledge
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.plan import Duty, Item


def site_in_tunnel(known: Knowledge) -> bool:
    """Some part of the site lies in a tunnel."""
    plan = known.recall(OnSite).plan
    return any(f.kind is FeatureKind.TUNNEL and f.start < plan.high and plan.low < f.end for f in known.layout.terrain)


def warner_has_siren(known: Knowledge) -> bool:
    """Some warner has a siren besides the flag and horn."""
    plan = known.recall(OnSite).plan
    return any(post.duty is Duty.WARNER and (name, Item.SIREN) in plan.kit for name, post in plan.postings.items())
