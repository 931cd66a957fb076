"""The trainer as a succession of screens. It draws on any surface; `window` gives it a real one."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from pygame import MOUSEMOTION, Event, Surface

from game.base.errors import InputError
from game.base.i18n import _, language, set_language
from game.content.catalogue import Level
from game.play.session import Mode
from game.school import Attempt, AttemptSummary, Person, School, fresh_seed
from game.ui.desk.screen import DeskScreen
from game.ui.screens.briefing import BriefingScreen
from game.ui.screens.debrief import DebriefScreen
from game.ui.screens.scenarios import ScenariosScreen
from game.ui.screens.start import StartScreen
from game.ui.sound import Sounds
from game.ui.studio.recovery import offer_drafts
from game.ui.widgets.control import Layer
from game.ui.widgets.dialog import ask
from game.ui.widgets.router import Router
from game.ui.widgets.stage import Stage

Start = tuple[Level, int, str | None, Mode]


class App:
    def __init__(self, school: School, surface: Surface, language_forced: bool, start: Start | None = None) -> None:
        self.school = school
        self.levels, unreadable = school.catalogue.levels()
        self.problems = [*school.problems, *unreadable]
        self.sounds = Sounds()
        self.stage = Stage(surface, Layer())
        self.attempt: Attempt | None = None
        self._router = Router(self.stage)
        self._language_chosen = language_forced
        self._mode = Mode.GUIDED
        self._person: Person | None = next(iter(school.people()), None)
        if self._person is not None and not language_forced:
            set_language(self._person.language)
        if start is None:
            self.show_start()
            offer_drafts(self)
        else:
            # A level given by its path is in no list, and must still be there to try again.
            self.levels += [start[0]] * all(level.id != start[0].id for level in self.levels)
            self.show_briefing(*start)

    @property
    def person(self) -> Person:
        if self._person is None:
            self._person = self.school.sign_in(_("Trainee"), language())
        return self._person

    def frame(self, events: list[Event], seconds: float) -> bool:
        """Take the events and let real time pass. The result tells whether the surface has changed."""
        drawn = False
        for event in events:
            if event.type != MOUSEMOTION:
                # An event acts on the controls as the one before it left them.
                drawn |= self.stage.draw()
            with self._reporting():
                self._router.handle(event)
        with self._reporting():
            self.stage.tick(seconds)
        return self.stage.draw() or drawn

    def close(self) -> None:
        """A run in progress is judged as it stands, and stored."""
        self.stage.top.shut()
        self.sounds.bell(False)
        gc.unfreeze()
        if self.attempt is not None:
            self.attempt.finish()

    def choose_language(self, code: str) -> None:
        set_language(code)
        self._language_chosen = True

    def sign_in(self, who: Person | str) -> None:
        """A profile picked from the list brings its own language, unless one was asked for."""
        if isinstance(who, Person) and not self._language_chosen:
            set_language(who.language)
        self._person = self.school.sign_in(who.name if isinstance(who, Person) else who, language())
        self.show_scenarios()

    def show_start(self) -> None:
        self.stage.show(StartScreen(self), "name")

    def show_scenarios(self) -> None:
        self.stage.show(ScenariosScreen(self, self.person), f"level:{self.levels[0].id}" if self.levels else "back")

    def reload_levels(self) -> None:
        self.levels, unreadable = self.school.catalogue.levels()
        self.problems = [*self.school.problems, *unreadable]

    def show_studio(self) -> None:
        # Imported here, so that a trainee's start does not pay for the editors.
        from game.ui.studio.home import StudioScreen

        StudioScreen(self).show()

    def show_briefing(
        self, level: Level, seed: int | None = None, role: str | None = None, mode: Mode | None = None
    ) -> None:
        seed = fresh_seed() if seed is None else seed
        self.stage.show(BriefingScreen(self, level, seed, role, mode or self._mode), "begin")

    def begin(self, level: Level, seed: int, role: str, mode: Mode) -> None:
        self.attempt, self._mode = self.school.begin(self.person, level, seed, role, mode), mode
        self.stage.show(DeskScreen(self.attempt.session, self.sounds, self._finish), "echo")
        # A full collection walks every object of the imported libraries, and would stall the desk for several frames.
        gc.freeze()

    def reopen(self, attempt: AttemptSummary) -> None:
        screen = DebriefScreen(self, self.school.outcome(attempt.id), attempt.mode, attempt.edition)
        self.stage.show(screen, "back")

    def _finish(self) -> None:
        if self.attempt is not None:
            session, outcome = self.attempt.session, self.attempt.finish()
            self.attempt = None
            gc.unfreeze()
            self.sounds.bell(False)
            edition = session.rulebook.edition(session.kit.ruleset.edition)
            self.stage.show(DebriefScreen(self, outcome, session.mode, edition))

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            ask(self.stage, _("That could not be done"), str(error), width=720)
