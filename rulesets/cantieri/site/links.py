"""What the crew does by itself when a chain of lookouts parts (IPC 13/5)."""

from itertools import pairwise

from game.rules import World, both
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.plan import Posting, Regime
from rulesets.cantieri.site.sighting import Approach
from rulesets.cantieri.site.worksite import Worksite


class Links:
    def __init__(self, world: World) -> None:
        self._world = world
        self.stopping: list[str] = []
        """Lookouts who are showing a stop signal by hand."""
        self._cut_off: dict[str, tuple[Posting, str, Approach]] = {}

    def update(self, chains: dict[Approach, tuple[str, ...]]) -> None:
        """`chains` are those that stood before the latest change."""
        site, gang = self._world.get(Worksite), self._world.get(Gang)
        plan = site.plan
        for name, (posting, inner, approach) in list(self._cut_off.items()):
            moved = plan.postings.get(name) != posting or not sighting.broken_anywhere(plan)
            if moved or plan.regime is Regime.POSSESSION or self._holds(inner, name, approach):
                del self._cut_off[name]
                text = both("Il collegamento con il cantiere è ristabilito.", "Your link with the site is restored.")
                self._world.emit("link.restored", (name,), text, field=True)
        parted = [
            (inner, outer, approach)
            for approach, line in chains.items()
            for inner, outer in pairwise(line)
            if gang.working and approach.method != "telephone" and not self._holds(inner, outer, approach)
        ]
        for inner, outer, approach in parted:
            if outer in plan.postings and outer not in self._cut_off:
                self._cut_off[outer] = (plan.postings[outer], inner, approach)
                text = both(
                    "Non vedi più {inner}, dal lato del cantiere.",
                    "You can no longer see {inner}, on the site’s side.",
                    inner=inner,
                )
                self._world.emit("link.lost", (outer,), text, field=True)
            text = both(
                "{inner} ha perso il collegamento con {outer} e dà il segnale di liberazione.",
                "{inner} has lost the link with {outer} and gives the signal to clear.",
                inner=inner,
                outer=outer,
            )
            gang.clear(self._world.now + plan.warning, text)

    def _holds(self, inner: str, outer: str, approach: Approach) -> bool:
        plan = self._world.get(Worksite).plan
        return inner in plan.postings and outer in plan.postings and sighting.linked(plan, inner, outer, approach.side)
