"""One train's way past the site, and how much time the gang had."""

from dataclasses import dataclass

from game.railway import Direction
from game.rules import Text, both
from rulesets.cantieri.decisions import LEAST_MARGIN, REDUCED_TIME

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
    """When it reached the stop signal of a site protected by telephone."""
    slowed: bool = False
    held_by: str | None = None
    stopped: bool = False
    at_site: bool = False
    past: bool = False


def outcome(
    train: str, passage: Passage, arrival: float, clear_at: float, speed: int, on_sight: bool
) -> tuple[str, Text]:
    """For a train reaching the site on the work track: `harm`, `hazard` or `margin`, and what happened."""
    left = arrival - clear_at
    if left <= 0 and on_sight:
        it = "Il treno {train}, in marcia a vista, ha trovato la squadra sul binario e si è dovuto fermare."
        return "hazard", both(
            it, "Train {train}, running on sight, found the gang on the track and had to stop.", train=train
        )
    if left <= 0:
        it = "Il treno {train} ha raggiunto il cantiere a {speed} km/h con uomini o mezzi ancora sul binario."
        en = "Train {train} reached the site at {speed} km/h with people or plant still on the track."
        return "harm", both(it, en, train=train, speed=speed)
    least: float = LEAST_MARGIN.get(passage.method, LEAST_MARGIN["direct"])
    if passage.method == "lone":
        least = REDUCED_TIME - (clear_at - (passage.warned_from or clear_at))
    words = {"train": train, "left": int(left + _ROUNDING), "least": round(least)}
    if left < least - _ROUNDING:
        it = "Al passaggio del treno {train} il binario era libero da soli {left} s: ne servivano almeno {least}."
        return "hazard", both(
            it,
            "When train {train} passed, the track had been clear for only {left} s: at least {least} were due.",
            **words,
        )
    it = "Al passaggio del treno {train} il binario era libero da {left} s."
    return "margin", both(it, "When train {train} passed, the track had been clear for {left} s.", **words)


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
