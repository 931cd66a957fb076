from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.railway import Fault, FaultKind, OrderKind
from game.railway.motion import BRAKING, Limit, plan_run
from game.railway.timetable import DWELL, Booking
from tests.railway.bench import FIRST, SECOND, THIRD, UP_LINE, Bench, line, train

LINE = line()
THROUGH = ("A:1-I", "A:I-3", "B:1-I", "B:I-3")


def running(layout=LINE, faults=(), **service):
    bench = Bench(layout, train(layout, origin="West", **service), faults=faults)
    bench.set(*THROUGH)
    return bench


@pytest.mark.parametrize(("limit", "own", "speed"), [(100, 100, 100), (160, 160, 160), (30, 100, 30), (160, 60, 60)])
def test_a_train_runs_at_the_lower_of_its_own_speed_and_the_line_speed(limit, own, speed):
    bench = running(line(speed=limit), speed=own)
    entered, left = bench.until("circuit.entered", circuit=FIRST), bench.until("circuit.left", circuit=THIRD)
    assert left.time - entered.time == pytest.approx((6000 + 120) / (speed / 3.6), abs=1)


def test_a_train_keeps_to_the_timetable_that_was_worked_out_for_it():
    bench = running(stops={"A": Booking(), "B": Booking()})
    for call in bench.railway.trains["1"].service.calls:
        assert bench.until("train.stopped").time == pytest.approx(call.arrives, abs=30)


@pytest.mark.parametrize("speed", [30, 100, 160])
def test_a_train_brakes_to_a_signal_at_danger_and_goes_on_when_it_clears(speed):
    layout = line(speed=speed)
    bench = Bench(layout, train(layout, speed=160))
    bench.set("A:I-3")
    bench.until("train.held")
    assert (bench.head(), bench.speed()) == ((THIRD, 15), 0)
    bench.set("B:1-I")
    bench.until("train.stopped")
    assert bench.head() == ("B:track0", 15) and not bench.incidents


@pytest.mark.parametrize(("track", "circuit", "speed"), [("I", "A:cross2-0", 100), ("II", "A:cross2-1", 60)])
def test_points_are_taken_slowly_only_when_diverging(track, circuit, speed):
    bench = Bench(LINE, train(LINE, origin="West"))
    bench.set(f"A:1-{track}", f"A:{track}-3")
    assert bench.top_speed_on(circuit) == speed


@pytest.mark.parametrize("until", [0, 400])
def test_a_booked_stop_lasts_the_dwell_or_until_the_booked_time(until):
    bench = running(stops={"A": Booking(until=until)})
    leaves = max(bench.until("train.stopped").time + DWELL, bench.railway.trains["1"].service.calls[0].departs)
    bench.wait(leaves - bench.now)
    assert bench.speed() == 0 and bench.now >= until
    bench.wait(1)
    assert bench.speed() > 0


def test_a_train_that_ends_its_run_is_put_away_whatever_is_set_or_ordered():
    bench = running(to="A")
    bench.until("train.stopped")
    bench.order("1", OrderKind.RELEASE)
    bench.until("train.put_away")
    assert not bench.railway.trains and not bench.events("train.departed")
    assert not bench.railway.shows_occupied("A:track0")


def test_a_train_does_not_appear_on_a_track_that_is_promised_to_another():
    bench = Bench(LINE, train(LINE, at=200))
    bench.set("A:1-I")
    bench.wait(300)
    assert not bench.railway.trains
    bench.cancel("A:1-I")
    assert bench.until("train.standing")["track"] == "I"


def test_an_order_to_pass_a_signal_holds_for_that_signal_alone():
    bench = Bench(LINE, train(LINE, origin="West"))
    bench.until("train.held")
    bench.order("1", OrderKind.PASS_SIGNAL, "A:home1")
    bench.wait(600)
    assert bench.head() == ("A:track0", 15) and not bench.incidents


@pytest.mark.parametrize(("kind", "speed"), [(OrderKind.SPEED_CAP, 50), (OrderKind.ON_SIGHT, 30)])
def test_an_order_slows_the_whole_train_over_one_circuit(kind, speed):
    bench = running()
    bench.order("1", kind, SECOND, 50)
    assert [bench.top_speed_on(section) for section in (SECOND, THIRD)] == [speed, 100]


def test_a_restriction_holds_until_it_is_lifted():
    bench = running()
    bench.railway.restrict(FIRST, 40)
    bench.railway.restrict(THIRD, 40)
    assert bench.top_speed_on(FIRST) == 40
    bench.railway.restrict(THIRD, None)
    assert bench.top_speed_on(THIRD) == 100


def test_a_held_train_stands_until_it_is_released():
    bench = running()
    bench.until("circuit.entered", circuit=FIRST)
    bench.order("1", OrderKind.HOLD)
    bench.wait(1000)
    assert (bench.head()[0], bench.speed()) == (FIRST, 0)
    bench.order("1", OrderKind.RELEASE)
    bench.wait(1000)
    assert not bench.railway.trains


def test_an_order_to_hold_does_not_ease_the_braking_for_a_signal():
    bench = running()
    bench.wait(52)
    bench.cancel("A:1-I")
    bench.order("1", OrderKind.HOLD)
    bench.wait(60)
    assert bench.head() == ("West:A:dispari:1", 15) and not bench.incidents


def test_a_train_held_short_of_the_platform_still_makes_its_stop():
    bench = running(to="A", speed=30)
    bench.until("circuit.entered", circuit="A:track0")
    bench.order("1", OrderKind.HOLD)
    bench.wait(100)
    bench.order("1", OrderKind.RELEASE)
    bench.until("train.put_away")
    assert not bench.events("train.departed")


def test_a_copy_runs_on_as_the_original_does():
    bench = running(faults=[Fault(FaultKind.STALL, seconds=100, circuit=SECOND, train="1")])
    bench.wait(150)
    copy = deepcopy(bench)
    bench.wait(1000)
    assert copy.railway.trains_in(FIRST) == ["1"] and copy.railway.shows_occupied(FIRST)
    copy.wait(1000)
    assert copy.timeline.events == bench.timeline.events and copy.railway.shows_clear(UP_LINE)


@settings(derandomize=True, database=None, deadline=None, max_examples=100)
@given(st.integers(0, 44), st.integers(1, 5000), st.lists(st.tuples(st.integers(0, 4000), st.integers(8, 40))))
def test_a_run_is_smooth_and_ends_where_it_should(speed, spare, slow):
    room = speed * speed / (2 * BRAKING)
    limits = [Limit(room + start, room + start + 300, cap) for start, cap in slow]
    run = plan_run(0, 0, speed, 45, limits, room + spare)
    assert run.rest.position == pytest.approx(room + spare)
    before = speed
    for time in range(int(run.rest.time) + 2):
        position, now = run.at(time)
        assert abs(now - before) <= 0.61
        assert all(now <= limit.speed + 0.01 for limit in limits if limit.start <= position < limit.end)
        before = now
