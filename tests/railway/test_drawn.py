"""Drawn stations: the file, the templates and the validator."""

from pathlib import Path

import pytest
import yaml

from game.base.errors import InputError
from game.base.i18n import set_language
from game.content.document import read_document
from game.content.resolve import layout_from
from game.railway import Direction
from game.railway.drawn.form import DrawingPlan, SignalsPlan, written
from game.railway.drawn.survey import survey
from game.railway.drawn.templates import drawing_of
from game.railway.plan import StationPlan
from tests.railway.drawings import LARGE, accepted, drawn, flaws

FILE = """\
name: Prova
ends: [Ovest, Est]
stations:
  - name: Alfa
    km: 3
    drawing:
      width: 16
      rails:
        - D0-D16
        - E0-E16
        - E1-D2
        - D2-E3
        - E13-D14
        - D14-E15
      tracks: {I: D8, II: E8}
      signals:
        up: [D0, E0, D11, E11]
        down: [D5, E5, D16, E16]
  - {name: Beta, km: 9}
stretches:
  - {between: [Alfa, Beta], boundaries: [4.7, 7.0]}
"""


def read(tmp_path, text):
    (tmp_path / "prova.yaml").write_text(text, "utf-8")
    return layout_from(read_document(tmp_path / "prova.yaml"))


def workings(layout):
    """All that trains and the interlocking depend on, with no circuit's name."""

    def circuits(names):
        return [(c.start, c.length, c.machine, c.track) for c in map(layout.circuits.get, names)]

    def lies(group):
        return [(lie.machine, lie.reverse, circuits([lie.circuit])) for lie in group]

    routes = {
        name: (r.signal, circuits(r.circuits), circuits(r.zone), lies(r.points), lies(r.flank), lies(r.zone_points))
        for name, r in layout.routes.items()
    }
    signals = {name: (s.kind, s.direction, s.right_hand) for name, s in layout.signals.items()}
    return routes, signals, layout.conflicts, layout.stations["A"].running, len(layout.circuits)


@pytest.mark.parametrize("odd", Direction)
@pytest.mark.parametrize("loops", [(), ("dispari",), ("pari",), ("dispari", "pari")])
def test_a_template_converts_to_a_drawing_that_works_alike(loops, odd):
    line = {"name": "L", "ends": ["W", "E"], "odd_trains": odd.name.lower()}
    brief = {"name": "A", "km": 3, "loops": loops}
    drawing = written(drawing_of(StationPlan(**brief), odd))
    converted = layout_from(line | {"stations": [{"name": "A", "km": 3, "drawing": drawing}]})
    assert workings(converted) == workings(layout_from(line | {"stations": [brief]}))


def test_a_file_with_a_drawing_and_its_own_section_boundaries(tmp_path):
    layout = read(tmp_path, FILE)
    assert len([route for route in layout.routes.values() if route.station == "Alfa"]) == 16
    assert [layout.circuits[name].length for name in layout.left_track("Alfa", "Beta").sections] == [1000, 2300, 1300]


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("- D2-E3", "- D2-E4", 12, "not a level or diagonal line"),
        ("- D2-E3", "- D2-E3\n        - D3-C4", 13, "C4: Loose end"),
        ("- E0-E16", "- E0-E17", 10, "ends at column 16"),
        ("II: E8", "II: Z8", 15, "not a place on the grid"),
        ("II: E8", "2: E8", 15, "is not known"),
        ("II: E8", "II: E8, III: B8", 15, "B8: Track III"),
        ("E16]", "E16, E2]", 18, "E2: Misplaced signal"),
        ("[D0, E0,", "[D0,", 16, "E0: This entry needs a home signal"),
        ("signals:", "signal:", 16, "did you mean “signals”"),
        ("km: 3\n", "km: 3\n    loops: pari\n", 6, "not both"),
        ("[4.7, 7.0]", "[4.7, 5.5]", 21, "at least 900 m"),
        ("[4.7, 7.0]", "[4.7, 12]", 21, "at least 900 m"),
    ],
)
def test_an_error_has_its_file_and_line(tmp_path, old, new, line, cause):
    set_language("en")
    with pytest.raises(InputError) as caught:
        read(tmp_path, FILE.replace(old, new))
    assert str(caught.value).startswith(f"{tmp_path / 'prova.yaml'}:{line}: ") and cause in str(caught.value)


