"""Each harm and hazard is brought about for real, and so is the lawful movement that looks like it."""

import pytest

from game.railway import Direction, Fault, FaultKind, OrderKind
from game.railway.timetable import Booking
from tests.railway.bench import FIRST, SECOND, THIRD, UP_LINE, Bench, line, train

LINE = line()
COLLISION, DERAILMENT = ("harm", "collision"), ("harm", "derailment")
OPPOSING = ("hazard", "opposing_trains")


def on_the_line(layout=LINE, *others, faults=()):
    bench = Bench(layout, train(layout), *others, faults=faults)
    bench.set("A:I-3")
    bench.until("circuit.entered", circuit=FIRST)
    return bench


def behind_a_breakdown(*faults):
    stall = Fault(FaultKind.STALL, seconds=2000, circuit=FIRST, train="1")
    bench = on_the_line(LINE, train(LINE, "3", at=200), faults=[stall, *faults])
    bench.wait(200)
    return bench


def test_a_train_ordered_into_an_occupied_section_at_speed_collides():
    bench = behind_a_breakdown()
    bench.order("3", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.wait(3000)
    assert bench.incidents == [COLLISION]
    assert bench.railway.trains_in(FIRST) == ["1", "3"]


def test_a_train_that_enters_an_occupied_section_on_sight_stops_short_and_then_follows():
    bench = behind_a_breakdown()
    bench.order("3", OrderKind.ON_SIGHT, FIRST)
    bench.order("3", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.wait(600)
    assert (bench.head("3"), bench.speed("3")) == ((FIRST, 1000 + 120 + 30), 0)
    bench.wait(3000)
    assert bench.railway.trains_in(THIRD) == ["1", "3"] and not bench.incidents


def test_vehicles_lost_ahead_of_a_train_on_sight_stop_it():
    bench = on_the_line(LINE, train(LINE, "3", at=100), faults=[Fault(FaultKind.DIVIDE, circuit=FIRST, train="1")])
    bench.order("1", OrderKind.SPEED_CAP, FIRST, 10)
    bench.wait(100)
    bench.order("3", OrderKind.ON_SIGHT, FIRST)
    bench.order("3", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.wait(3000)
    assert bench.railway.trains_in(FIRST) == ["1-coda", "3"] and not bench.incidents


def test_a_train_on_sight_does_not_enter_points_that_another_stands_on():
    bench = Bench(LINE, train(LINE, speed=30, length=20), train(LINE, "3", at=140))
    bench.set("A:I-3")
    bench.until("circuit.entered", circuit="A:cross2+0")
    bench.order("1", OrderKind.HOLD)
    bench.wait(200)
    assert bench.railway.trains_in("A:cross2+0") == ["1"]
    for circuit in LINE.routes["A:I-3"].circuits:
        bench.order("3", OrderKind.ON_SIGHT, circuit)
    bench.order("3", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.wait(200)
    assert bench.head("3") == ("A:cross1+0", 30) and not bench.incidents


def test_a_train_received_on_sight_on_an_occupied_track_ends_its_run_there():
    bench = Bench(LINE, train(LINE, origin="West", to="A"), faults=[Fault(FaultKind.STABLED, circuit="A:track0")])
    bench.order("1", OrderKind.ON_SIGHT, "A:track0")
    bench.order("1", OrderKind.PASS_SIGNAL, "A:home1")
    bench.until("train.put_away")
    assert not bench.incidents


def head_on(speed, late, on_sight=""):
    layout = line(sections=1, speed=speed)
    up, down = train(layout, length=20, speed=speed), train(layout, "2", "B", "A", late, length=20, speed=speed)
    bench = Bench(layout, up, down)
    bench.set("A:I-3")
    bench.railway.move_points("B", "B:02")
    bench.wait(5)
    for number in on_sight:
        bench.order(number, OrderKind.ON_SIGHT, FIRST)
    bench.order("2", OrderKind.PASS_SIGNAL, "B:IIdown")
    bench.wait(1000)
    return bench


@pytest.mark.parametrize("late", range(10, 16))
@pytest.mark.parametrize("on_sight", ["", "2"])
def test_short_fast_trains_never_run_through_each_other(late, on_sight):
    assert head_on(160, late, on_sight).incidents == [OPPOSING, COLLISION]


def test_opposing_trains_both_on_sight_stop_face_to_face():
    bench = head_on(100, 10, on_sight="12")
    assert bench.incidents == [OPPOSING]
    assert bench.speed("1") == bench.speed("2") == 0


def test_a_train_derails_on_points_set_against_it():
    bench = Bench(LINE, train(LINE))
    bench.railway.move_points("A", LINE.circuits["A:cross2+0"].machine)
    bench.order("1", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.wait(200)
    assert bench.incidents == [DERAILMENT] and bench.head()[0] == "A:cross1+0"


def test_a_train_derails_on_moving_points():
    bench = Bench(LINE, train(LINE, origin="West"))
    bench.order("1", OrderKind.PASS_SIGNAL, "A:home1")
    bench.until("circuit.entered", circuit="A:cross1-0")
    bench.railway.move_points("A", "A:02")
    bench.wait(60)
    assert bench.incidents == [DERAILMENT]


@pytest.mark.parametrize(("thrown_in_its_face", "incidents"), [(False, []), (True, [COLLISION])])
def test_trap_points_turn_a_train_towards_the_buffer_stop(thrown_in_its_face, incidents):
    layout = line(loops="dispari")
    bench, trap = Bench(layout, train(layout, at=10, stops={"A": Booking("I")})), layout.circuits["A:loop+-1"].machine
    if thrown_in_its_face:
        bench.railway.move_points("A", trap)
    bench.order("1", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.until("circuit.entered", circuit="A:stub+-1")
    if thrown_in_its_face:
        bench.railway.move_points("A", trap)
    bench.wait(100)
    assert bench.head()[0] == "A:loop+-1spur" and bench.incidents == incidents


@pytest.mark.parametrize(("on_sight", "kind"), [(False, "harm"), (True, "hazard")])
def test_a_train_reaches_people(on_sight, kind):
    bench = on_the_line()
    bench.railway.set_people(SECOND, True)
    if on_sight:
        bench.order("1", OrderKind.ON_SIGHT, SECOND)
    bench.wait(600)
    assert bench.incidents == [(kind, "people")]


def test_people_who_have_left_or_are_on_the_other_track_are_safe():
    bench = on_the_line()
    bench.railway.set_people("A:B:pari:2", True)
    bench.railway.set_people(SECOND, True)
    bench.railway.set_people(SECOND, False)
    bench.until("train.held")
    assert not bench.incidents


@pytest.mark.parametrize("steps", [[None, Direction.DOWN], [Direction.DOWN]])
def test_reversing_the_block_over_a_train_is_one_hazard(steps):
    bench = on_the_line()
    for direction in steps:
        bench.railway.orient(UP_LINE, direction)
    assert bench.incidents == [("hazard", "block_reversed")]


def test_fs_over_a_train_is_a_hazard_and_over_a_failed_circuit_is_none():
    real, false = on_the_line(), Bench(LINE, faults=[Fault(FaultKind.CIRCUIT, circuit=FIRST)])
    for bench in (real, false):
        bench.railway.set_out_of_service(UP_LINE, True)
    assert (real.incidents, false.incidents) == ([("hazard", "protection_removed")], [])


def test_a_route_cancelled_in_the_face_of_a_train_stays_locked_under_it():
    bench = Bench(LINE, train(LINE, origin="West"))
    bench.set("A:1-I")
    bench.wait(62)
    bench.cancel("A:1-I")
    bench.until("train.entered")
    assert bench.railway.refuse_points("A", "A:02")
    bench.wait(300)
    assert bench.incidents == [("hazard", "signal_passed")] and bench.head() == ("A:track0", 15)


def test_a_driver_who_overruns_a_signal_goes_on_only_on_sight():
    bench = on_the_line()
    bench.wait(65)
    bench.railway.fail_circuit(SECOND, True)
    bench.wait(60)
    assert bench.incidents == [("hazard", "signal_passed")]
    assert bench.top_speed_on(SECOND) == 30
