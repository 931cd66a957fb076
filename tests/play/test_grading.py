"""How findings are counted, whatever the ruleset."""

import copy
import json
import os
import subprocess
import sys

import pytest

from game.api import report, set_language, write_transcript
from game.base.paths import bundled
from game.play.session import Mode
from game.play.simulation import Simulation
from tests.support import Trainee, every_key, exercise, faults, follow_hints, roots, school, seeds_of

EXCLUSION = "banalizzate/esclusione-cdb-guasto"

THREE_INVERSIONS = """
ruleset: banalizzate
title: {it: Tre inversioni, en: Three inversions}
source: FNB IV.4
layout: valdora
roles: {dm: {post: Valdora}}
briefing: {it: Prova, en: A test}
objective: {it: Prova, en: A test}
goals: [trains_run, dispatches_done, key_sealed]
begin: "07:50"
start: "08:00"
end: "09:10"
possessions: [{from: Roccalta, to: Valdora, at: "07:50", until: "11:00"}]
faults: [{kind: circuit, from: Valdora, to: Roccalta, section: 2, at: "07:55"}]
trains:
  - {number: 2416, from: Roccalta, to: Marina, time: "08:04"}
  - {number: 2419, from: Valdora, to: Altavilla, time: "08:22"}
  - {number: 2420, from: Roccalta, to: Marina, time: "08:40"}
"""


@pytest.fixture(scope="module")
def three(tmp_path_factory):
    path = tmp_path_factory.mktemp("levels") / "tre.yaml"
    path.write_text(THREE_INVERSIONS, "utf-8")
    return exercise(path, 1)


def test_three_inversions_in_one_run_with_procedures_open_side_by_side(three):
    solution = three.solve()
    verdict = three.grade(solution).verdict
    assert faults(verdict) == []
    assert sum("Tb Pb" in action.content for action in solution) == 3
    assert any(
        str(one.procedure) != str(other.procedure) and one.due <= other.due < one.done
        for one in verdict.duties
        for other in verdict.duties
    )


@pytest.mark.parametrize("left_out", range(3))
def test_each_inversion_needs_its_own_m7(three, left_out):
    solution = three.solve()
    entry = [action for action in solution if action.channel == "registro"][left_out]
    verdict = three.grade(action for action in solution if action is not entry).verdict
    assert roots(verdict) == [("omitted", "major", "FNB IV.4")]
    assert [duty.due <= entry.time < duty.due + 60 for duty in verdict.duties if duty.done is None] == [True]


def test_the_giunto_of_the_first_inversion_is_stale_by_the_third(three):
    dm = Trainee(three)
    for action in three.solve():
        dm.session.advance(action.time)
        dm.session.submit(f"{action.channel} {action.content}")
        if sum("Cs" in done.content for done in dm.session.actions) == 2:
            break
    dm.keys("Bl 3 Tb Pb INV")
    follow_hints(dm.session)
    assert roots(dm.verdict()) == [("out_of_order", "critical", "FNB IV.4")]


def test_fine_judges_only_what_was_due():
    dm = Trainee.on(EXCLUSION, "guasto")
    dm.listen("Agente Lavori")
    early = dm.exercise.grade(dm.exercise.read(f"{dm.clock}:59 fine")).verdict
    assert (early.passed, early.findings) == (False, ())
    dm.wait(400)
    assert roots(dm.verdict()) == [("omitted", "major", "IPC 4/6")]


def test_a_hint_costs_points_and_is_no_finding():
    one = exercise(EXCLUSION, 2)
    verdict = one.grade(one.read(f"{str(one.solve()[0])[:8]} aiuto") + one.solve()).verdict
    assert (verdict.score, verdict.hints, verdict.findings) == (98, 1, ())


def test_being_busy_does_not_excuse_a_step_that_was_already_overdue():
    dm = Trainee.on("circolazione/dispacci", "linea-chiara")
    text, number = dm.listen("Sant’Elmo")
    dm.wait(320)
    dm.send("Roccalta", text)
    dm.do(f"collaziona Sant’Elmo: {text} {number}")
    assert roots(dm.verdict()) == [("late", "minor", "IPC 4/6")]