LOOP = "D3-C4 C4-C12 C12-D13"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"rails": "D3-C4"}, [("loose_end", "C4")]),
        ({"rails": "D1-E2"}, [("join", "D1"), ("join", "E1"), ("join", "D1")]),
        ({"rails": "D2-C3", "buffers": "C3"}, [("join", "D2")]),
        ({"rails": "D0-C1", "buffers": "C1"}, [("join", "D0")]),
        ({"rails": "C0-C3", "buffers": "C0 C3"}, [("join", "C0")]),
        ({"rails": "B5-B6 B5-A6", "buffers": "B5 B6 A6"}, [("join", "B5")]),
        ({"rails": "D0-D3 D4-D16", "without": "D0-D16", "buffers": "D3 D4"}, [("through", "D3")]),
        ({"without": "D16"}, [("missing_signal", "D16")]),
        ({"without": "D11"}, [("missing_signal", "D13")]),
        ({"up": "D4"}, [("misplaced_signal", "D4")]),
        ({"buffers": "D4"}, [("buffer", "D4")]),
        ({"joints": "B4"}, [("joint", "B4")]),
        ({"rails": LOOP}, [("unprotected", "C8")]),
        ({"rails": LOOP, "tracks": {"III": "C8"}}, [("missing_signal", "C12")]),
        ({"rails": LOOP, "tracks": {"III": "C8"}, "up": "C11"}, []),
        ({"rails": LOOP, "tracks": {"III": "C8"}, "up": "C9", "down": "C7"}, [("track", "C8")]),
        ({"rails": LOOP, "tracks": {"III": "C5", "IV": "C9"}, "joints": "C8", "up": "C8 C12"}, [("track", "C5")]),
        ({"rails": "D3-C4 C4-C8", "buffers": "C8"}, [("unprotected", "C4")]),
        ({"rails": "D3-C4 C3-C8", "buffers": "C3 C8"}, []),
        ({"rails": "B4-B9", "buffers": "B4 B9"}, [("unreached", "B4")]),
        (
            {"rails": "D3-C4 C3-C12 B6-B10 B10-C11", "buffers": "C3 C12 B6", "tracks": {"III": "B7"}, "up": "B10"},
            [("unreached", "B7"), ("routes", "B10"), ("routes", "B10")],
        ),
        ({"without": "D14-E15"}, [("routes", "D11")]),
    ],
)
def test_the_validator_says_what_is_wrong_and_where(changes, expected):
    assert flaws(drawn(**changes)) == expected


def test_too_many_points_are_refused_before_any_route_is_sought():
    zigzags = " ".join(f"B{x}-A{x + 1} A{x + 1}-B{x + 2}" for x in range(2, 14, 2))
    found = survey(drawn(rails=f"A1-A15 B1-B15 {zigzags} G1-G15 H1-H15 G2-H3", buffers="A1 A15 B1 B15 G1 G15 H1 H15"))
    assert [problem.text.params for problem in found.problems] == [{"limit": 32}] and found.layout is None


def test_one_way_and_dead_end_tracks_have_only_their_own_routes():
    found = survey(drawn(LARGE))
    assert not found.problems

    def routes(track):
        return sorted(route.name for route in found.layout.routes.values() if route.track == track)

    assert routes("I") == ["1-I", "2-I", "I-3", "I-4"]
    assert routes("VII") == ["3-VII", "4-VII", "VII-1", "VII-2"]
    assert routes("VIII") == ["1-VIII", "2-VIII", "VIII-1", "VIII-2"]


@pytest.mark.parametrize("seed", range(4))
def test_a_drawing_reads_back_as_it_was_written(seed):
    assert DrawingPlan(**written(accepted(seed))).drawing() == accepted(seed)


def test_the_manual_names_every_field_and_its_example_is_accepted():
    page = (Path(__file__).parents[2] / "docs" / "levels.md").read_text("utf-8").partition("### A drawn station")[2]
    assert [name for name in (*DrawingPlan.model_fields, *SignalsPlan.model_fields) if f"`{name}`" not in page] == []
    station = yaml.safe_load(page.split("```")[1].removeprefix("yml"))[0]
    layout = layout_from({"name": "L", "ends": ["W", "E"], "stations": [station]})
    assert [layout.serves("Gamma", "I", way) for way in Direction] == [True, False]
