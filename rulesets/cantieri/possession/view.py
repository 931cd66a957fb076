"""The programme on the holder's sheet and in the station's timetable, the stop signals, and the holder's lines."""

from game.rules import Desk, Knowledge, Lamp, Scene, Spot, Table, Text, Tone, World, both, hhmm
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.book import Book
from rulesets.cantieri.possession.commands import NOTICES, sides, signatories
from rulesets.cantieri.possession.fields import PossessionFields
from rulesets.cantieri.possession.programme import Kind, Programme
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.view.pages import FIELD, offer, with_choices
from rulesets.circolazione import line_end

Row = tuple[Text | str, Text | str]
_TITLE, _COLUMNS = both("Interruzione", "Possession"), (both("Voce", "Item"), both("Dato", "Detail"))
_PLANNED = both("Prevista", "Planned")
_NAMES = {
    Kind.PROGRAMME: ("programma n. {n} del {date}", "programme no. {n} of {date}"),
    Kind.TIMETABLED: ("programma n. {n}, previsto in orario", "programme no. {n}, in the timetable"),
    Kind.INTERVAL: ("intervallo d’orario n. {n}", "timetable interval no. {n}"),
}


def add_possession(world: World, known: Knowledge, desk: Desk) -> None:
    book = known.recall(Book)
    for line in sorted(book.stops):
        if desk.scene is not None:
            _stop_signal(world, known.post.id, line, desk.scene)
    if not book.holder:
        return
    if known.post.kind == ORGANISER:
        _holder(world, known, desk)
    elif book.programme is not None:
        agent = (both("Agente autorizzato", "Authorised agent"), book.holder)
        programme = Table(_TITLE, _COLUMNS, (*_programme(book, book.programme), agent))
        desk.tab("orario").tables[:0] = [programme, _running(book)]


def _stop_signal(world: World, station: str, line: str, scene: Scene) -> None:
    layout = world.railway.layout
    shield = layout.stations[station].shield_of(line)
    x, y = line_end(world, station, shield)
    centre, size = (x + 50 * shield.side, y), (84, 22)
    it, en = "Segnale di arresto sul binario {track}, scudetto {n}", "Stop signal on the {track} track, shield {n}"
    words = both(it, en, track=layout.lines[line].parity, n=shield.number)
    scene.shapes.append(Lamp(centre, size, "ARRESTO", Tone.RED))
    scene.spots.append(Spot(centre, size, words))
    scene.words.append(words)


def _holder(world: World, known: Knowledge, desk: Desk) -> None:
    book, plan, fields = known.recall(Book), known.recall(OnSite).plan, world.setting.extra(PossessionFields)
    rows: list[Row] = [(_PLANNED, both("nessuna", "none")), _stretch(book, False)]
    rows = _programme(book, book.programme) if book.programme else rows
    if fields.track_broken:
        rows.append((both("Binario", "Track"), both("il lavoro ne toglie la continuità", "the work breaks it")))
    rows += [(both("Altro utente", "Other user"), _user(u.name, u.work.text())) for u in fields.other_users]
    tables = desk.tab("scheda").tables
    tables.insert(0 if book.programme else 1, Table(_TITLE, _COLUMNS, tuple(rows)))
    offer(desk, FIELD, [with_choices(formulas.PROTECT, "lato", sides(plan)), formulas.UNPROTECT])
    offer(desk, "modulo", [with_choices(w, "chi", signatories(plan)) for notice in NOTICES for w in notice.wordings])


def _user(name: str, work: Text) -> Text:
    return both("{name}: {work}", "{name}: {work}", name=name, work=work)


def _stretch(book: Book, whole_line: bool) -> Row:
    line = book.line
    track = both("binario {p}", "{p} track", p=line.parity)
    track = both("linea (entrambi i binari)", "the line (both tracks)") if whole_line else track
    text = both("{track} fra {a} e {b}", "{track} between {a} and {b}", track=track, a=line.low, b=line.high)
    return both("Tratta", "Stretch"), text


def _programme(book: Book, plan: Programme) -> list[Row]:
    start = both("dopo il treno {train}, ore {t}", "after train {train}, {t}", train=plan.after, t=hhmm(plan.start))
    by = both("{station}, entro le {t}", "{station}, by {t}", station=plan.station, t=hhmm(plan.ask_by or 0))
    return [
        (_PLANNED, both(*_NAMES[Kind(plan.kind)], n=plan.number, date=plan.date)),
        _stretch(book, plan.whole_line),
        (both("Inizio", "Start"), start if plan.after else hhmm(plan.start)),
        (both("Termine", "End"), hhmm(plan.until)),
        (both("Richiesta a", "Ask"), by if plan.kind == Kind.PROGRAMME and plan.ask_by else plan.station),
    ]


def _running(book: Book) -> Table:
    goods, passengers = both("merci ordinario", "ordinary goods"), both("viaggiatori", "passenger")
    rows = tuple(
        (run.train, goods if run.goods else passengers, hhmm(run.enters), f"{book.delays.get(run.train, 0) // 60} min")
        for run in book.runs.values()
    )
    columns = (both("Treno", "Train"), both("Tipo", "Kind"), both("In tratta", "Enters"), both("Ritardo", "Delay"))
    return Table(both("Andamento dei treni", "How trains are running"), columns, rows)
