"""The layout editor, used through real pygame events."""

import random

import pygame
import pytest
import yaml

from game.base.paths import bundled
from game.content.document import read_document
from game.content.resolve import layout_from
from game.railway.drawn.form import written
from game.railway.drawn.grid import read_node
from game.railway.drawn.survey import survey
from game.railway.drawn.templates import template
from game.school import School
from game.school.authoring.drafts import drafts
from game.school.authoring.layout import parts
from game.school.authoring.layout.line import Kind
from tests.studio.layout_driver import LayoutDriver, build_station
from tests.ui.driver import Driver

CTRL, SHIFT = pygame.KMOD_CTRL, pygame.KMOD_SHIFT


@pytest.fixture
def studio():
    school = School()

    def open_studio(size=(1280, 720)):
        user = Driver(school, size)
        pygame.event.clear()
        user.app.show_studio()
        user.frame()
        return user

    yield open_studio
    school.close()


@pytest.fixture
def editor(studio):
    return LayoutDriver.new(studio(), "Borgo", "dispari")


def saved(home, name="borgo"):
    return layout_from(read_document(home / "levels" / "layouts" / f"{name}.yaml"))


def shown(user, monkeypatch):
    """Every word on the screen."""
    words, text = [], user.stage.canvas.text
    with monkeypatch.context() as patch:
        patch.setattr(user.stage.canvas, "text", lambda line, *a, **k: words.append(line) or text(line, *a, **k))
        user.stage.wipe()
        user.frame()
    return " ".join(words)


def test_a_station_is_built_with_the_mouse_on_a_4k_screen_and_saved(studio, home):
    layout = saved(home, build_station(studio((3840, 2160))))
    assert list(layout.stations["Borgo"].tracks) == ["I", "II", "III"]
    assert [lie.machine for lie in layout.routes["Borgo:1-II"].flank] == ["Borgo:04"]
    assert "\n    drawing:\n      width: 16\n" in (home / "levels/layouts/borgo.yaml").read_text("utf-8")


def test_the_keyboard_alone_builds_the_same_station(studio, home):
    user = studio()
    by_mouse = saved(home, build_station(user, "Borgo"))
    user.use("new")
    user.type("Cima")
    user.enter()
    editor = LayoutDriver(user)
    for tool, places in (("2", ("D3", "C12", "C12", "D13")), ("4", ("C8",)), ("6", ("C4", "C12"))):
        user.type(tool)
        editor.enter_at(*places)
    user.press(pygame.K_ESCAPE)
    user.press(pygame.K_ESCAPE)
    user.use("renumber")
    user.press(pygame.K_s, CTRL)
    assert repr(saved(home, "cima").routes).replace("Cima", "Borgo") == repr(by_mouse.routes)


def test_problems_are_listed_as_they_arise_and_stop_the_saving(editor, monkeypatch):
    user = editor.user
    editor.tool("rails").drag("B5", "B9")
    assert editor.flaws == [("loose_end", "B5"), ("loose_end", "B9"), ("unreached", "B5")]
    assert "Borgo B9 Estremo libero" in shown(user, monkeypatch)
    user.click("save", "show")
    assert not editor.manuscript.path.exists() and str(editor.screen.station_page.tools.cursor) == "B5"
    user.click("back", "keep", "close")
    assert user.stage.screen is editor.screen and "B5-B9" in drafts()[0].text
    editor.tool("erase").drag("B9", "B5")
    user.click("save")
    assert editor.manuscript.saved and not editor.flaws


def test_parts_are_placed_moved_flipped_and_deleted_and_each_step_is_undone(editor):
    user, texts = editor.user, [editor.manuscript.text]

    def step(field, expected):
        found = written(editor.context.drawing)
        assert expected in (found["signals"][field] if field in ("up", "down") else found[field])
        assert editor.manuscript.text != texts[-1]
        texts.append(editor.manuscript.text)

    editor.tool("select").drag(("C11", -0.3, -0.4), ("C10", -0.3, -0.4))
    step("up", "C10")
    user.type("f")
    step("down", "C10")
    assert editor.flaws == [("misplaced_signal", "C10")]
    user.press(pygame.K_LEFT, SHIFT)
    step("down", "C9")
    editor.tool("joint").click("E12")
    user.press(pygame.K_RIGHT, SHIFT)
    step("joints", "E13")
    editor.tool("points").click(("E7", 0.3, 0.3))
    step("rails", "E7-F8")
    user.click("flip")
    step("rails", "F7-E8")
    user.click("remove")
    assert not user.stage.layers and user.stage.focus == "grid"
    step("rails", "E0-E16")
    editor.tool("signal").click("C11")
    step("up", "C11")
    for text in texts[-2::-1]:
        user.press(pygame.K_z, CTRL)
        assert editor.manuscript.text == text
    for text in texts[1:]:
        user.click("redo")
        assert editor.manuscript.text == text


