"""What the escort does, and the station master's share."""

from game.rules import Command, Fields, Formula, Post, Text, World, both
from rulesets.cantieri.materials import formulas
from rulesets.cantieri.materials.fields import ESCORT
from rulesets.cantieri.materials.journey import Journey
from rulesets.cantieri.worded import Worded

_FASTER_VEHICLES = (20, 40)
"""By how many km/h the other vehicles outdo the slowest."""


class _BeforeLeaving(Worded):
    source, posts = "IPC 2/14", (ESCORT,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return both("Il treno è già partito.", "The train has already left.") if world.get(Journey).left else None


class CheckBrakes(_BeforeLeaving):
    kind, formula = "ml.check_brakes", formulas.CHECK_BRAKES

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        journey = world.get(Journey)
        plan, sound = journey.plan, journey.defect != "brake"
        braked = plan.braked if sound else plan.braked // 2
        it = "Peso rimorchiato {t} t, freno continuo tipo M: peso frenato {braked}%, ne occorre il {due}%."
        en = "Weight hauled {t} t, continuous brake type M: braked weight {braked}%, and {due}% is needed."
        text = both(it, en, t=plan.tonnes, braked=braked, due=plan.braked * 3 // 4)
        journey.tell("ml.brakes", text, sound_brakes=sound, tonnes=plan.tonnes, braked=braked)


class CheckVehicles(_BeforeLeaving):
    kind, formula = "ml.check_vehicles", formulas.CHECK_VEHICLES

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        journey = world.get(Journey)
        speed, sound = journey.plan.speed, journey.defect != "load"
        wagons = (speed, speed + _FASTER_VEHICLES[0])[:: 1 if world.draw("slowest wagons", 0, 1) else -1]
        load = (
            both("Carico fissato ed entro la sagoma, portelle chiuse.", "Load secure and within gauge, doors shut.")
            if sound
            else both("Una tramoggia ha la portella non assicurata.", "One hopper has a door that is not secured.")
        )
        it = "Velocità ammesse: locomotiva {engine}, tramogge {hoppers}, pianali {flats} km/h. {load}"
        en = "Speeds allowed: engine {engine}, hoppers {hoppers}, flats {flats} km/h. {load}"
        text = both(it, en, engine=speed + _FASTER_VEHICLES[1], hoppers=wagons[0], flats=wagons[1], load=load)
        journey.tell("ml.vehicles", text, sound_load=sound, speed=speed)


class PutRight(_BeforeLeaving):
    kind, formula = "ml.order_repair", formulas.PUT_RIGHT

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        nothing = both("Non c’è nulla da sistemare.", "There is nothing to put right.")
        return super().refuse(world, post, fields) or (None if world.get(Journey).defect else nothing)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Journey).put_right()


class WriteLine(_BeforeLeaving):
    """Any line of the form, which its field `riga` names. Writing a line again replaces it."""

    kind, channel, source, illustrative = "ml.line", "modulo", "IPC Allegato 9", False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        for line in formulas.LINES if post.kind in self.posts else ():
            if (slots := line.read(content)) is not None:
                return {**slots, "riga": _letter(line), "testo": line.write(slots).partition(" ")[2]}
        return None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return next(line for line in formulas.LINES if _letter(line) == fields["riga"]).write(fields)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Journey).draft[fields["riga"]] = dict(fields)


def _letter(line: Formula) -> str:
    return line.id.split("_")[1]


class HandOver(_BeforeLeaving):
    kind, channel, formula = "ml.hand_over", "modulo", formulas.HAND_OVER

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        journey = world.get(Journey)
        journey.handed = dict(journey.draft)
        it, en = "Il macchinista ha l’M.40 M.L., righe: {lines}.", "The driver has the M.40 M.L., lines: {lines}."
        journey.tell("ml.note", both(it, en, lines=", ".join(sorted(journey.handed)) or "–"))


class Depart(_BeforeLeaving):
    kind, formula = "ml.depart", formulas.DEPART

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        there = world.get(Journey).plan.train in world.railway.trains
        absent = both("Il treno non è in stazione.", "The train is not in the station.")
        return super().refuse(world, post, fields) or (None if there else absent)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Journey).depart()


class _ByStation(Worded):
    source, posts = "IPC 2/14", ("dm",)

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        journey = world.get(Journey)
        return super().read(world, post, content) if journey.exists and post.id == journey.plan.origin else None


class GiveRules(_ByStation):
    kind, channel, formula = "ml.give_rules", "modulo", formulas.RETURN_RULES

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both(
            "Dal DM, per iscritto: {words}.", "From the DM, in writing: {words}.", words=self.formula.write(fields)
        )
        world.get(Journey).tell("ml.rules", text, **fields)


class SecureRoute(_ByStation):
    kind, formula = "ml.secure", formulas.SECURE

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Journey).secure_route()


COMMANDS: list[Command] = [
    *(CheckBrakes(), CheckVehicles(), PutRight(), WriteLine(), HandOver(), Depart()),
    *(GiveRules(), SecureRoute()),
]
