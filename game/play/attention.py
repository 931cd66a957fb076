"""Keeping the clock from running past something that the trainee has only seconds to answer.

A notice with `sound` in its data calls for attention. One with `urgent` does too, and must not be jumped over.
"""

from game.base.events import Event
from game.base.text import msg
from game.play.session import Mode, Session

URGENT_SECONDS = 10
NO_JUMPING = msg("There are only seconds to act, so the clock will not jump ahead.")


def calls(notice: Event) -> bool:
    return bool(notice.data.get("sound") or notice.data.get("urgent"))


class Attention:
    """Whoever has one reads the session's notices through it."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._unread: list[Event] = []
        self._urgent_until = 0
        self._acted = 0

    @property
    def urgent(self) -> bool:
        """From an urgent notice until the trainee acts, or `URGENT_SECONDS` have passed."""
        self._listen()
        session = self._session
        if session.mode is Mode.DEMONSTRATION or session.now >= self._urgent_until:
            return False
        return not any(action.content for action in session.actions[self._acted :])

    def notices(self) -> list[Event]:
        self._listen()
        unread, self._unread = self._unread, []
        return unread

    def advance(self, until: int) -> None:
        """Let time run, but no further than the first call."""
        session = self._session
        while session.now < until and not session.over:
            session.advance(session.now + 1)
            if self._listen() and session.mode is not Mode.DEMONSTRATION:
                return

    def _listen(self) -> bool:
        """Whether there is a new call."""
        heard = self._session.notices()
        self._unread += heard
        for notice in heard:
            if notice.data.get("urgent"):
                self._urgent_until, self._acted = notice.time + URGENT_SECONDS, len(self._session.actions)
        return any(map(calls, heard))
