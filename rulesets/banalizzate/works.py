"""The track agent's side of a possession: the need for it, and going on and off the track."""

from typing import Any

from game.rules import Apparatus, Command, Fields, Post, Text, World, both, fold
from rulesets.banalizzate.fields import AGENT, ReversibleFields


class Works(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._possessions = world.setting.extra(ReversibleFields).possessions
        self.line: dict[str, str] = {}
        """The track that each agent needs at present."""
        for index, possession in enumerate(self._possessions):
            self.later(possession.at, "needed", index)

    def wake(self, kind: str, *args: Any) -> None:
        need = self._possessions[args[0]]
        line = self.world.railway.layout.left_track(need.origin, need.to)
        assert line is not None
        self.line[need.agent] = line.id
        notice = both("È ora di chiedere l’interruzione.", "It is time to ask for the possession.")
        details = {"station": need.origin, "signs": need.signs, "reason": need.reason, "until": need.until}
        self.world.emit("possession.needed", (need.agent,), notice, line=line.id, **details)


class StartWork(Command):
    kind, channel, source = "work.start", "campo", "FNB II.3/3"
    illustrative = True
    words, present = "inizio lavori", True

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        is_mine = post.kind == AGENT and fold(content) == fold(self.words)
        return {"line": world.get(Works).line.get(post.id)} if is_mine else None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return self.words

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return None if fields["line"] else both("Non ci sono lavori in programma.", "No work is planned.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        line = world.railway.layout.lines[fields["line"]]
        world.railway.set_people(line.in_order(line.left)[-1], self.present)


class StopWork(StartWork):
    kind = "work.stop"
    words, present = "fine lavori", False