MIRRORED = """
name: {it: Specchio, en: Mirror}
odd_trains: down
ends: [Vetta, Porto]
stations: [{name: Pieve d’Arco, km: 2.5}, {name: Borgo Nuovo, km: 9.9, loops: dispari}, {name: Lido, km: 17.3}]
stretches:
  - {between: [Pieve d’Arco, Borgo Nuovo], sections: 3, crossings: [4.5, 7.9]}
  - {between: [Borgo Nuovo, Lido], sections: 3, crossings: [11.9, 15.3]}
"""
NAMES = {"Sant’Elmo": "Lido", "Valdora": "Borgo Nuovo", "Roccalta": "Pieve d’Arco", "Marina": "Porto"}


def mirrored(level, folder):
    text = (bundled("levels") / "scenarios" / f"{level}.yaml").read_text("utf-8")
    for old, new in {**NAMES, "Altavilla": "Vetta", "layout: valdora": "layout: specchio.yaml"}.items():
        text = text.replace(old, new)
    (folder / "specchio.yaml").write_text(MIRRORED, "utf-8")
    (folder / "scenario.yaml").write_text(text.replace("track: I,", "track: III,").replace("k: I}", "k: III}"), "utf-8")
    return folder / "scenario.yaml"


@pytest.mark.parametrize(
    ("level", "role", "branch"),
    [
        ("circolazione/itinerari", "dm", "binario-occupato"),
        ("circolazione/dispacci", "dm", "prima-cifra-errata"),
        ("banalizzate/binario-unico", "dm-esclusione", "ritorno-lento"),
        ("banalizzate/inversione-cdb-guasto", "dm-richiesta", "treno-in-linea"),
        (EXCLUSION, "dm", "treno-in-linea"),
    ],
)
def test_the_same_procedures_grade_a_renamed_mirrored_layout(level, role, branch, tmp_path):
    path = mirrored(level, tmp_path)
    one = exercise(path, next(seeds_of(path, branch)), role)
    solution = one.solve()
    assert not any(name.upper() in write_transcript(solution).upper() for name in NAMES)
    assert faults(one.grade(solution).verdict) == []
    assert not one.grade([]).verdict.passed
    if level == EXCLUSION:
        hasty = one.grade(action for action in solution if "GIUNTO" not in action.content).verdict
        assert ("out_of_order", "critical", "FNB II.1/3") in roots(hasty)


def test_the_report_does_not_depend_on_hash_order(tmp_path):
    one = exercise(EXCLUSION, 1)
    transcript = tmp_path / "run.txt"
    transcript.write_text(write_transcript(every_key(one)), "utf-8")
    command = [sys.executable, "-m", "game", "grade", EXCLUSION, str(transcript), "--json"]
    for hash_seed in ("1", "2"):
        environment = {**os.environ, "PYTHONHASHSEED": hash_seed, "VIALIBERA_LANG": "it"}
        printed = subprocess.run(command, env=environment, capture_output=True, check=False).stdout
        assert json.loads(printed) == report(one, one.grade(every_key(one)))


def test_neither_trace_nor_verdict_depends_on_the_language():
    results = []
    for language in ("it", "en"):
        set_language(language)
        one = school().exercise(school().catalogue.level(EXCLUSION), 1)
        outcome = one.grade(one.solve()[:4] + one.read("08:30 tasti Fs 2 Tb Pb INV\n08:31 tasti Bl 9 Rc INV"))
        results.append((outcome.trace.events, outcome.verdict, str(outcome.verdict.findings[0].message)))
    assert results[0][:2] == results[1][:2]
    assert results[0][2] != results[1][2]


def test_the_size_of_the_clock_s_steps_changes_nothing():
    one = exercise(EXCLUSION, 2)
    session = one.session(Mode.DEMONSTRATION)
    while not session.over:
        session.advance(session.now + 7)
    assert session.finish().trace.events == one.simulate(one.solve()).events


def test_a_deep_copy_of_a_simulation_is_a_snapshot():
    one = exercise(EXCLUSION, 1)
    solution = one.solve()

    def play(simulation, actions):
        for action in actions:
            simulation.advance(action.time)
            simulation.act(action)
        return simulation

    original = play(Simulation(one.setting, one.kit, one.rulebook), solution[:4])
    snapshot = copy.deepcopy(original)
    play(original, one.read(f"{str(solution[4])[:8]} tasti Fs 2 Tb Pb INV")).advance(one.setting.end)
    play(snapshot, solution[4:]).advance(one.setting.end)
    assert original.trace().ending == "harm"
    assert snapshot.trace().events == one.simulate(solution).events
