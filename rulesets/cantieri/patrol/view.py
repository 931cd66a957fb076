"""The spot and the agent on the plan of the line, with the agent's sheet, lines and buttons."""

from game.railway import Direction
from game.rules import Button, Desk, Disc, Knowledge, Label, Lamp, Scene, Stroke, Text, Tone, World, both
from rulesets.cantieri import terrain
from rulesets.cantieri.patrol import facts, formulas
from rulesets.cantieri.patrol.agent import PACE, Agent
from rulesets.cantieri.patrol.fields import AGENT
from rulesets.cantieri.patrol.spot import FURTHEST, Spot, limits
from rulesets.cantieri.site.sighting import STOP_DISTANCE
from rulesets.cantieri.toolkit.sheet import Row, button, headline, particulars, sheet
from rulesets.cantieri.toolkit.wording import BOTH_TRACKS, parities
from rulesets.cantieri.view.landscape import TRACK_Y, Window, add_figure, add_trains, landscape, line_facts
from rulesets.cantieri.view.pages import FIELD, offer
from rulesets.cantieri.worded import km

_AGENT_Y, _NOTE_Y = 280, 384


def add_patrol(world: World, known: Knowledge, desk: Desk) -> None:
    agent = world.get(Agent)
    if known.post.kind != AGENT or not agent.on_duty:
        return
    spot = agent.spot
    window = Window((spot.low - FURTHEST) // 100 * 100, (spot.high + FURTHEST) // 100 * 100 + 100)
    scene = desk.scene = landscape(known, window)
    _fixtures(scene, window, spot)
    _danger(scene, window, agent)
    _agent(scene, window, agent, known.post.id)
    add_trains(scene, world, window, [agent.at], terrain.CLEAR_DAY)
    desk.tabs.insert(1, sheet(particulars(both("Ciò che hai trovato", "What you have found"), _rows(agent))))
    offer(desk, FIELD, formulas.AT_HAND)
    desk.buttons += _buttons(known, spot)
    if not spot.has_telephone(agent.at):
        desk.forms = [form for form in desk.forms if form.channel not in ("voce", "dispaccio")]


def _buttons(known: Knowledge, spot: Spot) -> list[Button]:
    """The same in every situation and in the order of the kilometres, so that they give nothing away."""
    ends = (spot.line.low, spot.line.high)
    alarm = formulas.ALARM.write({"km": km(spot.low), "chi": facts.spot_detail(known, "caller")})
    buttons = [
        Button(both("Allarme a {place}", "Alarm to {place}", place=place), f"voce {place}: {alarm}", Tone.RED)
        for place in ends
    ]
    for place in ends:
        line = formulas.WALK.write({"km": facts.stop_signal_km(known, place)})
        buttons.append(Button(both("Corri verso {place}", "Run towards {place}", place=place), f"{FIELD} {line}"))
    for track in ("DISPARI", "PARI"):
        label = both("Corto circuito: {track}", "Shorting device: {track}", track=track.lower())
        buttons.append(Button(label, f"{FIELD} {formulas.SHUNT.write({'binario': track})}", Tone.AMBER))
    return [*buttons, button(formulas.SIGNAL, Tone.RED), button(formulas.FLARE, Tone.RED)]


def _rows(agent: Agent) -> list[Row]:
    spot = agent.spot
    assert agent.found is not None
    track = both("entrambi", "both") if spot.track == BOTH_TRACKS else spot.track.lower()
    rows: list[Row] = [
        (both("Anormalità", "Trouble"), agent.found.what.text()),
        (both("Progressive", "Kilometres"), f"{km(spot.low)} – {km(spot.high)}"),
        (both("Binario", "Track"), track),
    ]
    if spot.is_obstacle:
        it, en = "circa {n} min, con personale e mezzi", "about {n} min, with staff and plant"
        rows.append((both("Rimozione", "Removal"), both(it, en, n=spot.minutes)))
    else:
        rows.append((both("Percorribile a", "Fit for"), f"{spot.speed} km/h"))
        rows.append((both("Segnali di rallentamento", "Slowdown signals"), both("non ne hai", "you have none")))
    rows += line_facts(spot.layout)
    for name in (spot.line.low, spot.line.high):
        first, last = limits(spot.layout, spot.layout.stations[name])
        it, en = "segnali di protezione ai km {a} e {b}", "home signals at km {a} and {b}"
        rows.append((both("{name}", "{name}", name=name), both(it, en, a=km(first), b=km(last))))
    it, en = "a {m} m; a piedi fai {v} m/s (valori illustrativi)", "{m} m out; you walk {v} m/s (illustrative figures)"
    return [
        *rows,
        (both("Telefono", "Telephone"), _telephone(spot)),
        (both("Segnale di arresto", "Stop signal"), both(it, en, m=STOP_DISTANCE, v=PACE)),
    ]


def _telephone(spot: Spot) -> Text:
    if spot.telephone is None:
        return both("Il telefono portatile funziona.", "Your portable telephone works.")
    it, en = (
        "Il portatile è guasto: c’è un telefono al km {km}.",
        "Your portable is dead: there is a telephone at km {km}.",
    )
    return both(it, en, km=km(spot.telephone))


def _fixtures(scene: Scene, window: Window, spot: Spot) -> None:
    for station in spot.layout.stations.values():
        for at in limits(spot.layout, station):
            if at in window:
                x = window.x(at)
                scene.shapes.append(Stroke(((x, 160), (x, 248)), Tone.WHITE, 1, dashed=True))
                scene.shapes.append(Label((x, 152), both("segnale di protezione", "home signal"), Tone.WHITE, 11))
    if spot.telephone is not None:
        scene.shapes.append(Lamp((window.x(spot.telephone), 316), (34, 16), "TEL", Tone.BLUE, plate=True))
    scene.shapes.append(Label((30, _NOTE_Y), _telephone(spot), Tone.MUTED, 13, "left"))
    scene.words.append(_telephone(spot))


def _danger(scene: Scene, window: Window, agent: Agent) -> None:
    spot = agent.spot
    assert agent.found is not None
    x, tone = window.x(spot.middle), Tone.RED if spot.is_obstacle else Tone.AMBER
    for way in Direction:
        parity = "dispari" if way is spot.layout.odd else "pari"
        if parity in parities(spot.track):
            size = (max(16, window.x(spot.high) - window.x(spot.low)), 16)
            scene.shapes.append(
                Lamp((x, TRACK_Y[way]), size, "X" if spot.is_obstacle else "!", tone, not agent.removed)
            )
        if parity in agent.shunted:
            scene.shapes.append(Lamp((x + 30, TRACK_Y[way]), (26, 15), "CC", Tone.BLUE, plate=True))
            it, en = "Corto circuito sul binario {track}.", "Shorting device on the {track} track."
            scene.words.append(both(it, en, track=parity))
    headline(scene, both("Ostacolo rimosso.", "Obstacle removed.") if agent.removed else agent.found.what.text(), tone)
    for at in agent.signals:
        scene.shapes.append(Stroke(((window.x(at), 176), (window.x(at), 238)), Tone.RED, 2))
        scene.shapes.append(Lamp((window.x(at), 246), (34, 16), "ALT", Tone.RED))
        scene.words.append(both("Segnale di arresto al km {km}.", "Stop signal at km {km}.", km=km(at)))


def _agent(scene: Scene, window: Window, agent: Agent, name: str) -> None:
    x = window.x(agent.at)
    where = both("Sei al km {km}.", "You are at km {km}.", km=km(agent.at))
    if agent.at != agent.bound_for:
        scene.shapes.append(Stroke(((x, _AGENT_Y), (window.x(agent.bound_for), _AGENT_Y)), Tone.GREEN, 1, dashed=True))
    if agent.flare_burns:
        scene.shapes.append(Disc((x + 14, _AGENT_Y - 12), 6, Tone.RED, flashing=True))
        scene.words.append(both("La torcia è accesa.", "The flare is alight."))
    add_figure(scene, (x, _AGENT_Y), name, name[0], Tone.GREEN, where, f"{FIELD} vai al km {{value}}")
    scene.words.append(where)
