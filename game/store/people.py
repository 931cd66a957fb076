"""Profiles and their roles."""

import unicodedata
from dataclasses import dataclass
from enum import StrEnum
from uuid import UUID

from sqlmodel import Session, col, select

from game.base.errors import InputError, unknown
from game.base.i18n import LANGUAGES
from game.base.text import msg
from game.store.database import Database
from game.store.tables.base import now
from game.store.tables.people import PersonRow, RoleRow

MAX_NAME = 60


class Role(StrEnum):
    TRAINEE = "trainee"
    INSTRUCTOR = "instructor"
    EXAMINER = "examiner"


@dataclass(frozen=True)
class Person:
    id: UUID
    name: str
    language: str


class People:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> list[Person]:
        """The most recently signed in first."""
        with self._database.reading() as session:
            return [
                _person(row) for row in session.exec(select(PersonRow).order_by(col(PersonRow.last_seen_at).desc()))
            ]

    def named(self, name: str) -> Person | None:
        with self._database.reading() as session:
            row = _named(session, _tidy(name))
            return None if row is None else _person(row)

    def sign_in(self, name: str, language: str) -> Person:
        """Find the profile, whatever the letter case, or make it as a trainee's. It remembers the language."""
        name = _tidy(name)
        if not name:
            raise InputError(msg("Type a name."))
        if len(name) > MAX_NAME:
            raise InputError(msg("A name holds at most {limit} characters.", limit=MAX_NAME))
        if language not in LANGUAGES:
            raise InputError(unknown(language, LANGUAGES))
        with self._database.writing() as session:
            row = _named(session, name)
            if row is None:
                row = PersonRow(name=name, name_key=_key(name), language=language)
                session.add(row)
                session.flush()
                session.add(RoleRow(person_id=row.id, role=Role.TRAINEE))
            row.language, row.last_seen_at = language, now()
            return _person(row)

    def roles(self, person: Person) -> set[Role]:
        with self._database.reading() as session:
            return set(map(Role, session.exec(select(RoleRow.role).where(RoleRow.person_id == person.id))))

    def grant(self, person: Person, role: Role) -> None:
        with self._database.writing() as session:
            session.merge(RoleRow(person_id=person.id, role=role))


def _tidy(name: str) -> str:
    printable = "".join(character if character.isprintable() else " " for character in name)
    return unicodedata.normalize("NFC", " ".join(printable.split()))


def _key(name: str) -> str:
    # Keyboards differ in the apostrophe that they give D'Alò; accents tell people apart, so they stay.
    return name.casefold().replace("’", "'")


def _named(session: Session, name: str) -> PersonRow | None:
    return session.exec(select(PersonRow).where(PersonRow.name_key == _key(name))).first()


def _person(row: PersonRow) -> Person:
    return Person(row.id, row.name, row.language)
