"""The colours and the type styles."""

from typing import NamedTuple

from game.rules.procedure import Severity
from game.rules.view import Tone

Colour = tuple[int, int, int]

BACKGROUND = (16, 19, 25)
CARD = (27, 33, 42)
RAISED = (39, 46, 57)
EDGE = (52, 61, 74)
WELL = (15, 18, 23)
BLACK = (4, 5, 6)
TEXT = (233, 237, 242)
MUTED = (150, 162, 177)
FAINT = (104, 115, 129)
BLUE = (88, 166, 255)
RED = (242, 64, 64)
GREEN = (66, 202, 114)
AMBER = (250, 192, 56)
ROSE = (255, 128, 122)
"""Red for lettering: the red of the lamps is hard to read on a dark card."""

TONES = {
    Tone.DARK: BLACK,
    Tone.GREY: (97, 107, 120),
    Tone.MUTED: MUTED,
    Tone.WHITE: (245, 247, 250),
    Tone.RED: RED,
    Tone.GREEN: GREEN,
    Tone.AMBER: AMBER,
    Tone.BLUE: BLUE,
}
SEVERITY_COLOURS = {Severity.MINOR: MUTED, Severity.MAJOR: AMBER, Severity.CRITICAL: ROSE}


def mix(one: Colour, other: Colour, share: float) -> Colour:
    """`one` with a `share` of `other`."""
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(one, other, strict=True))
    return red, green, blue


def tint(colour: Colour) -> Colour:
    """The ground on which lettering of that colour stands out."""
    return mix(BACKGROUND, colour, 0.2)


class Style(NamedTuple):
    face: str
    size: float
    leading: float


REGULAR, BOLD, FIXED = "NotoSans-Regular", "NotoSans-Bold", "FiraCode-Regular"

CAPTION = Style(BOLD, 12, 18)
SMALL = Style(REGULAR, 13, 19)
SMALL_BOLD = Style(BOLD, 13, 19)
BODY = Style(REGULAR, 15, 22)
STRONG = Style(BOLD, 15, 22)
PROSE = Style(REGULAR, 17, 27)
LEAD = Style(BOLD, 17, 25)
HEADING = Style(BOLD, 21, 30)
TITLE = Style(BOLD, 30, 40)
DISPLAY = Style(BOLD, 54, 66)
CODE = Style(FIXED, 14, 21)
SMALL_CODE = Style(FIXED, 13, 19)
READOUT = Style(FIXED, 22, 30)
