"""An attempt that is being played and recorded."""

from uuid import UUID

from game.play.session import Outcome, Session
from game.store.attempts import AttemptJournal


class Attempt:
    def __init__(self, session: Session, journal: AttemptJournal) -> None:
        self.session = session
        self._journal = journal
        self._outcome: Outcome | None = None

    @property
    def id(self) -> UUID:
        return self._journal.attempt_id

    def finish(self) -> Outcome:
        """Stop, judge and store. A second call returns the same outcome and stores nothing."""
        if self._outcome is None:
            outcome = self.session.finish()
            self._journal.conclude(outcome)
            self._outcome = outcome
        return self._outcome
