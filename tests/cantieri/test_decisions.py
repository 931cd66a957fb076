"""The four decisions at each boundary. The figures are worked by hand from IPC."""

import pytest

from game.base.errors import InputError
from game.rules import NotCovered
from rulesets.cantieri.decisions import DECISIONS


def ask(name, inputs):
    decision = next(decision for decision in DECISIONS if decision.name == name)
    answer = decision.ask(dict(pair.split("=") for pair in inputs.split()))
    return (*answer.values.values(), answer.source)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ("speed=120 warning=10 clearing=15", (45, 1500, "IPC 13/2-3")),
        ("speed=120 warning=10 clearing=15 margin=20", (45, 1500, "IPC 13/2-3")),
        ("speed=120 warning=10 clearing=15 margin=21", (46, 1534, "IPC 13/2-3")),
        ("speed=90 warning=0 clearing=0", (30, 750, "IPC 13/2-3")),
        ("speed=90 warning=4 clearing=5", (30, 750, "IPC 13/2-3")),
        ("speed=90 warning=5 clearing=5", (30, 750, "IPC 13/2-3")),
        ("speed=90 warning=5 clearing=6", (31, 775, "IPC 13/2-3")),
        ("speed=90 warning=5,5 clearing=6", (31.5, 788, "IPC 13/2-3")),
        ("speed=126 warning=10 clearing=30", (60, 2100, "IPC 13/2-3")),
        ("speed=160 warning=10 clearing=15", (45, 2000, "IPC 13/2-3")),
        ("speed=1 warning=0 clearing=0", (30, 9, "IPC 13/2-3")),
        ("speed=120 method=telephone warning=40 clearing=50", (120, 4000, "IPC 13/6")),
        ("speed=120 method=telephone warning=40 clearing=50 margin=30", (120, 4000, "IPC 13/6")),
        ("speed=120 method=lone", (15, 500, "IPC 16")),
        ("speed=160 method=adjacent", (15, 667, "IPC 14/5")),
    ],
)
def test_safety_distance(inputs, expected):
    assert ask("safety-distance", inputs) == expected


@pytest.mark.parametrize(
    ("speeds", "metres"),
    [
        ("1 140", 1.50),
        ("140.1 160", 1.55),
        ("160.1 180", 1.65),
        ("180.1 200", 1.75),
        ("200.1 250", 2.15),
        ("250.1 300", 2.70),
    ],
)
def test_clearance(speeds, metres):
    assert {ask("clearance", f"speed={speed}") for speed in speeds.split()} == {(metres, "IPC 10/1")}


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ("plant=heavy speed=60", (False, False, "IPC 15/1")),
        ("plant=heavy speed=200", (False, False, "IPC 15/1")),
        ("plant=slow speed=60", (False, False, "IPC 15/2")),
        ("plant=light speed=160", (True, False, "IPC 15/3")),
        ("plant=light speed=160 noisy=yes", (True, False, "IPC 15/3")),
        ("plant=light speed=161", (False, False, "IPC 17/2")),
        ("plant=light speed=100 etcs=yes", (False, False, "IPC 15/1")),
        ("plant=hand speed=160", (True, False, "IPC 15/4")),
        ("plant=hand speed=161", (True, True, "IPC 17/2")),
        ("plant=hand speed=161 noisy=yes", (False, False, "IPC 17/2")),
        ("plant=hand speed=100 etcs=yes", (False, False, "IPC 15/1")),
        ("plant=hand speed=300 etcs=yes", (False, False, "IPC 15/1")),
        ("plant=lone speed=160", (True, False, "IPC 16")),
        ("plant=lone speed=161", (True, True, "IPC 17/2")),
        ("plant=lone speed=160 etcs=yes", (True, False, "IPC 16")),
        ("plant=lone speed=300 etcs=yes", (True, True, "IPC 17/2")),
        ("plant=lone speed=160 noisy=yes", (True, False, "IPC 16")),
        ("plant=lone speed=161 noisy=yes", (False, False, "IPC 17/2")),
        ("plant=lone speed=100 noisy=yes etcs=yes", (False, False, "IPC 16")),
    ],
)
def test_protection_regime(inputs, expected):
    assert ask("protection-regime", inputs) == expected


@pytest.mark.parametrize(
    ("inputs", "metres"),
    [
        ("direction=legal", 1000),
        ("direction=legal speed_a=140 speed_other=180", 1000),
        ("direction=illegal speed_a=100 speed_other=110", 1000),
        ("direction=illegal speed_a=101 speed_other=110", 1200),
        ("direction=illegal speed_a=100 speed_other=111", 1200),
    ],
)
def test_work_boards(inputs, metres):
    assert ask("work-boards", inputs) == (metres, "IPC 18/16")


@pytest.mark.parametrize(
    ("name", "inputs", "article"),
    [
        ("safety-distance", "speed=160.1 warning=10 clearing=15", "IPC 17/2"),
        ("safety-distance", "speed=161 method=lone", "IPC 17/2"),
        ("safety-distance", "speed=161 method=adjacent", "IPC 17/2"),
        ("safety-distance", "speed=0 warning=10 clearing=15", "IPC 13/2-3"),
        ("safety-distance", "speed=120 warning=10 clearing=15 margin=19.9", "IPC 13/2"),
        ("safety-distance", "speed=120 warning=10 clearing=15 margin=0", "IPC 13/2"),
        ("safety-distance", "speed=120 method=telephone warning=10 clearing=15 margin=29.9", "IPC 13/6"),
        ("safety-distance", "speed=120 warning=10", "IPC 13/2-3"),
        ("safety-distance", "speed=120 method=lone clearing=5", "IPC 16"),
        ("clearance", "speed=300.1", "IPC 10/1"),
        ("clearance", "speed=0", "IPC 10/1"),
        ("protection-regime", "plant=hand speed=0", "IPC 15"),
        ("work-boards", "direction=illegal speed_a=100", "IPC 18/16"),
        ("work-boards", "direction=illegal speed_a=0 speed_other=100", "IPC 18/16"),
    ],
)
def test_what_the_rule_does_not_cover_is_refused_with_the_article(name, inputs, article):
    with pytest.raises(NotCovered) as refusal:
        ask(name, inputs)
    assert str(refusal.value).endswith(f"({article})")


def test_a_required_input_is_named():
    with pytest.raises(InputError, match="plant"):
        ask("protection-regime", "speed=100")
