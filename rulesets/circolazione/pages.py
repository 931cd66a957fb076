"""The pages beside the diagram: telephone, registers, timetable, and what is done on the spot."""

from game.rules import Desk, Event, Form, Knowledge, Message, Tab, Table, Text, World, both, hhmm, joined
from rulesets.circolazione.correspondence import Correspondence
from rulesets.circolazione.formulas import ASK_NUMBER, CONFIRM, CORRECT, FREE, read_back_of
from rulesets.circolazione.movements import Movements

_TIME, _TRAIN = both("Ora", "Time"), both("Treno", "Train")


def add_pages(world: World, known: Knowledge, desk: Desk) -> None:
    mail = known.recall(Correspondence)
    waiting = any(entry.my_turn for entry in mail.register.values())
    seen = (event for event in world.events if event.data.get("field") and known.post.perceives(event))
    desk.tabs += [
        Tab(
            "telefono", both("Telefono", "Telephone"), [_message(world, mail, turn) for turn in mail.turns], [], waiting
        ),
        Tab("registri", both("Registri", "Registers"), tables=[_train_register(known), _telephone_register(mail)]),
        Tab("orario", both("Orario", "Timetable"), tables=[_timetable(known)]),
        Tab(
            "campo",
            both("Sul posto", "On site"),
            [Message(e.time, known.post.title, False, e.text or "") for e in seen],
        ),
    ]
    people = tuple((post.id, post.title) for post in world.setting.posts if post != known.post)
    written, send = (*world.formulas("dispaccio"), FREE), both("Trasmetti", "Send")
    collation = (CONFIRM, CORRECT, ASK_NUMBER, *map(read_back_of, written))
    desk.forms += [
        Form("telefono", "dispaccio", both("Dispaccio", "Dispatch"), send, written, people),
        Form(
            "telefono",
            "voce",
            both("A voce", "By voice"),
            both("Parla", "Speak"),
            (*world.formulas("voce"), *written),
            people,
        ),
        Form("telefono", "collaziona", both("Collaziona", "Read-back"), send, collation, people),
        Form("campo", "campo", both("Sul posto", "On site"), both("Esegui", "Do it"), world.formulas("campo")),
    ]


def _message(world: World, mail: Correspondence, turn: Event) -> Message:
    time, by_voice = turn.time, both("a voce", "by voice")
    if turn.kind == "errand":
        note = both("da trasmettere a {to}", "to send to {to}", to=turn["to"])
        return Message(time, both("Ufficio movimento", "Traffic office"), False, turn["text"], note, True)
    if turn.kind == "voice":
        return Message(time, turn["sender"], False, _glossed(world, turn), by_voice)
    if turn.kind == "message":
        return Message(time, _to(turn["to"]), True, turn["text"], by_voice)
    entry, collation = mail.register[turn["dispatch"]], both("collazionamento", "read-back")
    if turn.actor is not None:
        return Message(time, _to(entry.party), True, turn["said"].partition(":")[2].strip(), collation, True)
    match turn.kind:
        case "dispatch.sent":
            control = [both("controllo {n}", "control {n}", n=entry.theirs)] if entry.theirs else []
            note = joined([both("dispaccio {n}", "dispatch {n}", n=entry.own), *control], " · ")
            return Message(time, _to(entry.party), True, turn["text"], note, True)
        case "dispatch.received" | "dispatch.corrected":
            note = both("dispaccio {n} · tuo n. {own}", "dispatch {n} · your no. {own}", n=entry.theirs, own=entry.own)
            body = turn["text"] if turn.kind == "dispatch.received" else f"{CORRECT.pattern}: {turn['text']}"
            return Message(time, entry.party, False, body, note, True)
    words = {"dispatch.number_wanted": ASK_NUMBER.pattern, "dispatch.accepted": "CONFERMO"}
    return Message(time, entry.party, False, words.get(turn.kind) or turn["words"], collation, True)


def _to(name: str) -> Text:
    return both("a {name}", "to {name}", name=name)


def _glossed(world: World, turn: Event) -> Text | str:
    """Speech stays Italian; in English its sense follows in brackets."""
    formula = next((formula for formula in world.formulas("voce") if formula.id == turn["formula"]), None)
    return (
        turn["text"] if formula is None else both("{text}", "{text} ({sense})", text=turn["text"], sense=formula.label)
    )


def _telephone_register(mail: Correspondence) -> Table:
    rows = tuple(
        (
            hhmm(e.time),
            e.own,
            joined([_to(e.party) if e.outgoing else e.party, e.content["text"]], ": "),
            e.theirs or "…",
        )
        for e in mail.register.values()
    )
    columns = (_TIME, both("N.", "No."), both("Testo", "Text"), both("N. altrui", "Their no."))
    return Table(both("Protocollo telefonico (M.100/b)", "Telephone register (M.100/b)"), columns, rows)


def _train_register(known: Knowledge) -> Table:
    rows: list[tuple[int, str, Text, str]] = []
    here = known.post.station or ""
    for train, visit in known.recall(Movements).visits.items():
        for time, name, arriving in ((visit.arrived, visit.line, True), (visit.gone, visit.left_by, False)):
            if time is not None and name is not None:
                line = known.layout.lines[name]
                other = line.neighbour(here)
                what = (
                    both("giunto da {p}", "in from {p}", p=other)
                    if arriving
                    else both("partito per {p}", "left for {p}", p=other)
                )
                side = "sinistra" if (line.origin(line.left) == here) != arriving else "destra"
                rows.append((time, train, what, f"{line.parity}, {side}"))
    columns = (_TIME, _TRAIN, both("Movimento", "Movement"), both("Binario", "Track"))
    in_order = sorted(rows, key=lambda row: row[0])
    return Table(both("Registro dei treni", "Train register"), columns, tuple((hhmm(r[0]), *r[1:]) for r in in_order))


def _timetable(known: Knowledge) -> Table:
    places, here = list(known.layout.places), known.post.station or ""
    calls = ((service, service.call(here)) for service in known.timetable.values())
    rows: list[tuple[Text | str, ...]] = []
    for service, call in sorted(((s, c) for s, c in calls if c), key=lambda pair: pair[1].arrives):
        onward = "–" if service.destination == here else places[places.index(here) + service.direction]
        arrives = ("–" if service.origin == here else hhmm(call.arrives)) if call.stops else both("transita", "passes")
        rows.append((service.number, arrives, "–" if onward == "–" else hhmm(call.departs), call.track, onward))
    columns = (_TRAIN, both("Arrivo", "Arrives"), both("Partenza", "Leaves"), both("Bin.", "Track"), both("Per", "For"))
    return Table(both("Orario di {station}", "Timetable at {station}", station=here), columns, tuple(rows))
