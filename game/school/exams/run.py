"""A candidate sitting the exam now."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from game import __version__
from game.base.errors import InputError
from game.base.text import msg
from game.content.questions import unreadable
from game.content.transcript import MAX_LINES, Action
from game.play.session import Mode, Session
from game.rules.registry import Registry
from game.school.exams.documents import plain
from game.school.exams.grading import grade_finished
from game.school.exams.grants import Leave
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.paper import PracticalPart, WrittenPart, paper_from
from game.school.exams.work import Finish, read_work, stopping_point
from game.school.plugins import plugin_versions
from game.store.chain import Entry
from game.store.exams import Records, SavedClock

Clock = Callable[[], float]
SAVE_EVERY_MS = 2000
NEEDS_CONSENT = msg("This exam was interrupted. It goes on only with the examiner's consent.")
ALREADY_SAT = msg("This exam is over. A second sitting needs a new code from the examiner.")


def real_clock() -> float:
    """Monotonic, and still counting while the computer sleeps: closing the lid is no pause."""
    if sys.platform == "linux":
        return time.clock_gettime(time.CLOCK_BOOTTIME)
    if sys.platform == "darwin":
        return time.clock_gettime(time.CLOCK_MONOTONIC)
    return time.monotonic()


class ExamOver(InputError):
    """What was asked came too late, and was not done."""


class ExamRun:
    """The countdown starts when this is made. Call `tick` at least once a second, until `over`.

    Parts come in order, and one that is ended cannot be opened again. In a `WrittenPart`, call `answer`. In a
    `PracticalPart`, show the briefing, call `open_desk`, and drive the `Session` that it gives with `submit`, `wait`
    and `next_event`. Do not advance it frame by frame: `tick` does, at `speed`. Then call `end_part`.

    Whatever is accepted is on the disk first. If that fails, a `StoreError` is raised and it is not done.
    """

    def __init__(self, ledger: Ledger, ticket: Ticket, registry: Registry, clock: Clock) -> None:
        self._ledger, self._ticket, self._registry, self._clock = ledger, ticket, registry, clock
        self.ticket = ticket.id
        self.session: Session | None = None
        self.speed = 1
        """Simulated seconds for each real one. Below 1 counts as 1, for there is no pause."""
        self.displaced = False
        """The supervisor closed this exam, or let it go on elsewhere."""
        with ledger.reading() as records:
            self.paper = paper_from(records.get(ticket.issued["paper"]), records.get, registry)
            self._work = read_work(records, ticket.id)
            self._before_ms, self._time = stopping_point(records, ticket.id, self._work)
        self._started = clock()
        self._saved_ms = self._ticked_ms = self._before_ms
        self._owed_ms = 0
        self._journalling = False
        self._enter()

    @property
    def finish(self) -> Finish | None:
        return self._work.finish

    @property
    def over(self) -> bool:
        return self.finish is not None or self.displaced

    @property
    def seconds_left(self) -> int:
        """Rounded up. It grows if the examiner grants time."""
        return -((self._elapsed_ms() - self._allowed_ms()) // 1000)

    @property
    def index(self) -> int:
        """Of the part in hand, from 0."""
        return min(self._work.part, len(self.paper.parts) - 1)

    @property
    def part(self) -> WrittenPart | PracticalPart:
        return self.paper.parts[self.index]

    def answer_to(self, question: int) -> str:
        return self._work.answers.get((self.index, question), "")

    def answer(self, question: int, text: str) -> None:
        """`question` counts from 0. A later answer replaces it, and an empty one withdraws it."""
        self._in_time()
        part = self.part
        if not isinstance(part, WrittenPart) or not 0 <= question < len(part.questions):
            raise InputError(msg("this part has no question {number}", number=question + 1))
        if (problem := unreadable(part.questions[question], text)) is not None:
            raise InputError(problem)
        if text.strip() != self.answer_to(question):
            with self._logging() as log:
                log("answer", question=question, text=text.strip())

    def open_desk(self) -> Session:
        """The practical part in hand, where it was left. Simulated time runs from now on."""
        self._in_time()
        part = self.part
        assert isinstance(part, PracticalPart)
        if self.session is None:
            session = part.exercise.session(Mode.EXAM, _Journal(self, self.index))
            self._journalling = False
            for action in self._work.actions[self.index]:
                session.advance(action.time)
                session.submit(f"{action.channel} {action.content}")
            session.advance(self._time)
            self.session, self._journalling, self._ticked_ms = session, True, self._elapsed_ms()
        return self.session

    def tick(self) -> None:
        """Move the simulation on, save the countdown, learn of extra time, and end the exam when it runs out."""
        if self.over:
            return
        jumped = self.session is not None and self.session.now != self._time
        elapsed = self._elapsed_ms()
        # A jump is saved at once, or a kill would take the candidate back knowing what is to come.
        if jumped or elapsed - self._saved_ms >= SAVE_EVERY_MS or elapsed >= self._allowed_ms():
            with suppress(ExamOver), self._logging() as log:
                self._take_grants(log, Leave.TIME)
            if self.displaced:
                return
            elapsed = self._elapsed_ms()
        if self.session is not None:
            seconds, self._owed_ms = divmod(self._owed_ms + (elapsed - self._ticked_ms) * max(1, self.speed), 1000)
            self.session.advance(self.session.now + seconds)
            self._time = self.session.now
        self._ticked_ms = elapsed
        if elapsed >= self._allowed_ms():
            with suppress(ExamOver), self._logging() as log:
                log("finished", why=Finish.EXPIRED, time=self._time)

    def end_part(self) -> None:
        """Go on to the next part. After the last, the exam is handed in."""
        self._in_time()
        last = self.index == len(self.paper.parts) - 1
        with self._logging() as log:
            log("ended", time=self._time)
            if last:
                log("finished", why=Finish.HANDED_IN)
        self.session, self._time, self.speed = None, 0, 1

    def hand_in(self) -> None:
        """End this part and give up the rest."""
        self._in_time()
        with self._logging() as log:
            log("ended", time=self._time)
            log("finished", why=Finish.HANDED_IN)

    def _act(self, index: int, action: Action) -> None:
        if not self._journalling:
            return
        # Not a whole tick, which could move the simulation past the time that the action bears.
        if self._elapsed_ms() >= self._allowed_ms():
            with self._logging() as log:
                self._take_grants(log, Leave.TIME)
        if self.over or self._elapsed_ms() >= self._allowed_ms():
            self._in_time()
        if index != self.index:
            raise ExamOver(msg("That part is over."))
        if len(self._work.actions[index]) >= MAX_LINES:
            raise InputError(msg("a transcript holds at most {limit} actions", limit=MAX_LINES))
        with self._logging() as log:
            log("action", time=action.time, channel=action.channel, content=action.content)

    def _enter(self) -> None:
        kits = [part.exercise.kit for part in self.paper.parts if isinstance(part, PracticalPart)]
        versions = {"engine": __version__, "plugins": {n: v for kit in kits for n, v in plugin_versions(kit).items()}}
        with self._logging() as log:
            if self._work.finish is not None:
                raise InputError(ALREADY_SAT)
            if not self._work.entries:
                log("began", paper=self._ticket.issued["paper"], **versions)
            elif self._take_grants(log, Leave.RESUME):
                log("resumed", time=self._time, **versions)
            else:
                raise InputError(NEEDS_CONSENT)
            self._take_grants(log, Leave.TIME)

    def _take_grants(self, log: Callable[..., None], what: Leave) -> bool:
        new = [g for g in self._ticket.grants.values() if g.what is what and g.id not in self._work.grants]
        for grant in new:
            log("granted", grant=plain(grant))
        return bool(new)

    @contextmanager
    def _logging(self) -> Iterator[Callable[..., None]]:
        """One transaction, which saves the clock too."""
        entries: list[Entry] = []
        elapsed = self._elapsed_ms()
        if self.session is not None:
            self._time = self.session.now

        def log(kind: str, **fields: Any) -> None:
            entries.append(records.append(self._ledger.id, self.ticket, kind, ms=elapsed, **fields))

        with self._ledger.writing() as records:
            self._still_ours(records)
            yield log
            records.save_clock(self.ticket, SavedClock(elapsed, self._work.part, self._time))
        self._saved_ms = elapsed
        for entry in entries:
            self._work.take(entry)
        if self.finish is not None and self._ledger.secret is not None:
            # The work is safe; if grading fails now, it is done when the examiner next looks.
            with suppress(InputError):
                grade_finished(self._ledger, [self._ticket], self._registry)

    def _still_ours(self, records: Records) -> None:
        if records.head(self.ticket) != self._work.head:
            self.displaced = True
            raise ExamOver(msg("The examiner has closed this exam, or let it go on elsewhere."))

    def _in_time(self) -> None:
        self.tick()
        if self.over:
            raise ExamOver(msg("The exam is over."))

    def _allowed_ms(self) -> int:
        return 60_000 * (self.paper.minutes + self._work.extra_minutes)

    def _elapsed_ms(self) -> int:
        if self.finish is not None:
            return self._work.elapsed_ms
        return min(self._allowed_ms(), self._before_ms + int(1000 * (self._clock() - self._started)))


class _Journal:
    def __init__(self, run: ExamRun, index: int) -> None:
        self._run, self._index = run, index

    def append(self, sequence: int, action: Action) -> None:
        self._run._act(self._index, action)
