"""The seal on the Pb key, and the M.7 in which its breaking is recorded (FNB IV.4)."""

import re

from game.rules import Apparatus, Command, Fields, Post, Text, World, both, fold


class Seals(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        stations = world.railway.layout.stations
        self.last = {name: world.draw(f"seal/{name}", 1000, 8999) for name in stations}
        """The number of the seal that is, or last was, on each station's key."""
        self.broken: set[str] = set()

    def break_seal(self, station: str, line: str | None, inverts: bool) -> None:
        """Pressing Pb breaks the seal, whether or not the command is then accepted."""
        if station not in self.broken:
            self.broken.add(station)
            seal = str(self.last[station])
            seen = both("Tolto il piombo n. {seal} dal tasto Pb.", "Seal no. {seal} taken off the Pb key.", seal=seal)
            self.world.emit("seal.broken", (station,), seen, seal=seal, line=line, inverts=inverts, field=True)

    def reseal(self, station: str) -> None:
        self.broken.discard(station)
        self.last[station] += self.world.draw(f"seal/{self.last[station]}", 11, 89)
        seal = str(self.last[station])
        seen = both("Tasto Pb ripiombato con il piombo n. {seal}.", "Pb key resealed with seal no. {seal}.", seal=seal)
        self.world.emit("seal.fitted", (station,), seen, seal=seal, field=True)


class Reseal(Command):
    kind, channel, source = "seal.reseal", "campo", "FNB IV.4"

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        return {} if post.kind == "dm" and fold(content).startswith(("RIPIOMB", "PIOMBA")) else None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return "ripiomba"

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return None if post.id in world.get(Seals).broken else both("Il piombo è intatto.", "The seal is intact.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Seals).reseal(post.id)


class LogEntry(Command):
    kind, channel, source = "m7.entry", "registro", "FNB IV.4"
    needs_reason = False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        entry = re.fullmatch(r"(?:mod\W*)?m\W*7\b\W*(\w.*)", content, re.IGNORECASE)
        if entry is None or post.kind != "dm":
            return None
        for formula in world.formulas("registro"):
            if (slots := formula.read(f"M7 {entry[1]}")) is not None:
                return {**slots, "formula": formula.id, "text": entry[1]}
        return {"formula": "m7_libero", "text": entry[1]}

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return next(f for f in world.formulas("registro") if f.id == fields["formula"]).write(fields)
