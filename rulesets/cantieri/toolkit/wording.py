"""Building formulas and their slots."""

from game.rules import Formula, Slot, SlotKind, both

BOTH_TRACKS = "ENTRAMBI"


def stand_in(name: str, it: str, en: str, pattern: str, *slots: Slot, source: str = "") -> Formula:
    """Wording of ours, for something that the regulation prescribes without giving the words."""
    return Formula(name, both(it, en), pattern, slots, source, illustrative=True)


def number(name: str, it: str, en: str) -> Slot:
    return Slot(name, both(it, en), SlotKind.NUMBER)


def kilometre(name: str, it: str, en: str) -> Slot:
    return Slot(name, both(it, en), SlotKind.KILOMETRE)


def choice(name: str, it: str, en: str, *choices: str) -> Slot:
    return Slot(name, both(it, en), SlotKind.CHOICE, choices)


def parities(track: str) -> tuple[str, ...]:
    """The tracks that a value of `TRACKS` names, as the layout spells them."""
    return ("dispari", "pari") if track == BOTH_TRACKS else (track.lower(),)


TRACK = choice("binario", "Binario", "Track", "DISPARI", "PARI")
TRACKS = choice("binario", "Binario", "Track", "DISPARI", "PARI", BOTH_TRACKS)
FROM_KM, TO_KM = kilometre("dal", "Dal km", "From km"), kilometre("al", "Al km", "To km")
TRAIN = number("treno", "Treno", "Train")
SPEED = number("velocita", "Velocità (km/h)", "Speed (km/h)")
