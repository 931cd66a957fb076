"""One train's way past the site, and how much time the gang had."""

from dataclasses import dataclass
from typing import NamedTuple

from game.railway import Direction
from game.rules import Text, both
from rulesets.cantieri.decisions import LEAST_MARGIN, REDUCED_TIME
from rulesets.cantieri.site.sighting import REMOVAL

_ROUNDING = 0.01


@dataclass
class Passage:
    side: Direction
    heard: bool = False
    spotter: str | None = None
    method: str = "direct"
    lookouts: int = 0
    gets_through: bool = False
    """The spotter's signal will reach the gang."""
    on_work_track: bool = True
    at_point: float | None = None
    warned_from: float | None = None
    """When the warning began, as the safety time counts it."""
    at_signal: float | None = None
    """When it would reach the site's stop signal unchecked. None if that signal is what gave the warning."""
    slowed: bool = False
    held_by: str | None = None
    met_signal: bool = False
    at_site: bool = False
    past: bool = False
    hushed: bool = False
    """The noisy machines have stopped for it (IPC 14/5)."""

    @property
    def track(self) -> Text:
        return both("di lavoro", "work") if self.on_work_track else both("attiguo", "adjacent")


class Outcome(NamedTuple):
    kind: str
    """`harm`, `hazard` or `site.margin`."""
    text: Text
    left: float
    """Seconds in hand, where the margin is counted."""


def outcome(train: str, passage: Passage, arrival: float, clear_at: float, speed: int) -> Outcome:
    """For a train reaching the site on the work track."""
    left = arrival - clear_at
    if left <= 0 and passage.slowed:
        it = "Il treno {train}, in marcia a vista, ha trovato la squadra sul binario e si è dovuto fermare."
        text = both(it, "Train {train}, running on sight, found the gang on the track and had to stop.", train=train)
        return Outcome("hazard" if passage.warned_from is None else "site.margin", text, left)
    if left <= 0:
        it = "Il treno {train} ha raggiunto il cantiere a {speed} km/h con uomini o mezzi ancora sul binario."
        en = "Train {train} reached the site at {speed} km/h with people or plant still on the track."
        return Outcome("harm", both(it, en, train=train, speed=speed), left)
    least: float = LEAST_MARGIN["direct"]
    it = "Al passaggio del treno {train} il binario era libero da {left} s"
    en = "When train {train} passed, the track had been clear for {left} s"
    if passage.at_signal is not None:
        # IPC 13/6 counts the margin at the stop signal, from when it can have been removed.
        left, least = passage.at_signal - clear_at - REMOVAL, LEAST_MARGIN["telephone"]
        it = "Per il treno {train} restava un franco di {left} s al segnale di arresto"
        en = "For train {train} the margin left at the stop signal was {left} s"
    elif passage.slowed:
        least = 0  # IPC 14/6: the driver's running on sight stands in for the margin.
    elif passage.method == "lone" and passage.warned_from is not None:
        least = REDUCED_TIME - (clear_at - passage.warned_from)
    words = {"train": train, "left": max(0, int(left + _ROUNDING)), "least": round(least)}
    if left < least - _ROUNDING:
        text = both(it + ": ne servivano almeno {least}.", en + ": at least {least} were due.", **words)
        return Outcome("hazard", text, left)
    return Outcome("site.margin", both(f"{it}.", f"{en}.", **words), left)


def short_of_adjacent(train: str, passage: Passage, arrival: float) -> Text | None:
    """IPC 14/5: what was wrong, if anything, with the warning of a train on the adjacent track."""
    if passage.warned_from is None:
        it = "Il treno {train} è passato sul binario attiguo senza che la squadra ne fosse avvisata."
        return both(it, "Train {train} passed on the adjacent track with no warning to the gang.", train=train)
    notice = arrival - passage.warned_from
    if notice < REDUCED_TIME - _ROUNDING:
        it = "Il treno {train} sul binario attiguo è stato avvistato solo {s} s prima: ne servivano almeno 15."
        return both(
            it,
            "Train {train} on the adjacent track was sighted only {s} s ahead: at least 15 were due.",
            train=train,
            s=int(notice),
        )
    return None
