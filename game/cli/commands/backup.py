"""`vialibera backup` and `vialibera restore`."""

from pathlib import Path
from typing import Annotated

from game.base.text import msg
from game.cli.output import say
from game.cli.parameters import argument

_TARGET = msg("A new file, or a folder. The default is the data folder’s “backups”.")


def backup(target: Annotated[str | None, argument("FILE", _TARGET)] = None) -> None:
    from game.school.backup import back_up

    say(msg("Backup written: {path}", path=back_up(Path(target) if target else None, _password)))
    if not target:
        say(msg("It is on the same disk as the data: keep a copy elsewhere."))


def restore(source: Annotated[str, argument("FILE", msg("A backup."))]) -> None:
    from game.school.backup import restore

    aside = restore(Path(source), _password)
    say(msg("Backup restored: {path}", path=source))
    if aside is not None:
        say(msg("The data that it replaced is kept in {path}", path=aside))


def _password() -> str:
    from game.cli.exam.asking import ask

    return ask(msg("Examiner's password:"))
