"""From the profile to the debrief."""

from contextlib import suppress

from game.base.errors import InputError
from game.base.i18n import LANGUAGES, language, set_language
from game.base.text import msg
from game.cli.debrief import MODES, attempt_line, show_report
from game.cli.output import say, say_all, warn
from game.cli.terminal import words
from game.cli.terminal.desk import TextDesk
from game.cli.terminal.prompt import Left, Prompt, picked
from game.content.catalogue import Level
from game.play.session import Mode
from game.school import Person, School, fresh_seed
from game.store.errors import StoreError

GUEST = "Ospite"
"""The profile of a piped run with no `--name`. It is not translated, so that there is only one."""
_MODES = {
    Mode.DEMONSTRATION: msg("the program plays, and you watch"),
    Mode.GUIDED: msg("each step is shown with its reason"),
    Mode.PRACTICE: msg("you are on your own; a hint costs points"),
}


def run_trainer(school: School, language_forced: bool) -> None:
    prompt = Prompt()
    with suppress(Left):
        say("Via Libera")
        _Menu(school, _ask_profile(school, prompt, language_forced), prompt).run()


def play_scenario(
    school: School, person: Person | None, language_forced: bool, level: Level, seed: int, role: str | None, mode: Mode
) -> bool:
    """Play one scenario, and tell whether it was passed."""
    prompt = Prompt()
    try:
        if person is None and prompt.interactive:
            person = _ask_profile(school, prompt, language_forced)
    except Left:
        return False
    person = person or school.sign_in(GUEST, language())
    _brief(school, level, seed, role)
    return _play(school, prompt, person, level, seed, role, mode)


def sign_in(school: School, name: str, language_forced: bool) -> Person:
    """A known profile brings its own language, unless the command line names one."""
    known = school.roll.named(name)
    if known is not None and not language_forced:
        set_language(known.language)
    return school.sign_in(name, language())


def _ask_profile(school: School, prompt: Prompt, language_forced: bool) -> Person:
    last = next((person.name for person in school.people()), "")
    while True:
        name = prompt.ask(msg("Your name (Enter for {name}):", name=last) if last else msg("Your name:")) or last
        try:
            return sign_in(school, name, language_forced)
        except StoreError:
            raise
        except InputError as error:
            say(error)


def _brief(school: School, level: Level, seed: int, role: str | None) -> None:
    setting = school.catalogue.draw(level, seed, role)
    say_all(words.briefing(setting, school.registry.kit(level.ruleset).ruleset))


def _play(
    school: School, prompt: Prompt, person: Person, level: Level, seed: int, role: str | None, mode: Mode
) -> bool:
    with prompt.holding_interrupts():
        attempt = school.begin(person, level, seed, role, mode)
        TextDesk(attempt.session, prompt).play()
        outcome = attempt.finish()
    say()
    ruleset = attempt.session.kit.ruleset
    show_report(outcome, attempt.session.rulebook.edition(ruleset.edition), with_timeline=True, caution=ruleset.caution)
    say(msg("The attempt is stored. “vialibera attempts {id}” shows it again.", id=attempt.id.hex[:8]))
    return outcome.verdict.passed


class _Menu:
    def __init__(self, school: School, person: Person, prompt: Prompt) -> None:
        self._school, self._person, self._prompt = school, person, prompt
        self._levels, errors = school.catalogue.levels()
        for error in errors:
            warn(error)

    def run(self) -> None:
        self._list()
        while True:
            say(msg("Type a scenario's number, or: list, history, italiano, quit."))
            answer = self._prompt.ask(">").lower()
            if answer in ("esci", "quit", "exit", "q"):
                return
            try:
                self._take(answer)
            except StoreError:
                raise
            except InputError as error:
                warn(error)

    def _take(self, answer: str) -> None:
        ids = [level.id for level in self._levels]
        index = ids.index(answer) if answer in ids else picked(answer, len(ids))
        if index is not None:
            self._scenario(self._levels[index])
        elif answer in ("storico", "history"):
            self._history()
        elif answer in ("elenco", "list"):
            self._list()
        elif answer in ("italiano", "english", *LANGUAGES):
            set_language(answer[:2])
            self._person = self._school.sign_in(self._person.name, language())
            self._list()

    def _list(self) -> None:
        passes = [a for a in self._school.attempts(self._person) if a.passed and a.mode is Mode.PRACTICE]
        say("", msg("Scenarios:"))
        for number, level in enumerate(self._levels, 1):
            best = max((attempt.score or 0 for attempt in passes if attempt.level == level.id), default=None)
            note = "" if best is None else f", {msg('passed with {score}', score=best)}"
            say(f"{number}. {level.title} ({level.id}){note}")

    def _scenario(self, level: Level) -> None:
        seed, role = fresh_seed(), level.roles[0]
        if len(level.roles) > 1:
            titles = [one.title.text() if one.title else name for name, one in level.heading.roles.items()]
            role = level.roles[self._prompt.choose(msg("Role:"), titles)]
        _brief(self._school, level, seed, role)
        say()
        modes = list(_MODES)
        chosen = self._prompt.choose(
            msg("Mode:"), [f"{MODES[m]}: {_MODES[m]}" for m in modes], modes.index(Mode.GUIDED)
        )
        _play(self._school, self._prompt, self._person, level, seed, role, modes[chosen])
        say()

    def _history(self) -> None:
        attempts = self._school.attempts(self._person)
        if not attempts:
            say(msg("No attempts yet."))
            return
        attempt = attempts[self._prompt.choose(msg("Your attempts:"), list(map(attempt_line, attempts)))]
        outcome = self._school.outcome(attempt.id)
        caution = self._school.registry.kit(outcome.trace.setting.ruleset).ruleset.caution
        show_report(outcome, attempt.edition, with_timeline=True, caution=caution)
