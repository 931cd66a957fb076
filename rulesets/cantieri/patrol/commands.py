"""What a track agent does by hand, and how a station master answers the alarm."""

from game.rules import Command, Fields, Post, Text, World, both
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.agent import Agent
from rulesets.cantieri.patrol.approach import BY_HAND, Approach
from rulesets.cantieri.patrol.fields import AGENT
from rulesets.cantieri.patrol.spot import FURTHEST
from rulesets.cantieri.patrol.stations import Stations
from rulesets.cantieri.worded import Worded, metres


class _ByAgent(Worded):
    posts = (AGENT,)


class Walk(_ByAgent):
    kind, source, formula = "spot.walk", "IPC 3/3", formulas.WALK

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        spot = world.get(Agent).spot
        if spot.low - FURTHEST <= metres(fields["km"]) <= spot.high + FURTHEST:
            return None
        return both("È a più di 2 km dal punto da proteggere.", "That is more than 2 km from the place to protect.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Agent).walk(metres(fields["km"]))


class Shunt(_ByAgent):
    kind, source, formula = "spot.shunt", "IPC 3/4", formulas.SHUNT

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        agent = world.get(Agent)
        if agent.spot.layout.block == "bca":
            return both("Con il blocco conta-assi non è in dotazione.", "It is not issued on axle-counter block.")
        if agent.spot.side_at(agent.at) is not None:
            return both("Va applicato presso il punto pericoloso.", "It is applied next to the danger.")
        return None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Agent).shunt(fields["binario"])


class SetSignal(_ByAgent):
    """Its field `lato` is the station on whose side the agent stands, or empty at the spot itself."""

    kind, source, formula = "spot.signal", "IPC 3/3", formulas.SIGNAL

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        if super().read(world, post, content) is None:
            return None
        agent = world.get(Agent)
        side = agent.spot.side_at(agent.at)
        return {"lato": "" if side is None else agent.spot.station(side)}

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Agent).set_signal()
        world.get(Approach).look()


class LightFlare(_ByAgent):
    kind, source, formula = "spot.flare", "IPC 3/3", formulas.FLARE

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Agent).light_flare()
        world.get(Approach).look()


class Explain(_ByAgent):
    kind, source, formula = "spot.explain", "IPC 3/3", formulas.EXPLAIN

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if fields["treno"] in world.get(Approach).waiting:
            return None
        return both("Quel treno non è fermo al tuo segnale.", "That train is not standing at your signal.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Agent).tell("spot.note", both("Il macchinista sa e attende.", "The driver knows, and waits."))


class Prescribe(Explain):
    kind, source, formula = "spot.prescribe", "IPC 5/1", formulas.PRESCRIBE

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if int(fields["velocita"]) < 5:
            return both("Indica almeno 5 km/h.", "Give at least 5 km/h.")
        return super().refuse(world, post, fields)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        low, high = sorted((metres(fields["dal"]), metres(fields["al"])))
        world.get(Approach).prescribe(fields["treno"], int(fields["velocita"]), low, high)
        world.get(Agent).tell("spot.note", both("Il macchinista ripete e riparte.", "The driver repeats it and goes."))


class Withdraw(_ByAgent):
    kind, source, formula = "spot.withdraw", "IPC 5/1", formulas.WITHDRAW

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Agent).withdraw()
        world.get(Approach).release(BY_HAND)


class SuspendDepartures(Worded):
    kind, source, formula, posts = "spot.suspend", "IPC 4/9", formulas.SUSPEND, ("dm",)

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        agent = world.get(Agent)
        return super().read(world, post, content) if agent.on_duty and agent.spot.side_of(post.id) else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Stations).suspend(post.id)


COMMANDS: list[Command] = [
    *(Walk(), Shunt(), SetSignal(), LightFlare(), Explain(), Prescribe(), Withdraw()),
    SuspendDepartures(),
]
