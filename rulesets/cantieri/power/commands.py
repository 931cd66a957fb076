"""Switching the contact line, and form Man. 6.05."""

from game.rules import Command, Fields, Post, Text, World, both
from rulesets.cantieri.power import formulas
from rulesets.cantieri.power.fields import POWER_AGENT
from rulesets.cantieri.power.wire import Wire
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.worded import Worded


class SwitchOff(Worded):
    kind, source, formula, posts = "te.switch_off", "IPC 18/14", formulas.SWITCH_OFF, (POWER_AGENT,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Wire).switch_off()


class SwitchOn(SwitchOff):
    kind, formula = "te.switch_on", formulas.SWITCH_ON

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Wire).switch_on()


class HandOver(Worded):
    kind, channel, source, formula, posts = "te.hand_over", "modulo", "IPC 18/14", formulas.HAND_OVER, (ORGANISER,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        plan = world.get(Wire).plan
        if plan is None or plan.contractor is None:
            return both("Qui non lavora alcun appaltatore.", "No contractor works here.")
        return both("Il lavoro è già finito.", "The work is already done.") if world.get(Gang).finished else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Wire).hand_over()


class CallBack(Worded):
    kind, source, formula, posts = "te.call_back", "IPC 18/14", formulas.CALL_BACK, (ORGANISER,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if not world.get(Wire).form_out:
            return both("Nessun Man. 6.05 è in mano all’appaltatore.", "No contractor holds a Man. 6.05.")
        on_track = world.get(Gang).on_track
        return both("Prima fai liberare il binario.", "Have the track cleared first.") if on_track else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Wire).wind_up()
        text = both("Appaltatore: te lo rendo appena sono scesi tutti.", "Contractor: as soon as everyone is down.")
        world.emit("site.note", (post.id,), text, field=True)


COMMANDS: list[Command] = [SwitchOff(), SwitchOn(), HandOver(), CallBack()]
