"""The cut and the other gangs, added to the worksite's plan and sheet."""

from game.rules import Desk, Knowledge, Label, Lamp, Spot, Stroke, Text, Tone, World, both
from rulesets.cantieri.fast_line import formulas
from rulesets.cantieri.fast_line.cut import Cut
from rulesets.cantieri.fast_line.facts import line_is_fast
from rulesets.cantieri.fast_line.memory import Cuts
from rulesets.cantieri.fast_line.neighbours import Neighbours
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.view import site_window
from rulesets.cantieri.toolkit.sheet import Row, particulars
from rulesets.cantieri.view.landscape import TRACK_Y
from rulesets.cantieri.view.pages import FIELD, offer
from rulesets.cantieri.worded import km, metres

_TITLE = both("Abbattimento a 160 km/h", "Cut to 160 km/h")


def add_cut(world: World, known: Knowledge, desk: Desk) -> None:
    scene = desk.scene
    if known.post.kind != ORGANISER or scene is None or not line_is_fast(known):
        return
    plan, cuts, neighbours = known.recall(OnSite).plan, known.recall(Cuts), world.get(Neighbours)
    window = site_window(plan)
    rows: list[Row] = []
    for cut in dict.fromkeys(cuts.in_force):
        way = known.layout.odd if cut.parity == "dispari" else known.layout.odd.opposite
        y = TRACK_Y[way] - 6 * way
        scene.shapes.append(Stroke(((window.x(cut.low), y), (window.x(cut.high), y)), Tone.BLUE, 2, dashed=True))
        rows.append((both("Binario {track}", "Track {track}", track=cut.parity), f"{km(cut.low)} – {km(cut.high)}"))
        scene.words.append(_in_words(cut))
    if rows:
        scene.shapes.append(Label((window.x(plan.middle) - 150, 204), "160 km/h", Tone.BLUE, 12, bold=True))
    for name, consented in cuts.others.items():
        state = both("ha dato il benestare", "has consented") if consented else both("è presente", "is present")
        rows.append((both("{name}", "{name}", name=name), state))
        words = both("{name} {state}.", "{name} {state}.", name=name, state=state)
        scene.words.append(words)
        if name in neighbours.out:
            at = (window.x(metres(neighbours.gangs[name].km)), TRACK_Y[plan.line.left] - 19 * plan.line.left)
            scene.shapes.append(Lamp(at, (18, 15), name.split()[-1][0], Tone.WHITE))
            scene.spots.append(Spot(at, (18, 15), words))
    if rows:
        desk.tab("scheda").tables.append(particulars(_TITLE, rows))
    offer(desk, FIELD, [formulas.TAKE_KEY, formulas.RETURN_KEYS])


def _in_words(cut: Cut) -> Text:
    it, en = "160 km/h sul binario {track}, dal km {a} al km {b}.", "160 km/h on the {track} track, km {a} to km {b}."
    return both(it, en, track=cut.parity, a=km(cut.low), b=km(cut.high))
