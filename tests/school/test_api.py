import json
import re
from pathlib import Path

import pytest

from game import api
from tests.school.fixtures import LEVEL, UNFILLED

DOCS = (Path(__file__).parents[2] / "docs" / "commands.md").read_text("utf-8")


def test_a_script_solves_saves_reads_and_reports(lanterna, tmp_path):
    assert LEVEL in api.levels()
    exercise = api.load(LEVEL, seed=4, role="guardiano")
    path = tmp_path / "run.txt"
    path.write_text(api.write_transcript(exercise.solve()), "utf-8")
    actions = api.read_transcript(exercise, path)
    outcome = exercise.grade(actions)
    assert exercise.judge(exercise.simulate(actions)) == outcome.verdict
    api.set_language("en")
    report = json.loads(json.dumps(api.report(exercise, outcome)))
    assert (report["seed"], report["passed"], report["score"], report["edition"]) == (4, True, 100, "test ed.")


def test_a_script_publishes_and_withdraws(stricter):
    def score():
        exercise = api.load(LEVEL)
        return exercise.grade(exercise.read(UNFILLED)).verdict.score

    assert re.fullmatch("[0-9a-f]{64}", api.publish(stricter))
    assert score() == 50
    api.withdraw("lanterna/sera")
    assert score() == 95


def test_bad_input_carries_its_place(lanterna):
    with pytest.raises(api.InputError) as caught:
        api.load(LEVEL).read("# first\n18:01 canto x\n", "run.txt")
    assert (caught.value.file, caught.value.line) == ("run.txt", 2)


@pytest.mark.parametrize("name", api.__all__)
def test_every_public_name_is_documented(name):
    assert hasattr(api, name) and re.search(rf"`{name}\b", DOCS)
