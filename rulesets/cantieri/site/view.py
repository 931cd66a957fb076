"""The worksite on the plan of the line, and the lines and buttons of the organiser and the crew."""

from game.railway import Direction
from game.rules import Button, Desk, Knowledge, Label, Lamp, Polygon, Scene, Spot, Stroke, Text, Tone, World, both
from rulesets.cantieri import terrain
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.commands import EVERYONE
from rulesets.cantieri.site.fields import CREW, ORGANISER
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.site.plan import Board, Duty, Plan
from rulesets.cantieri.site.plan_facts import FOREMAN
from rulesets.cantieri.site.sheets import DUTIES, board_words, site_tab, site_words
from rulesets.cantieri.view.landscape import RULER_Y, TRACK_Y, WIDTH, Window, add_figure, add_trains, landscape
from rulesets.cantieri.view.pages import FIELD, offer, with_choices
from rulesets.cantieri.worded import km

_LETTERS = {Duty.WARNER: "A", Duty.LOOKOUT: "V", Duty.STOP_SIGNAL: "S"}
_PEOPLE_Y, _TRAY_Y = 274, 384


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
    _gang(scene, world, plan, window)
    for board in plan.boards:
        _board(scene, plan, window, board, leads)
    _points(scene, plan, window)
    _people(scene, plan, window, known.post.id, leads)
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
        (formulas.TEST, Tone.GREY),
        (formulas.REMOVE_BOARDS, Tone.GREY),
        (formulas.START, Tone.GREEN),
        (formulas.SUSPEND, Tone.RED),
    )
    offer(desk, FIELD, [*lines, *(formula for formula, _ in simple)])
    offer(desk, "modulo", [with_choices(formulas.NOTICE, "chi", [EVERYONE, FOREMAN, *crew])])
    desk.buttons += [Button(formula.label, f"{FIELD} {formula.pattern}", tone) for formula, tone in simple]


def _crew_controls(desk: Desk, plan: Plan) -> None:
    simple = ((formulas.SIGNAL, Tone.AMBER), (formulas.STOP, Tone.RED), (formulas.WITHDRAW, Tone.GREY))
    offer(desk, FIELD, [formula for formula, _ in simple])
    desk.buttons += [Button(formula.label, f"{FIELD} {formula.pattern}", tone) for formula, tone in simple]


def _gang(scene: Scene, world: World, plan: Plan, window: Window) -> None:
    gang, y = world.get(Gang), TRACK_Y[plan.line.left]
    middle = window.x(plan.middle)
    half = max(9, (window.x(plan.high) - window.x(plan.low)) / 2)
    scene.shapes.append(Stroke(((window.x(plan.extent[0]), y), (window.x(plan.extent[1]), y)), Tone.AMBER, 4))
    aside = y if gang.on_track else y - 19 * plan.line.left
    scene.shapes.append(
        Lamp((middle, aside), (2 * half, 15), "", Tone.AMBER, gang.on_track, gang.on_track and not gang.working)
    )
    if plan.plant not in ("hand", "lone"):
        body = ((middle - 5, aside - 4), (middle + 5, aside - 4), (middle + 5, aside + 4), (middle - 5, aside + 4))
        scene.shapes.append(Polygon(body, Tone.DARK if gang.on_track else Tone.AMBER))
    state = site_words(world, plan)[0]
    scene.shapes.append(Label((WIDTH / 2, 16), state, Tone.AMBER if gang.on_track else Tone.WHITE, 15, bold=True))
    scene.spots.append(Spot((middle, aside), (2 * half, 20), state))


def _board(scene: Scene, plan: Plan, window: Window, board: Board, leads: bool) -> None:
    ends = board.kind == "C BARRATA"
    coming = plan.side_of(board.at) if ends else plan.side_of(board.at).opposite
    on_work_track = board.track == plan.line.parity.upper()
    left_of = plan.line.left if on_work_track else plan.line.left.opposite
    at = (
        window.x(board.at) + (9 * coming if ends else 0),
        TRACK_Y[left_of] - 13 * coming * (1 if board.hand == "SINISTRA" else -1),
    )
    letter = board.kind[0] + (">" if "FRECCIA" in board.kind else "")
    scene.shapes.append(Lamp(at, (8 + 7 * len(letter), 17), letter, Tone.WHITE, plate=not ends))
    if ends:
        scene.shapes.append(Stroke(((at[0] - 6, at[1] + 7), (at[0] + 6, at[1] - 7)), Tone.DARK, 1.5))
    scene.spots.append(Spot(at, (16, 18), board_words(board)))


def _points(scene: Scene, plan: Plan, window: Window) -> None:
    for side, point in plan.points.items():
        x, edge = window.x(point.start), window.x(plan.edge(side))
        scene.shapes += [
            Polygon(((x, 123), (x + 8, 132), (x, 141), (x - 8, 132)), Tone.BLUE),
            Stroke(((x, 141), (x, 240)), Tone.BLUE, 1.5, dashed=True),
            Stroke(((x, 146), (edge, 146)), Tone.BLUE, 1),
            Lamp(((x + edge) / 2, 146), (56, 16), f"{plan.beyond(side, point.start):.0f} m", Tone.BLUE, plate=True),
        ]


def _people(scene: Scene, plan: Plan, window: Window, me: str, leads: bool) -> None:
    posted = sorted(plan.postings.items(), key=lambda item: item[1].at)
    x = -100.0
    for index, (name, post) in enumerate(posted):
        x, true_x = max(window.x(post.at), x + 42), window.x(post.at)
        scene.shapes.append(Stroke(((true_x, 256), (x, _PEOPLE_Y - 10)), Tone.MUTED, 1))
        if leads or name == me:
            back, on = (
                terrain.reach(plan.layout, post.at, way, plan.visibility) for way in (Direction.DOWN, Direction.UP)
            )
            y = 306 + index % 5 * 4.5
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
        scene.shapes.append(Label((30, _TRAY_Y), _TRAY, Tone.MUTED, 13, "left"))
    for index, name in enumerate(free):
        add_figure(scene, (330 + 62 * index, _TRAY_Y), name, name[0], Tone.MUTED, _TRAY, _drag(name))
    if plan.visibility < terrain.CLEAR_DAY:
        fog = both("Nebbia: visibilità {m} m", "Fog: visibility {m} m", m=plan.visibility)
        scene.shapes.append(Label((WIDTH - 30, RULER_Y + 46), fog, Tone.AMBER, 14, "right", bold=True))


_TRAY: Text = both("Agenti disponibili: trascinali sulla linea", "Agents at hand: drag them onto the line")


def _drag(name: str) -> str:
    return f"{FIELD} posta {name} al km {{value}}"
