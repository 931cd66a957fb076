"""The worksite on the plan of the line, and the lines and buttons of the organiser and the crew."""

from functools import partial

from game.railway import Direction
from game.rules import Button, Desk, Knowledge, Label, Lamp, Scene, Spot, Stroke, Text, Tone, World, both
from rulesets.cantieri import terrain
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.commands import EVERYONE
from rulesets.cantieri.site.fields import CREW, ORGANISER
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.plan import Board, Duty, Plan
from rulesets.cantieri.site.plan_facts import FOREMAN
from rulesets.cantieri.site.sheets import DUTIES, board_words, gang_words, site_tab, site_words
from rulesets.cantieri.view import symbols
from rulesets.cantieri.view.landscape import TRACK_Y, WIDTH, Window, add_figure, add_trains, landscape
from rulesets.cantieri.view.pages import FIELD, offer, with_choices
from rulesets.cantieri.view.signposts import MARK_Y
from rulesets.cantieri.worded import km

_LETTERS = {Duty.WARNER: "A", Duty.LOOKOUT: "V", Duty.STOP_SIGNAL: "S"}
_PEOPLE_Y, _TRAY_Y = 274, 380
_GANG_WIDTHS = {"lone": 20, "hand": 40}
"""Any other plant includes machines."""
_LEGEND = symbols.legend(
    526,
    [
        (partial(symbols.worker, tone=Tone.AMBER), both("squadra", "gang")),
        (partial(symbols.machine, tone=Tone.AMBER), both("macchine", "machines")),
        (partial(symbols.person, letter="A", tone=Tone.GREEN, radius=8), both("avvisatore", "warner")),
        (partial(symbols.person, letter="V", tone=Tone.GREEN, radius=8), both("vedetta", "lookout")),
        (partial(symbols.person, letter="S", tone=Tone.RED, radius=8), both("arresto", "stop")),
        (lambda x, y: [Stroke(((x - 9, y), (x + 9, y)), Tone.GREEN, 2)], both("visuale", "view")),
    ],
)


