"""The whole journey on the plan of the line, with the escort's sheet and the form as written so far."""

from game.rules import Desk, Disc, Knowledge, Label, Lamp, Scene, Stroke, Text, Tone, World, both
from rulesets.cantieri import terrain
from rulesets.cantieri.materials import formulas
from rulesets.cantieri.materials.fields import ESCORT
from rulesets.cantieri.materials.journey import Journey
from rulesets.cantieri.materials.path import signal_position, signals_without_meaning
from rulesets.cantieri.toolkit.sheet import Row, button, headline, particulars, sheet
from rulesets.cantieri.view.landscape import TRACK_Y, Window, add_trains, landscape, line_facts
from rulesets.cantieri.view.pages import FIELD, FORMS, offer, with_choices
from rulesets.cantieri.worded import km

_BEYOND = 900
_CROSSING_Y = 250


def add_escort(world: World, known: Knowledge, desk: Desk) -> None:
    if known.post.kind != ESCORT:
        return
    journey, layout = world.get(Journey), known.layout
    line = journey.line
    window = Window(layout.places[line.low] - _BEYOND, layout.places[line.high] + _BEYOND)
    scene = desk.scene = landscape(known, window)
    # At this scale the crossovers would otherwise be drawn over the stations’ names.
    scene.shapes.sort(key=lambda shape: isinstance(shape, Lamp))
    _possession(scene, window, known, journey)
    aboard = [round(train.head) for train in world.railway.running() if train.number == journey.plan.train]
    add_trains(scene, world, window, aboard, terrain.CLEAR_DAY)
    headline(scene, _state(journey))
    desk.tabs.insert(1, sheet(particulars(both("Programma del viaggio", "Plan of the journey"), _rows(known, journey))))
    lines = list(formulas.LINES)
    for slot in ("da", "a", "stazione"):
        lines = [with_choices(formula, slot, layout.stations) for formula in lines]
    offer(desk, FIELD, formulas.AT_HAND)
    offer(desk, "modulo", [*lines, formulas.HAND_OVER])
    written = [(_where(journey, letter), str(journey.draft[letter]["testo"])) for letter in sorted(journey.draft)]
    desk.tab(FORMS).tables.append(particulars(both("Mod. M.40 M.L.", "Form M.40 M.L."), written))
    desk.buttons += [*map(button, formulas.AT_HAND[:-1]), button(formulas.DEPART, Tone.GREEN)]


def _where(journey: Journey, letter: str) -> Text:
    handed = journey.handed.get(letter) == journey.draft[letter]
    return both("consegnata", "handed over") if handed else both("da consegnare", "to hand over")


def _state(journey: Journey) -> Text:
    if journey.arrived:
        return both("Treno materiali ricoverato a {at}.", "Materials train in at {at}.", at=journey.plan.to)
    if journey.left:
        return both("Treno materiali in viaggio.", "Materials train on its way.")
    return both("Treno materiali fermo a {at}.", "Materials train standing at {at}.", at=journey.plan.origin)


def _possession(scene: Scene, window: Window, known: Knowledge, journey: Journey) -> None:
    layout, line = known.layout, journey.line
    y, first = TRACK_Y[line.left], layout.circuits[line.sections[0]].start
    left, right = window.x(first), window.x(first + line.length)
    scene.shapes.append(Stroke(((left, y), (right, y)), Tone.AMBER, 4, dashed=True))
    closed = both("Binario {track} interrotto.", "The {track} track is under possession.", track=line.parity)
    scene.shapes.append(Label(((left + right) / 2, 304), closed, Tone.AMBER, 13))
    scene.words.append(closed)
    for signal in signals_without_meaning(layout, line)[1:]:
        at = signal_position(layout, signal)
        x, way = window.x(at), line.left
        _note(scene, x, both("segnale km {km}", "signal km {km}", km=km(at)), y - 52 * way)
        scene.shapes += [Stroke(((x, y), (x, y - 34 * way)), Tone.MUTED, 1), Disc((x, y - 38 * way), 5, Tone.MUTED)]
    for crossing in layout.crossings:
        if line.id in crossing.lines:
            _note(scene, window.x(crossing.at), both("PL km {km}", "crossing km {km}", km=crossing.id), _CROSSING_Y)


def _note(scene: Scene, x: float, text: Text, y: float) -> None:
    scene.shapes.append(Label((x, y), text, Tone.WHITE, 12))
    scene.words.append(text)


def _rows(known: Knowledge, journey: Journey) -> list[Row]:
    plan, signal = journey.plan, journey.signal
    track = both("{track}, interrotto", "{track}, under possession", track=journey.line.parity)
    state = both("in normale esercizio fino all’interruzione", "in normal use until the possession")
    if plan.gradient is not None:
        it = "in costruzione, non in normale esercizio; pendenza massima {n}‰"
        state = both(it, "being built, not in normal use; steepest gradient {n}‰", n=plan.gradient)
    others = both("nessuno", "none")
    if signal is not None:
        it = "una squadra, protetta dal segnale di blocco al km {km}: va rispettato"
        en = "a gang, protected by the block signal at km {km}: it must be obeyed"
        others = both(it, en, km=km(signal_position(known.layout, signal)))
    return [
        (both("Percorso", "Journey"), f"{plan.origin} – {plan.to}"),
        (both("Binario", "Track"), track),
        (both("Stato del binario", "State of the track"), state),
        (both("Altri cantieri", "Other worksites"), others),
        *line_facts(known.layout),
    ]
