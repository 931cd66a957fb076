"""The six key sequences of FNB I.2."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from game.railway import LineTrack
from game.rules import Command, Fields, Post, Text, World, both
from rulesets.banalizzate.ascv.apparatus import Ascv
from rulesets.banalizzate.ascv.seal import Seals
from rulesets.circolazione import key_words


@dataclass(frozen=True)
class _Sequence(Command):
    kind: str
    keys: str
    source: str
    obstacle: Callable[[Ascv, str, LineTrack], Text | None]
    effect: Callable[[Ascv, str, LineTrack], None]
    channel = "tasti"
    needs_reason = False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        keyed = re.fullmatch(self.keys.upper().format("([0-9]+)"), key_words(content))
        if keyed is None or post.kind != "dm":
            return None
        shield = world.railway.layout.stations[post.id].shields.get(int(keyed[1]))
        return {"line": shield.line if shield and world.railway.layout.lines[shield.line].reversible else None}

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return self.keys.format(world.railway.layout.stations[post.id].shield_of(fields["line"]).number)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if fields["line"] is None:
            return both(
                "Quel numero non è lo scudetto di un binario banalizzato.",
                "That is not the shield of a reversible track.",
            )
        return self.obstacle(world.get(Ascv), post.id, world.railway.layout.lines[fields["line"]])

    def attempt(self, world: World, post: Post, fields: Fields) -> None:
        if "Pb" in self.keys:
            inverts = self.kind == "block.tb" and world.get(Ascv).inverting(fields["line"])
            world.get(Seals).break_seal(post.id, fields["line"], inverts)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        self.effect(world.get(Ascv), post.id, world.railway.layout.lines[fields["line"]])


KEY_COMMANDS: list[Command] = [
    _Sequence("fs.set", "Fs {} INV", "FNB II.1/1", Ascv.refuse_exclusion, lambda a, _, line: a.exclude(line, tb=False)),
    _Sequence(
        "fs.tb", "Fs {} Tb Pb INV", "FNB II.1/3", Ascv.refuse_exclusion, lambda a, _, line: a.exclude(line, tb=True)
    ),
    _Sequence("fs.remove", "Fs {} A INV", "FNB II.4", Ascv.refuse_reactivation, lambda a, _, line: a.reactivate(line)),
    _Sequence("block.request", "Bl {} Rc INV", "FNB III.1", Ascv.refuse_request, Ascv.request),
    _Sequence("block.consent", "Bl {} Cs INV", "FNB III.2", Ascv.refuse_consent, lambda a, _, line: a.consent(line)),
    _Sequence("block.tb", "Bl {} Tb Pb INV", "FNB IV.4", Ascv.refuse_tb, Ascv.tb),
]
