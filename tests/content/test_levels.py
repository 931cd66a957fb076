"""Scenario and layout files: what they mean, and the place and cause of each mistake."""

import pytest

from game import api
from game.base.clock import DAY
from game.base.errors import InputError
from game.content.catalogue import Catalogue
from game.content.document import MAX_DEPTH, MAX_NODES
from game.rules.registry import installed

LAYOUT = """\
name: Linea di prova
ends: [Mare, Monti]
stations:
  - {name: Forlì, km: 3}
  - {name: no, km: "10,5", loops: dispari}
stretches:
  - {between: [Forlì, no], sections: 2}
"""
SCENARIO = """\
ruleset: circolazione
title: Prova
source: RCT 5
layout: linea
roles:
  dm: {post: Forlì}
briefing: Ricevi il treno.
objective: {it: Fallo proseguire., en: Send it on.}
goals: trains_run
start: 10:15
end: 10.45
trains:
  - {number: 011, from: Mare, to: Monti, time: 10:20}
"""


@pytest.fixture
def write(tmp_path):
    def files(scenario=SCENARIO, layout=LAYOUT):
        (tmp_path / "linea.yaml").write_text(layout, "utf-8")
        (tmp_path / "prova.yaml").write_text(scenario, "utf-8")
        return tmp_path / "prova.yaml"

    return files


def settings(path):
    catalogue = Catalogue(installed())
    return list(catalogue.every_variant(catalogue.level(str(path))))


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def test_values_that_yaml_would_misread_are_read_as_meant(write):
    (setting,) = settings(write())
    assert (setting.start, setting.end) == (10 * 3600 + 15 * 60, 10 * 3600 + 45 * 60)
    assert (setting.services[0].number, setting.layout.places["no"]) == ("011", 10500)


def test_a_scenario_runs_across_midnight(write):
    night = SCENARIO.replace("10:15", "23:55").replace("10.45", "00:25").replace("10:20", "00:01")
    exercise = api.load(write(night))
    assert (exercise.setting.end, exercise.setting.services[0].departs) == (DAY + 25 * 60, DAY + 60)
    transcript = api.write_transcript(exercise.solve())
    assert transcript.startswith("00:0")
    assert exercise.grade(exercise.read(transcript)).verdict.passed


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("ruleset: circolazione", "ruleset: CIRCOLAZIONE", 1, "ruleset: “CIRCOLAZIONE” is not known"),
        ("ruleset:", "```yaml\nruleset:", 1, "not valid YAML"),
        ("title: Prova", "title: Prova\ntitle: Altra", 3, "“title” appears twice"),
        ("title: Prova", "title: Prova\nformat: 2", 3, "reads format 1, not “2”"),
        ("title: Prova", "title: Pro\x07va", 2, "control character"),
        ("title: Prova", "title: &a Prova\nexplanation: *a", 3, "aliases"),
        ("source: RCT 5\n", "", 1, "source: this field is required"),
        ("layout: linea", "layout: linae", 4, "did you mean “linea”"),
        ("  dm:", "\tdm:", 6, "spaces, not tabs"),
        ("post: Forlì", "post: Forli", 6, "did you mean “Forlì”"),
        ("briefing:", "brifing:", 7, "did you mean “briefing”"),
        ("Ricevi il treno.", "Vai a $dove.", 7, "dove” is not known"),
        ("trains_run", "train_run", 9, "did you mean “trains_run”"),
        ("10:15", "25:15", 10, "“25:15” is not a time of day"),
        ("10.45", "10:00", 11, "go in this order"),
        ("from: Mare", "from: Lago", 13, "from: “Lago” is not known"),
        ("10:20}", "10:20, speed: 400}", 13, "speed: the most allowed is 300"),
        ("10:20}", "10:20}\n  - {number: 011, from: Mare, to: Monti, time: 10:30}", 14, "“011” appears twice"),
        ("10:20}", "10:20}\nfaults:\n  - {kind: circuit, from: Forlì, to: no, section: 3}", 15, "most allowed is 2"),
        ("10:20}", "10:20}\nbranches:\n  a: {title: Altra}", 15, "a branch cannot change “title”"),
        ("Prova", "[" * MAX_DEPTH + "]" * MAX_DEPTH, 2, "levels deep"),
        ("Prova", "[" + "a," * MAX_NODES + "]", 2, "at most 20000 values"),
        (SCENARIO, "", 1, "should hold “name: value” fields"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_broken_scenario_gets_file_line_and_cause(write, old, new, line, cause):
    with pytest.raises(InputError, match=rf"prova\.yaml:{line}: .*{cause}"):
        settings(write(changed(SCENARIO, old, new)))


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("[Mare, Monti]", "Mare", 2, "ends: a list is expected"),
        ("km: 3", "km: tre", 4, "km: “tre” is not a kilometre"),
        ("km: 3", "km: 10", 5, "at least 2.3 km apart"),
        ("name: no", "name: FORLI", 5, "“FORLI” appears twice"),
        ("loops: dispari", "loops: dispar", 5, "did you mean “dispari”"),
        ("[Forlì, no]", "[Forlì, Mare]", 7, "“Mare” is not known"),
        ("sections: 2", "sections: 9", 7, "at least 900 m long"),
        ("sections: 2", "crossings: 3.1", 7, "a crossing here lies between"),
    ],
)
def test_a_broken_layout_gets_its_own_file_line_and_cause(write, old, new, line, cause):
    with pytest.raises(InputError, match=rf"linea\.yaml:{line}: .*{cause}"):
        settings(write(layout=changed(LAYOUT, old, new)))
