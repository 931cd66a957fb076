"""Playing levels in tests: a trainee who knows only what the desk shows, and the runs that must always fail."""

import atexit
import os
import random
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from itertools import count, product
from pathlib import Path
from unittest import mock

from game.api import Action, Exercise, Outcome, Verdict, write_transcript
from game.base.clock import hhmm, hhmmss
from game.base.events import Event
from game.play.session import Mode, Session
from game.rules import Formula, SlotKind
from game.rules.view import Desk, Message
from game.school import School


@cache
def school() -> School:
    """One data folder for the whole process, with the shipped procedures published to its SQLite database."""
    folder = tempfile.mkdtemp(prefix="vialibera-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    with mock.patch.dict(os.environ, VIALIBERA_HOME=folder):
        opened = School()
    atexit.register(opened.close)
    return opened


@cache
def exercise(level: str | Path, seed: int, role: str | None = None) -> Exercise:
    return school().exercise(school().catalogue.level(str(level)), seed, role)


def on_branch(level: str, seed: int, role: str | None, branch: str) -> Exercise:
    """The seed's numbers, times and places, on another branch than the one that it picks."""
    found = school().catalogue.level(level)
    drawn = school().exercise(replace(found, uses={branch: found.uses[branch]}), seed, role)
    assert drawn.setting.branch == branch
    return drawn


def seeds_of(level: str | Path, branch: str) -> Iterator[int]:
    found = school().catalogue.level(str(level))
    assert branch in (found.heading.branches or [""])
    return (seed for seed in count(1) if found.branch(seed) == branch)


def cases() -> list[tuple[str, str, str]]:
    """Every installed level with each of its roles and branches."""
    levels, errors = school().catalogue.levels()
    assert not errors
    return [(level.id, *case) for level in levels for case in product(level.roles, level.heading.branches or [""])]


def roots(verdict: Verdict) -> list[tuple[str, str, str]]:
    """The kind, severity and citation of each finding that costs points."""
    return [(f.kind.value, f.severity.value, f.source) for f in verdict.findings if f.follows is None]


def faults(verdict: Verdict) -> list[str]:
    """Whatever keeps a run from being perfect, in words. Empty for a pass with 100."""
    found = [f"{hhmm(finding.time)} {finding.rule}: {finding.message}" for finding in verdict.findings]
    found += [str(incident.message) for incident in verdict.incidents]
    found += [f"not reached: {text}" for text, met in verdict.goals if not met]
    return found or ([] if verdict.passed and verdict.score == 100 else [f"score {verdict.score}"])


class Trainee:
    """Plays lines against a real session. It learns from the desk and its notices, never from the procedures."""

    def __init__(self, drawn: Exercise, pace: int = 5) -> None:
        self.exercise, self.pace = drawn, pace
        self.session = drawn.session(Mode.PRACTICE)
        self._unread: list[Event] = []

    @classmethod
    def on(cls, level: str, branch: str, role: str | None = None, towards: str = "Altavilla") -> "Trainee":
        """On the first seed of this branch whose first train runs towards that end, which fixes the shields."""
        drawn = (exercise(level, seed, role) for seed in seeds_of(level, branch))
        return cls(next(one for one in drawn if one.setting.services[0].destination == towards))

    def do(self, *lines: str) -> str | None:
        """Give each line, `pace` seconds after the one before. The result is the last one's refusal."""
        refusal = None
        for line in lines:
            self.wait(self.pace)
            refusal = self.session.submit(line)
        return None if refusal is None else str(refusal)

    def keys(self, *sequences: str) -> None:
        """Key sequences that the apparatus must accept."""
        for sequence in sequences:
            assert self.do(f"tasti {sequence}") is None, sequence

    def wait(self, seconds: int) -> None:
        self.session.advance(self.session.now + seconds)

    def until(self, condition: Callable[[], object]) -> None:
        while not condition():
            assert not self.session.over, "the run ended first"
            self.session.next_event()

    def notice(self, kind: str, **data: object) -> Event:
        """The oldest such notice that has not been asked for yet, waiting for it if need be."""

        def first() -> Event | None:
            self._unread += self.session.notices()
            return next((e for e in self._unread if e.kind == kind and data.items() <= e.data.items()), None)

        self.until(first)
        found = first()
        assert found is not None
        self._unread.remove(found)
        return found

    @property
    def clock(self) -> str:
        return hhmm(self.session.now)

    def table(self, tab: str, index: int = 0) -> list[list[str]]:
        return [[str(cell) for cell in row] for row in self.session.desk().tab(tab).tables[index].rows]

    def last_call(self, party: str) -> Message:
        """The last formal words from this party on the telephone page."""
        return [m for m in self.session.desk().tab("telefono").messages if m.party == party and m.formal][-1]

    def listen(self, party: str, kind: str = "dispatch.received") -> tuple[str, str]:
        """Wait for a dispatch: its text, and its number in the trainee's own register."""
        self.notice(kind, sender=party)
        call = self.last_call(party)
        return str(call.body).removeprefix("ERRATO RIPETO: "), re.findall(r"\d+/\d+", str(call.note))[-1]

    def take(self, party: str, confirmed: bool = True) -> str:
        """Wait for a dispatch and read it back."""
        text, number = self.listen(party)
        self.do(f"collaziona {party}: {text} numero di controllo {number}")
        if confirmed:
            self.notice("dispatch.accepted", sender=party)
        return text

    def read_back(self, party: str) -> tuple[str, str]:
        """Wait for the other end's read-back: its text and its control number."""
        self.notice("dispatch.repeated")
        text, _, number = str(self.last_call(party).body).partition(" NUMERO DI CONTROLLO ")
        return text, number

    def send(self, party: str, text: str) -> None:
        """Send a dispatch, and confirm whatever is read back."""
        self.do(f"dispaccio {party}: {text}")
        self.do(f"collaziona {party}: confermo {self.read_back(party)[1]}")

    def outcome(self, stop: bool = True) -> Outcome:
        """Grade the recorded transcript, which ends with `fine` or runs to the scenario's end."""
        if stop:
            self.do("fine")
        return self.exercise.grade(self.exercise.read(write_transcript(self.session.actions)))

    def verdict(self, stop: bool = True) -> Verdict:
        return self.outcome(stop).verdict


def follow_hints(session: Session, pace: Callable[[], int] = lambda: 5) -> list[str]:
    """Do what the guidance says to the end, `pace()` seconds after it says so, or at once where it says that.

    The result is the lines refused.
    """
    refused = []
    while not session.over and not session.complete:
        if session.guidance().line is None:
            session.next_event()
            continue
        ready = session.now + pace()
        while session.now < ready and not session.over and not session.guidance().at_once:
            session.advance(min(ready, session.now + 3))
        if (line := session.guidance().line) is not None and (refusal := session.submit(line)) is not None:
            refused.append(f"{line}: {refusal}")
    return refused


def every_key(drawn: Exercise) -> list[Action]:
    """Each sequence that the keyboard's help shows, with every small number, before and after each form."""
    desk = drawn.session(Mode.PRACTICE).desk()
    keys, start, end = key_lines(desk), drawn.setting.start, drawn.setting.end
    lines = [*keys, *form_lines(desk, random.Random(drawn.setting.seed), ["1"]), *keys, *keys]
    times = (start + (end - start) * index // len(lines) for index in count())
    return drawn.read("".join(f"{hhmmss(time)} {line}\n" for line, time in zip(lines, times, strict=False)))


def key_lines(desk: Desk) -> list[str]:
    """What can be given without filling in a form."""
    if desk.keypad is None:
        return [button.line for button in desk.buttons]
    numerals = [key.label for key in desk.keypad.keys if re.fullmatch("[IVX]+", key.label)]
    lines = []
    for example in desk.keypad.help:
        words = str(example).partition(":")[0].split()
        choices = ("1234" if w.isdigit() or w == "(Nr)" else numerals if w in numerals else [w] for w in words)
        lines += [" ".join([desk.keypad.channel, *keys]) for keys in product(*choices)]
    return lines


def form_lines(desk: Desk, chance: random.Random, numbers: list[str], clock: str = "08:00") -> list[str]:
    """Each formula of each form, filled at random."""
    names = [name for form in desk.forms for name, _ in form.recipients] or ["x"]
    pools = {SlotKind.NUMBER: numbers, SlotKind.TIME: [clock], SlotKind.FRACTION: ["07/32"], SlotKind.WORDS: names}
    pools[SlotKind.KILOMETRE] = [f"{chance.uniform(5, 18):.3f}" for _ in range(8)]

    def filled(formula: Formula) -> str:
        return formula.write({slot.name: chance.choice(slot.choices or pools[slot.kind]) for slot in formula.slots})

    return [
        form.line(chance.choice(form.recipients)[0] if form.recipients else None, filled(formula))
        for form in desk.forms
        for formula in form.formulas
    ]


def blunder(session: Session, chance: random.Random, times: int) -> None:
    """Follow the guidance part of the way, with a random key sequence or form now and then."""
    numbers = [service.number for service in session.setting.services]
    for _ in range(times):
        for _ in range(chance.randrange(12)):
            if (line := session.guidance().line) is None:
                session.next_event()
            else:
                session.advance(session.now + 5)
                session.submit(line)
        desk = session.desk()
        groups = [key_lines(desk), form_lines(desk, chance, numbers or ["1"])]
        session.submit(chance.choice(chance.choice([group for group in groups if group])))
