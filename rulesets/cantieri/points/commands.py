"""The forms that the agent in charge and the station master hand each other, and what is done at the points."""

from game.rules import Command, Fields, Post, Text, World, both
from rulesets.cantieri.points import formulas
from rulesets.cantieri.points.fields import ORGANISER
from rulesets.cantieri.points.job import Job
from rulesets.cantieri.worded import Worded


class _Paper(Worded):
    """An M.40. Whoever receives it perceives the event `kind` followed by `_received`."""

    channel = "modulo"
    posts: tuple[str, ...] = (ORGANISER,)

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        fields = super().read(world, post, content) if world.get(Job).exists else None
        return None if fields is None else {**fields, "deviatoio": str(int(fields["deviatoio"]))}

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if int(fields["deviatoio"]) == world.get(Job).work.points:
            return None
        return both("Il lavoro non è a quel deviatoio.", "The work is not at those points.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        work, words = world.get(Job).work, self.formula.write(fields)
        from_dm = post.kind == "dm"
        text = both("Dal DM: {words}", "From the DM: {words}", words=words) if from_dm else None
        world.emit(
            f"{self.kind}_received", (work.organiser if from_dm else work.station,), text, field=from_dm, **fields
        )
        if not from_dm:
            world.get(Job).tell("job.note", both("Al DM: {words}", "To the DM: {words}", words=words))


class Request(_Paper):
    kind, source, formula = "job.request", "IPC 18/7", formulas.REQUEST


class LeverOut(_Paper):
    kind, source, formula = "job.lever_out", "IPC 18/9", formulas.LEVER_OUT


class Ceased(_Paper):
    kind, source, formula = "job.ceased", "IPC 18/7", formulas.CEASED


class Grant(_Paper):
    kind, source, formula, posts = "job.grant", "IPC 18/7", formulas.GRANT, ("dm",)


class HoldIn(_Paper):
    kind, source, formula, posts = "job.hold_in", "IPC 18/9", formulas.HOLD_IN, ("dm",)


class Start(Worded):
    kind, source, formula, posts = "job.start", "IPC 18/7", formulas.START, (ORGANISER,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return both("Il lavoro è già iniziato.", "The work has already begun.") if world.get(Job).started else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Job).start()


class Clamp(Worded):
    kind, source, formula, posts = "job.clamp", "IPC 18/9", formulas.CLAMP, (ORGANISER,)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        job = world.get(Job)
        job.clamped = fields["posizione"]
        job.tell("job.note", both("Aghi immobilizzati: {lie}.", "Blades clamped: {lie}.", lie=job.clamped.lower()))


class Throw(Worded):
    kind, source, formula, posts = "job.throw", "IPC 18/8", formulas.THROW, (ORGANISER,)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        work = world.get(Job).work
        return world.railway.refuse_points(work.station, work.machine)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        work = world.get(Job).work
        world.railway.move_points(work.station, work.machine)
        it = "Il deviatoio {points} è stato manovrato all’insaputa del DM, che lo crede nell’altra posizione."
        en = "Points {points} were thrown unknown to the DM, who believes them to lie the other way."
        world.emit("hazard", (), both(it, en, points=f"{work.points:02}"), what="points_thrown")


COMMANDS: list[Command] = [Request(), LeverOut(), Ceased(), Grant(), HoldIn(), Start(), Clamp(), Throw()]
