from game.railway import Aspect, Fault, FaultKind, OrderKind
from game.railway.interlocking import APPROACH_RELEASE, POINTS_TIME, ZONE_RELEASE
from tests.railway.bench import Bench, line, train

PLAIN, LOOP = line("A"), line("A", "dispari")


def approaching(layout=PLAIN):
    return Bench(layout, train(layout, origin="West"))


def test_a_signal_clears_only_when_the_points_have_locked():
    bench = Bench(PLAIN)
    bench.set("A:1-II")
    bench.wait(POINTS_TIME - 1)
    assert (bench.railway.points("A:02"), bench.aspect("A:1-II")) == (None, Aspect.STOP)
    bench.wait(1)
    assert (bench.railway.points("A:02"), bench.aspect("A:1-II")) == (True, Aspect.CLEAR)


def test_a_route_locks_its_own_its_flank_and_its_exit_zone_points_and_no_others():
    bench = Bench(LOOP)
    bench.set("A:1-II")
    locked = {machine for machine in LOOP.machines if bench.railway.refuse_points("A", machine)}
    assert locked == {LOOP.circuits[f"A:{c}"].machine for c in ("cross1-0", "cross2-0", "loop-0", "loop--1", "loop+0")}
    bench.cancel("A:1-II")
    assert not any(bench.railway.refuse_points("A", machine) for machine in LOOP.machines)


def test_setting_a_route_throws_the_trap_points_back():
    bench, trap = Bench(LOOP), LOOP.circuits["A:loop--1"].machine
    bench.railway.move_points("A", trap)
    bench.wait(10)
    bench.set("A:1-II")
    assert bench.aspect("A:1-II") is Aspect.STOP
    bench.wait(POINTS_TIME)
    assert (bench.railway.points(trap), bench.aspect("A:1-II")) == (False, Aspect.CLEAR)


def test_points_do_not_move_under_a_train_that_has_no_route():
    bench = approaching()
    bench.order("1", OrderKind.PASS_SIGNAL, "A:home1")
    bench.until("circuit.entered", circuit="A:cross2-0")
    assert "occupied" in bench.railway.refuse_points("A", "A:02").en
    assert not bench.locked("A")


def test_a_route_is_refused_if_it_would_throw_points_that_show_occupied():
    bench = Bench(LOOP)
    bench.railway.move_points("A", LOOP.circuits["A:loop--1"].machine)
    bench.railway.fail_circuit("A:loop--1", True)
    assert "points" in bench.refusal("A:1-II")


def test_a_route_is_refused_onto_an_occupied_track_or_circuit_or_twice():
    bench = Bench(PLAIN, faults=[Fault(FaultKind.STABLED, circuit="A:track0")])
    assert bench.refusal("A:1-I") == "Track I is occupied."
    bench.railway.fail_circuit("A:entry-0", True)
    assert bench.refusal("A:1-II") == "A track circuit of the route is occupied."
    bench.set("A:4-II")
    assert bench.refusal("A:4-II") == "Route 4-II is already locked."


def test_an_occupied_exit_zone_keeps_the_home_signal_at_danger():
    bench = Bench(PLAIN)
    bench.set("A:1-I")
    bench.railway.fail_circuit("A:cross1+0", True)
    assert bench.aspect("A:1-I") is Aspect.STOP
    bench.railway.fail_circuit("A:cross1+0", False)
    assert bench.aspect("A:1-I") is Aspect.CLEAR


def test_the_exit_zone_is_held_for_a_time_after_the_train_is_in():
    bench = approaching(LOOP)
    bench.set("A:1-II")
    bench.until("circuit.left", circuit="A:stub-0")
    bench.wait(ZONE_RELEASE - 1)
    assert bench.refusal("A:I-3") == "It conflicts with route 1-II."
    bench.wait(1)
    assert bench.refusal("A:I-3") is None


def test_a_departure_takes_over_the_exit_zone_of_its_arrival():
    bench = Bench(LOOP)
    bench.set("A:1-I")
    bench.wait(POINTS_TIME)
    bench.set("A:I-3")
    assert bench.aspect("A:1-I") is Aspect.CLEAR
    bench.wait(POINTS_TIME)
    assert bench.aspect("A:I-3") is Aspect.CLEAR


def test_a_route_is_released_circuit_by_circuit_behind_the_train():
    bench = approaching()
    bench.set("A:1-I")
    bench.until("train.entered")
    assert bench.aspect("A:1-I") is Aspect.STOP
    assert "train is on" in bench.railway.refuse_cancel(PLAIN.routes["A:1-I"]).en
    assert bench.railway.refuse_points("A", "A:01")
    bench.until("circuit.left", circuit="A:cross1-0")
    assert bench.railway.refuse_points("A", "A:01") is None
    assert "locked by route" in bench.railway.refuse_points("A", "A:02").en


def test_cancelling_with_no_train_on_the_move_releases_at_once():
    bench = Bench(PLAIN, train(PLAIN, at=100))
    bench.set("A:I-3")
    bench.cancel("A:I-3")
    assert (bench.locked("A"), bench.aspect("A:I-3")) == ({}, Aspect.STOP)
    assert "not set" in bench.railway.refuse_cancel(PLAIN.routes["A:I-3"]).en


def test_cancelling_before_an_approaching_train_keeps_the_route_locked_for_a_time():
    bench = approaching()
    bench.set("A:1-I")
    bench.wait(10)
    bench.cancel("A:1-I")
    assert bench.aspect("A:1-I") is Aspect.STOP
    bench.wait(APPROACH_RELEASE - 1)
    assert bench.refusal("A:1-II") and bench.railway.refuse_points("A", "A:02")
    bench.wait(1)
    assert bench.refusal("A:1-II") is None
    assert bench.events("train.held") and not bench.incidents


def test_a_route_whose_signal_never_cleared_is_released_at_once():
    bench = approaching()
    bench.set("A:1-II")
    bench.cancel("A:1-II")
    assert not bench.locked("A")


def test_approach_locking_holds_when_a_failure_has_already_put_the_signal_back():
    bench = approaching()
    bench.set("A:1-I")
    bench.wait(62)
    bench.railway.fail_circuit("A:stub+0", True)
    bench.cancel("A:1-I")
    assert bench.railway.refuse_points("A", "A:02")


def test_approach_locking_holds_for_a_train_that_is_braking_on_an_order():
    bench = approaching()
    bench.set("A:1-I")
    bench.wait(62)
    bench.order("1", OrderKind.HOLD)
    bench.cancel("A:1-I")
    assert bench.railway.refuse_points("A", "A:02")
