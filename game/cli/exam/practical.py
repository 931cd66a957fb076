"""A practical part in the terminal: the trainer's desk without its help, and with a clock that never stands still."""

import re
from collections.abc import Callable
from dataclasses import replace

from game.base.clock import hhmm, hhmmss, not_long_before, parse_clock
from game.base.errors import InputError
from game.base.text import Text, msg
from game.cli.debrief import Lines
from game.cli.output import say_all
from game.cli.terminal.desk import TextDesk
from game.cli.terminal.prompt import Prompt
from game.rules import Setting
from game.school.exams import ExamRun


class ExamDesk(TextDesk):
    advice = msg("The clock runs. Enter waits for the next thing that you would see or hear. Type ? for the commands.")

    def __init__(self, run: ExamRun, prompt: Prompt, confirm: Callable[[Text], bool]) -> None:
        super().__init__(run.open_desk(), prompt)
        self._run, self._confirm = run, confirm
        self._stopped = False
        self._verbs = tuple(
            replace(verb, run=self._stop, about=msg("end this part")) if verb.it == "fine" else verb
            for verb in self._verbs
            if verb.it not in ("aiuto", "esegui")
        )

    @staticmethod
    def briefing(setting: Setting) -> Lines:
        yield from ("", setting.briefing, "")
        yield msg("Your post: {post}", post=setting.trainee.title)
        yield msg("Objective: {objective}", objective=setting.objective)
        yield msg("From {start} to {end}.", start=hhmm(setting.start), end=hhmm(setting.end))

    @property
    def label(self) -> str:
        return f"{hhmmss(self._session.now)}>"

    @property
    def done(self) -> bool:
        return self._stopped or self._session.over

    def news(self) -> Lines:
        # What a wait has brought is shown only once the wait is on the disk.
        self._run.tick()
        return self._news.lines()

    def take(self, line: str) -> None:
        # A line typed as the scenario ended must not be acknowledged.
        if not self._session.over:
            self._take(line)

    def _timed(self, time: int, line: str) -> None:
        if not line:
            self._session.wait(time)
            return
        command = self._command(line)
        self._session.advance(time)
        say_all(self.news())
        if not self._session.over and not self._run.over:
            command()

    def _time(self, text: str) -> int:
        """A time that passed while it was being typed means now."""
        time = parse_clock(text)
        if time is None:
            raise InputError(msg("“{value}” is not a time such as 08:05:30", value=text[:40]))
        return not_long_before(time, self._session.now)

    def _wait(self, length: str) -> None:
        session = self._session
        if span := re.fullmatch(r"([0-9]{1,5}) ?(?:(m)[a-z]*|s[a-z]*)?", length.lower()):
            session.wait(session.now + int(span[1]) * (60 if span[2] else 1))
        else:
            session.wait(self._time(length) if length else session.setting.end)

    def _briefing(self, _rest: str) -> None:
        say_all(self.briefing(self._session.setting))

    def _stop(self, _rest: str) -> None:
        self._stopped = self._confirm(msg("End this part for good? (yes/no)"))
