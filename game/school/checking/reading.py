"""Telling what kind of file this is, and reading all of it."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path

from game.base.errors import InputError
from game.base.text import msg
from game.content.catalogue import SUFFIXES
from game.content.document import Mapping, locate, read_document
from game.content.exam import ExamFile, read_exam
from game.content.procedures import read_any_procedure
from game.content.questions import QuestionBank, read_questions
from game.content.resolve import layout_from
from game.content.traffic import one_of
from game.content.validation import placed_in
from game.rules.registry import Registry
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


def kind_in(document: Mapping) -> FileKind:
    for kind, fields in _TELLING_FIELDS.items():
        if fields & document.keys():
            return kind
    cause = msg("this is not a scenario (with “ruleset”), a layout (with “stations”) or a procedure (with “id”)")
    raise InputError(cause, *document.origin)


@contextmanager
def collected(path: Path, problems: list[InputError]) -> Iterator[None]:
    """Whatever goes wrong in the block is a problem of that file, and must not stop the check of the others."""
    try:
        yield
    except StoreError:
        raise
    except InputError as error:
        problems.append(error if error.file else InputError(error.cause, str(path), 1))
    except Exception as error:
        cause = msg("it cannot be run: {cause}", cause=f"{type(error).__name__}: {error}")
        problems.append(InputError(cause, str(path), 1))


def mistakes_in(school: School, path: Path, kind: FileKind) -> list[InputError]:
    """It raises the mistake that keeps the rest of the file from being read."""
    if kind is FileKind.SCENARIO:
        list(school.catalogue.every_variant(school.catalogue.level(str(path), examining=True)))
    elif kind is FileKind.EXAM:
        return list(_missing_from(school, read_exam(path)))
    elif kind is FileKind.QUESTIONS:
        QuestionBank(school.catalogue).check(path)
    elif kind is FileKind.LAYOUT:
        layout_from(read_document(path))
    elif kind is FileKind.PROCEDURE:
        # The school's own registry has dropped the ruleset if this very file is broken.
        read_any_procedure(path, Registry())
    return []


def _missing_from(school: School, exam: ExamFile) -> Iterator[InputError]:
    bank = QuestionBank(school.catalogue)
    for index, part in enumerate(exam.plan.parts):
        for field, names in (("levels", [choice.level for choice in part.levels]), ("questions", part.questions)):
            for place, name in enumerate(names):
                where, is_file = ("parts", index, field, place), Path(name).suffix.lower() in SUFFIXES
                try:
                    if field == "levels":
                        school.catalogue.level(str(exam.path.parent / name) if is_file else name, examining=True)
                    elif is_file:
                        read_questions(exam.path.parent / name)
                    elif "/" in name:
                        bank.question(name)
                    else:
                        with placed_in(exam.document, *where):
                            one_of(name, {path.parent.name for path in bank.paths()})
                except InputError as error:
                    yield error if error.line else InputError(error.cause, *locate(exam.document, where))
