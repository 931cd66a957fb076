"""`vialibera backup` and `vialibera restore`."""

from pathlib import Path
from typing import Annotated

from game.base.paths import home
from game.base.text import msg
from game.cli.output import say
from game.cli.parameters import argument

_TARGET = msg("A new file, or a folder. The default is the data folder’s “backups”.")


def backup(target: Annotated[str | None, argument("FILE", _TARGET)] = None) -> None:
    from game.store.backups import back_up

    say(msg("Backup written: {path}", path=back_up(home(), Path(target) if target else None)))
    if not target:
        say(msg("It is on the same disk as the data: keep a copy elsewhere."))


def restore(source: Annotated[str, argument("FILE", msg("A backup."))]) -> None:
    from game.store.backups import restore

    aside = restore(home(), Path(source))
    say(msg("Backup restored: {path}", path=source))
    if aside is not None:
        say(msg("The data that it replaced is kept in {path}", path=aside))
