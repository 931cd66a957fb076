"""Asking for an instructor's or the examiner's password."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from game.base.text import Text, msg
from game.cli.exam import asking
from game.cli.output import warn

if TYPE_CHECKING:
    from game.school import AttemptSummary, School
    from game.school.staff import Permit


def password(school: "School", question: Text) -> str:
    """On a fresh database, someone at the keyboard chooses the first one here."""
    from game.school.staff import Staff

    staff = Staff(school)
    if staff.has_password:
        return asking.ask(question)
    if not asking.at_keyboard():
        return ""
    chosen = asking.new_password()
    warn(asking.recovery_notice(staff.set_first_password(chosen)))
    return chosen


def open_permit(school: "School") -> "Permit":
    from game.school.staff import Staff

    return Staff(school).unlock(password(school, msg("Instructor's or examiner's password:")))


def guard_results(school: "School", attempts: Iterable["AttemptSummary"]) -> None:
    """Whoever signed in last sees their own without a password."""
    own = [person.name for person in school.people()[:1]]
    if any(attempt.person not in own for attempt in attempts):
        warn(msg("Only the results of {name}, who signed in last, need no password (--name).", name=own[0]))
        open_permit(school)
