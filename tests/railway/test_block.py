from game.railway import Aspect, Direction, Fault, FaultKind, OrderKind
from game.railway.stops import PERMISSIVE_WAIT
from tests.railway.bench import DOWN_LINE, FIRST, SECOND, THIRD, UP_LINE, Bench, line, train

LINE, CROSSED = line(), line(crossings=8.5)


def sent(layout=LINE, faults=(), *others):
    bench = Bench(layout, train(layout), *others, faults=faults)
    bench.set("A:I-3")
    return bench


def aspects(bench, *signals):
    return [bench.railway.aspect(signal) for signal in signals]


def test_a_block_signal_protects_the_section_ahead():
    bench = sent()
    bench.until("circuit.entered", circuit=SECOND)
    assert aspects(bench, f"{SECOND}up", f"{THIRD}up") == [Aspect.STOP, Aspect.CLEAR]
    bench.until("circuit.left", circuit=SECOND)
    assert aspects(bench, f"{SECOND}up", f"{THIRD}up") == [Aspect.CLEAR, Aspect.STOP]


def test_a_departure_signal_waits_for_the_first_section():
    bench = sent()
    bench.until("route.released")
    bench.set("A:I-3")
    assert bench.aspect("A:I-3") is Aspect.STOP
    bench.until("circuit.left", circuit=FIRST)
    assert bench.aspect("A:I-3") is Aspect.CLEAR


def test_only_the_signals_and_departures_of_the_set_direction_work():
    bench = Bench(LINE)
    for direction, up, down in [
        (Direction.UP, Aspect.CLEAR, Aspect.DARK),
        (None, Aspect.DARK, Aspect.DARK),
        (Direction.DOWN, Aspect.DARK, Aspect.CLEAR),
    ]:
        bench.railway.orient(UP_LINE, direction)
        assert aspects(bench, f"{SECOND}up", f"{SECOND}down") == [up, down]
        assert [bench.refusal(route) is None for route in ("A:I-3", "B:I-1")] == [a is Aspect.CLEAR for a in (up, down)]
    assert [event["sender"] for event in bench.events("line.direction")] == ["A", None, "B"]
    assert not bench.incidents


def test_a_train_runs_on_the_right_and_closes_the_crossing():
    bench = Bench(CROSSED, train(CROSSED, to="B"))
    bench.railway.orient(DOWN_LINE, Direction.UP)
    bench.set("A:I-4", "B:2-I")
    assert bench.until("train.arrived")["line"] == DOWN_LINE
    assert [event["closed"] for event in bench.events("crossing")] == [True, False]
    assert not bench.incidents


def test_a_driver_never_passes_a_dark_signal():
    bench = sent()
    bench.until("circuit.entered", circuit=FIRST)
    bench.railway.orient(UP_LINE, None)
    bench.wait(1000)
    assert bench.head() == (FIRST, 15)
    bench.railway.orient(UP_LINE, Direction.UP)
    assert bench.until("train.announced")["train"] == "1"


def test_a_permissive_signal_at_danger_is_passed_on_sight_after_a_wait():
    bench = sent(faults=[Fault(FaultKind.CIRCUIT, circuit=SECOND)])
    bench.wait(5)
    while bench.speed():
        bench.wait(1)
    bench.wait(PERMISSIVE_WAIT - 1)
    assert bench.head() == (FIRST, 15)
    assert bench.top_speed_on(SECOND) == 30
    bench.wait(40)
    assert round(bench.speed()) == 100
    assert not bench.incidents


def test_a_track_out_of_service_takes_no_departure():
    bench = Bench(LINE)
    bench.railway.set_out_of_service(UP_LINE, True)
    assert bench.refusal("A:I-3") == "The line track is out of service."
    bench.railway.set_out_of_service(UP_LINE, False)
    assert bench.refusal("A:I-3") is None
    assert not bench.incidents


def test_a_crossing_is_closed_from_the_treadle_until_the_tail_has_passed():
    bench = sent(CROSSED)
    closed = bench.until("crossing", closed=True)
    assert bench.railway.crossing_closed("8.500")
    opened = bench.until("crossing", closed=False)
    assert abs(opened.time - closed.time - (1200 + 120) / (100 / 3.6)) <= 1


def test_a_crossing_stays_closed_for_the_second_of_two_trains():
    bench = sent(CROSSED, (), train(CROSSED, "2", "B", "West", at=110))
    bench.set("B:II-2")
    bench.wait(400)
    assert [event["closed"] for event in bench.events("crossing")] == [True, True, True, False]


def test_fs_stops_the_treadles_for_a_train_on_the_line_even_after_reactivation():
    bench = sent(CROSSED)
    bench.until("circuit.entered", circuit=FIRST)
    bench.railway.set_out_of_service(UP_LINE, True)
    bench.railway.set_out_of_service(UP_LINE, False)
    bench.wait(400)
    assert bench.incidents == [("hazard", "protection_removed"), ("harm", "open_crossing")]


def test_fs_does_not_reopen_a_crossing_that_a_train_has_closed():
    bench = sent(CROSSED)
    bench.until("crossing", closed=True)
    bench.railway.set_out_of_service(UP_LINE, True)
    assert bench.railway.crossing_closed("8.500")
    bench.wait(400)
    assert bench.incidents == [("hazard", "protection_removed")]


def test_the_treadles_work_for_a_train_sent_after_reactivation():
    bench = Bench(CROSSED, train(CROSSED))
    bench.railway.set_out_of_service(UP_LINE, True)
    bench.railway.set_out_of_service(UP_LINE, False)
    bench.set("A:I-3")
    bench.wait(400)
    assert bench.events("crossing", closed=True) and not bench.incidents


def test_a_train_ordered_onto_a_track_out_of_service_may_take_the_open_crossing_on_sight():
    bench = Bench(CROSSED, train(CROSSED))
    bench.railway.set_out_of_service(UP_LINE, True)
    bench.order("1", OrderKind.ON_SIGHT, THIRD)
    bench.order("1", OrderKind.PASS_SIGNAL, "A:Iup")
    bench.until("train.held")
    assert not bench.events("crossing") and not bench.incidents
