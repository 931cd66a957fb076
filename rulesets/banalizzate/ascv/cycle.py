"""The stages of an inversion of the block (FNB III.2 and IV.4). A requests it, B consents."""

from dataclasses import dataclass
from enum import IntEnum


class Stage(IntEnum):
    REQUESTED = 1
    OBSTRUCTED = 2
    """B has consented, with no effect because a circuit shows occupied."""
    CONSENTED = 3
    """B has given up the block. From here on neither station can send a train."""
    TURNING = 4
    """A has the consent. With a circuit occupied, the cycle waits here for A's Tb."""
    PROVED = 5
    """Complete at B, and not yet at A."""
    BLINK = 6


SECONDS = {Stage.CONSENTED: 2, Stage.TURNING: 3, Stage.PROVED: 2, Stage.BLINK: 1}
"""FNB says only that the whole takes a few seconds: the shares are ours."""


@dataclass
class Cycle:
    requester: str
    stage: Stage = Stage.REQUESTED
    ends_at: int = 0
    tb_at_consenter: bool = False
    tb_at_requester: bool = False
    jammed: bool = False
