"""Whatever the validator accepts builds, carries trains without harm, and can be shown and worked.

Set VIALIBERA_RANDOM_RUNS to try more drawings than the usual few.
"""

import os
import random
from collections import Counter
from itertools import combinations

import pytest
import yaml

from game.base.errors import InputError
from game.content.resolve import layout_from
from game.play.session import Mode
from game.railway import Direction
from game.railway.drawn.form import written
from game.railway.timetable import Booking
from game.rules import Label, Stroke
from rulesets.circolazione import key_words
from tests.railway.bench import Bench, train
from tests.railway.drawings import LARGE, accepted, drawn
from tests.railway.oracle import Oracle
from tests.support import exercise, faults

RUNS = int(os.environ.get("VIALIBERA_RANDOM_RUNS", 8))
ENDS = {Direction.UP: ("West", "East"), Direction.DOWN: ("East", "West")}


def plan(drawing, speed=100):
    stations = [{"name": "A", "km": 3}, {"name": "B", "km": 7, "drawing": written(drawing)}, {"name": "C", "km": 11}]
    return {"name": "Test", "ends": ["West", "East"], "speed": speed, "stations": stations}


def scenario(tmp_path, drawing, trains, **more):
    (tmp_path / "line.yaml").write_text(yaml.safe_dump(plan(drawing)), "utf-8")
    level = dict.fromkeys(("title", "source", "briefing", "objective"), "Test")
    level |= {"ruleset": "banalizzate", "layout": "line", "roles": {"dm": {"post": "B"}}, "goals": "trains_run"}
    level |= {"start": "08:00", "end": "10:00", "trains": trains, **more}
    (tmp_path / "level.yaml").write_text(yaml.safe_dump(level), "utf-8")
    return exercise(tmp_path / "level.yaml", 1)


def any_command(chance, bench):
    """A route for a train that waits, or any route, cancellation, points or reversal of an empty line."""
    railway, layout = bench.railway, bench.layout
    faced = {layout.signal_after.get((t.under[-1].circuit, t.direction)) for t in railway.trains.values()}
    signals = {signal.id for signal in faced if signal}
    wanted = [route for route in layout.routes.values() if route.signal in signals]
    route = chance.choice(wanted if wanted and chance.random() < 0.6 else list(layout.routes.values()))
    machine, line = chance.choice(list(layout.machines)), layout.lines[route.line]
    station, draw = machine.partition(":")[0], chance.random()
    if draw < 0.6 and (route in wanted or draw < 0.1) and not railway.refuse_route(route):
        railway.set_route(route)
    elif draw < 0.8 and (held := railway.locked_routes(route.station)):
        if not railway.refuse_cancel(other := chance.choice(held).route) and (other not in wanted or draw < 0.05):
            railway.cancel_route(other)
    elif draw < 0.95 and not railway.refuse_points(station, machine):
        railway.move_points(station, machine)
    elif draw >= 0.95 and line.reversible and railway.shows_clear(line.id):
        throats = [layout.stations[name] for name in (line.low, line.high)]
        if not any(railway.departures_to(end.name, line.id) for end in throats):
            railway.orient(line.id, chance.choice(list(Direction)))


def test_trains_run_through_any_accepted_drawing_under_random_commands_without_harm():
    count = Counter()
    for seed in range(RUNS):
        chance = random.Random(seed)
        layout = layout_from(plan(accepted(seed), chance.choice([60, 100, 160])))
        services = [
            train(layout, str(n), *ENDS[list(Direction)[n % 2]], 200 * n, length=chance.choice([20, 350]), speed=160)
            for n in range(1, 9)
        ]
        bench, oracle = Bench(layout, *services), Oracle(layout)
        for _ in range(1200):
            any_command(chance, bench)
            bench.wait(2)
        for event in bench.timeline.events:
            try:
                oracle.see(event)
            except AssertionError as error:
                raise AssertionError(f"seed {seed}, {event}: {error}") from error
        station = layout.stations["B"]
        entered = [event["track"] for event in bench.events("train.entered") if event["route"].startswith("B:")]
        count.update(trains=len(entered), aside=sum(track not in station.running.values() for track in entered))
        count.update(one_way=sum(not layout.serves("B", track, way) for track in station.tracks for way in Direction))
    assert count["trains"] >= 3 * RUNS and min(count["aside"], count["one_way"]) >= RUNS // 2, count


