import pytest

from game.railway import Fault, FaultKind
from tests.railway.bench import FIRST, SECOND, UP_LINE, Bench, line, train

LINE = line()
APPROACH = "West:A:dispari:1"


def run_with(*faults, origin="A"):
    bench = Bench(LINE, train(LINE, origin=origin), faults=faults)
    bench.set("A:I-3", "B:1-I", "B:I-3", *(["A:1-I"] if origin == "West" else []))
    return bench


def panel(railway):
    layout = railway.layout
    return (
        [railway.shows_occupied(circuit) for circuit in layout.circuits],
        [railway.aspect(signal) for signal in layout.signals],
        [railway.points(machine) for machine in layout.machines],
        [railway.locked_routes(station) for station in layout.stations],
        [(railway.shows_clear(name), railway.direction(name), railway.out_of_service(name)) for name in layout.lines],
    )


def test_a_failed_circuit_a_stopped_train_and_lost_vehicles_look_the_same_on_the_panel():
    faults = [
        Fault(FaultKind.CIRCUIT, time=200, circuit=SECOND),
        Fault(FaultKind.STALL, seconds=5000, circuit=SECOND, train="1"),
        Fault(FaultKind.DIVIDE, circuit=SECOND, train="1"),
    ]
    benches = [Bench(LINE, train(LINE, to="B"), faults=[fault]) for fault in faults]
    for bench in benches:
        bench.set("A:I-3", "B:1-I")
        bench.wait(1000)
    benches[1].cancel("B:1-I")
    failed, stalled, divided = (bench.railway for bench in benches)
    assert panel(failed) == panel(stalled) == panel(divided) != panel(Bench(LINE).railway)
    assert [railway.trains_in(SECOND) for railway in (failed, stalled, divided)] == [[], ["1"], ["1-coda"]]
    hidden = ("circuit.failed", "train.stalled", "train.divided")
    assert [[event.seen_by for event in b.events(kind)] for b, kind in zip(benches, hidden, strict=True)] == [[()]] * 3


@pytest.mark.parametrize(
    ("spells", "changes"),
    [
        ([(1100, 60)], [1100, 1160]),
        ([(1100, 0)], [1100]),
        ([(0, 60)], [1000, 1060]),
        ([(1100, 60), (1130, 60)], [1100, 1190]),
    ],
    ids=["for a time", "for good", "from the beginning", "overlapping"],
)
def test_a_circuit_fails(spells, changes):
    bench = Bench(LINE, faults=[Fault(FaultKind.CIRCUIT, *spell, circuit=FIRST) for spell in spells], begin=1000)
    bench.wait(1000)
    assert [event.time for event in bench.events("circuit.failed")] == changes
    assert bench.railway.shows_clear(UP_LINE) == (len(changes) == 2)


@pytest.mark.parametrize("section", [SECOND, APPROACH])
def test_a_train_breaks_down_in_the_middle_of_a_section_and_later_goes_on(section):
    bench = run_with(Fault(FaultKind.STALL, seconds=300, circuit=section, train="1"), origin="West")
    bench.until("train.stalled")
    bench.wait(300)
    assert (bench.head(), bench.speed()) == ((section, 1000), 0)
    bench.wait(1000)
    assert not bench.railway.trains and len(bench.events("train.stalled")) == 1


@pytest.mark.parametrize("section", [SECOND, APPROACH])
def test_a_divided_train_goes_on_and_its_vehicles_keep_the_section_occupied(section):
    bench = run_with(Fault(FaultKind.DIVIDE, circuit=section, train="1"), origin="West")
    assert bench.railway.is_complete("1")
    bench.wait(1000)
    assert list(bench.railway.trains) == bench.railway.trains_in(section) == ["1-coda"]
    assert not bench.railway.is_complete("1") and not bench.incidents


def test_a_delayed_train_leaves_that_much_later():
    late = run_with(Fault(FaultKind.DELAY, seconds=300, train="1")).until("train.departed")
    assert late.time == run_with().until("train.departed").time + 300


def test_stabled_vehicles_stay_put_even_with_a_route_set():
    bench = Bench(LINE, faults=[Fault(FaultKind.STABLED, circuit="A:track0")])
    bench.set("A:I-3")
    bench.railway.restrict("A:track0", 30)
    bench.wait(1000)
    assert bench.railway.trains_in("A:track0") == ["M1"] and not bench.events("circuit.left")