def test_enter_picks_each_part_at_the_cursor_in_turn(editor):
    editor.walk_to("C4")
    picked = []
    for _ in range(4):
        editor.user.enter()
        picked.append("-".join(map(str, editor.screen.station_page.tools.selected)))
    assert picked == ["D3-C4", "C3-C4", "C4-C5", "D3-C4"]


@pytest.mark.parametrize("x", range(17))
def test_a_column_inserted_anywhere_leaves_the_same_routes(x):
    drawing = template([(-1, 0), (2, 1)])
    wider = parts.widened(drawing, x)
    assert not survey(wider).problems and survey(wider).layout.routes.keys() == survey(drawing).layout.routes.keys()


def test_columns_are_inserted_and_removed_at_the_cursor(editor):
    before = editor.context.drawing
    editor.click("B7")
    editor.user.click("widen")
    assert editor.context.drawing.width == 17 and read_node("C14") in editor.context.drawing.buffers
    editor.user.click("narrow")
    editor.click("B3")
    editor.user.click("narrow")
    assert editor.context.drawing == before and editor.context.refusal


def test_zooming_and_panning_keep_the_pointer_true(editor):
    user, before = editor.user, editor.pixel("F9")
    user.post(pygame.MOUSEMOTION, pos=editor.pixel("D8"))
    for _ in range(3):
        user.post(pygame.MOUSEWHEEL, y=1)
    user.frame()
    zoomed = editor.pixel("F9")
    editor.stroke(zoomed, (zoomed[0] - 90, zoomed[1] - 30))
    assert zoomed != before and editor.pixel("F9") == pytest.approx((zoomed[0] - 90, zoomed[1] - 30), abs=1)
    editor.tool("joint").click("C9")
    assert read_node("C9") in editor.context.drawing.joints
    editor.walk_to("D0")
    assert user.stage.find("grid").rect.collidepoint(editor.screen.station_page.screen_point((0, 0)))


def test_a_chosen_route_is_lit_and_its_conflicts_are_marked(editor, monkeypatch):
    user = editor.user

    def lit(place):
        return min(user.stage.canvas.surface.get_at(editor.pixel(place))[:3]) > 230

    user.click("route:1-I")
    assert lit(("C6", 0.5, 0)) and lit(("D3", 0.5, -0.5)) and not lit(("D6", 0.5, 0))
    words = shown(user, monkeypatch)
    assert "× 1-II " in words and "× 4-III" not in words and "03 R" in words
    user.press(pygame.K_F4)
    user.click("route:III-4")
    assert "ITINERARIO III-4" in shown(user, monkeypatch)


@pytest.fixture
def in_use(editor, home):
    editor.user.click("save")
    level = dict.fromkeys(("source", "briefing", "objective"), "-") | {"title": "Precedenza", "layout": "borgo"}
    level |= {"ruleset": "circolazione", "roles": {"dm": {"post": "$here"}}, "goals": "trains_run"}
    level |= {"start": "08:00", "end": "08:30", "vary": {"places": [{"here": "Borgo"}]}}
    stop = {"at": "$here", "track": "I"}
    level["trains"] = [{"number": 1, "from": "Marina", "to": "Montagna", "time": "08:02", "stops": [stop]}]
    level["faults"] = [{"kind": "circuit", "from": "Borgo", "to": "Levante", "section": 2, "minutes": 1}]
    (home / "levels/scenarios/circolazione").mkdir(parents=True)
    (home / "levels/scenarios/circolazione/mio.yaml").write_text(yaml.safe_dump(level), "utf-8")
    return editor


def test_deleting_a_track_in_use_names_its_routes_and_scenarios(in_use, monkeypatch):
    user = in_use.user
    in_use.click(("E8", 0.5, 0))
    user.press(pygame.K_DELETE)
    assert "4-III, III-1" in (words := shown(user, monkeypatch)) and "Precedenza (" not in words
    user.click("cancel")
    in_use.click(("C8", 0.5, 0))
    user.press(pygame.K_DELETE)
    assert "4-I, I-1" in (words := shown(user, monkeypatch)) and "Precedenza (circolazione/mio)" in words
    assert in_use.manuscript.saved
    user.enter()
    assert "I" not in dict(in_use.context.drawing.tracks)


@pytest.mark.parametrize(
    ("at", "kind", "asks"),
    [
        (10000, Kind.STATION, True),
        (3000, Kind.STATION, False),
        (13500, Kind.BOUNDARY, True),
        (6500, Kind.BOUNDARY, False),
    ],
)
def test_deleting_on_the_line_asks_only_if_a_scenario_names_it(in_use, at, kind, asks):
    in_use.user.click("page:line")
    in_use.stroke(in_use.on_line(at, kind))
    in_use.user.click("remove")
    assert in_use.user.has("confirm") == in_use.manuscript.saved == asks


def test_saving_says_which_scenarios_it_would_break(in_use, monkeypatch):
    user = in_use.user
    user.click("page:line")
    in_use.stroke(in_use.on_line(13500, Kind.BOUNDARY))
    user.click("remove", "confirm", "save")
    assert "Precedenza (circolazione/mio) · section" in shown(user, monkeypatch) and not in_use.manuscript.saved
    user.click("confirm")
    assert in_use.manuscript.saved


