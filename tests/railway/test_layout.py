from itertools import permutations

import pytest
from pydantic import ValidationError

from game.railway import Direction
from tests.railway.bench import Bench, line, train

SHAPES = {
    "no loop": {},
    "one loop": {"loops": "pari"},
    "two loops": {"loops": ("dispari", "pari")},
    "one station": {"stations": "A"},
    "one short section": {"sections": 1, "apart": 2.3},
    "short sections at 160": {"sections": 4, "apart": 5, "speed": 160},
    "speed 30": {"speed": 30},
    "odd trains down": {"odd_trains": "down", "loops": "dispari"},
}


def lies(group):
    return {lie.machine: lie.reverse for lie in group}


@pytest.mark.parametrize(
    ("loops", "tracks"), [((), "I II"), ("dispari", "I II III"), (("dispari", "pari"), "I II III IV")]
)
def test_every_shield_has_a_route_to_and_from_every_track(loops, tracks):
    ends = [(shield, track) for shield in "1234" for track in tracks.split()]
    assert set(line("A", loops).routes) == {f"A:{a}-{b}" for pair in ends for a, b in permutations(pair)}


def test_a_route_is_the_straightest_path():
    routes = line("A").routes
    assert lies(routes["A:1-I"].points) == {"A:01": False, "A:02": False}
    assert lies(routes["A:1-II"].points) == {"A:01": False, "A:02": True}
    assert lies(routes["A:2-II"].points) == {"A:01": False, "A:02": False}


def test_an_arrival_runs_from_the_home_signal_to_the_departure_signal_and_a_departure_to_the_open_line():
    layout = line("A")
    arrival, departure = layout.routes["A:1-I"], layout.routes["A:I-3"]
    assert layout.signals[arrival.signal].ahead == arrival.circuits[0]
    assert arrival.circuits[-1] == layout.signals[departure.signal].behind == layout.stations["A"].tracks["I"]
    assert layout.circuits[departure.circuits[-1]].up == ("A:East:dispari:1",)


def test_every_arrival_has_an_exit_zone_of_100_metres_beyond_its_track():
    layout = line("A", ("dispari", "pari"))
    for route in layout.routes.values():
        if route.arrival:
            assert route.zone[:1] == layout.circuits[route.circuits[-1]].beyond(route.direction)
            assert sum(layout.circuits[name].length for name in route.zone) >= 100
        else:
            assert not route.zone


def test_trap_points_protect_the_flank_of_the_running_track():
    layout = line("A", "dispari")
    traps = {layout.circuits[f"A:loop{end}-1"].machine for end in "-+"}
    assert lies(layout.routes["A:1-II"].flank + layout.routes["A:II-3"].flank) == dict.fromkeys(traps, False)
    assert not layout.routes["A:4-III"].flank


@pytest.mark.parametrize(
    ("one", "other", "conflict"),
    [
        ("1-II", "4-III", False),
        ("1-II", "II-3", False),
        ("1-I", "II-3", False),
        ("1-II", "3-II", True),
        ("1-II", "1-I", True),
        ("1-III", "III-2", True),
        ("1-II", "I-3", True),
        ("I-3", "II-3", True),
        ("II-4", "4-III", True),
    ],
)
def test_conflicts(one, other, conflict):
    conflicts = line("A", "dispari").conflicts
    assert (f"A:{other}" in conflicts[f"A:{one}"]) == (f"A:{one}" in conflicts[f"A:{other}"]) == conflict


@pytest.mark.parametrize("loops", [(), ("dispari", "pari")])
def test_the_interlocking_refuses_exactly_the_pairs_in_the_table_of_conflicts(loops):
    layout = line("A", loops)
    for first, second in permutations(layout.routes.values(), 2):
        bench = Bench(layout)
        if all(route.arrival or route.shield in (2, 3) for route in (first, second)):
            bench.set(first.id)
            assert bool(bench.refusal(second.id)) == (second.id in layout.conflicts[first.id]), (first.id, second.id)


def test_odd_trains_down_swaps_the_parities_and_the_side_of_the_loop():
    layout = line(odd_trains="down", loops="dispari")
    assert layout.left_track("B", "A").parity == "dispari"
    assert layout.stations["A"].running == {Direction.UP: "I", Direction.DOWN: "II"}
    assert line(loops="dispari").stations["A"].running == {Direction.UP: "II", Direction.DOWN: "III"}


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_trains_run_both_ways_through_every_track(shape):
    layout = line(**shape)
    tracks = list(layout.stations["A"].tracks)
    for track in tracks:
        for origin, to, entry, leave in (("West", "East", 1, 3), ("East", "West", 4, 2)):
            bench = Bench(layout, train(layout, "1", origin, to, at=10, speed=160, length=350))
            for name in layout.stations:
                bench.set(f"{name}:{entry}-{track}", f"{name}:{track}-{leave}")
            bench.wait(3000)
            assert [event["track"] for event in bench.events("train.entered")] == [track] * len(layout.stations)
            assert not bench.railway.trains and not bench.incidents
            assert not any(map(bench.locked, layout.stations))


@pytest.mark.parametrize(
    ("plan", "cause"),
    [
        ({"apart": 2}, "at least"),
        ({"sections": 7}, "block section"),
        ({"crossings": 3.2}, "crossing"),
        ({"stations": "ABA"}, "twice"),
    ],
)
def test_an_impossible_plan_is_refused(plan, cause):
    with pytest.raises(ValidationError, match=cause):
        line(**plan)
