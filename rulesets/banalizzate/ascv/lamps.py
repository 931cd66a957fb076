"""What one station's monitor shows for one line track (FNB I.3, II.1, III.2 and IV.4)."""

from enum import StrEnum
from typing import NamedTuple

from rulesets.banalizzate.ascv.cycle import Cycle, Stage


class Light(StrEnum):
    OFF = "off"
    WHITE = "white"
    RED = "red"
    WHITE_FLASHING = "white_flashing"
    RED_FLASHING = "red_flashing"


OFF, WHITE, RED, WHITE_FLASHING, RED_FLASHING = Light


class Lamps(NamedTuple):
    fs: Light = OFF
    rc: Light = OFF
    cs: Light = OFF
    rip: Light = OFF
    tb: Light = OFF
    section: Light = OFF
    """The first block section."""
    leaving: Light = OFF
    """The arrow for departures."""
    arriving: Light = OFF

    @property
    def bell(self) -> bool:
        return self.cs is WHITE_FLASHING


def lamps_at(station: str, sends: bool, fs: Light, clear: bool, first_clear: bool, cycle: Cycle | None) -> Lamps:
    """`sends` is whether the block is set for this station's departures."""
    proof = WHITE if clear else OFF
    section = OFF if fs is RED else WHITE if first_clear else RED
    if cycle is None:
        return Lamps(fs, rip=WHITE, tb=proof, section=section, leaving=WHITE) if sends else Lamps(fs, arriving=WHITE)
    if cycle.requester == station:
        checking = OFF if cycle.tb_at_requester else RED_FLASHING
        match cycle.stage:
            case Stage.TURNING:
                return Lamps(fs, rc=WHITE, tb=checking, leaving=WHITE_FLASHING)
            case Stage.PROVED:
                return Lamps(fs, tb=checking, leaving=WHITE_FLASHING)
            case Stage.BLINK:
                return Lamps(fs, tb=proof, section=section)
        return Lamps(fs, rc=WHITE_FLASHING, arriving=WHITE)
    match cycle.stage:
        case Stage.REQUESTED:
            return Lamps(fs, cs=WHITE_FLASHING, tb=proof, section=section, leaving=WHITE)
        case Stage.OBSTRUCTED:
            return Lamps(fs, cs=WHITE_FLASHING, tb=RED_FLASHING, section=section, leaving=WHITE)
        case Stage.CONSENTED | Stage.TURNING:
            return Lamps(fs, cs=WHITE, tb=OFF if cycle.tb_at_consenter else proof, arriving=WHITE_FLASHING)
    return Lamps(fs, arriving=WHITE)
