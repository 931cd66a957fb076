"""The examiner's area while it is unlocked. Only its screens hold it, so leaving them locks it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from game.school.exams import Exams, Office
from game.ui.widgets.control import Action
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App


@dataclass(frozen=True)
class Area:
    app: "App"
    exams: Exams
    office: Office
    change_password: Action

    @property
    def stage(self) -> Stage:
        return self.app.stage
