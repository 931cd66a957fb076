"""The people who have the instructor's role, each with the digest of a password."""

from sqlmodel import col, delete, select

from game.store.database import Database
from game.store.people import Person, Role
from game.store.tables.exams import PasswordRow
from game.store.tables.people import PersonRow, RoleRow


class Instructors:
    def __init__(self, database: Database) -> None:
        self._database = database

    def digests(self) -> dict[Person, str]:
        """The most recently signed in first."""
        query = select(PersonRow).join(RoleRow).where(RoleRow.role == Role.INSTRUCTOR)
        with self._database.reading() as session:
            rows = session.exec(query.order_by(col(PersonRow.last_seen_at).desc()))
            people = [Person(row.id, row.name, row.language) for row in rows]
            passwords = {person: session.get(PasswordRow, _purpose(person)) for person in people}
            return {person: row.digest for person, row in passwords.items() if row is not None}

    def appoint(self, person: Person, digest: str) -> None:
        with self._database.writing() as session:
            session.merge(RoleRow(person_id=person.id, role=Role.INSTRUCTOR))
            session.merge(PasswordRow(purpose=_purpose(person), digest=digest))

    def dismiss(self, person: Person) -> None:
        role = (col(RoleRow.person_id) == person.id) & (col(RoleRow.role) == Role.INSTRUCTOR)
        with self._database.writing() as session:
            session.exec(delete(RoleRow).where(role))
            session.exec(delete(PasswordRow).where(col(PasswordRow.purpose) == _purpose(person)))


def _purpose(person: Person) -> str:
    return f"instructor/{person.id}"
