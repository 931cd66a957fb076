"""Checking that scenarios, layouts and procedures can be read, and that a scenario is fair."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import count
from pathlib import Path

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.catalogue import SUFFIXES, Level
from game.content.document import Mapping, locate, read_document
from game.content.exam import exam_paths, read_exam
from game.content.procedures import read_any_procedure
from game.content.questions import QuestionBank
from game.content.resolve import layout_from
from game.content.transcript import write_transcript
from game.rules.registry import Registry
from game.school.exams.checking import exam_problems
from game.school.exercise import Exercise
from game.school.school import School
from game.store.errors import StoreError


class FileKind(StrEnum):
    SCENARIO = "scenario"
    LAYOUT = "layout"
    PROCEDURE = "procedure"
    QUESTIONS = "questions"
    EXAM = "exam"
    PART = "part"
    """Shared steps. They mean something only inside the procedures that include them, and are checked there."""


_TELLING_FIELDS = {
    FileKind.EXAM: {"parts", "commission", "oral"},
    FileKind.QUESTIONS: {"questions"},
    FileKind.SCENARIO: {"ruleset", "briefing", "objective", "goals"},
    FileKind.LAYOUT: {"stations", "ends"},
    FileKind.PROCEDURE: {"id", "trigger", "rules"},
    FileKind.PART: {"steps"},
}


@dataclass(frozen=True)
class Checked:
    path: Path
    kind: FileKind | None
    problems: tuple[InputError, ...]


def files_to_check(school: School, names: Sequence[str]) -> list[Path]:
    """The files meant by these paths, folders and level ids. With none, every installed layout and scenario."""
    scenarios = school.catalogue.paths()
    if not names:
        questions, exams = QuestionBank(school.catalogue).paths(), exam_paths(school.catalogue).values()
        return [*school.catalogue.layout_paths(), *scenarios.values(), *questions, *exams]
    files: list[Path] = []
    for name in names:
        if os.path.isdir(name):
            inside = sorted(path for path in Path(name).rglob("*") if path.suffix.lower() in SUFFIXES)
            if not inside:
                raise InputError(msg("the folder holds no YAML file"), name)
            files += inside
        elif os.path.exists(name):
            files.append(Path(name))
        else:
            files.append(scenarios.get(name) or school.catalogue.level(name).path)
    return list(dict.fromkeys(files))


def check_file(school: School, path: Path) -> Checked:
    kind = None
    problems: list[InputError] = []
    try:
        document = read_document(path)
        kind = _kind_of(document)
        if kind is FileKind.SCENARIO:
            problems += _unfair(school, school.catalogue.level(str(path), examining=True))
        elif kind is FileKind.EXAM:
            problems += exam_problems(school, read_exam(path))
        elif kind is FileKind.QUESTIONS:
            QuestionBank(school.catalogue).check(path)
        elif kind is FileKind.LAYOUT:
            layout_from(document)
        elif kind is FileKind.PROCEDURE:
            # The school's own registry has dropped the ruleset if this very file is broken.
            read_any_procedure(path, Registry())
    except StoreError:
        raise
    except InputError as error:
        problems.append(error if error.file else InputError(error.cause, str(path), 1))
    except Exception as error:
        cause = msg("it cannot be run: {cause}", cause=f"{type(error).__name__}: {error}")
        problems.append(InputError(cause, str(path), 1))
    return Checked(path, kind, tuple(problems))


def _kind_of(document: Mapping) -> FileKind:
    for kind, fields in _TELLING_FIELDS.items():
        if fields & document.keys():
            return kind
    cause = msg("this is not a scenario (with “ruleset”), a layout (with “stations”) or a procedure (with “id”)")
    raise InputError(cause, *document.origin)


def _unfair(school: School, level: Level) -> Iterator[InputError]:
    for _setting in school.catalogue.every_variant(level):
        pass
    for branch in level.heading.branches or [""]:
        seed = next(seed for seed in count(1) if level.branch(seed) == branch)
        where = ("branches", branch) if branch else ("goals",)
        for role in level.roles:
            for fault in _faults(school.exercise(level, seed, role)):
                cause = msg("with --seed {seed} --role {role}, {fault}", seed=seed, role=role, fault=fault)
                yield InputError(cause, *locate(level.document, where))


def _faults(exercise: Exercise) -> Iterator[Text]:
    # Through the text, as `solve` piped to `grade` would go.
    model = exercise.grade(exercise.read(write_transcript(exercise.solve()))).verdict
    if not model.passed or model.score < 100:
        reasons = [*(i.message for i in model.incidents if i.harm), *(f.message for f in model.findings), "-"]
        yield msg("the model solution is not a pass at 100 ({score}): {reason}", score=model.score, reason=reasons[0])
    if exercise.grade([]).verdict.passed:
        yield msg("doing nothing passes")
