"""What scripts can rely on. The names in `__all__` only ever grow; docs/commands.md describes them."""

from contextlib import closing
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.files import read_text
from game.base.i18n import set_language
from game.content.exam import find_exam
from game.content.roster import read_roster
from game.content.transcript import Action, write_transcript
from game.play.session import Outcome
from game.rules import Trace, Verdict
from game.school import Exercise, School
from game.school.exams import Exams
from game.school.exams.listing import codes_json, results_json, verification_json
from game.school.report import report_of

__all__ = [
    "Action",
    "Exercise",
    "InputError",
    "Outcome",
    "Trace",
    "Verdict",
    "create_sitting",
    "exam_results",
    "levels",
    "load",
    "publish",
    "read_transcript",
    "report",
    "set_language",
    "verify_exam",
    "withdraw",
    "write_transcript",
]


def levels() -> list[str]:
    """The ids of the installed levels, in teaching order."""
    with closing(School()) as school:
        return [level.id for level in school.catalogue.levels()[0]]


def load(level: str | Path, seed: int = 1, role: str | None = None) -> Exercise:
    """A level by id or by path, with the procedures that are active in the database now."""
    with closing(School()) as school:
        return school.exercise(school.catalogue.level(str(level)), seed, role)


def read_transcript(exercise: Exercise, path: str | Path) -> list[Action]:
    """The actions in a file. `Exercise.read` takes the text itself."""
    return exercise.read(read_text(Path(path)), str(path))


def report(exercise: Exercise, outcome: Outcome) -> dict[str, Any]:
    """What `vialibera grade --json` prints, in the current language."""
    return report_of(outcome, exercise.edition, exercise.kit.ruleset.caution)


def publish(path: str | Path) -> str:
    """Make a procedure file the active version of its id, and return the version."""
    with closing(School()) as school:
        return school.publish(Path(path)).version


def withdraw(procedure_id: str) -> None:
    """Undo `publish`: the shipped version, if there is one, is active again."""
    with closing(School()) as school:
        school.withdraw(procedure_id)


def create_sitting(exam: str | Path, roster: str | Path, password: str, by: str = "") -> dict[str, Any]:
    """Set an exam, by id or by path, for a roster. Gives what `vialibera exam create --json` prints."""
    with closing(School()) as school:
        office = Exams(school).unlock(password, by)
        return codes_json(office.create(find_exam(school.catalogue, str(exam)), read_roster(Path(roster))))


def exam_results(sitting: str, password: str) -> dict[str, Any]:
    """What `vialibera exam results --json` prints."""
    with closing(School()) as school:
        return results_json(Exams(school).unlock(password).sitting(sitting))


def verify_exam(sitting: str, seal: str | None = None) -> dict[str, Any]:
    """What `vialibera exam verify --json` prints."""
    with closing(School()) as school:
        return verification_json(Exams(school).verify(sitting, seal))
