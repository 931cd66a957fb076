"""Opening the school for a command. The database is slow to import, so `--help` must not reach it."""

import sys
from contextlib import redirect_stdout
from typing import TYPE_CHECKING

from game.cli.output import warn
from game.cli.parameters import seed_from

if TYPE_CHECKING:
    from game.school import Exercise, School


def open_school() -> "School":
    from game.school import School

    # Whatever a plugin prints as it loads must not end up in a transcript or in JSON.
    with redirect_stdout(sys.stderr):
        school = School()
    for problem in school.problems:
        warn(problem)
    return school


def open_exercise(level: str, seed: str, role: str | None) -> "Exercise":
    number = seed_from(seed)
    school = open_school()
    return school.exercise(school.catalogue.level(level), number, role)
