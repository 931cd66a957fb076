"""Telling only what has changed, so that nobody has to hear the whole panel again."""

from game.base.clock import hhmmss
from game.base.text import msg
from game.cli.debrief import Lines
from game.cli.terminal import words
from game.play.session import Mode, Session
from game.rules import Desk, Event


class News:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._desk = Desk()
        self._deeds = 0
        self._advice: list[str] = []

    def lines(self) -> Lines:
        before, self._desk = self._desk, self._session.desk()
        yield from self._program_deeds()
        yield from _heard(before, self._desk, self._session.notices())
        yield from _panel(before, self._desk)
        if self._session.mode in (Mode.DEMONSTRATION, Mode.GUIDED) and not self._session.over:
            yield from self._guidance()

    def _program_deeds(self) -> Lines:
        told, self._deeds = self._deeds, len(self._session.actions)
        if self._session.mode is Mode.DEMONSTRATION:
            yield from (msg("The program does: {line}", line=action) for action in self._session.actions[told:])

    def _guidance(self) -> Lines:
        session = self._session
        if session.complete:
            advice = [str(msg("The objective is reached and nothing is due. Type “fine” to finish."))]
        else:
            advice = list(map(str, words.guidance(session.guidance(), with_line=session.mode is Mode.GUIDED)))
        if advice != self._advice:
            self._advice = advice
            yield from advice


def _heard(before: Desk, desk: Desk, notices: list[Event]) -> Lines:
    """New messages and notices in order of time. A notice that only repeats a message is left out."""
    earlier = {tab.id: len(tab.messages) for tab in before.tabs}
    turns = [turn for tab in desk.tabs for turn in tab.messages[earlier.get(tab.id, 0) :]]
    lines = [(turn.time, words.message(turn)) for turn in turns]
    for event in notices:
        if not any(turn.time == event.time and str(turn.body) in str(event.text) for turn in turns):
            lines.append((event.time, f"{hhmmss(event.time)} {event.text}"))
    yield from (line for _time, line in sorted(lines, key=lambda pair: pair[0]))
    waited = {tab.id for tab in before.tabs if tab.waiting}
    for tab in desk.tabs:
        if tab.waiting and tab.id not in waited:
            yield msg("{page}: an answer is awaited.", page=tab.title)


def _panel(before: Desk, desk: Desk) -> Lines:
    if desk.scene is not None and before.scene is None:
        yield from words.panel(desk)
    elif desk.scene is not None and before.scene is not None:
        old, new = list(map(str, before.scene.words)), list(map(str, desk.scene.words))
        yield from (msg("Panel: {state}", state=line) for line in new if line not in old)
    if desk.bell != before.bell:
        yield msg("The bell is ringing.") if desk.bell else msg("The bell has stopped.")
