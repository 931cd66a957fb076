"""Everything that the desk shows and can do, with no drawing."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

from game.base.text import Text, fold, msg, verbatim
from game.play.attention import NO_JUMPING, Attention, calls
from game.play.guidance import Guidance
from game.play.session import Mode, Session
from game.rules.view import Button, Desk, Form, Label, Tab
from game.ui.desk.composition import Composition, Gap
from game.ui.desk.keying import Keying
from game.ui.desk.pace import Pace
from game.ui.sound import Sounds

RULES_TAB = "@rules"


class Remark(StrEnum):
    NOTICE = "notice"
    DEED = "deed"
    REFUSAL = "refusal"


@dataclass(frozen=True, slots=True)
class Logged:
    time: int
    kind: Remark
    text: Text


class DeskState:
    def __init__(self, session: Session, sounds: Sounds) -> None:
        self.session, self.sounds = session, sounds
        self.attention = Attention(session)
        self.pace = Pace()
        self.keying = Keying()
        self.compositions: defaultdict[str, Composition] = defaultdict(Composition)
        self.log: list[Logged] = []
        self.status: Logged | None = None
        self.desk = Desk()
        self.tabs: list[Tab] = []
        self.tab = ""
        self.guidance: Guidance | None = None
        """Always there, but in practice mode: there it is the last hint, until the trainee acts."""
        self.complete = False
        self.flashing = False
        self.revision: object = None
        self._logged_actions = 0
        self.sync()

    @property
    def hands_on(self) -> bool:
        return self.session.mode is not Mode.DEMONSTRATION and not self.session.over

    @property
    def open_page(self) -> Tab:
        return next(tab for tab in self.tabs if tab.id == self.tab)

    @property
    def forms(self) -> list[Form]:
        return [form for form in self.desk.forms if form.tab == self.tab]

    @property
    def composition(self) -> Composition:
        return self.compositions[self.tab]

    def run(self, real_seconds: float) -> bool:
        """The result tells whether the clock moved."""
        seconds = 0 if self.session.over else self.pace.seconds(real_seconds)
        if seconds:
            self.attention.advance(self.session.now + seconds)
            self.sync()
        return seconds > 0

    def next_event(self) -> None:
        if not self.attention.urgent:
            self.session.next_event()
            self.sync()

    @property
    def jump(self) -> tuple[Callable[[], None] | None, Text | None]:
        """What a control for the next event does now; or why it does nothing."""
        if self.session.over:
            return None, None
        return (None, NO_JUMPING) if self.attention.urgent else (self.next_event, None)

    def button_for(self, line: str | None) -> int | None:
        """The index of the button that sends this line."""
        wanted = fold(line or "")
        return next((index for index, button in enumerate(self.desk.buttons) if fold(button.line) == wanted), None)

    def push(self, button: Button) -> None:
        """A double click, or a key held a moment too long, counts once."""
        last = self.session.actions[-1] if self.session.actions else None
        if last is None or last.time != self.session.now or f"{last.channel} {last.content}" != button.line:
            self.send(button.line)

    def open_tab(self, tab_id: str) -> None:
        self.tab = tab_id

    def send(self, line: str) -> Text | None:
        if not self.hands_on:
            return None
        refusal = self.session.submit(line)
        self._log_actions()
        if refusal is not None:
            self._log(Remark.REFUSAL, refusal)
        if self.session.mode is Mode.PRACTICE:
            self.guidance = None
        self.sync()
        return refusal

    def press(self, label: str) -> None:
        keypad = self.desk.keypad
        if keypad is None or not self.hands_on:
            return
        if label == keypad.erase:
            self.keying.erase()
        elif label != keypad.enter:
            self.keying.press(keypad, label)
        elif (line := self.keying.line(keypad)) is None:
            reason = msg("There is no key “{letters}”.", letters=self.keying.typed)
            self.status = Logged(self.session.now, Remark.REFUSAL, reason)
        elif self.keying.keys:
            self.keying.clear()
            self.send(line)

    def send_form(self) -> str | None:
        """The result names the control that is still to be filled in, if any."""
        composition = self.composition
        line = composition.line(composition.form(self.forms))
        if isinstance(line, Gap):
            composition.complaint = line.reason
            return line.control
        composition.complaint = self.send(line)
        if composition.complaint is None:
            composition.pick_formula(None)
        return None

    def take_hint(self) -> None:
        """Asking again before anything has changed would cost points and say nothing new."""
        if self.hands_on and (self.guidance is None or self.guidance != self.session.guidance()):
            self.guidance = self.session.hint()
            self.sync()

    def prepare(self, line: str) -> str | None:
        """Set the line up without sending it. The result names the control that sends it; None if there is none."""
        channel, _, content = line.partition(" ")
        keypad = self.desk.keypad
        if keypad is not None and channel == keypad.channel:
            self.keying.fill(keypad, content)
            return "echo"
        if (index := self.button_for(line)) is not None:
            return f"button:{index}"
        draft = self.desk.draft(line)
        if draft is None:
            return None
        self.tab = draft.form.tab
        self.composition.fill(self.forms, draft, line)
        return "submit"

    def sync(self) -> None:
        session = self.session
        if self.revision == session.revision:
            return
        self.revision = session.revision
        self._log_actions()
        rang, self.desk = self.desk.bell, session.desk()
        called = self.desk.bell and not rang
        for notice in self.attention.notices():
            if notice.text is not None:
                self._log(Remark.NOTICE, notice.text, notice.time)
            self.sounds.play(notice.data.get("sound"))
            called |= calls(notice)
        if called and self.hands_on:
            # Nobody can answer a call in time at twenty times the speed.
            self.pace.slow_down()
        shapes = self.desk.scene.shapes if self.desk.scene else []
        self.flashing = any(not isinstance(shape, Label) and shape.flashing for shape in shapes)
        self._gather_tabs()
        if session.mode is not Mode.PRACTICE:
            self.guidance, self.complete = session.guidance(), session.complete
        if session.mode is Mode.DEMONSTRATION:
            self._demonstrate()

    def _gather_tabs(self) -> None:
        tabs = {tab.id: tab for tab in self.desk.tabs}
        for form in self.desk.forms:
            tabs.setdefault(form.tab, Tab(form.tab, form.label))
        self.tabs = [*tabs.values(), Tab(RULES_TAB, msg("Rules"))]
        if self.tab not in (*tabs, RULES_TAB):
            self.tab = self.tabs[0].id

    def _demonstrate(self) -> None:
        """Show the line that the program is about to give where the trainee would compose it."""
        self.keying.clear()
        self.compositions.clear()
        if self.guidance is not None and self.guidance.line is not None:
            reading = self.tab == RULES_TAB
            self.prepare(self.guidance.line)
            self.tab = RULES_TAB if reading else self.tab

    def _log_actions(self) -> None:
        for action in self.session.actions[self._logged_actions :]:
            # A fault that the instructor injects is not to be read in the trainee's log.
            if action.content and action.channel != "istruttore":
                self._log(Remark.DEED, verbatim(f"{action.channel} {action.content}"), action.time)
        self._logged_actions = len(self.session.actions)

    def _log(self, kind: Remark, text: Text, time: int | None = None) -> None:
        entry = Logged(self.session.now if time is None else time, kind, text)
        place = len(self.log)
        while place and self.log[place - 1].time > entry.time:
            place -= 1
        self.log.insert(place, entry)
        # The reason for a refusal matters more than whatever else the same second brings.
        last = self.status
        if kind is Remark.NOTICE and last is not None and last.kind is Remark.REFUSAL and last.time == entry.time:
            return
        self.status = self.log[-1]
