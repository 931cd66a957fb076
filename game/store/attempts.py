"""Recording attempts as they are played, and reading them again."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy.orm import defer
from sqlmodel import col, select

from game import __version__
from game.base.errors import InputError
from game.base.events import Event
from game.base.text import Text, msg
from game.content.transcript import Action
from game.play.session import Mode, Outcome
from game.rules.procedure import Rulebook
from game.rules.setting import Ending, Setting
from game.rules.verdict import Verdict
from game.store.database import Database
from game.store.errors import DAMAGED, StoreError
from game.store.people import Person
from game.store.results import pack_events, read_verdict, unpack_events, write_verdict
from game.store.tables.attempts import ActionRow, AttemptRow, TraceRow, VerdictRow
from game.store.tables.people import PersonRow
from game.store.versions import read_rulebook, write_rulebook


@dataclass(frozen=True)
class AttemptSummary:
    id: UUID
    person: str
    level: str
    title: Text
    edition: Text
    role: str
    seed: int
    mode: Mode
    started: datetime
    """In the computer's time zone."""
    score: int | None
    passed: bool | None
    stopped_early: bool = False
    """The trainee ended it before the objective, so its score covers only a part."""

    @property
    def interrupted(self) -> bool:
        """It was never finished, or is still being played."""
        return self.score is None


@dataclass(frozen=True)
class Result:
    events: tuple[Event, ...]
    end: int
    ending: Ending
    verdict: Verdict


@dataclass(frozen=True)
class Record:
    """An attempt as stored. An interrupted one has no `result`."""

    setting: Mapping[str, Any]
    rulebook_id: str
    actions: tuple[Action, ...]
    result: Result | None


@dataclass(frozen=True)
class AttemptJournal:
    """The `Journal` of one attempt."""

    database: Database
    attempt_id: UUID

    def append(self, sequence: int, action: Action) -> None:
        row = ActionRow(
            attempt_id=self.attempt_id,
            sequence=sequence,
            time=action.time,
            channel=action.channel,
            content=action.content,
        )
        with self.database.writing() as session:
            session.add(row)

    def conclude(self, outcome: Outcome) -> None:
        """Store the trace and the verdict, both or neither."""
        trace = outcome.trace
        row = TraceRow(
            attempt_id=self.attempt_id, end_time=trace.end, ending=trace.ending, events=pack_events(trace.events)
        )
        with self.database.writing() as session:
            session.add(row)
            rulebook_id = session.get_one(AttemptRow, self.attempt_id).rulebook_id
            write_verdict(session, self.attempt_id, rulebook_id, outcome.verdict)


class Attempts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def begin(
        self,
        attempt_id: UUID,
        person: Person,
        setting: Setting,
        mode: Mode,
        rulebook: Rulebook,
        edition: Text,
        plugin_versions: dict[str, str | None],
    ) -> None:
        with self._database.writing() as session:
            rulebook_id = write_rulebook(session, rulebook)
            session.add(
                AttemptRow(
                    id=attempt_id,
                    person_id=person.id,
                    level=setting.level,
                    ruleset=setting.ruleset,
                    role=setting.role,
                    seed=setting.seed,
                    mode=mode,
                    rulebook_id=rulebook_id,
                    engine_version=__version__,
                    plugin_versions=plugin_versions,
                    title=setting.title.to_json(),
                    edition=edition.to_json(),
                    setting=dict(setting.document),
                )
            )

    def summaries(self, person: Person | None = None, level: str | None = None) -> list[AttemptSummary]:
        """The newest first."""
        query = (
            select(AttemptRow, PersonRow.name, VerdictRow, TraceRow.ending)
            .options(defer(AttemptRow.setting))  # type: ignore[arg-type]
            .join(PersonRow)
            .outerjoin(VerdictRow, col(VerdictRow.attempt_id) == AttemptRow.id)
            .outerjoin(TraceRow, col(TraceRow.attempt_id) == AttemptRow.id)
            .order_by(col(AttemptRow.started_at).desc(), col(VerdictRow.number))
        )
        if person is not None:
            query = query.where(AttemptRow.person_id == person.id)
        if level is not None:
            query = query.where(AttemptRow.level == level)
        with self._database.reading() as session:
            # A later verdict on the same attempt replaces the earlier one.
            return list({found[0].id: _summary(*found) for found in session.exec(query)}.values())

    def record(self, attempt_id: UUID) -> Record:
        with self._database.reading() as session:
            row = session.get(AttemptRow, attempt_id)
            if row is None:
                raise InputError(msg("there is no attempt “{id}”", id=str(attempt_id)))
            lines = session.exec(select(ActionRow).where(ActionRow.attempt_id == attempt_id).order_by("sequence"))
            actions = tuple(Action(line.time, line.channel, line.content) for line in lines)
            trace, verdict = session.get(TraceRow, attempt_id), read_verdict(session, attempt_id)
        if trace is None or verdict is None:
            return Record(row.setting, row.rulebook_id, actions, None)
        try:
            result = Result(unpack_events(trace.events), trace.end_time, Ending(trace.ending), verdict)
        except zlib.error:
            raise StoreError(DAMAGED, self._database.path) from None
        return Record(row.setting, row.rulebook_id, actions, result)

    def rulebook(self, record: Record) -> Rulebook:
        """The versions that the attempt began with."""
        with self._database.reading() as session:
            return read_rulebook(session, record.rulebook_id)


def _summary(row: AttemptRow, person: str, verdict: VerdictRow | None, ending: str | None) -> AttemptSummary:
    return AttemptSummary(
        id=row.id,
        person=person,
        level=row.level,
        title=Text.from_json(row.title),
        edition=Text.from_json(row.edition),
        role=row.role,
        seed=row.seed,
        mode=Mode(row.mode),
        started=row.started_at.astimezone(),
        score=verdict.score if verdict else None,
        passed=verdict.passed if verdict else None,
        stopped_early=verdict is not None and ending == Ending.STOPPED and not verdict.objective_reached,
    )
