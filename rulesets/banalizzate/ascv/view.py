"""The ASCV's own part of the desk: block lamps at each line end, its keys, the bell and the M.7."""

from functools import lru_cache

from game.railway import Shield
from game.rules import (
    Desk,
    Form,
    Key,
    Knowledge,
    Lamp,
    Polygon,
    Scene,
    Spot,
    Stroke,
    Table,
    Text,
    Tone,
    World,
    both,
    hhmm,
)
from rulesets.banalizzate.ascv.apparatus import Ascv
from rulesets.banalizzate.ascv.lamps import OFF, RED, RED_FLASHING, WHITE_FLASHING, Lamps, Light
from rulesets.banalizzate.ascv.notices import LIGHTS, NAMES, in_words
from rulesets.banalizzate.ascv.seal import Seals
from rulesets.banalizzate.memories import Panel
from rulesets.circolazione import line_end

_MEANINGS = {
    "fs": both("fs, binario fuori servizio", "fs, track out of service"),
    "rc": both("Rc, richiesta di inversione", "Rc, inversion requested"),
    "cs": both("Cs, consenso all’inversione", "Cs, consent to an inversion"),
    "rip": both(
        "RIP, blocco orientato per le partenze e nessuna richiesta", "RIP, block set for departures and no request"
    ),
    "tb": both("TbBA, libertà di tutti i c.d.b. della tratta", "TbBA, every circuit of the stretch clear"),
    "section": both("Prima sezione di blocco", "First block section"),
    "leaving": both("Senso del blocco, partenze", "Block direction, departures"),
    "arriving": both("Senso del blocco, arrivi", "Block direction, arrivals"),
}
_SEQUENCES = [
    both("Fs (Nr) INV: fuori servizio", "Fs (Nr) INV: track out of service"),
    both("Fs (Nr) A INV: annulla il fuori servizio", "Fs (Nr) A INV: cancel the fs"),
    both("Fs (Nr) Tb Pb INV: fuori servizio con il tasto di soccorso", "Fs (Nr) Tb Pb INV: fs with the emergency key"),
    both("Bl (Nr) Rc INV: richiesta di inversione", "Bl (Nr) Rc INV: request an inversion"),
    both("Bl (Nr) Cs INV: consenso all’inversione", "Bl (Nr) Cs INV: consent to an inversion"),
    both(
        "Bl (Nr) Tb Pb INV: inversione con il tasto di soccorso", "Bl (Nr) Tb Pb INV: inversion with the emergency key"
    ),
]


def add_ascv(world: World, known: Knowledge, desk: Desk) -> None:
    assert desk.scene is not None and desk.keypad is not None
    station, seals = known.post.id, world.get(Seals)
    for shield in known.layout.stations[station].shields.values():
        lamps = world.get(Ascv).lamps.get((station, shield.line))
        if lamps is not None:
            drawn = _drawing(line_end(world, station, shield), shield, lamps)
            desk.scene.shapes += drawn.shapes
            desk.scene.spots += drawn.spots
            told = [
                name for name in NAMES if getattr(lamps, name) is not OFF or (name == "tb" and lamps.leaving is not OFF)
            ]
            desk.scene.words.append(in_words(shield.number, lamps, told))
            desk.bell |= lamps.bell
    seal = both("piombo n. {n}", "seal no. {n}", n=seals.last[station])
    if station in seals.broken:
        seal = both("spiombato", "unsealed")
    desk.scene.words.append(both("Tasto Pb: {seal}.", "Pb key: {seal}.", seal=seal))
    desk.keypad.keys = [*_moved_over(desk.keypad.keys, list(known.layout.stations[station].tracks)), *_keys(seal)]
    desk.keypad.help += _SEQUENCES
    rows = tuple((hhmm(entry.time), entry["text"]) for entry in known.recall(Panel).m7)
    desk.tab("registri").tables.append(
        Table(both("Mod. M.7", "Form M.7"), (both("Ora", "Time"), both("Annotazione", "Entry")), rows)
    )
    desk.forms.append(
        Form("registri", "registro", both("Mod. M.7", "Form M.7"), both("Annota", "Enter"), world.formulas("registro"))
    )


def _moved_over(keys: list[Key], tracks: list[str]) -> list[Key]:
    """The station's own keys shrink to make room for those of the block."""
    span = 3 / len(tracks)
    places: dict[str, tuple[float, int, float]] = {"It": (0, 0, 1), "Dev": (1, 0, 1), "A": (2, 1, 1), "Canc": (0, 3, 1)}
    places |= {track: (1 + index * span, 3, span) for index, track in enumerate(tracks) if len(tracks) <= 4}
    return [Key(key.label, key.tip, *places[key.label]) if key.label in places else key for key in keys]


def _keys(seal: Text) -> list[Key]:
    return [
        Key("Fs", both("Fuori servizio", "Out of service"), 2, 0),
        Key("Bl", both("Blocco", "Block"), 3, 0),
        Key("Rc", both("Richiesta di inversione", "Request an inversion"), 0, 1),
        Key("Cs", both("Consenso all’inversione", "Consent to an inversion"), 1, 1),
        Key("Tb", both("Funzione di soccorso", "Emergency function"), 3, 1),
        Key("Pb", both("Pulsante piombato", "Sealed button"), 0, 2, 2, Tone.AMBER, seal),
    ]


@lru_cache(maxsize=64)
def _drawing(end: tuple[float, float], shield: Shield, lamps: Lamps) -> Scene:
    scene = Scene(both("Blocco", "Block"), 0, 0)
    (edge, y), side = end, shield.side

    def x(outwards: float) -> float:
        return edge + outwards * side

    def spot(name: str, centre: tuple[float, float], width: float) -> Light:
        light: Light = getattr(lamps, name)
        scene.spots.append(Spot(centre, (width, 24), both("{a}: {b}", "{a}: {b}", a=_MEANINGS[name], b=LIGHTS[light])))
        return light

    def box(name: str, centre: tuple[float, float], width: float, label: str, height: float = 22) -> None:
        light = spot(name, centre, width)
        tone = Tone.RED if light in (RED, RED_FLASHING) else Tone.WHITE
        flashing = light in (WHITE_FLASHING, RED_FLASHING)
        scene.shapes.append(Lamp(centre, (width, height), label, tone, light is not OFF, flashing))

    # The lamps sit in a gap of the line, as the first section's symbol does beyond the arrows (FNB I.3/3).
    scene.shapes += [Stroke(((x(2), y), (x(110), y)), Tone.DARK, 9), Stroke(((x(126), y), (x(166), y)), Tone.DARK, 9)]
    for name, base, tip in (("leaving", 7, 27), ("arriving", 104, 84)):
        light = spot(name, (x((base + tip) / 2), y), 22)
        corners = ((x(base), y - 10), (x(tip), y), (x(base), y + 10))
        scene.shapes.append(Polygon(corners, Tone.WHITE, light is not OFF, light is WHITE_FLASHING))
    box("tb", (x(55.5), y), 46, "TbBA")
    box("section", (x(146), y), 40, "×" if lamps.section is RED else "", 16)
    row, left = y + (-54 if shield.number % 2 else 54), min(x(4), x(180))
    for name, label, start, width in (
        ("fs", "fs", 0, 35),
        ("rc", "Rc", 42, 35),
        ("cs", "Cs", 84, 35),
        ("rip", f"RIP {shield.number}", 126, 50),
    ):
        box(name, (left + start + width / 2, row), width, label)
    return scene
