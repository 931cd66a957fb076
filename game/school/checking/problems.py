"""What makes a scenario unfair, with the run that shows it."""

from collections.abc import Sequence
from enum import StrEnum

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.catalogue import Level
from game.content.document import locate
from game.content.transcript import Action, write_transcript
from game.rules.setting import Setting
from game.school.checking.slips import Slip


class Flaw(StrEnum):
    UNSOLVED = "unsolved"
    IDLE = "idle"
    UNMARKED = "unmarked"
    UNSAFE = "unsafe"


class Unfair(InputError):
    def __init__(
        self, flaw: Flaw, fault: Text, level: Level, setting: Setting, run: Sequence[Action], slip: Slip | None = None
    ) -> None:
        cause = msg("with --seed {seed} --role {role}, {fault}", seed=setting.seed, role=setting.role, fault=fault)
        super().__init__(cause, *locate(level.document, ("branches", setting.branch) if setting.branch else ("goals",)))
        self.flaw, self.fault, self.slip = flaw, fault, slip
        self.seed, self.role, self.branch = setting.seed, setting.role, setting.branch
        self.transcript = write_transcript(run)
