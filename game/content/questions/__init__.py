"""Written questions: reading their files, showing them and marking answers. See docs/rosters-and-questions.md.

    bank = QuestionBank(catalogue)
    question = bank.question("cantieri/tempo-di-sicurezza")    # or filter bank.questions("cantieri") by topic, band
    frozen = question_to_json(question)                        # question_from_json(frozen) == question
    shown = present(question, seed)                            # a Presentation: all that a candidate may see
    problem = unreadable(shown, "B")                           # None, or why this cannot be an answer
    result = mark(question, seed, "B")                         # a Mark; the seed is the one given to `present`

An answer is one line of text, and an empty one is no answer:

    choice     the letters shown: `B`, or `A C` where `shown.several`
    ordering   every letter, first step first: `C A D B`
    number     `1250`, `12,5` or `12.5`, with or without the unit
    form       the blanks in order, between bars: `DISPARI | 2416 | 8.05`

`letters_answer` and `form_answer` write these from what a window holds; `model_answer` gives a right one.
"""

from game.content.questions.answers import form_answer, letters_answer, unreadable
from game.content.questions.bank import QuestionBank, read_questions
from game.content.questions.kinds import Question, QuestionKind, question_from_json, question_to_json
from game.content.questions.marking import Mark, mark, model_answer
from game.content.questions.presentation import Blank, Option, Presentation, present

__all__ = [
    "Blank",
    "Mark",
    "Option",
    "Presentation",
    "Question",
    "QuestionBank",
    "QuestionKind",
    "form_answer",
    "letters_answer",
    "mark",
    "model_answer",
    "present",
    "question_from_json",
    "question_to_json",
    "read_questions",
    "unreadable",
]
