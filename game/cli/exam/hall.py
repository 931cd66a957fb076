"""Sitting an exam in the terminal. A second thread keeps the clocks going while the prompt waits."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from game.base.errors import InputError
from game.base.text import Text, msg
from game.cli.debrief import Lines
from game.cli.exam.practical import ExamDesk
from game.cli.exam.written import Questionnaire
from game.cli.output import say, say_all
from game.cli.terminal.prompt import Left, Prompt
from game.play.debrief import DISCLAIMER
from game.school.exams import Admission, ExamRun, Finish, WrittenPart
from game.store.errors import StoreError

TICK = 0.5
_WARNINGS = (10 * 60, 5 * 60, 60)
_ENDINGS = {
    Finish.HANDED_IN: msg("The exam is handed in. The commission will tell you the result."),
    Finish.EXPIRED: msg("The time ran out; what was done is graded."),
    None: msg("The examiner has closed this exam, or let it go on elsewhere."),
}
_INTERRUPTED = msg("The exam is interrupted. Your work and your time are kept; call the examiner.")


def welcome(admission: Admission) -> Lines:
    one = admission.candidate
    yield from (admission.title, f"{one.name} {one.staff_number}", DISCLAIMER, "")
    yield msg(
        "You have {time} minutes. There is no pause, and a part that you end cannot be opened again.",
        time=_span(one.seconds_left),
    )


class Hall:
    def __init__(self, run: ExamRun) -> None:
        self._run, self._prompt = run, Prompt()
        self._busy = threading.Lock()
        self._stopped = threading.Event()
        self._failure: Exception | None = None
        self._page: Questionnaire | ExamDesk | None = None
        self._question = ""
        self._left = run.seconds_left

    def sit(self) -> None:
        with self._prompt.holding_interrupts(), self._ticking():
            try:
                while not self._run.over:
                    self._part()
            except Left:
                self._run.tick()
            except StoreError:
                say(_INTERRUPTED)
                raise
        say(_ENDINGS[self._run.finish] if self._run.over else _INTERRUPTED)

    def _part(self) -> None:
        run, index, part = self._run, self._run.index, self._run.part
        say(
            "", msg("Part {number} of {count}: {title}", number=index + 1, count=len(run.paper.parts), title=part.title)
        )
        if isinstance(part, WrittenPart):
            page: Questionnaire | ExamDesk = Questionnaire(run, part, self._confirm)
        else:
            say_all(ExamDesk.briefing(part.exercise.setting))
            if self._prompt.interactive:
                self._ask(msg("Press Enter to take over the post."))
            if run.over:
                return
            page = ExamDesk(run, self._prompt, self._confirm)
        self._page = page
        say(page.advice)
        while not run.over and run.index == index:
            say_all(page.news())
            if page.done:
                run.end_part()
            else:
                line = self._ask(page.label)
                if not run.over:
                    self._take(page, line)
        self._page = None

    def _take(self, page: Questionnaire | ExamDesk, line: str) -> None:
        try:
            page.take(line)
            self._run.tick()
        except StoreError:
            raise
        except InputError as error:
            say(error)

    def _confirm(self, question: Text) -> bool:
        return not self._prompt.interactive or self._ask(question).lower() in ("s", "si", "sì", "y", "yes")

    def _ask(self, question: Text | str) -> str:
        self._question = f"[{_span(self._run.seconds_left)}] {question}"
        self._busy.release()
        try:
            line = self._prompt.ask(self._question)
        finally:
            self._busy.acquire()
        if self._failure is not None:
            raise self._failure
        self._run.tick()
        return line

    @contextmanager
    def _ticking(self) -> Iterator[None]:
        """The lock is free only while the prompt waits, so the two threads never use the exam together."""
        threading.Thread(target=self._keep_time, daemon=True).start()
        with self._busy:
            try:
                yield
            finally:
                self._stopped.set()

    def _keep_time(self) -> None:
        while not self._stopped.wait(TICK):
            with self._busy:
                if self._stopped.is_set() or self._run.over:
                    return
                try:
                    self._run.tick()
                    self._interject(list(self._news()))
                except Exception as error:
                    self._failure = error
                    say("", msg("The exam cannot go on. Press Enter."))
                    return

    def _news(self) -> Lines:
        before, self._left = self._left, self._run.seconds_left
        if self._run.over:
            yield msg("The exam is over. Press Enter.")
        elif self._left > before or any(self._left <= mark < before for mark in _WARNINGS):
            yield msg("Time left: {time}.", time=_span(self._left))
        if isinstance(self._page, ExamDesk) and not self._run.over:
            yield from self._page.news()

    def _interject(self, lines: list[Text | str]) -> None:
        if lines:
            say("", *lines)
            if self._prompt.interactive and not self._run.over:
                editor = sys.modules.get("readline")
                print(self._question, editor.get_line_buffer() if editor else "", end="", flush=True)


def _span(seconds: int) -> str:
    return f"{seconds // 60}:{seconds % 60:02}"
