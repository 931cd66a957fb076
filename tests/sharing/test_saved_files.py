"""Level files as people save and type them."""

import pytest

from game.base.errors import InputError
from game.base.files import MAX_BYTES
from game.base.paths import bundled
from game.content.document import MAX_DEPTH, MAX_NODES, parse_document, read_document
from game.content.resolve import layout_from
from game.content.validation import validated
from game.railway.plan import LayoutPlan
from tests.support import school

SCENARIO = (bundled("assets") / "starters" / "scenario.yaml").read_text("utf-8")
LAYOUT = "name: x\nends: [O, E]\nstations:\n  - {name: A, km: 3}\n  - name: B\n    km: 12.35\n"


def solved(path, data):
    path.write_bytes(data)
    drawn = school().exercise(school().catalogue.level(str(path)), 1)
    return str(drawn.setting.briefing), drawn.solve()


def plan(text):
    return validated(LayoutPlan, parse_document(text, "f"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_notepads_encodings_and_line_ends(tmp_path, encoding):
    saved = SCENARIO.replace("\n", "\r\n").encode(encoding)
    assert solved(tmp_path / "a.yaml", saved) == solved(tmp_path / "a.yaml", SCENARIO.encode())


@pytest.mark.parametrize("time", ["8.03", "08:03", "'08.03'", "8:03:00"])
def test_times(tmp_path, time):
    typed = SCENARIO.replace("8:03", time).encode()
    assert solved(tmp_path / "a.yaml", typed) == solved(tmp_path / "a.yaml", SCENARIO.encode())


@pytest.mark.parametrize("km", ["12,35", "12.350", "12+350", "km 12+350", "Km. 12,350", "012 + 350", "12,35 km"])
def test_kilometres(km):
    assert plan(LAYOUT.replace("12.35", km)).stations[1].km == 12.35


@pytest.mark.parametrize("km", ["12+35", "1.012,35", "1e1", "dodici", "1_2"])
def test_a_doubtful_kilometre_is_refused(km):
    with pytest.raises(InputError, match=r"f:6: km: .*12\+350"):
        plan(LAYOUT.replace("12.35", km))


def test_decimal_commas_in_brackets():
    text = LAYOUT.replace("km: 3}", "km: 3,05}") + "stretches: [{between: [A, B], crossings: [5,5, 7, 8,25]}]"
    assert (plan(text).stations[0].km, plan(text).stretches[0].crossings) == (3.05, (5.5, 7, 8.25))
    with pytest.raises(InputError, match=r"f:7: crossings: .*5\.8"):
        plan(text.replace("5,5, 7, 8,25", "5,8"))
    assert parse_document("a: [1,3,6]\nb: [1,3]\nc: [1,2,3, 4]", "f") == {
        "a": ["1", "3", "6"],
        "b": ["1", "3"],
        "c": ["1", "2", "3", "4"],
    }


def test_names_that_yaml_would_take_for_something_else(tmp_path):
    assert list(layout_from(parse_document(LAYOUT.replace("A", "010").replace("B", "no"), "f")).stations) == [
        "010",
        "no",
    ]
    text = SCENARIO.replace("regolare:", "no:").replace("binario-occupato:", "010:")
    (tmp_path / "a.yaml").write_text(text, "utf-8")
    assert school().catalogue.level(str(tmp_path / "a.yaml")).branches == ["no", "010"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (LAYOUT + "    km: 13\n", "f.yaml:7: “km” compare due volte"),
        (LAYOUT + "sped: 90\n", "f.yaml:7: .*“speed”"),
        (LAYOUT + "a: &a [x]\nb: [*a, *a]\n", "f.yaml:8: .*alias"),
        (LAYOUT + "a: " + "[" * 100, f"f.yaml:7: .*{MAX_DEPTH}"),
        (LAYOUT + "a: [" + "x, " * MAX_NODES + "]", f"f.yaml:7: .*{MAX_NODES}"),
        (LAYOUT + "#" * MAX_BYTES, f"f.yaml: .*{MAX_BYTES}"),
    ],
    ids=["twice", "unknown", "alias", "deep", "many", "large"],
)
def test_mistakes_and_limits_are_told_with_their_line(tmp_path, text, said):
    (tmp_path / "f.yaml").write_text(text)
    with pytest.raises(InputError, match=said):
        layout_from(read_document(tmp_path / "f.yaml"))
