"""A level made ready to run."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass

from game.base.text import Text
from game.content.transcript import Action, read_transcript
from game.play.judge import judge
from game.play.ports import Journal
from game.play.session import Mode, Outcome, Session, solve
from game.play.simulation import simulate
from game.rules.procedure import Rulebook
from game.rules.registry import Kit
from game.rules.setting import Setting, Trace
from game.rules.verdict import Verdict

SEED_DIGITS = 18
"""The most that a database's integer always holds."""


def fresh_seed() -> int:
    """Short enough to read out to a class."""
    return 1 + secrets.randbelow(999_999)


@dataclass(frozen=True)
class Exercise:
    """A level drawn for one seed and role, with the procedures that judge it. Nothing here is recorded."""

    setting: Setting
    kit: Kit
    rulebook: Rulebook

    @property
    def edition(self) -> Text:
        """The ruleset's, with any local versions."""
        return self.rulebook.edition(self.kit.ruleset.edition)

    def read(self, transcript: str, name: str = "transcript") -> list[Action]:
        """`name` is the file that an error names."""
        return read_transcript(transcript, name, self.kit.channels, self.setting.start)

    def solve(self) -> list[Action]:
        return solve(self.setting, self.kit, self.rulebook)

    def simulate(self, actions: Iterable[Action]) -> Trace:
        return simulate(self.setting, self.kit, self.rulebook, actions)

    def judge(self, trace: Trace) -> Verdict:
        return judge(trace, self.kit, self.rulebook)

    def grade(self, actions: Iterable[Action]) -> Outcome:
        """Simulate to the scenario's end, and judge."""
        given = tuple(actions)
        trace = self.simulate(given)
        return Outcome(given, trace, self.judge(trace))

    def session(self, mode: Mode, journal: Journal | None = None) -> Session:
        return Session(self.setting, self.kit, self.rulebook, mode, journal)
