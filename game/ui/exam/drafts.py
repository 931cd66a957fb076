"""An answer as it is being given, and the line that stands for it on the record."""

from game.base.text import Text
from game.content.questions import Presentation, QuestionKind, unreadable
from game.content.questions.answers import form_answer, letters_answer, letters_in, values_in
from game.ui.widgets.entry import Entry


class Draft:
    def __init__(self, shown: Presentation, saved: str) -> None:
        self.shown = shown
        self.letters = letters_in(saved) if shown.options else []
        values = values_in(saved) if shown.blanks else [saved]
        self.entries = [Entry(limit=120) for _blank in range(len(shown.blanks) or 1)]
        for entry, value in zip(self.entries, values, strict=False):
            entry.set(value)

    @property
    def order(self) -> list[str]:
        return self.letters or [option.letter for option in self.shown.options]

    def pick(self, letter: str) -> None:
        self.letters = sorted(set(self.letters) ^ {letter}) if self.shown.several else [letter]

    def move(self, letter: str, by: int) -> None:
        order = list(self.order)
        place = max(0, order.index(letter) + by)
        order.remove(letter)
        self.letters = [*order[:place], letter, *order[place:]]

    def clear(self) -> None:
        self.letters = []
        for entry in self.entries:
            entry.set("")

    def read(self) -> tuple[str, Text | None]:
        """What can be saved, and why anything is left out. A value since typed over must not stay on the record."""
        if self.shown.options:
            return letters_answer(self.letters), None
        values = [entry.text.strip() for entry in self.entries]
        if self.shown.kind is QuestionKind.NUMBER:
            problem = unreadable(self.shown, values[0])
            return "" if problem else values[0], problem
        problems = [
            unreadable(self.shown, form_answer(value * (other == index) for other in range(len(values))))
            for index, value in enumerate(values)
        ]
        kept = ["" if problem else value for value, problem in zip(values, problems, strict=True)]
        return form_answer(kept) if any(kept) else "", next(filter(None, problems), None)
