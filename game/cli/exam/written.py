"""A written part in the terminal."""

from collections.abc import Callable

from game.base.errors import InputError
from game.base.text import Text, msg
from game.cli.debrief import Lines
from game.cli.output import say, say_all
from game.cli.terminal.prompt import picked
from game.content.questions import Presentation
from game.school.exams import ExamRun, WrittenPart


class Questionnaire:
    advice = msg(
        "Type your answer, or Enter to go on. “go 3” opens question 3, “list” shows your answers, "
        "“clear” withdraws one, and “finish” ends this part."
    )

    def __init__(self, run: ExamRun, part: WrittenPart, confirm: Callable[[Text], bool]) -> None:
        self._run, self._questions, self._confirm = run, part.questions, confirm
        self._at = next(iter(self._unanswered()), len(self._questions))
        self._shown: int | None = None
        self.done = False

    @property
    def label(self) -> str:
        return f"{self._at + 1}>" if self._at < len(self._questions) else ">"

    def news(self) -> Lines:
        if self._shown == self._at or self.done:
            return
        self._shown = self._at
        yield ""
        if self._at == len(self._questions):
            yield from (*self._answers(), msg("That was the last question. “go 3” goes back; “finish” ends this part."))
            return
        yield msg("Question {number} of {count}", number=self._at + 1, count=len(self._questions))
        yield from _question(self._questions[self._at])
        if given := self._run.answer_to(self._at):
            yield f"{msg('Answer given')}: {given}"

    def take(self, line: str) -> None:
        word, _, rest = line.lower().partition(" ")
        count = len(self._questions)
        if word in ("vai", "go") and "|" not in line:
            if (index := picked(rest.strip(), count)) is None:
                raise InputError(msg("Type a number from 1 to {count}.", count=count))
            self._at, self._shown = index, None
        elif line.lower() in ("elenco", "list"):
            say_all(self._answers())
        elif line.lower() in ("fine", "finish"):
            question = msg("Unanswered: {count}. End this part for good? (yes/no)", count=len(self._unanswered()))
            self.done = self._confirm(question)
        elif line == "?" or self._at == count:
            say(self.advice)
        else:
            if line:
                self._run.answer(self._at, "" if line.lower() in ("cancella", "clear") else line)
                say(msg("Recorded."))
            self._at += 1

    def _unanswered(self) -> list[int]:
        return [index for index in range(len(self._questions)) if not self._run.answer_to(index)]

    def _answers(self) -> Lines:
        return (
            f"{index + 1}. {self._run.answer_to(index) or msg('no answer')}" for index in range(len(self._questions))
        )


def _question(shown: Presentation) -> Lines:
    yield shown.text
    yield from (f"  {option.letter}) {option.text}" for option in shown.options)
    if shown.wording:
        yield f"  {shown.wording}"
    for blank in shown.blanks:
        if told := [str(part) for part in (blank.label, " / ".join(blank.choices)) if part]:
            yield f"  [{blank.number}] {': '.join(told)}"
    yield f"{shown.how} ({shown.unit})" if shown.unit else shown.how
