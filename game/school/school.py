"""One data folder, opened together with the installed rulesets."""

from dataclasses import replace
from pathlib import Path
from uuid import UUID, uuid4

from game.base.errors import InputError
from game.base.paths import home
from game.base.text import Text, msg
from game.content.catalogue import Catalogue, Level
from game.content.procedures import read_any_procedure
from game.content.resolve import setting_from
from game.content.validation import placed_in
from game.play.ports import rulebook_for
from game.play.session import Mode, Outcome
from game.rules.procedure import Procedure, Rulebook
from game.rules.registry import Kit, Registry
from game.rules.setting import Trace
from game.school.attempt import Attempt
from game.school.exercise import SEED_DIGITS, Exercise
from game.school.local.choosing import named, with_local
from game.school.plugins import install_rulesets, plugin_versions
from game.store.attempts import AttemptJournal, Attempts, AttemptSummary
from game.store.database import Database
from game.store.exams import ExamStore
from game.store.instructors import Instructors
from game.store.library import Library
from game.store.local import LocalVersions
from game.store.people import People, Person


class School:
    """Any method raises `InputError` when the database cannot be used."""

    def __init__(self, registry: Registry | None = None) -> None:
        self._database = Database(home())
        self.exam_store = ExamStore(self._database)
        self._attempts = Attempts(self._database)
        self.roll = People(self._database)
        self.library = Library(self._database)
        self.local = LocalVersions(self._database)
        self.instructors = Instructors(self._database)
        self.registry = Registry() if registry is None else registry
        install_rulesets(self.registry, self.library)
        self.catalogue = Catalogue(self.registry)

    @property
    def problems(self) -> list[Text]:
        """A sentence for each plugin that is skipped."""
        return self.registry.problems

    def close(self) -> None:
        self._database.close()

    def rulebook(self, kit: Kit) -> Rulebook:
        rulebook = rulebook_for(kit, self.library)
        local = {p.id for ruleset in kit.rulesets for p in self.library.local_procedures(ruleset.name)}
        return replace(rulebook, local=tuple(p.id for p in rulebook.procedures if p.id in local))

    def rulebook_of(self, level: Level) -> Rulebook:
        """With the local versions that the level chooses."""
        kit, names = self.registry.kit(level.ruleset), level.heading.local
        with placed_in(level.document):
            return with_local(self.rulebook(kit), kit, named(names, self.local.all()) if names else ())

    def exercise(self, level: Level, seed: int, role: str | None = None) -> Exercise:
        if abs(seed) >= 10**SEED_DIGITS:
            raise InputError(msg("a seed has at most {limit} digits", limit=SEED_DIGITS))
        kit = self.registry.kit(level.ruleset)
        return Exercise(self.catalogue.draw(level, seed, role), kit, self.rulebook_of(level))

    def publish(self, path: Path) -> Procedure:
        """Make a procedure file the active version of its id, until it is withdrawn."""
        procedure = read_any_procedure(path, self.registry)
        self.library.publish(procedure)
        return procedure

    def withdraw(self, procedure_id: str) -> None:
        """Go back from a local version to the shipped one, or to none."""
        if not self.library.withdraw(procedure_id):
            raise InputError(msg("“{name}” has no local version", name=procedure_id))
        install_rulesets(self.registry, self.library)

    def people(self) -> list[Person]:
        """The most recently used first."""
        return self.roll.all()

    def sign_in(self, name: str, language: str) -> Person:
        return self.roll.sign_in(name, language)

    def begin(self, person: Person, level: Level, seed: int, role: str | None, mode: Mode) -> Attempt:
        exercise = self.exercise(level, seed, role)
        journal = AttemptJournal(self._database, uuid4())
        # Built first, so that a level that cannot start leaves no attempt behind.
        session = exercise.session(mode, journal)
        edition, plugins = exercise.edition, plugin_versions(exercise.kit)
        self._attempts.begin(journal.attempt_id, person, exercise.setting, mode, exercise.rulebook, edition, plugins)
        return Attempt(session, journal)

    def attempts(self, person: Person | None, level_id: str | None = None) -> list[AttemptSummary]:
        """The newest first. With no person, everybody's."""
        return self._attempts.summaries(person, level_id)

    def outcome(self, attempt_id: UUID) -> Outcome:
        """As stored. An interrupted attempt is judged up to its last action, by the versions that it began with."""
        record = self._attempts.record(attempt_id)
        setting = setting_from(record.setting, self.registry)
        if (result := record.result) is not None:
            return Outcome(record.actions, Trace(setting, result.events, result.end, result.ending), result.verdict)
        exercise = Exercise(setting, self.registry.kit(setting.ruleset), self._attempts.rulebook(record))
        session = exercise.session(Mode.PRACTICE)
        for action in record.actions:
            session.advance(action.time)
            session.submit(f"{action.channel} {action.content}".rstrip())
        return session.finish()