def test_the_line_is_edited_with_the_mouse(editor, home):
    user = editor.user
    user.click("page:line")
    for tool, at in (("crossing", 5000), ("crossing", 15000), ("station", 13000), ("tunnel", 7000), ("landmark", 8000)):
        editor.tool(tool).stroke(editor.on_line(at))
    editor.tool("select").stroke(editor.on_line(13000, Kind.STATION))
    user.click("name")
    user.press(pygame.K_a, CTRL)
    user.type("Fonte")
    for kind, start, end in ((Kind.BOUNDARY, 6500, 7500), (Kind.CROSSING, 5000, 11500), (Kind.STATION, 3000, 2500)):
        editor.stroke(editor.on_line(start, kind), (editor.on_line(end)[0], editor.on_line(start, kind)[1]))
    user.click("working", "option:ordinary", "save")
    layout = saved(home)
    assert {name: station.at for name, station in layout.stations.items()} == {
        "Ponente": 2500,
        "Borgo": 10000,
        "Fonte": 13000,
        "Levante": 17000,
    }
    assert [layout.circuits[name].start for name in layout.left_track("Ponente", "Borgo").sections] == [3200, 7500]
    assert sorted(crossing.at for crossing in layout.crossings) == [11500, 15000] and layout.working == "ordinary"
    assert [(f.kind.value, f.start, f.end) for f in layout.terrain] == [
        ("tunnel", 7000, 7500),
        ("landmark", 8000, 8000),
    ]


def test_the_line_is_edited_with_the_keyboard(editor, home):
    user = editor.user
    user.press(pygame.K_F2)
    user.press(pygame.K_RIGHT)
    editor.fill("name", "Pieve")
    editor.fill("km", "2+350")
    user.press(pygame.K_ESCAPE)
    user.type("4")
    for _ in range(3):
        user.press(pygame.K_RIGHT, CTRL)
    user.enter()
    user.press(pygame.K_RIGHT, SHIFT)
    user.press(pygame.K_ESCAPE)
    user.press(pygame.K_RIGHT)
    user.use("sections")
    user.type("4")
    user.enter()
    user.tab_to("speed")
    user.type("140")
    user.press(pygame.K_s, CTRL)
    layout = saved(home)
    assert (layout.stations["Pieve"].at, layout.crossings[0].at, layout.speed) == (2350, 5500, 140)
    assert len(layout.left_track("Pieve", "Borgo").sections) == 4


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("km", "9", "2.3 km"),
        ("km", "dodici", "non è una progressiva"),
        ("name", "borgo", "due volte"),
        ("name", "a:b", "a:b"),
        ("speed", "900", "300"),
    ],
)
def test_a_wrong_value_is_refused_with_its_reason(editor, monkeypatch, name, typed, cause):
    before = editor.manuscript.text
    editor.user.click("page:line", "along:0")
    editor.fill(name, typed)
    assert editor.manuscript.text == before and cause in shown(editor.user, monkeypatch)


def test_a_new_layout_needs_a_name(studio, monkeypatch):
    user = studio()
    user.click("kind:layout", "new", "create")
    assert "Dai un nome" in shown(user, monkeypatch)
    user.type("Levante")
    user.enter()
    assert [station.name for station in LayoutDriver(user).context.work.plan.stations][1] == "Levante"


@pytest.mark.parametrize("path", sorted(bundled("levels").glob("layouts/*")), ids=lambda path: path.stem)
def test_a_shipped_layout_opens_and_saves_unchanged(studio, path):
    user = studio()
    user.click("kind:layout", f"file:{path.stem}", "open")
    editor = LayoutDriver(user)
    user.click("page:line", "page:conflicts", "save")
    assert editor.manuscript.path.read_bytes() == path.read_bytes()


@pytest.mark.parametrize("page", ["station", "line"])
def test_whatever_is_clicked_and_keyed_the_file_is_readable_and_saved_only_if_it_builds(editor, page):
    user, chance = editor.user, random.Random(page)
    keys = [*range(pygame.K_1, pygame.K_9), pygame.K_f, pygame.K_DELETE, pygame.K_LEFT, pygame.K_UP, pygame.K_RETURN]
    user.click(f"page:{page}")
    texts = set()
    for _ in range(70):
        start, end = ((chance.randint(30, 950), chance.randint(220, 430)) for _end in range(2))
        if user.stage.layers:
            user.enter()
        elif chance.random() < 0.6:
            editor.stroke(start, chance.choice([None, end]))
        else:
            user.press(chance.choice(keys[:-1] if page == "line" else keys), chance.choice([0, SHIFT]))
        if editor.manuscript.text not in texts and not editor.flaws:
            assert layout_from(editor.manuscript.data).routes
        texts.add(editor.manuscript.text)
    assert len(texts) > 5
