"""Boards set out from IPC 18/16-17 and DELB 1/36. Trains on the work track, the odd one, come from the lower km."""

import pytest

from game.railway.builder import build_layout
from game.railway.drawn.survey import check_drawings
from game.railway.plan import LayoutPlan
from rulesets.cantieri.terrain import crossovers
from tests.cantieri.site_support import Organiser, changed
from tests.support import faults, roots


def board(kind, km, track, side):
    return f"campo tabella {kind} al km {km} binario {track} a {side}"


WHISTLE = [board("F", "9.000", "pari", "destra"), board("F", "9.700", "pari", "sinistra")]
# The zone runs from km 9.30 to 9.38, or to 9.36 for the compact group.
SLOW = [
    board("C", "8.300", "dispari", "sinistra"),
    board("C barrata", "9.380", "dispari", "sinistra"),
    board("C", "10.380", "dispari", "destra"),
    board("C barrata", "9.300", "dispari", "destra"),
    *WHISTLE,
]
FAST = changed(SLOW, **{"10.380": board("C", "10.580", "dispari", "destra")})
COMPACT = [board("S", "8.300", "dispari", "sinistra"), board("S", "10.560", "dispari", "destra"), *WHISTLE]
# The zone runs from km 3.10 to 3.16, and Borgo Pace's crossovers lie within the 1,000 m before it.
ARROWS = [
    board("C con freccia", "2.100", "dispari", "sinistra"),
    board("C con freccia", "2.100", "pari", "destra"),
    board("C barrata", "3.160", "dispari", "sinistra"),
    board("C", "4.160", "dispari", "destra"),
    board("C barrata", "3.100", "dispari", "destra"),
    board("F", "2.800", "pari", "destra"),
    board("F", "3.460", "pari", "sinistra"),
]
MISPLACED = ("wrong_value", "major", "IPC 18/16")


def site(branch="linea-lenta"):
    return Organiser.at("tabelle", branch)


@pytest.mark.parametrize(
    ("branch", "boards"),
    [
        ("linea-lenta", SLOW),
        ("linea-lenta", SLOW[::-1]),
        ("linea-lenta", [board("C", "8.800", "dispari", "sinistra"), "campo ritira tabella al km 8.8", *SLOW]),
        ("linea-lenta", changed(SLOW, **{"9.000": board("F", "9.100", "pari", "destra")})),
        ("linea-veloce", FAST),
        ("gruppo-raccolto", COMPACT),
        ("gruppo-raccolto", FAST),
        ("comunicazione", ARROWS),
    ],
)
def test_boards_in_their_places_are_perfect(branch, boards):
    assert faults(site(branch).finish(*boards)) == []


@pytest.mark.parametrize(
    ("branch", "boards", "expected"),
    [
        ("linea-veloce", SLOW, MISPLACED),
        ("linea-lenta", FAST, MISPLACED),
        ("linea-veloce", COMPACT, MISPLACED),
        ("linea-lenta", changed(SLOW, **{"10.380": board("C", "10.380", "dispari", "sinistra")}), MISPLACED),
        ("linea-lenta", changed(SLOW, **{"8.300": board("C", "8.300", "pari", "sinistra")}), MISPLACED),
        ("comunicazione", [board("C", "2.100", "dispari", "sinistra"), *ARROWS[2:]], MISPLACED),
        ("linea-lenta", changed(SLOW, barrata=None), ("out_of_order", "major", "IPC 18/16")),
        ("linea-lenta", SLOW[:4], ("out_of_order", "major", "IPC 18/16")),
    ],
)
def test_a_board_that_is_wrong_or_missing_fails(branch, boards, expected):
    verdict = site(branch).finish(*boards)
    assert (roots(verdict), verdict.passed) == ([expected], False)


def test_boards_stay_out_during_the_work():
    me = site()
    me.do(*SLOW)
    me.work(until="gang.started")
    me.do("campo ritira tabelle")
    assert roots(me.verdict())[0] == ("forbidden", "major", "IPC 18/17")


def test_boards_are_not_left_standing():
    me = site()
    me.do(*SLOW)
    me.work()
    verdict = me.verdict(stop=False)
    assert (roots(verdict), verdict.passed) == ([("omitted", "major", "IPC 18/17")], False)


def test_only_a_crossover_between_the_running_tracks_counts():
    """Alfa has a fifth, D4-C5, onto its loop."""
    drawing = {
        "width": 16,
        "rails": ["C3-C13", "D0-D16", "E0-E16", "E1-D2", "D2-E3", "D3-C4", "D4-C5", "C12-D13", "D13-E14", "E14-D15"],
        "tracks": {"I": "C8", "II": "D8", "III": "E8"},
        "signals": {"up": ["D0", "E0", "C12", "D12", "E12"], "down": ["C6", "D6", "E6", "D16", "E16"]},
        "buffers": ["C3", "C13"],
    }
    stations = [{"name": "Alfa", "km": 5, "drawing": drawing}, {"name": "Beta", "km": 15, "loops": "pari"}]
    plan = LayoutPlan.model_validate({"name": "Prova", "ends": ("A", "B"), "stations": stations})
    check_drawings(plan)
    layout = build_layout(plan)
    assert sum(len(ends) == 2 for ends in layout.machines.values()) == 9
    assert sorted(points.station for points in crossovers(layout)) == ["Alfa"] * 4 + ["Beta"] * 4
