"""What happens on the track during a possession: an impatient foreman, other users, a breakdown, a dead telephone."""

from typing import Any

from game.rules import Apparatus, Event, World, both, hhmm
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.fields import Breakdown, PossessionFields
from rulesets.cantieri.possession.programme import next_minute
from rulesets.cantieri.site.gang import Gang, clearing_time
from rulesets.cantieri.site.plan import Regime
from rulesets.cantieri.site.worksite import Worksite

_RINGING = 30
_FOREMAN_WAITS = 20
_PRESSING = {
    "train": both("il treno è passato: dai, cominciamo!", "the train has gone by: come on, let’s start!"),
    "forecast": both(
        "il DM ci ha detto l’ora, no? Intanto portiamoci sul binario.",
        "the DM has given us a time, right? Let’s get onto the track meanwhile.",
    ),
}


class Works(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._site, self._gang = world.get(Worksite), world.get(Gang)
        self._fields = world.setting.extra(PossessionFields)
        self._waiting = {user.name: user.minutes for user in self._fields.other_users}
        self._out: set[str] = set()
        self._breakdown = self._fields.breakdown
        self._phone_down = False
        self._read = 0
        if self._site.site is not None and self._waiting:
            world.emit("int.wants_track", tuple(self._waiting), holder=self._holder)

    @property
    def occupied(self) -> bool:
        """Someone is on the track who counts on the possession."""
        return bool(self._out) or (self._gang.on_track and self._site.plan.regime is Regime.POSSESSION)

    @property
    def _holder(self) -> str:
        return self._site.people[0]

    @property
    def _stations(self) -> tuple[str, str]:
        return self._site.plan.line.low, self._site.plan.line.high

    def settle(self) -> None:
        events = self.world.events
        start, self._read = self._read, len(events)
        for event in events[start:] if self._site.site else ():
            self._notice(event)

    def wake(self, kind: str, *args: Any) -> None:
        gang, plan = self._gang, self._breakdown
        if kind == "break" and plan and gang.working and gang.worked >= 60 * plan.after:
            self._break_down(plan)
        elif kind == "press" and not gang.worked and not gang.working and self._site.plan.regime is Regime.POSSESSION:
            gang.foreman_says(_PRESSING[args[0]])
        elif kind == "user_done":
            self._use(args[0], out=False)
        elif kind == "no_answer" and self._phone_down:
            text = both("Nessuna stazione risponde: il telefono è muto.", "No station answers: the telephone is dead.")
            self.world.emit("int.no_answer", (self._holder,), text, field=True)
        elif kind == "phone_back":
            self._phone(down=False)
            text = both("Il collegamento telefonico è tornato.", "The telephone is working again.")
            self.world.emit("int.answering", (self._holder,), text, field=True)

    def _notice(self, event: Event) -> None:
        now, gang = self.world.now, self._gang
        if event.kind == "gang.started" and self._breakdown:
            self.later(now + 60 * self._breakdown.after - gang.worked, "break")
        elif event.kind == "site.train_passed" and event["work_track"] and self._fields.programme:
            self.later(now + _FOREMAN_WAITS, "press", "train")
        elif event.kind == "message" and self._phone_down and event["to"] in self._stations:
            self.later(now + _RINGING, "no_answer")
        elif event.kind in ("voice", "dispatch.accepted"):
            name = event.seen_by[0]
            if event["formula"] == formulas.FORECAST.id:
                self.later(now + _FOREMAN_WAITS, "press", "forecast")
            elif event["formula"] == formulas.AGREEMENT.id and name in self._waiting:
                self.later(now + 60 * self._waiting.pop(name), "user_done", name)
                self._use(name, out=True)
                text = both("{name} porta i suoi sul binario.", "{name} takes people onto the track.", name=name)
                self.world.emit("int.user", (self._holder,), text, name=name, out=True, field=True)

    def _use(self, name: str, out: bool) -> None:
        """Other users work in the first block section, out of the holder's sight."""
        (self._out.add if out else self._out.discard)(name)
        line = self._site.plan.line
        self.world.railway.set_people(line.in_order(line.left)[0], bool(self._out))
        self.world.emit("int.using", (name,), out=out)

    def _break_down(self, plan: Breakdown) -> None:
        now, gang, self._breakdown = self.world.now, self._gang, None
        gang.get_stuck(60 * plan.minutes)
        clear_by = next_minute(now + gang.needed - gang.worked + clearing_time(self._site.plan))
        it = "la macchina è in avaria e non si muove. Conto di avere il binario libero verso le {time}."
        en = "the machine has failed and cannot move. I expect to have the track clear at about {time}."
        gang.foreman_says(both(it, en, time=hhmm(clear_by)))
        self._site.tell("int.breakdown", clear_by=clear_by)
        if plan.phone_down:
            self._phone(down=True)
            self.later(now + 60 * plan.phone_down, "phone_back")

    def _phone(self, down: bool) -> None:
        self._phone_down = down
        self.world.emit("int.phone", self._stations, down=down)
