"""The prompt at which a scenario is played. The clock stands still until the trainee moves it."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from game.base.clock import hhmmss, not_long_before, parse_clock
from game.base.errors import InputError, unknown
from game.base.i18n import language
from game.base.text import Text, fold, msg
from game.cli.output import say, say_all
from game.cli.terminal import words
from game.cli.terminal.news import News
from game.cli.terminal.prompt import Left, Prompt, picked
from game.content.transcript import read_action
from game.play.session import Mode, Session
from game.store.errors import StoreError


@dataclass(frozen=True)
class Verb:
    """A word for the trainer itself. It is understood in either language."""

    it: str
    en: str
    run: Callable[[str], object]
    about: Text


class TextDesk:
    def __init__(self, session: Session, prompt: Prompt) -> None:
        self._session, self._prompt, self._news = session, prompt, News(session)
        self._had_times = False
        self._verbs: tuple[Verb, ...] = (
            Verb("avanti", "next", lambda _: session.next_event(), msg("jump to the next event; Enter does the same")),
            Verb("attendi", "wait", self._wait, msg("let time run: seconds (30), minutes (2m) or up to a time (8:15)")),
            Verb("quadro", "panel", lambda _: say_all(words.panel(session.desk())), msg("the whole panel in words")),
            Verb("schede", "pages", self._pages, msg("list the desk's pages; with a number, read one")),
            Verb("formule", "formulas", lambda _: say_all(words.formulas(session.desk())), msg("the set wording")),
            Verb(
                "tastiera", "keys", lambda _: say_all(words.keys(session.desk())), msg("the keys and their sequences")
            ),
            Verb("consegne", "briefing", self._briefing, msg("read the briefing again")),
            Verb("aiuto", "hint", self._hint, msg("the next step and its reason; in practice it costs points")),
            Verb("esegui", "do", self._do, msg("in guided mode, do the step that is shown")),
            Verb("fine", "finish", lambda _: session.submit("fine"), msg("stop here and see the debrief")),
            Verb("comandi", "help", self._help, msg("this list; ? does the same")),
        )

    def play(self) -> None:
        """Until the run is over or the trainee leaves."""
        say("", msg("The clock stands still until you move it: Enter jumps to the next event. Type ? for help."))
        try:
            while not self._session.over:
                say_all(self._news.lines())
                self._take(self._prompt.ask(f"{hhmmss(self._session.now)}>"))
        except Left:
            # A piped transcript runs to the scenario's end, as it does in `grade`. So does a piped demonstration.
            runs_on = not self._prompt.interactive and (self._had_times or self._session.mode is Mode.DEMONSTRATION)
            while runs_on and not (self._session.over or self._prompt.interrupted):
                self._session.next_event()
                say_all(self._news.lines())
        say_all(self._news.lines())

    def _take(self, line: str) -> None:
        # A blank line in a piped transcript must not move the clock past the next action.
        if line.startswith("#") or not (line or self._prompt.interactive):
            return
        try:
            first, rest = _split(line or "next")
            if first[:1].isdigit():
                self._timed(self._time(first), rest)
            else:
                self._command(line or first)()
        except StoreError:
            raise
        except InputError as error:
            say(error)

    def _timed(self, time: int, line: str) -> None:
        # Read first, so that a mistyped line lets no time pass.
        command = self._command(line) if line else None
        self._had_times = True
        self._session.advance(time)
        if command is not None and not self._session.over:
            say_all(self._news.lines())
            command()

    def _command(self, line: str) -> Callable[[], object]:
        first, rest = _split(line)
        word, channels = {"?": "help", "esci": "fine", "quit": "fine"}.get(first, first), self._session.kit.channels
        verb = next((verb for verb in self._verbs if word in (verb.it, verb.en)), None)
        # A ruleset's own channel wins over a word of ours, except the two that are ours as well.
        if verb is not None and (word not in channels or word in ("aiuto", "fine")):
            return lambda: verb.run(rest)
        if word not in channels:
            raise InputError(unknown(word, dict.fromkeys([*map(_shown, self._verbs), *channels])))
        if self._session.mode is Mode.DEMONSTRATION:
            raise InputError(msg("In a demonstration the program plays. Press Enter to go on."))
        read_action(self._session.now, line, channels)
        return lambda: self._submit(line)

    def _submit(self, line: str) -> None:
        refusal = self._session.submit(line)
        say(msg("Done.") if refusal is None else msg("Refused: {reason}", reason=refusal))

    def _time(self, text: str) -> int:
        now, time = self._session.now, parse_clock(text)
        if time is None:
            raise InputError(msg("“{value}” is not a time such as 08:05:30", value=text[:40]))
        time = not_long_before(time, now)
        if time < now and now > self._session.setting.start:
            raise InputError(msg("the time runs backwards from {time}", time=hhmmss(now)))
        return time

    def _wait(self, length: str) -> None:
        span = re.fullmatch(r"([0-9]{1,5}) ?(?:(m)[a-z]*|s[a-z]*)?", length.lower())
        if span is not None:
            self._session.advance(self._session.now + int(span[1]) * (60 if span[2] else 1))
        elif length:
            self._session.advance(self._time(length))
        else:
            self._session.next_event()

    def _pages(self, name: str) -> None:
        desk = self._session.desk()
        index = picked(name, len(desk.tabs))
        named = (tab for at, tab in enumerate(desk.tabs) if at == index or fold(name) == fold(str(tab.title)))
        page = next(named, None)
        say_all(words.tab_list(desk) if page is None else words.tab(page))

    def _briefing(self, _rest: str) -> None:
        say_all(words.briefing(self._session.setting, self._session.kit.ruleset.edition))

    def _hint(self, _rest: str) -> None:
        say_all(words.guidance(self._session.hint()))

    def _do(self, _rest: str) -> None:
        if self._session.mode is not Mode.GUIDED:
            raise InputError(msg("That works only in guided mode."))
        advice = self._session.guidance()
        if advice.line is None:
            say(advice.text)
        else:
            self._submit(advice.line)

    def _help(self, _rest: str) -> None:
        channels = dict.fromkeys(command.channel for command in self._session.kit.commands)
        say(msg("To act, type a channel and its content, with a time before it if you wish to wait until then."))
        say(msg("Channels: {names}. Other commands:", names=", ".join(channels)))
        say_all(f"  {_shown(verb)}: {verb.about}" for verb in self._verbs)


def _shown(verb: Verb) -> str:
    return verb.it if language() == "it" else verb.en


def _split(line: str) -> tuple[str, str]:
    first, rest = re.split(r"[\s;]+|$", line, maxsplit=1)
    return first.lower(), rest
