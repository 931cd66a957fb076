"""Checking an exam file: all that it names exists, and every branch that it may draw can be passed."""

from collections.abc import Iterator

from game.base.errors import InputError
from game.content.document import locate
from game.content.exam import ExamFile
from game.school.exams.frozen import freeze
from game.school.exams.variants import practical
from game.school.school import School


def exam_problems(school: School, exam: ExamFile) -> Iterator[InputError]:
    frozen = freeze(school, exam)
    for index, part in enumerate(exam.plan.parts):
        for place, choice in enumerate(frozen.data["pools"][part.id] if part.levels else ()):
            for branch in choice["branches"]:
                try:
                    practical(frozen, school.catalogue, part, choice | {"branches": [branch]}, b"check")
                except InputError as error:
                    yield InputError(error.cause, *locate(exam.document, ("parts", index, "levels", place)))
