"""The gang: it works when told to, takes its time to clear, and meets the changes that the level lays on it."""

from math import ceil, inf
from typing import Any

from game.rules import Apparatus, Text, World, both
from rulesets.cantieri import terrain
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.fields import Change, SiteFields
from rulesets.cantieri.site.plan import Plan, Regime
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.worded import km

# Illustrative times, in seconds.
TO_THE_STATION = 240
"""For heavy plant, which can leave the track only at a station."""
IMPATIENCE = 150


def clearing_time(plan: Plan) -> int:
    return TO_THE_STATION if plan.plant == "heavy" else plan.clearing


class Gang(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._site = world.get(Worksite)
        self.needed = 60 * self._site.site.minutes if self._site.site else 0
        self.working = False
        self.finished = False
        self.clear_at: float = -inf
        """When the track was, or will be, clear of people and plant."""
        self.phone_down = False
        """The telephone or device will announce no train, and nobody knows."""
        self._worked = 0
        self._since = 0
        self._stuck_until: float = -inf
        self._changes = sorted(world.setting.extra(SiteFields).changes, key=lambda change: change.after)

    @property
    def worked(self) -> int:
        return self._worked + (self.world.now - self._since if self.working else 0)

    @property
    def on_track(self) -> bool:
        return self.clear_at > self.world.now

    def start(self) -> None:
        self.working, self.clear_at, self._since = True, inf, self.world.now
        self._site.tell(
            "gang.started", both("La squadra è al lavoro sul binario.", "The gang is at work on the track.")
        )
        self._plan_ahead()

    def clear(self, told_at: float, text: Text | None = None) -> None:
        """The gang leaves the track. `told_at` is when the last of them has had the word."""
        if self.working:
            self._worked, self.working = self.worked, False
            self.clear_at = max(told_at, self._stuck_until) + clearing_time(self._site.plan)
            self._site.tell("gang.stopped", text)
            self.later(ceil(self.clear_at), "clear")

    def get_stuck(self, seconds: int) -> None:
        """The plant breaks down at work. For this long the job gets no further, and no order moves it off the track."""
        self._stuck_until = self.world.now + seconds
        self.needed += seconds
        self._plan_ahead()

    def foreman_says(self, words: Text) -> None:
        self._site.tell("gang.foreman", both("Caposquadra: {words}", "Foreman: {words}", words=words))

    def wake(self, kind: str, *args: Any) -> None:
        if kind == "progress" and self.working:
            self._progress()
        elif kind == "clear" and not self.on_track and not self.finished:
            self._cleared()
        elif kind == "impatient" and not self.working and not self.finished and args[0] == self._worked:
            self.foreman_says(
                both("possiamo riprendere? Il tempo passa.", "can we get back to it? Time is getting on.")
            )
        elif kind == "lift":
            text = both("La nebbia si è alzata.", "The fog has lifted.")
            self._site.change("visibility", text, metres=terrain.CLEAR_DAY)
        elif kind == "unscreen":
            text = both("{name} è di nuovo in vista.", "{name} is in sight again.", name=args[0])
            self._site.change("screen", text, name=args[0], on=False)

    def _plan_ahead(self) -> None:
        if self.working:
            due = min([self.needed, *(60 * change.after for change in self._changes[:1])])
            self.later(self.world.now + due - self.worked, "progress")

    def _progress(self) -> None:
        while self._changes and 60 * self._changes[0].after <= self.worked:
            self._happen(self._changes.pop(0))
        if self.worked >= self.needed:
            self.clear(
                self.world.now,
                both("Il lavoro è ultimato: la squadra sgombera.", "The work is done: the gang is clearing."),
            )
        self._plan_ahead()

    def _cleared(self) -> None:
        if self._worked >= self.needed:
            self.finished = True
            self._site.tell("gang.finished", both("Binario libero, lavoro finito.", "Track clear, work finished."))
        else:
            self._site.tell(
                "gang.cleared",
                both("Il binario è libero da uomini e mezzi.", "The track is clear of people and plant."),
            )
            self.later(self.world.now + IMPATIENCE, "impatient", self._worked)

    def _happen(self, change: Change) -> None:
        site, now = self._site, self.world.now
        outermost = next((line[-1] for line in sighting.chosen_chains(site.plan).values() if len(line) > 1), None)
        if change.kind == "fog":
            text = both("Cala la nebbia: si vede a {m} m.", "Fog comes down: visibility is {m} m.", m=change.metres)
            site.change("visibility", text, metres=change.metres, urgent=True)
            if change.minutes:
                self.later(now + 60 * change.minutes, "lift")
        elif change.kind == "advance":
            self.clear(now)
            text = both(
                "La squadra esce dal binario e si sposta: ora il cantiere va dal km {a} al km {b}.",
                "The gang steps off and moves on: the site now runs from km {a} to km {b}.",
                a=km(site.plan.low + change.metres),
                b=km(site.plan.high + change.metres),
            )
            site.change("advanced", text, metres=change.metres)
        elif change.kind == "phone_down" and site.plan.regime is Regime.DEVICE and site.plan.device == "fail_safe":
            text = both(
                "L’apparecchio si guasta e dà da sé il segnale di liberazione; viene subito riparato.",
                "The device fails and gives the signal to clear by itself; it is mended at once.",
            )
            self.clear(now + site.plan.warning, text)
        elif change.kind == "phone_down":
            self.phone_down = True
        elif outermost is not None and change.kind == "lookout_lost":
            text = both(
                "{name} ha un malore e lascia il posto.", "{name} is taken ill and leaves the post.", name=outermost
            )
            site.change("lost", text, name=outermost, urgent=True)
        elif outermost is not None:
            text = both(
                "Il fumo di un falò copre {name} alla vista.",
                "Smoke from a bonfire hides {name} from view.",
                name=outermost,
            )
            site.change("screen", text, name=outermost, on=True, urgent=True)
            self.later(now + 60 * max(1, change.minutes), "unscreen", outermost)
