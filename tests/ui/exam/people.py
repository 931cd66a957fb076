"""A candidate or an examiner at the window."""

import pygame

from game.content.exam import read_exam
from game.content.roster import RosterEntry
from game.school.exams import Exams
from game.ui.paint import lettering
from game.ui.widgets.progress import Busy
from tests.ui.driver import Driver

PASSWORD = "Segnale verde"
NAMES = ["<b>D'Alò Anna", "=SUM(A1)"]
QUESTIONS = """\
ruleset: circolazione
questions:
""" + "".join(
    f"  - {{id: {kind}, kind: {kind}, topic: prova, band: 2, source: RCT 1, text: Domanda, why: Perché, {rest}}}\n"
    for kind, rest in (
        ("choice", "right: Giusta, wrong: [Errata, Falsa]"),
        ("number", "answer: 1200, unit: m"),
        ("ordering", "steps: [Primo, Secondo, Terzo]"),
        (
            "form",
            "pattern: 'TRENO {treno} GIUNTO ORE {ore} DA {lato}', slots: {treno: {kind: number, right: '2416'},"
            " ore: {kind: time, right: '08:05'}, lato: {right: SINISTRA, wrong: [DESTRA]}}",
        ),
    )
)
EXAM = """\
title: {it: Esame di prova, en: Trial exam}
minutes: 30
oral: {weight: 1}
parts:
  - {id: scritto, questions: domande.yaml}
  - {id: pratica, levels: LEVEL}
"""


class User(Driver):
    def __init__(self, school, clock, folder, size):
        super().__init__(school, size)
        self.school, self.clock, self.folder = school, clock, folder

    @property
    def screen(self):
        return self.stage.screen

    @property
    def run(self):
        return self.screen.hall.run

    def quit(self):
        self.app.close()
        self.school.close()

    def sees(self):
        """All the lettering of a frame drawn afresh."""
        seen, render = [], lettering.rendered
        lettering.rendered = lambda text, *style: seen.append(text) or render(text, *style)
        try:
            self.stage.wipe()
            self.frame()
        finally:
            lettering.rendered = render
        return " ".join(seen)

    def let_pass(self, seconds):
        self.clock.now += seconds
        self.frame()

    def settle(self):
        while isinstance(self.stage.top, Busy):
            self.stage.top.shut()
            self.frame()

    def put(self, name, text):
        self.tab_to(name)
        self.press(pygame.K_a, pygame.KMOD_CTRL)
        self.post(pygame.TEXTINPUT, text=str(text))
        self.frame()

    def fill(self, **values):
        for name, text in values.items():
            self.put(name, text)
        self.use("accept")
        self.settle()

    def write_exam(self, level="circolazione/dispacci"):
        (self.folder / "domande.yaml").write_text(QUESTIONS, "utf-8")
        (self.folder / "prova.yaml").write_text(EXAM.replace("LEVEL", level), "utf-8")
        return self.folder / "prova.yaml"

    def prepare(self, level="circolazione/dispacci"):
        """Set a sitting without the window, and return the first candidate's code."""
        exams = Exams(self.school)
        self.recovery = exams.set_password(PASSWORD)
        roster = [RosterEntry(NAMES[0], "0042", 0, 2)]
        self.sitting = exams.unlock(PASSWORD).create(read_exam(self.write_exam(level)), roster)
        return self.sitting.codes()[0][1]

    def come_in(self, code):
        self.use("exam")
        self.type(code.lower())
        self.enter()

    def unlock(self):
        self.click("examiner")
        self.fill(by="Ing. Neri", password=PASSWORD)

    def open_sitting(self):
        self.unlock()
        self.click(next(control.id for control in self.stage.controls if control.id.startswith("sitting:")))

    def turn_to(self, kind):
        number = [draft.shown.kind for draft in self.screen.drafts].index(kind)
        self.click(f"question:{number}")
        return self.screen.drafts[number]

    def answer_all(self):
        options = self.turn_to("choice").shown.options
        self.click(f"answer:{[str(option.text) for option in options].index('Giusta')}")
        self.turn_to("number")
        self.type("1200")
        draft = self.turn_to("ordering")
        for text in ("Secondo", "Primo"):
            self.use(*[f"up:{next(one.letter for one in draft.shown.options if str(one.text) == text)}"] * 2)
        self.turn_to("form")
        self.type("2416")
        self.enter()
        self.type("8.05")
        self.click("answer:2", "option:SINISTRA")

    def to_desk(self):
        self.click("finish", "confirm", "begin")
