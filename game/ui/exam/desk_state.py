"""The desk's state in an exam: no rulebook and no help, and a clock that the exam drives."""

from game.base.text import msg
from game.play.session import Session
from game.rules.view import Tab
from game.ui.desk.state import RULES_TAB, DeskState
from game.ui.sound import Sounds


class ExamState(DeskState):
    def __init__(self, session: Session, sounds: Sounds) -> None:
        super().__init__(session, sounds)
        self.wanted: int | None = None
        """The time to wait for, which the exam's next tick does, so that it is saved before it is shown."""

    def next_event(self) -> None:
        self.wait(self.session.setting.end)

    def wait(self, until: int) -> None:
        if not self.attention.urgent:
            self.wanted = until

    def do_wait(self) -> None:
        if self.wanted is not None:
            until, self.wanted = self.wanted, None
            self.session.wait(until)

    def sync(self) -> None:
        super().sync()
        self.guidance = None

    def _gather_tabs(self) -> None:
        super()._gather_tabs()
        self.tabs = [tab for tab in self.tabs if tab.id != RULES_TAB] or [Tab("@blank", msg("Exam"))]
        if self.tab == RULES_TAB:
            self.tab = self.tabs[0].id
