"""Asking for a password, which is never shown."""

from collections.abc import Callable

from game.base.i18n import _
from game.ui.widgets.fill_in import Ask, fill_in
from game.ui.widgets.stage import Stage


def secret(name: str, label: str) -> Ask:
    return Ask(name, label, masked=True)


def ask_password(stage: Stage, title: str, text: str, then: Callable[[str], object]) -> None:
    """`then` refuses the password by raising `InputError`."""
    fill_in(stage, title, text, [secret("password", _("Password"))], _("Confirm"), lambda got: then(got["password"]))
