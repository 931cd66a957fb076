"""At the start, the offer to take up work that a crash or a closed window left unsaved."""

from typing import TYPE_CHECKING

from game.base.i18n import _
from game.base.text import msg
from game.school.authoring.drafts import drafts
from game.ui.widgets.dialog import Answer, ask

if TYPE_CHECKING:
    from game.ui.app import App


def offer_drafts(app: "App") -> None:
    if not (waiting := drafts()):
        return

    def recover() -> None:
        from game.ui.studio.home import StudioScreen

        studio = StudioScreen(app)
        studio.edit(studio.shelf.recover(waiting[0]))

    question = msg("Changes to “{name}” were never saved. They wait in the studio.", name=waiting[0].path.stem)
    answers = Answer("later", _("Later")), Answer("recover", _("Recover"), recover)
    ask(app.stage, _("Unsaved work"), str(question), *answers)
