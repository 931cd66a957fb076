"""The lamps in words: all of them for the terminal, and the changes that call for attention."""

from game.rules import Text, both, joined
from rulesets.banalizzate.ascv.lamps import OFF, RED, RED_FLASHING, WHITE, WHITE_FLASHING, Lamps

LIGHTS = {
    OFF: both("luce spenta", "off"),
    WHITE: both("luce bianca fissa", "steady white"),
    RED: both("luce rossa fissa", "steady red"),
    WHITE_FLASHING: both("luce bianca lampeggiante", "flashing white"),
    RED_FLASHING: both("luce rossa lampeggiante", "flashing red"),
}
NAMES = {
    "fs": both("fs", "fs"),
    "rc": both("Rc", "Rc"),
    "cs": both("Cs", "Cs"),
    "rip": both("RIP", "RIP"),
    "tb": both("TbBA", "TbBA"),
    "section": both("prima sezione", "first section"),
    "leaving": both("freccia di partenza", "departure arrow"),
    "arriving": both("freccia di arrivo", "arrival arrow"),
}


def in_words(shield: int, lamps: Lamps, names: list[str]) -> Text:
    parts = [joined([NAMES[name], LIGHTS[getattr(lamps, name)]], ": ") for name in names]
    if lamps.bell:
        parts.append(both("la suoneria squilla", "the bell is ringing"))
    return both("Blocco, scudetto {n}. {lamps}.", "Block, shield {n}. {lamps}.", n=shield, lamps=joined(parts, "; "))


def notice_for(shield: int, before: Lamps, after: Lamps) -> Text | None:
    """The first section and the RIP only echo what a notice has already told."""
    changed = [
        name for name in NAMES if name not in ("section", "rip") and getattr(before, name) != getattr(after, name)
    ]
    return in_words(shield, after, changed) if changed else None
