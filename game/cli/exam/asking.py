"""Passwords and codes come from the keyboard or standard input, never from arguments, which other users can list."""

import getpass
import sys
from typing import TYPE_CHECKING

from game.base.errors import InputError
from game.base.text import Text, msg
from game.cli.opening import open_school
from game.cli.output import harmless, warn

if TYPE_CHECKING:
    from game.school import School
    from game.school.exams import Exams, Office, Sitting, Supervisor


def at_keyboard() -> bool:
    return sys.stdin is not None and sys.stdin.isatty()


def ask(question: Text, hidden: bool = True) -> str:
    """Nothing is echoed from a pipe, and nothing enters the line editor's history."""
    try:
        if at_keyboard() and hidden:
            return getpass.getpass(f"{harmless(question)} ")
        if at_keyboard():
            print(harmless(question), end=" ", file=sys.stderr, flush=True)
        line = sys.stdin.readline() if sys.stdin else ""
    except (EOFError, KeyboardInterrupt):
        line = ""
    if not line:
        raise InputError(msg("the input ended with no answer to “{question}”", question=question))
    return line.rstrip("\r\n").removeprefix("\ufeff")


def new_password() -> str:
    password = ask(msg("New examiner's password:"))
    if at_keyboard() and ask(msg("The same again:")) != password:
        raise InputError(msg("The two passwords differ."))
    return password


def recovery_notice(code: str) -> Text:
    return msg(
        "Recovery code: {code}. It is shown only now, and replaces a forgotten password. Lock it away.", code=code
    )


def open_exams(school: "School | None" = None) -> "Exams":
    from game.school.exams import Exams

    return Exams(school or open_school())


def open_office(by: str = "", exams: "Exams | None" = None) -> "Office":
    exams = exams or open_exams()
    if exams.has_password:
        return exams.unlock(ask(msg("Examiner's password:")), by)
    if not at_keyboard():
        return exams.unlock("", by)
    password = new_password()
    warn(recovery_notice(exams.set_password(password)))
    return exams.unlock(password, by)


def open_sitting(name: str, by: str = "") -> "Sitting":
    return open_office(by).sitting(name)


def open_supervisor(exams: "Exams", sitting: str, by: str) -> "Supervisor":
    return exams.supervise(sitting, ask(msg("Examiner's password or supervisor's code:")), by)
