"""The site's sheet and the plan as it stands, in tables and in words."""

from game.railway import Direction
from game.rules import Tab, Table, Text, World, both, joined
from rulesets.cantieri import terrain
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.plan import Board, Duty, Item, Plan
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.view.landscape import line_facts
from rulesets.cantieri.worded import km

DUTIES = {
    Duty.WARNER: both("avvisatore", "warner"),
    Duty.LOOKOUT: both("vedetta", "lookout"),
    Duty.STOP_SIGNAL: both("al segnale di arresto", "at the stop signal"),
}
_ITEMS = {
    Item.FLAG_AND_HORN: both("bandiera e tromba", "flag and horn"),
    Item.SIREN: both("sirena", "siren"),
    Item.STOP_SIGNALS: both("segnali di arresto", "stop signals"),
    Item.SHUNT: both("corto circuito", "shorting device"),
    Item.TELEPHONE: both("telefono", "telephone"),
}
_PLANTS = {
    "heavy": both(
        "macchine non deragliabili, ricoverabili solo in stazione",
        "machines that can leave the track only at a station",
    ),
    "slow": both("macchine deragliabili sul posto in più di 30 s", "machines that take over 30 s to lift off"),
    "light": both("macchine leggere, deragliabili in meno di 30 s", "light machines that lift off in under 30 s"),
    "hand": both("squadra con soli attrezzi manuali", "a gang with hand tools only"),
    "lone": both("un agente isolato con piccoli attrezzi", "a lone worker with small tools"),
}


def site_tab(world: World, plan: Plan) -> Tab:
    columns = (both("Voce", "Item"), both("Dato", "Detail"))
    people = tuple((name, _person(plan, name)) for name in plan.postings)
    tables = [
        Table(both("Scheda del cantiere", "Site sheet"), columns, tuple(_sheet(world, plan))),
        Table(both("Protezione predisposta", "Protection in place"), columns, (*_choices(plan), *people)),
    ]
    return Tab("scheda", both("Scheda", "Sheet"), tables=tables)


def site_words(world: World, plan: Plan) -> list[Text]:
    """The gang's state comes first."""
    gang = world.get(Gang)
    if gang.finished:
        state = both("Lavoro finito, binario libero", "Work finished, track clear")
    elif gang.working:
        state = both(
            "Squadra sul binario: {m} min di lavoro fatti",
            "Gang on the track: {m} min of work done",
            m=gang.worked // 60,
        )
    elif gang.on_track:
        state = both("La squadra sta liberando il binario", "The gang is clearing the track")
    else:
        state = both("Squadra fuori dal binario", "Gang off the track")
    rows: list[tuple[Text | str, Text | str]] = [
        _where(plan),
        *_choices(plan),
        *((name, _person(plan, name)) for name in plan.postings),
    ]
    return [state, *(joined(row, ": ") for row in rows)]


def board_words(board: Board) -> Text:
    it, en = "{kind} al km {km}, binario {track}, a {hand}", "{kind} at km {km}, {track} track, on the {side}"
    side = "left" if board.hand == "SINISTRA" else "right"
    return both(it, en, kind=board.kind, km=km(board.at), track=board.track.lower(), hand=board.hand.lower(), side=side)


def _where(plan: Plan) -> tuple[Text, Text]:
    it, en = "binario {track}, dal km {a} al km {b}", "{track} track, from km {a} to km {b}"
    return both("Cantiere", "Site"), both(it, en, track=plan.line.parity, a=km(plan.low), b=km(plan.high))


def _sheet(world: World, plan: Plan) -> list[tuple[Text, Text]]:
    site = world.get(Worksite).site
    assert site is not None
    traits = [_PLANTS[plan.plant], *([both("rumorosi", "noisy")] if plan.noisy else [])]
    traits += [both("tutti in un breve tratto", "all within a short length")] if plan.compact else []
    rows = [
        (
            both("Lavoro", "Work"),
            both("{work}, circa {m} min", "{work}, about {m} min", work=site.work.text(), m=site.minutes),
        ),
        _where(plan),
    ]
    if plan.extent != (plan.low, plan.high):
        rows.append(
            (
                both("Zona dei lavori", "Work zone"),
                both("km {a} - {b}", "km {a} - {b}", a=km(plan.extent[0]), b=km(plan.extent[1])),
            )
        )
    rows += [(both("Mezzi", "Plant"), joined(traits, ", ")), *line_facts(plan.layout)]
    if plan.layout.working == "ordinary":
        normal = both("a doppio binario, confermata dal DM", "double track, as the DM has confirmed")
        single = (
            both("a binario unico", "single line")
            if site.certain
            else both("non si sa se è a binario unico", "not known whether single line")
        )
        rows.append((both("Circolazione", "Working"), single if plan.both_ways else normal))
    if plan.plant != "heavy":
        it = "preavviso {w} s, più {r} s per ogni vedetta; liberazione {c} s"
        times = both(
            it,
            "warning {w} s, plus {r} s for each lookout; clearing {c} s",
            w=plan.warning,
            r=sighting.RELAY,
            c=plan.clearing,
        )
        rows.append((both("Tempi misurati", "Measured times"), times))
    it = "al preavviso aggiungi chiamata {a} s e rimozione {b} s; segnale di arresto a {m} m (illustrativo)"
    en = "add to the warning {a} s to call and {b} s to remove the stop signal, at {m} m (illustrative)"
    if plan.telephones:
        rows.append(
            (
                both("Con il telefono", "By telephone"),
                both(it, en, a=sighting.CALL, b=sighting.REMOVAL, m=sighting.STOP_DISTANCE),
            )
        )
    it, en = "{m} m, la metà presso mezzi rumorosi (illustrativo)", "{m} m, half that beside noisy plant (illustrative)"
    return [*rows, (both("Portata della tromba", "Horn’s range"), both(it, en, m=terrain.HORN))]


def _choices(plan: Plan) -> list[tuple[Text, Text | str]]:
    rows: list[tuple[Text, Text | str]] = [(both("Regime", "Regime"), plan.regime.lower() if plan.regime else "–")]
    if plan.sums is not None:
        rows.append((both("Calcolo", "Calculation"), "{} + {} + {} s, {} m".format(*plan.sums)))
    for side, point in sorted(plan.points.items()):
        label = both("Punto lato {place}", "Point, {place} side", place=plan.station(side))
        rows.append((label, f"{point.name}, {plan.beyond(side, point.start):.0f} m"))
    rows += [(both("Tabella", "Board"), board_words(board)) for board in plan.boards]
    return [*rows, (both("Prova del segnale", "Warning tested"), both("riuscita", "yes") if plan.tested else "–")]


def _person(plan: Plan, name: str) -> Text:
    post = plan.postings[name]
    back, on = (terrain.reach(plan.layout, post.at, way, plan.visibility) for way in (Direction.DOWN, Direction.UP))
    where = both(
        "{duty} al km {km}, binario {track}; vede dal km {a} al km {b}",
        "{duty} at km {km}, track {track}; sees from km {a} to km {b}",
        duty=DUTIES[post.duty],
        km=km(post.at),
        track=post.track.lower(),
        a=km(post.at - back),
        b=km(post.at + on),
    )
    kit = [text for item, text in _ITEMS.items() if (name, item) in plan.kit]
    signed = [both("ordine scritto firmato", "written order signed")] if (name, "MANSIONI") in plan.notices else []
    return joined([where, *([joined(kit, ", ")] if kit else []), *signed], "; ")
