"""The station on the plan of the line, with its loops and numbered points, and the job's sheet and lines."""

from game.railway import Circuit, Direction, Layout, Station, points_name
from game.rules import Desk, Knowledge, Label, Lamp, Polygon, Scene, Stroke, Text, Tone, World, both, hhmm
from rulesets.cantieri.points import formulas
from rulesets.cantieri.points.fields import MAINTAINER, ORGANISER
from rulesets.cantieri.points.job import Job
from rulesets.cantieri.points.memory import AtPoints
from rulesets.cantieri.toolkit.sheet import Row, button, headline, particulars, sheet
from rulesets.cantieri.view.landscape import TRACK_Y, Window, add_figure, landscape
from rulesets.cantieri.view.pages import FIELD, offer

_REACH = 800
_PEOPLE_Y = 296


def add_points(world: World, known: Knowledge, desk: Desk) -> None:
    if known.post.kind != ORGANISER:
        return
    job, layout = world.get(Job), known.layout
    station = layout.stations[job.work.station]
    window = Window(station.at - _REACH, station.at + _REACH)
    scene = desk.scene = landscape(known, window)
    _yard(scene, window, layout, station)
    _gang(scene, window, layout, job)
    _trains(scene, world, window, station)
    desk.tabs.insert(1, sheet(particulars(both("Scheda del lavoro", "Job sheet"), _rows(job, known.recall(AtPoints)))))
    offer(desk, FIELD, formulas.AT_HAND)
    offer(desk, "modulo", formulas.PAPERS)
    desk.buttons.append(button(formulas.START, Tone.GREEN))


def _y(row: float) -> float:
    return TRACK_Y[Direction.UP] + row * (TRACK_Y[Direction.DOWN] - TRACK_Y[Direction.UP])


def _middle(window: Window, circuit: Circuit) -> tuple[float, float]:
    return window.x(circuit.start + circuit.length / 2), _y(circuit.straight[0][1])


def _yard(scene: Scene, window: Window, layout: Layout, station: Station) -> None:
    for circuit in (layout.circuits[name] for name in station.circuits):
        (x, y), row = _middle(window, circuit), circuit.straight[0][1]
        if row not in (0, 1):
            ends = (window.x(circuit.start), window.x(circuit.start + circuit.length))
            scene.shapes.append(Stroke(((ends[0], y), (ends[1], y)), Tone.GREY, 4))
        label_y = y + (-15 if row < 1 else 15)
        if circuit.track:
            scene.shapes.append(Label((x - 80, label_y), circuit.track, Tone.WHITE, 13, bold=True))
        if circuit.machine is None:
            continue
        way = Direction.UP if len(circuit.up) == 2 else Direction.DOWN
        to_x, to_y = _middle(window, layout.circuits[circuit.beyond(way)[1]])
        if len(layout.machines[circuit.machine]) == 1:
            scene.shapes.append(Stroke(((x - 12 * way, y), (to_x + 12 * way, to_y)), Tone.GREY, 2))
            label_y = y + (15 if to_y < y else -15)
        scene.shapes.append(Label((x, label_y), points_name(circuit.machine), Tone.MUTED, 11))


def _gang(scene: Scene, window: Window, layout: Layout, job: Job) -> None:
    x, y = _middle(window, layout.circuits[layout.machines[job.work.machine][0]])
    at_work = job.started and not job.finished
    scene.shapes.append(Lamp((x, y), (26, 15), "", Tone.AMBER, at_work))
    headline(scene, _state(job), Tone.AMBER if at_work else Tone.WHITE)
    add_figure(scene, (x - 40, _PEOPLE_Y), "Caposquadra", "C", Tone.AMBER, _state(job))
    if job.maintainer_here:
        here = both("L’operaio IE è sul posto.", "The signalling maintainer is here.")
        add_figure(scene, (x + 40, _PEOPLE_Y), MAINTAINER, "IE", Tone.BLUE, here)
        scene.words.append(here)


def _state(job: Job) -> Text:
    if job.finished:
        it, en = "Lavoro finito al deviatoio {points}.", "Work finished at points {points}."
    elif job.wants_throw:
        it, en = "La squadra attende la manovra del {points}.", "The gang is waiting for {points} to be thrown."
    elif job.started:
        it, en = "Squadra al lavoro sul deviatoio {points}.", "Gang at work on points {points}."
    else:
        it, en = "Squadra in attesa presso il deviatoio {points}.", "Gang waiting beside points {points}."
    return both(it, en, points=f"{job.work.points:02}")


def _trains(scene: Scene, world: World, window: Window, station: Station) -> None:
    """Each on the track that it is really on, which within a station may be a loop."""
    railway = world.railway
    for train in (train for train in railway.running() if train.head in window):
        under = (railway.layout.circuits[name] for name in station.circuits if train.number in railway.trains_in(name))
        nearest = min(under, key=lambda circuit: abs(circuit.start + circuit.length / 2 - train.head), default=None)
        y = TRACK_Y[train.direction] if nearest is None else _y(nearest.straight[0][1])
        head, tail = window.x(train.head), window.x(train.head - train.length * train.direction)
        nose = head - 6 * train.direction
        scene.shapes.append(Polygon(((tail, y - 7), (nose, y - 7), (head, y), (nose, y + 7), (tail, y + 7)), Tone.RED))
        scene.words.append(both("In stazione: treno {train}.", "In the station: train {train}.", train=train.number))


def _rows(job: Job, mine: AtPoints) -> list[Row]:
    work = job.work
    if work.worked == "by_hand":
        kind = both("a mano, senza fermascambio di sicurezza", "hand-worked, with no safety lock")
    else:
        kind = both("centralizzato", "centralised")
    granted = both("nessuno", "none")
    if mine.granted_from is not None:
        granted = both("dalle ore {time}", "from {time}", time=hhmm(mine.granted_from))
    return [
        (both("Stazione", "Station"), work.station),
        (both("Deviatoio {n}", "Points {n}", n=f"{work.points:02}"), kind),
        (both("Lavoro", "Work"), work.work.text()),
        (both("Durata", "Duration"), both("{n} min, senza treni sopra", "{n} min, with no train over", n=work.minutes)),
        (both("Nulla osta", "Nulla osta"), granted),
    ]
