"""The examiner's password: choosing it, giving it and replacing it."""

from functools import partial
from typing import TYPE_CHECKING

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.school.exams import Exams
from game.school.exams.passwords import SHORTEST
from game.ui.exam.area import Area
from game.ui.exam.office import OfficeScreen
from game.ui.exam.telling import tell_code
from game.ui.widgets.fill_in import Ask, Values, fill_in
from game.ui.widgets.password import secret

if TYPE_CHECKING:
    from game.ui.app import App


def unlock(app: "App", exams: Exams) -> None:
    def enter(got: Values) -> None:
        if got["forgotten"]:
            _choose(app, exams, secret("recovery", _("Recovery code")), got["by"])
        else:
            _open(app, exams, got["password"], got["by"])

    if not exams.has_password:
        _choose(app, exams, None, "")
        return
    asks = [
        Ask("by", _("Your name, for the record")),
        secret("password", _("Password")),
        Ask("forgotten", _("I have forgotten the password"), switch=True),
    ]
    fill_in(app.stage, _("Examiner's area"), _("It locks again when you leave it."), asks, _("Unlock"), enter)


def _open(app: "App", exams: Exams, password: str, by: str) -> None:
    change = partial(_choose, app, exams, secret("old", _("Present password")), by)
    OfficeScreen.show(Area(app, exams, exams.unlock(password, by), change))


def _choose(app: "App", exams: Exams, proof: Ask | None, by: str) -> None:
    def choose(got: Values) -> None:
        if got["password"] != got["again"]:
            raise InputError(msg("The two passwords are not the same."))
        code = exams.set_password(got["password"], got.get("old"), got.get("recovery"))
        _open(app, exams, got["password"], got.get("by", by))
        text = _("Write it down and keep it safe: it replaces a forgotten password, and is shown only now.")
        tell_code(app.stage, _("Recovery code"), code, text)

    asks = [
        proof or Ask("by", _("Your name, for the record")),
        secret("password", _("New password")),
        secret("again", _("The same again")),
    ]
    text = msg("It guards papers, codes and marks on this computer. Use at least {limit} characters.", limit=SHORTEST)
    fill_in(app.stage, _("Choose the examiner's password"), str(text), asks, _("Confirm"), choose)