def site_window(plan: Plan) -> Window:
    """Wide enough for any sighting point that the site may need, and for whatever has been placed."""
    method = "telephone" if plan.telephones else "direct"
    reach = sighting.safety_distance(plan, method, 3) + (sighting.STOP_DISTANCE if plan.telephones else 0)
    half = max(1500, reach * 5 // 4 if plan.plant != "heavy" else 0)
    placed = [
        *(p.at for p in plan.postings.values()),
        *(p.start for p in plan.points.values()),
        *(b.at for b in plan.boards),
    ]
    low, high = min([plan.extent[0] - half, *placed]), max([plan.extent[1] + half, *placed])
    return Window(low // 100 * 100 - 100, high // 100 * 100 + 200)


def add_site(world: World, known: Knowledge, desk: Desk) -> None:
    if known.post.kind not in (ORGANISER, CREW):
        return
    plan, leads = known.recall(OnSite).plan, known.post.kind == ORGANISER
    window = site_window(plan)
    scene = desk.scene = landscape(known, window, f"{FIELD} punto di avvistamento" if leads else None)
    scene.shapes += _LEGEND
    for board in plan.boards:
        _board(scene, plan, window, board)
    _points(scene, plan, window)
    _people(scene, plan, window, known.post.id, leads)
    _gang(scene, world, plan, window)
    mine = plan.postings.get(known.post.id)
    eyes = [plan.middle, *(post.at for post in plan.postings.values())] if leads else [mine.at if mine else plan.middle]
    add_trains(scene, world, window, eyes, plan.visibility)
    scene.words += site_words(world, plan)
    desk.tabs.insert(1, site_tab(world, plan))
    (_organiser_controls if leads else _crew_controls)(desk, plan)


def _organiser_controls(desk: Desk, plan: Plan) -> None:
    crew = [name for name in plan.crew if name not in plan.lost]
    marks = [mark.name for mark in terrain.landmarks(plan.layout)]
    lines = [formulas.REGIME, formulas.SUMS, formulas.SHORT_SUMS, with_choices(formulas.POINT, "punto", marks)]
    lines += [with_choices(formulas.POST, "chi", crew), with_choices(formulas.RECALL, "chi", crew)]
    lines += [with_choices(formulas.EQUIP, "chi", [EVERYONE, *crew]), formulas.BOARD, formulas.REMOVE_BOARD]
    simple = (
        (formulas.SUSPEND, Tone.RED),
        (formulas.START, Tone.GREEN),
        (formulas.TEST, Tone.GREY),
        (formulas.REMOVE_BOARDS, Tone.GREY),
    )
    offer(desk, FIELD, [*lines, *(formula for formula, _ in simple)])
    offer(desk, "modulo", [with_choices(formulas.NOTICE, "chi", [EVERYONE, FOREMAN, *crew])])
    desk.buttons += [Button(formula.label, f"{FIELD} {formula.pattern}", tone) for formula, tone in simple]


def _crew_controls(desk: Desk, plan: Plan) -> None:
    simple = ((formulas.SIGNAL, Tone.AMBER), (formulas.STOP, Tone.RED), (formulas.WITHDRAW, Tone.GREY))
    offer(desk, FIELD, [formula for formula, _ in simple])
    desk.buttons += [Button(formula.label, f"{FIELD} {formula.pattern}", tone) for formula, tone in simple]


def _gang_width(plan: Plan, window: Window) -> float:
    """Never too small for its signs, however wide the window."""
    return max(window.x(plan.high) - window.x(plan.low), _GANG_WIDTHS.get(plan.plant, 52))


def _gang(scene: Scene, world: World, plan: Plan, window: Window) -> None:
    """Lit on the track; beside it, in outline, once it is clear."""
    gang, track = world.get(Gang), TRACK_Y[plan.line.left]
    x, size = window.x(plan.middle), (_gang_width(plan, window), 22)
    y, ink = (track, Tone.DARK) if gang.on_track else (track - 21 * plan.line.left, Tone.AMBER)
    scene.shapes += [
        Stroke(((window.x(plan.extent[0]), track), (window.x(plan.extent[1]), track)), Tone.AMBER, 4),
        Lamp((x, y), size, "", Tone.AMBER, flashing=gang.on_track and not gang.working, plate=not gang.on_track),
    ]
    for offset in {"lone": (0,), "hand": (-11, 0, 11)}.get(plan.plant, (-17, -6)):
        scene.shapes += symbols.worker(x + offset, y, ink)
    if plan.plant not in _GANG_WIDTHS:
        scene.shapes += symbols.machine(x + 12, y, ink)
    state = gang_words(world)
    scene.shapes.append(Label((WIDTH / 2, 16), state, Tone.AMBER if gang.on_track else Tone.WHITE, 16, bold=True))
    scene.spots.append(Spot((x, y), size, state))


def _board(scene: Scene, plan: Plan, window: Window, board: Board) -> None:
    ends, side = board.kind == "C BARRATA", plan.side_of(board.at)
    coming = side if ends else side.opposite
    on_work_track = board.track == plan.line.parity.upper()
    left_of = plan.line.left if on_work_track else plan.line.left.opposite
    x, middle = window.x(board.at), window.x(plan.middle)
    if on_work_track:
        x = middle + side * max(abs(x - middle), _gang_width(plan, window) / 2 + 14)
    y = TRACK_Y[left_of] - 13 * coming * (1 if board.hand == "SINISTRA" else -1)
    letter = board.kind[0] + (">" if "FRECCIA" in board.kind else "")
    scene.shapes.append(Lamp((x, y), (9 + 8 * len(letter), 19), letter, Tone.WHITE, plate=True))
    if ends:
        scene.shapes.append(Stroke(((x - 7, y + 8), (x + 7, y - 8)), Tone.WHITE, 1))
    scene.spots.append(Spot((x, y), (18, 20), board_words(board)))


def _points(scene: Scene, plan: Plan, window: Window) -> None:
    for side, point in plan.points.items():
        x, edge = window.x(point.start), window.x(plan.edge(side))
        plate = (x + edge) / 2 if abs(x - edge) > 140 else x + 40 * side
        scene.shapes += [
            *symbols.diamond(x, MARK_Y, Tone.BLUE, 9),
            Stroke(((x, 141), (x, 240)), Tone.BLUE, 1.5, dashed=True),
            Stroke(((x, 147), (edge, 147)), Tone.BLUE, 1),
            Lamp((plate, 147), (62, 19), f"{plan.beyond(side, point.start):.0f} m", Tone.BLUE, plate=True),
        ]


def _people(scene: Scene, plan: Plan, window: Window, me: str, leads: bool) -> None:
    posted = sorted(plan.postings.items(), key=lambda item: item[1].at)
    x = -100.0
    for index, (name, post) in enumerate(posted):
        x, true_x = max(window.x(post.at), x + 50), window.x(post.at)
        scene.shapes.append(Stroke(((true_x, 252), (x, _PEOPLE_Y - 11)), Tone.MUTED, 1))
        if leads or name == me:
            back, on = (
                terrain.reach(plan.layout, post.at, way, plan.visibility) for way in (Direction.DOWN, Direction.UP)
            )
            y = 307 + index % 5 * 4.5
            scene.shapes.append(Stroke(((window.x(post.at - back), y), (window.x(post.at + on), y)), Tone.GREEN, 2))
            scene.shapes.append(Stroke(((true_x, y - 3), (true_x, y + 3)), Tone.WHITE, 2))
            sees = both(
                "{name} vede dal km {a} al km {b}",
                "{name} sees from km {a} to km {b}",
                name=name,
                a=km(post.at - back),
                b=km(post.at + on),
            )
            scene.spots.append(
                Spot(
                    (window.x(post.at + (on - back) / 2), y),
                    (window.x(post.at + on) - window.x(post.at - back), 5),
                    sees,
                )
            )
        tip = both(
            "{name}, {duty}, km {km}", "{name}, {duty}, km {km}", name=name, duty=DUTIES[post.duty], km=km(post.at)
        )
        tone = Tone.RED if post.duty is Duty.STOP_SIGNAL else Tone.AMBER if name == me else Tone.GREEN
        add_figure(scene, (x, _PEOPLE_Y), name, _LETTERS[post.duty], tone, tip, _drag(name) if leads else None)
    free = [name for name in plan.crew if name not in plan.postings and name not in plan.lost] if leads else []
    if free:
        scene.shapes.append(Label((30, _TRAY_Y), _TRAY, Tone.MUTED, 14, "left"))
    for index, name in enumerate(free):
        add_figure(scene, (350 + 62 * index, _TRAY_Y), name, name[0], Tone.MUTED, _TRAY, _drag(name))
    if plan.visibility < terrain.CLEAR_DAY:
        fog = both("Nebbia: visibilità {m} m", "Fog: visibility {m} m", m=plan.visibility)
        scene.shapes.append(Label((WIDTH - 30, _TRAY_Y), fog, Tone.AMBER, 14, "right", bold=True))


_TRAY: Text = both("Agenti disponibili: trascinali sulla linea", "Agents at hand: drag them onto the line")


def _drag(name: str) -> str:
    return f"{FIELD} posta {name} al km {{value}}"
