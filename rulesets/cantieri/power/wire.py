"""The true state of the contact line, and the contractor's people who work at it."""

from enum import StrEnum
from typing import Any

from game.rules import Apparatus, World, both
from rulesets.cantieri.power.fields import PowerFields
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.worksite import Worksite

# Illustrative times, in seconds.
TO_SWITCH, TO_EARTH, TO_RESTORE = 150, 120, 90


class State(StrEnum):
    LIVE = "live"
    OFF = "off"
    EARTHED = "earthed"


class Wire(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.plan = world.setting.extra(PowerFields).power_off
        self._site, self._gang = world.get(Worksite), world.get(Gang)
        self.state = State.LIVE
        self.form_out = False
        self._contractor_at_wire = False
        self._read = 0
        if self.plan is not None:
            holder, agent = self._site.people[0], self.plan.agent
            world.emit("int.known", (agent,), holder=holder, line=self._site.plan.line.id, track_broken=False)
            world.emit("te.known", (holder, agent), agent=agent, contractor=self.plan.contractor)

    def switch_off(self) -> None:
        self.later(self.world.now + TO_SWITCH, "state", State.OFF)
        self.later(self.world.now + TO_SWITCH + TO_EARTH, "state", State.EARTHED)

    def switch_on(self) -> None:
        self.later(self.world.now + TO_RESTORE, "state", State.LIVE)

    def hand_over(self) -> None:
        self.form_out = True
        it, en = (
            "L’operatore di {name} firma il Man. 6.05 e lo trattiene.",
            "{name}’s operator signs and keeps Man. 6.05.",
        )
        self._form(it, en)

    def wind_up(self) -> None:
        """The contractor's people come down from the wire, and then the form comes back."""
        if self.plan is not None:
            self.later(self.world.now + 60 * self.plan.lingers * self._contractor_at_wire, "wound_up")

    def wake(self, kind: str, *args: Any) -> None:
        assert self.plan is not None
        if kind == "state":
            self.state = args[0]
            self.world.emit("te.state", (self.plan.agent,), state=self.state.value)
            if self.state is State.LIVE and (self._gang.on_track or self._contractor_at_wire):
                it = "La linea di contatto è stata rialimentata con persone ancora al lavoro presso i conduttori."
                text = both(it, "The contact line was made live with people still at work by the wires.")
                self.world.emit("harm", (), text, what="live_wire")
        elif not self._gang.on_track:
            self._contractor_at_wire = False
            if self.form_out:
                self.form_out = False
                it = "L’operatore di {name} restituisce il Man. 6.05 con il benestare scritto alla rialimentazione."
                self._form(it, "{name}’s operator returns Man. 6.05 with written consent to restore power.")

    def settle(self) -> None:
        events = self.world.events
        start, self._read = self._read, len(events)
        for event in events[start:] if self.plan else ():
            if event.kind == "gang.started":
                self._work_begins()
            elif event.kind == "gang.finished":
                self._gang.foreman_says(
                    both("noi abbiamo finito, fai pure ridare tensione.", "we are done, have the power put back on.")
                )
                self.wind_up()

    def _work_begins(self) -> None:
        self._contractor_at_wire = self.plan is not None and self.plan.contractor is not None
        if self.state is State.LIVE:
            it = "La squadra ha cominciato a lavorare presso la linea di contatto ancora in tensione."
            text = both(it, "The gang began work by a contact line that was still live.")
            self.world.emit("harm", (), text, what="live_wire")
        elif self.state is State.OFF:
            it = "La squadra ha cominciato a lavorare presso una linea di contatto non ancora messa a terra."
            text = both(it, "The gang began work by a contact line that was not yet earthed.")
            self.world.emit("hazard", (), text, what="wire_not_earthed")

    def _form(self, it: str, en: str) -> None:
        assert self.plan is not None
        name, holder = self.plan.contractor, self._site.people[:1]
        self.world.emit("te.form", holder, both(it, en, name=name), out=self.form_out, field=True)
        self.world.emit("int.user", holder, name=name, out=self.form_out)
