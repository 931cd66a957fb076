"""A small exam on the lanterna ruleset, and the means to sit it."""

import sqlite3
from contextlib import closing

from game.base.clock import parse_clock
from game.base.paths import home
from game.content.exam import read_exam
from game.content.roster import RosterEntry
from game.school.exams import Exams
from game.store.database import FILE_NAME

PASSWORD = "segnale à via libera"
ROSTER = [RosterEntry("D'Alò Anna", "0042", 0, 2), RosterEntry("=Rossi <b>Mario</b>", "0043", 5, 3)]
EXAM = """\
title: {it: Esame del faro, en: Lighthouse exam}
minutes: 30
commission: [Ing. Neri]
parts:
  - {id: scritto, questions: domande.yaml, draw: 4}
  - {id: pratica, levels: lanterna/sera}
"""
QUESTIONS = "ruleset: lanterna\nquestions:\n" + "".join(
    f"  - {{id: q{n}, kind: choice, topic: faro, band: {2 if n < 8 else 3}, source: Faro 1, text: Question {n},"
    f" why: Secret reason, right: Oil, wrong: [Water, Wine, Sand]}}\n"
    for n in range(10)
)
RIGHT = [("18:01:10", "campo riempi"), ("18:01:20", "campo accendi")]
UNFILLED = RIGHT[1:]


class Clock:
    def __init__(self):
        self.now = 1000.0

    def __call__(self):
        return self.now


def write_exam(folder, text=EXAM):
    (folder / "domande.yaml").write_text(QUESTIONS, "utf-8")
    (folder / "faro.yaml").write_text(text, "utf-8")
    return folder / "faro.yaml"


class Room:
    def __init__(self, start, folder):
        self._start, self.folder, self.clock = start, folder, Clock()
        self.restart()
        self.recovery = self.exams.set_password(PASSWORD)
        self.set()

    def restart(self):
        self.school = self._start()
        self.exams = Exams(self.school, self.clock)
        if hasattr(self, "sitting"):
            self.sitting = self.office.sitting(self.sitting.id)

    @property
    def office(self):
        return self.exams.unlock(PASSWORD, "Ing. Neri")

    def set(self, text=EXAM, roster=ROSTER):
        self.sitting = self.office.create(read_exam(write_exam(self.folder, text)), roster)
        self.codes = [code for _candidate, code in self.sitting.codes()]

    def candidate(self, index=0):
        return self.sitting.candidates()[index]

    def result(self, index=0):
        return self.candidate(index).result

    def record(self, index=0):
        return " | ".join(str(note.text) for note in self.sitting.record(self.candidate(index)))

    def sit(self, index=0):
        return self.exams.sit(self.codes[index])

    def take(self, index=0, right=4, lines=RIGHT):
        take(self.sit(index), right, lines)
        return self.result(index)


def letter(question, text="Oil"):
    return next(option.letter for option in question.options if str(option.text) == text)


def write(run, right=4):
    for number, question in enumerate(run.part.questions):
        run.answer(number, letter(question, "Oil" if number < right else "Sand"))
    run.end_part()


def act(run, lines=RIGHT):
    session = run.open_desk()
    for time, line in lines:
        session.advance(parse_clock(time))
        session.submit(line)
    return session


def take(run, right=4, lines=RIGHT):
    write(run, right)
    act(run, lines)
    run.end_part()


def sql(statement, *values):
    """As whoever owns the file can, with the triggers out of the way."""
    with closing(sqlite3.connect(home() / FILE_NAME)) as connection, connection:
        for table in ("exam_entry", "exam_document"):
            for change in ("update", "delete"):
                connection.execute(f"DROP TRIGGER IF EXISTS {table}_no_{change}")
        return connection.execute(statement, values).fetchall()


def dump():
    with closing(sqlite3.connect(home() / FILE_NAME)) as connection:
        return "\n".join(connection.iterdump())
