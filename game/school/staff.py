"""What needs an instructor's or the examiner's password."""

from game.base.errors import InputError, unknown
from game.base.text import msg
from game.content.local import LocalVersion
from game.school.exams import Exams
from game.school.exams.passwords import matches, new_digest
from game.school.school import School
from game.store.attempts import AttemptSummary
from game.store.people import Person


class Permit:
    """`Staff.unlock` makes one."""

    def __init__(self, school: School) -> None:
        self._school = school

    def publish(self, local: LocalVersion, for_everyone: bool = False) -> None:
        if not for_everyone:
            self._school.local.publish(local)
        elif local.weights is None:
            self._school.library.publish(local.procedure)
        else:
            raise InputError(msg("A version with its own weights can only be published under a name."))

    def withdraw(self, name: str) -> None:
        """A local version by its name, or by its procedure's id one that is active for everyone."""
        if not self._school.local.withdraw(name):
            self._school.withdraw(name)

    def attempts(self) -> list[AttemptSummary]:
        return self._school.attempts(None)


class Appointments:
    """`Staff.appointments` makes one, for the examiner alone."""

    def __init__(self, school: School) -> None:
        self._school = school

    def appoint(self, name: str, password: str) -> Person:
        """Give an existing profile the instructor's role, or a new password."""
        person = self._person(name, self._school.people())
        digest = new_digest(password)
        if _is_examiners(self._school, password):
            raise InputError(msg("An instructor's password must differ from the examiner's."))
        self._school.instructors.appoint(person, digest)
        return person

    def dismiss(self, name: str) -> None:
        self._school.instructors.dismiss(self._person(name, list(self._school.instructors.digests())))

    def _person(self, name: str, among: list[Person]) -> Person:
        person = self._school.roll.named(name)
        if person is None or person not in among:
            raise InputError(unknown(name, [one.name for one in among]))
        return person


class Staff:
    def __init__(self, school: School) -> None:
        self._school, self._exams = school, Exams(school)

    @property
    def has_password(self) -> bool:
        return self._exams.has_password

    def set_first_password(self, password: str) -> str:
        """The first is the examiner's, or anybody could still choose that one. Returns the recovery code."""
        return self._exams.set_password(password)

    def instructors(self) -> list[Person]:
        return list(self._school.instructors.digests())

    def unlock(self, password: str) -> Permit:
        if not any(matches(password, digest) for digest in self._school.instructors.digests().values()):
            self._exams.unlock(password)
        return Permit(self._school)

    def appointments(self, password: str) -> Appointments:
        self._exams.unlock(password)
        return Appointments(self._school)


def _is_examiners(school: School, password: str) -> bool:
    try:
        Exams(school).unlock(password)
    except InputError:
        return False
    return True
