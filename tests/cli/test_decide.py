import pytest

NAMES = {"safety-distance", "clearance", "protection-regime", "work-boards"}


@pytest.mark.parametrize(
    ("line", "answer", "source"),
    [
        ("safety-distance speed=120 warning=10 clearing=15", {"seconds": 45, "metres": 1500}, "IPC 13/2-3"),
        ("safety-distance speed=160 METHOD=Lone", {"seconds": 15, "metres": 667}, "IPC 16"),
        ("clearance speed=140,5", {"metres": 1.55}, "IPC 10/1"),
        ("protection-regime plant=hand speed=161", {"lookout_allowed": True, "speed_reduction": True}, "IPC 17/2"),
        ("protection-regime plant=heavy speed=90", {"lookout_allowed": False, "speed_reduction": False}, "IPC 15/1"),
        ("work-boards direction=illegal speed_a=100 speed_other=111", {"metres": 1200}, "IPC 18/16"),
    ],
)
def test_json_is_the_answer_and_its_source(run, line, answer, source):
    result = run("decide", *line.split(), "--json")
    assert (result.status, result.err, result.json) == (0, "", {"answer": answer, "source": source})


@pytest.mark.parametrize(("language", "yes"), [("it", "sì"), ("en", "yes")])
def test_the_plain_answer_ends_with_the_article(run, language, yes):
    result = run("--lang", language, "decide", "protection-regime", "plant=light", "speed=160")
    assert result.out.splitlines() == [f"lookout_allowed: {yes}", "speed_reduction: no", "IPC 15/3"]


def test_with_no_name_every_decision_is_listed_with_its_inputs(run):
    listed = {decision["name"]: decision for decision in run("decide", "--json").json}
    assert listed.keys() >= NAMES
    assert [field["name"] for field in listed["protection-regime"]["inputs"] if field["required"]] == ["plant", "speed"]
    plain = run("decide")
    assert plain.status == 0
    assert all(word in plain.out for word in [*NAMES, "direction=legal|illegal", "IPC 18/16"])


@pytest.mark.parametrize(
    ("line", "named"),
    [
        ("safety-distance speed=161 warning=10 clearing=15", "IPC 17/2"),
        ("safety-distance speed=120 warning=10 clearing=15 margin=19", "IPC 13/2"),
        ("safety-distance speed=120 method=telephone warning=10 clearing=15 margin=29", "IPC 13/6"),
        ("clearance speed=301", "IPC 10/1"),
        ("work-boards direction=illegal", "IPC 18/16"),
        ("clearence speed=100", "clearance"),
        ("clearance", "speed"),
        ("clearance 100", "100"),
        ("clearance sped=100", "sped"),
        ("clearance speed=100 speed=120", "speed"),
        *((f"clearance speed={value}", "speed") for value in ("", "-1", "nan", "1e2", "٤٢", "9" * 40)),
        ("protection-regime plant=crane speed=100", "crane"),
        ("protection-regime plant=hand speed=100 etcs=maybe", "etcs"),
    ],
)
def test_a_refusal_or_bad_input_has_status_2_and_says_why(run, line, named):
    result = run("decide", *line.split(), "--json")
    assert (result.status, result.out) == (2, "")
    assert named in result.err
