"""Faults that wait for a train, or for a command of the trainee's."""

import pytest

from game.base.clock import parse_clock
from game.base.errors import InputError
from tests.studio.fixtures import school, shared_school

__all__ = ["school", "shared_school"]

LEVEL = """\
ruleset: circolazione
title: Prova
source: RCT 5/3
layout: valdora
roles: {dm: {post: Valdora}}
briefing: x
objective: x
goals: trains_run
start: "08:00"
end: "09:00"
trains:
  - {number: 2419, from: Sant’Elmo, to: Altavilla, time: "08:03", stops: [{at: Valdora}]}
  - {number: 2421, from: Marina, to: Altavilla, time: "08:20"}
faults:
"""
FAR = "kind: circuit, from: Roccalta, to: Valdora, section: 1, minutes: 2"


@pytest.fixture
def load(school, tmp_path):
    def with_fault(fault):
        (tmp_path / "prova.yaml").write_text(f"{LEVEL}  - {{{fault}}}\n", "utf-8")
        return school.exercise(school.catalogue.level(str(tmp_path / "prova.yaml")), 1)

    return with_fault


def times(trace, kind, **data):
    return [e.time for e in trace.events if e.kind == kind and data.items() <= e.data.items()]


def solved(exercise):
    return exercise.simulate(exercise.solve())


@pytest.mark.parametrize(
    ("when", "kind", "train", "nth"),
    [
        ("event: leaves, train: 2421, station: Valdora", "train.departed", "2421", 1),
        ("event: arrives, station: Roccalta", "train.arrived", "2419", 1),
    ],
)
def test_a_fault_strikes_once_so_many_seconds_after_its_train(load, when, kind, train, nth):
    trace = solved(load(f"{FAR}, when: {{{when}, after: 7}}"))
    cause = times(trace, kind, train=train)[nth]
    assert times(trace, "circuit.failed") == [cause + 7, cause + 127]


def test_a_train_breaks_down_in_the_section_whose_entering_is_the_trigger(load):
    place = "train: 2419, from: Valdora, to: Roccalta, section: 2"
    exercise = load(f"kind: stall, {place}, minutes: 3, when: {{event: enters, {place}}}")
    trace, section = solved(exercise), exercise.setting.cues[0].fault.circuit
    (entered,), (left,) = (
        times(trace, f"circuit.{verb}", train="2419", circuit=section) for verb in ("entered", "left")
    )
    assert entered < times(trace, "train.stalled")[0] < left - 180


def test_a_command_triggers_only_when_it_is_the_one_named_and_is_accepted(load):
    exercise = load(f"{FAR}, when: {{event: command, channel: tasti, words: it 1 i}}")
    lines = [
        "08:00:05 istruttore It 1 I INV",
        "08:00:10 tasti It 1 II INV",
        "08:00:20 tasti It 1 I INV",
        "08:00:30 tasti It 1 II A INV",
        "08:02:50 tasti It 1 I INV",
    ]
    trace = exercise.simulate(exercise.read("\n".join(lines)))
    assert times(trace, "circuit.failed", failed=True) == [parse_clock("08:02:50")]
    assert times(exercise.simulate([]), "circuit.failed") == []


def test_a_triggered_delay_holds_back_a_train_that_has_yet_to_come(load):
    trace = solved(load("kind: delay, train: 2421, minutes: 6, when: {event: arrives, station: Valdora}"))
    assert times(trace, "circuit.entered", train="2421")[0] == parse_clock("08:26")


def test_a_trigger_that_comes_too_late_says_so_in_the_debrief(load):
    fault = "kind: divide, train: 2419, from: Sant’Elmo, to: Valdora, section: 1"
    trace = solved(load(f"{fault}, when: {{event: leaves, station: Valdora}}"))
    assert len(times(trace, "fault.missed")) == 1 and times(trace, "train.divided") == []


@pytest.mark.parametrize(
    ("fault", "complaint"),
    [
        (f"{FAR}, when: {{event: leaves}}", "station: questo campo è obbligatorio"),
        (f"{FAR}, when: {{event: leavs}}", "leaves"),
        (f"{FAR}, when: {{event: leaves, station: Valdora, train: 1}}", "train: "),
        (f"{FAR}, when: {{event: leaves, station: Valdora, section: 1}}", "section: non ha senso"),
        (f"{FAR}, when: {{event: command}}", "words: "),
        (f"{FAR}, when: {{event: command, channel: tasto}}", "tasti"),
        (f"{FAR}, at: 8.05, when: {{event: command, words: It}}", "when"),
        ("kind: stabled, station: Valdora, track: I, when: {event: command, words: It}", "dall’inizio"),
    ],
)
def test_a_wrong_trigger_is_refused_with_its_line(load, fault, complaint):
    with pytest.raises(InputError, match=f"prova.yaml:15: .*{complaint}"):
        load(fault)