@pytest.mark.parametrize("seed", range(RUNS))
def test_the_longest_train_fits_every_route_and_releases_it(seed):
    stations = [{"name": "B", "km": 3, "drawing": written(accepted(seed))}]
    layout = layout_from({"name": "Test", "ends": ["West", "East"], "stations": stations})
    for route in layout.routes.values():
        if (layout.lines[route.line].left is route.direction) and route.arrival:
            bench = Bench(layout, train(layout, "1", ENDS[route.direction][0], "B", 10, length=350))
        elif layout.lines[route.line].left is route.direction:
            booked = {"B": Booking(route.track)}
            bench = Bench(layout, train(layout, "1", "B", ENDS[route.direction][1], 10, booked, length=350))
        else:
            continue
        bench.set(route.id)
        bench.wait(900)
        assert not (bench.railway.trains or bench.incidents or bench.locked("B")), route.id


@pytest.mark.parametrize("seed", ["large", *range(RUNS // 2)])
def test_the_program_works_the_station_and_the_panel_holds_it(tmp_path, seed):
    drawing = drawn(LARGE) if seed == "large" else accepted(seed)
    layout, trains = layout_from(plan(drawing)), []
    for track in layout.stations["B"].tracks:
        for way, (origin, to) in ENDS.items():
            arriving, leaving = (layout.serves("B", track, way, *need) for need in ((True, False), (False, True)))
            if arriving or leaving:
                run = {"from": origin if arriving else "B", "to": to if leaving else "B"}
                time = f"{8 + (3 + 5 * len(trains)) // 60}:{(3 + 5 * len(trains)) % 60:02}"
                trains.append(
                    {"number": 101 + len(trains), "time": time, "stops": [{"at": "B", "track": track}], **run}
                )
    drawn_level = scenario(tmp_path, drawing, trains)
    assert faults(drawn_level.grade(drawn_level.solve()).verdict) == []

    desk = drawn_level.session(Mode.PRACTICE).desk()
    points = [at for shape in desk.scene.shapes if isinstance(shape, Stroke) for at in shape.points]
    labels = [shape.at for shape in desk.scene.shapes if isinstance(shape, Label)]
    assert all(0 <= x <= desk.scene.width and 10 <= y <= desk.scene.height - 10 for x, y in points + labels)
    assert not [(a, b) for a, b in combinations(labels, 2) if abs(a[0] - b[0]) < 16 and abs(a[1] - b[1]) < 12]
    assert set(layout.stations["B"].tracks) <= {key.label for key in desk.keypad.keys}
    for one, other in combinations(desk.keypad.keys, 2):
        apart = max(one.column - other.column - other.span, other.column - one.column - one.span)
        assert one.row != other.row or apart > -1e-9


def test_the_station_master_passes_over_tracks_from_which_the_train_could_not_go_on(tmp_path):
    stabled = [{"kind": "stabled", "station": "B", "track": track} for track in ("III", "IV", "V", "VI")]
    level = scenario(tmp_path, drawn(LARGE), [{"number": 2, "from": "C", "to": "A", "time": "08:03"}], faults=stabled)
    actions = level.solve()
    assert [action.content for action in actions if action.channel == "tasti"] == ["It 4 VII INV", "It VII 2 INV"]
    assert faults(level.grade(actions).verdict) == []


@pytest.mark.parametrize(("origin", "to", "track"), [("C", "A", "I"), ("A", "C", "VIII"), ("B", "C", "VII")])
def test_a_train_cannot_be_booked_on_a_track_that_does_not_serve_it(tmp_path, origin, to, track):
    booked = {"number": 1, "from": origin, "to": to, "time": "08:03", "stops": [{"at": "B", "track": track}]}
    with pytest.raises(InputError) as caught:
        scenario(tmp_path, drawn(LARGE), [booked])
    assert caught.value.line and caught.value.cause.params["cause"].params == {"track": track}


@pytest.mark.parametrize("track", ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"])
def test_every_numeral_is_one_key_however_it_is_spaced(track):
    assert key_words(f"it1{track}inv") == key_words(f"It 1 {track} INV") == f"IT 1 {track} INV"
