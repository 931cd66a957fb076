"""Time the regrading of a sitting: `python benchmarks/regrade.py [ATTEMPTS [SAT]]`.

SAT variants of the installed scenarios are really sat, every other one with an action of the model solution left out.
That takes most of a second each, so the other attempts are copies of them. A regrade reads and judges each attempt on
its own, copy or not.
"""

import os
import sys
import time
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from uuid import UUID, uuid4

from game.base.text import verbatim
from game.cli.exam.progress import bar
from game.content.exam import read_exam
from game.content.roster import RosterEntry
from game.school import School
from game.school.exams import ExamRun, Exams, PracticalPart
from game.school.exams.issuing import Drawn, enrol
from game.school.exams.ledger import Ledger
from game.store.exams import Identity

PASSWORD = "benchmark"
LIMIT = 60
"""Seconds for 1,000 attempts."""


def sit(run: ExamRun, number: int) -> None:
    assert isinstance(run.part, PracticalPart)
    actions, session = run.part.exercise.solve(), run.open_desk()
    if number % 2:
        del actions[number // 2 % len(actions)]
    for action in actions:
        session.advance(action.time)
        session.submit(f"{action.channel} {action.content}")
    session.advance(session.setting.end)
    run.end_part()


def multiply(school: School, sitting: UUID, attempts: int) -> None:
    with school.exam_store.reading() as records:
        secret = records.sittings()[sitting]
    assert secret is not None
    ledger = Ledger(school.exam_store, sitting, secret)
    with ledger.writing() as records:
        models = list(ledger.tickets.values())
        for number in range(len(models), attempts):
            model = models[number % len(models)]
            copy = Drawn(uuid4(), records.get(model.issued["variant"]), records.get(model.issued["paper"]))
            enrol(records, sitting, secret, copy, Identity(f"Copy {number}", ""), 0, "")
            for entry in records.entries(model.id):
                records.append(sitting, copy.ticket, entry.kind, **entry.fields)
            own = {
                "ticket": copy.ticket,
                "work": records.head(copy.ticket),
                "results": {str(copy.ticket): model.result},
            }
            ledger.append(records, "graded", **model.gradings[0].fields | own)


def measure(school: School, folder: Path, attempts: int, sat: int) -> float:
    levels = [level.id for level in school.catalogue.levels()[0] if any(use.band == 2 for use in level.uses.values())]
    path = folder / "exam.yaml"
    path.write_text(f"title: Benchmark\nminutes: 60\nparts: [{{id: run, levels: [{', '.join(levels)}]}}]\n")
    exams, roster = Exams(school), [RosterEntry(f"Candidate {n}", str(n + 1), 0, n) for n in range(sat)]
    exams.set_password(PASSWORD)
    sitting = exams.unlock(PASSWORD).create(read_exam(path), roster, progress=bar(verbatim("setting")))
    show = bar(verbatim("sitting"))
    for number, (_candidate, code) in enumerate(sitting.codes()):
        sit(exams.sit(code), number)
        show(number + 1, sat)
    multiply(school, sitting.id, attempts)
    for ruleset in school.registry.rulesets:
        school.library.publish_weights(ruleset.weights.model_copy(update={"major": ruleset.weights.major + 1}))

    began, busy = time.perf_counter(), time.process_time()
    regraded = (
        Exams(school).unlock(PASSWORD).sitting(sitting.id).regrade("New weights", progress=bar(verbatim("regrading")))
    )
    spent, changed = time.perf_counter() - began, sum(one.changed for one in regraded)
    print(f"regraded {len(regraded)} attempts at {len(levels)} scenarios in {spent:.1f} s; {changed} verdicts changed")
    print(f"processor time: {time.process_time() - busy:.1f} s")
    began = time.perf_counter()
    found = exams.verify(sitting.id)
    print(f"verified {found.entries} entries in {time.perf_counter() - began:.1f} s; sound: {found.sound}")
    return spent


def main(attempts: int = 1000, sat: int = 40) -> int:
    with TemporaryDirectory() as folder:
        os.environ["VIALIBERA_HOME"] = folder
        with closing(School()) as school:
            return int(measure(school, Path(folder), attempts, min(sat, attempts)) > LIMIT * max(1, attempts / 1000))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:3])))
